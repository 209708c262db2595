import { element } from '../../src/dom.js';
import { mapIntact } from '../../src/edits.js';
import { button, refill } from './shell.js';

/** @import {Editor} from './editor.js' */
/** @import {Span} from '../../src/protocol.js' */

/** @typedef {Span & {message: string}} Doubt */

/** Marks the words that could not follow a change or look wrong after it, and explains them one by one above the text. */
export class Doubts {
  #editor;
  #bar = element('div', { id: 'doubts', role: 'status' });
  /** @type {Doubt[]} */
  #doubts = [];
  #shown = 0;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    const { textarea } = editor;
    (textarea.closest('.sheet')?.querySelector('.toolbar') ?? textarea).after(this.#bar);
    editor.onChange(({ edits, source }) => {
      const left = source === 'history' ? [] : this.#doubts.flatMap((doubt) => mapIntact(doubt, edits) ?? []);
      if (left.length === this.#doubts.length) this.#doubts = left;
      else this.#show(left, this.#shown);
    });
    editor.onCaret(() => {
      const here = this.#doubts.findIndex(({ from, to }) => from <= editor.caret() && editor.caret() <= to);
      if (here >= 0 && here !== this.#shown) this.#show(this.#doubts, here);
    });
  }

  /** @param {Doubt[]} doubts They join those that the writer has not dealt with. */
  add(doubts) {
    if (doubts.length === 0) return;
    const all = [...this.#doubts.filter((old) => !doubts.some(({ from }) => from === old.from)), ...doubts].sort((a, b) => a.from - b.from);
    this.#show(all, all.indexOf(doubts[0]));
  }

  /**
   * @param {Doubt[]} doubts
   * @param {number} index
   */
  #show(doubts, index) {
    this.#doubts = doubts;
    this.#shown = index < doubts.length ? index : 0;
    this.#editor.mark('doubt', doubts.map(({ from, to }) => ({ from, to, name: 'doubt' })));
    if (doubts.length === 0) return refill(this.#bar);
    const reveal = () => this.#doubts.length > 0 && this.#editor.reveal(this.#doubts[this.#shown]);
    /** @type {(label: string, action: () => void) => HTMLElement} */
    const control = (label, action) => button(label, () => (action(), reveal()), { class: 'small quiet', 'data-key': label });
    const several = doubts.length > 1;
    refill(
      this.#bar,
      element('p', {}, element('strong', {}, several ? `Kijk dit na (${this.#shown + 1} van ${doubts.length}): ` : 'Kijk dit na: '), doubts[this.#shown].message),
      control('Laat zien', () => this.#editor.focus()),
      control('Het is goed zo', () => this.#show(this.#doubts.toSpliced(this.#shown, 1), this.#shown)),
      several && control('Volgende', () => this.#show(this.#doubts, this.#shown + 1)),
      several && control('Sluit alles', () => this.#show([], 0)),
    );
  }
}
