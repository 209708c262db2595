import { invertEdits, mapCovering, mapPosition, overlap } from '../../src/edits.js';
import { byId, counted, debounced, notify, reporting, sentence } from './shell.js';

/** @import {Change, Editor} from './editor.js' */
/** @import {Edit, Span} from '../../src/protocol.js' */

/** @typedef {Span & {original: string, depth: number}} Retyped A word, what it was, and the history's depth then. */

const PART_OF_WORD = /^[\p{L}\p{M}'’-]*$/u;
const PAUSE_MS = 900;

/** The grammar spreadsheet: when one word changes, the words that depend on it follow. */
export class Spreadsheet {
  #editor;
  #switch = byId('follow', 'input');
  /** @type {Retyped | undefined} The word that is being typed in. */
  #current;
  /** @type {Retyped[]} Words that the caret has left, and that the others have yet to follow. */
  #waiting = [];
  #paused = false;
  #offersUndo = false;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    const pauseSoon = debounced(PAUSE_MS, () => {
      this.#paused = true;
      if (this.#current?.original) editor.document.rest();
    });
    editor.onChange((change) => {
      this.#paused = false;
      this.#track(change);
      pauseSoon();
    });
    editor.onCaret(() => {
      if (this.#current && (editor.caret() < this.#current.from || editor.caret() > this.#current.to)) this.#leaveWord();
    });
    editor.textarea.addEventListener('blur', () => this.#leaveWord());
    editor.document.addEventListener('findings', () => this.#followInPause());
    for (const button of document.querySelectorAll('[data-convert]')) {
      button.addEventListener('click', () => reporting(() => this.change({ convert: button.getAttribute('data-convert') })));
    }
  }

  /** @param {object} request The fields of a `preview` message. */
  async change(request) {
    const { edits } = await this.#editor.document.request({ type: 'preview', ...request });
    if (edits.length === 0) notify('Er hoeft niets te veranderen.');
    else this.apply(edits);
  }

  /**
   * Makes edits and highlights their words.
   * @param {Edit[]} edits
   */
  highlight(edits) {
    const places = invertEdits(this.#editor.text, edits);
    this.#editor.replace(edits);
    this.#editor.mark('followed', places.map(({ from, to }) => ({ from, to, name: 'followed' })));
  }

  /** @param {string} what What has just happened to the text. The offer stands until the next edit. */
  offerUndo(what) {
    notify(what, { label: 'Maak ongedaan', run: () => this.#editor.undo() });
    this.#offersUndo = true;
  }

  /** @param {Edit[]} edits They are made, highlighted and announced. */
  apply(edits) {
    const { text } = this.#editor;
    const changes = edits.slice(0, 4).map(({ from, to, insert }) => `${text.slice(from, to).trim() || '…'} → ${insert.trim() || '…'}`);
    this.highlight(edits);
    this.offerUndo(`${counted(edits.length, 'woord', 'woorden')} aangepast: ${changes.join(', ')}${edits.length > 4 ? ', …' : ''}`);
  }

  /** @param {Change} change */
  #track({ edits, before, source }) {
    if (this.#offersUndo) notify(''); // undo would now take back something else
    this.#offersUndo = false;
    if (source === 'history') {
      this.#editor.mark('followed', []);
      this.#current = undefined;
      this.#waiting = [];
    }
    for (const word of this.#waiting) Object.assign(word, mapCovering(word, edits));
    const [{ from, to, insert }] = edits;
    const inWord = source === 'typed' && this.#switch.checked && PART_OF_WORD.test(before.slice(from, to) + insert);
    if (this.#current && !(inWord && this.#current.from <= from && to <= this.#current.to)) {
      Object.assign(this.#current, mapCovering(this.#current, edits));
      this.#leaveWord();
    }
    if (!inWord) return;
    if (!this.#current) {
      const word = this.#editor.wordAt(from, before);
      if (to > word.to) return;
      if (word.text) this.#editor.mark('followed', []);
      this.#current = { from: word.from, to: word.to, original: word.text, depth: this.#editor.history.depth - 1 };
    }
    this.#current.to += insert.length - (to - from);
  }

  #leaveWord() {
    const word = this.#current;
    this.#current = undefined;
    if (word?.original && this.#waiting.push(word) === 1) queueMicrotask(() => this.#followWaiting());
  }

  async #followWaiting() {
    while (this.#waiting.length > 0) {
      const [word] = this.#waiting;
      let overtaken = false;
      await reporting(
        () => this.#follow(word),
        (error) => (overtaken = error.code === 'stale') || notify(sentence(error.message)),
      );
      if (!overtaken) this.#waiting = this.#waiting.filter((other) => other !== word);
    }
  }

  // A writer who stops in a word may be done with it or may be thinking, so only a real word counts.
  #followInPause() {
    const word = this.#current;
    const { status, findings } = this.#editor.document;
    if (!this.#paused || !word?.original || status !== 'checked') return;
    this.#paused = false;
    if (!findings.some((finding) => finding.category === 'spelling' && overlap(finding, word))) reporting(() => this.#follow(word), () => {});
  }

  /** @param {Retyped} word */
  async #follow(word) {
    const { from, to, original, depth } = word;
    const editor = this.#editor;
    const form = editor.text.slice(from, to);
    if (!form || form === original) return;
    // The relations are those of the sentence as it was, when its words still agreed.
    const { edits } = await editor.document.request({ type: 'preview', at: from, form }, [{ from, to, insert: original }]);
    const typed = { from, to: from + original.length, insert: form };
    const others = /** @type {Edit[]} */ (edits)
      .filter((edit) => !overlap(edit, typed))
      .map((edit) => ({ ...edit, from: mapPosition(edit.from, [typed], 'before'), to: mapPosition(edit.to, [typed], 'before') }));
    if (others.length === 0) return;
    word.original = form; // a second request for this word may be under way
    if (this.#current === word) this.#current = undefined;
    this.apply(others);
    editor.history.joinSince(depth);
  }
}
