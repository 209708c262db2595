import { difference } from '../../src/edits.js';
import { Field } from '../../src/field.js';
import { History } from './history.js';
import { byId, connection, onClick } from './shell.js';

/** @import {Options} from '../../src/assistant.js' */
/** @import {Edit, Span} from '../../src/protocol.js' */

/** @typedef {{edits: Edit[], before: string, source: 'typed' | 'replaced' | 'history'}} Change */

/** The pages' text field: the plugin, with an undo history of its own. */
export class Editor extends Field {
  history = new History();
  /** @type {Change['source']} */
  #source = 'typed';

  /**
   * @param {string} text
   * @param {Options & {mode?: 'school'}} [options]
   */
  constructor(text, options) {
    const textarea = byId('text', 'textarea');
    textarea.value = text;
    textarea.setSelectionRange(0, 0);
    super(textarea, { connection, ...options });

    this.onChange(({ edits, before, source }) => {
      if (source !== 'history') this.history.record(before, edits, source === 'typed');
      this.#showHistory();
    });
    onClick('undo', () => this.undo());
    onClick('redo', () => this.redo());
    textarea.addEventListener('beforeinput', (event) => {
      if (!event.inputType.startsWith('history')) return;
      event.preventDefault();
      if (event.inputType === 'historyUndo') this.undo();
      else this.redo();
    });
    // On the whole page, so that it also works right after a click on a button.
    addEventListener('keydown', (event) => {
      const key = event.key.toLowerCase();
      const elsewhere = event.target instanceof HTMLInputElement || document.querySelector('dialog[open]');
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y') || elsewhere) return;
      event.preventDefault();
      if (key === 'z' && !event.shiftKey) this.undo();
      else this.redo();
    });
  }

  get text() {
    return this.document.text;
  }

  /** @param {(change: Change) => void} listener */
  onChange(listener) {
    this.document.addEventListener('edit', (event) => listener({ .../** @type {CustomEvent} */ (event).detail, source: this.#source }));
  }

  /** @param {() => void} listener Called when the caret may have moved. */
  onCaret(listener) {
    for (const type of ['keyup', 'click', 'select', 'selectionchange']) this.textarea.addEventListener(type, listener);
  }

  /**
   * Returns the word that touches a position; it is empty if there is none.
   * @param {number} [at]
   * @param {string} [text]
   * @returns {Span & {text: string}}
   */
  wordAt(at = this.caret(), text = this.text) {
    const left = /\p{L}[\p{L}\p{M}'’-]*$/u.exec(text.slice(Math.max(0, at - 60), at))?.[0] ?? '';
    const right = /^[\p{L}\p{M}]*(?:['’-][\p{L}\p{M}]+)*/u.exec(text.slice(at, at + 60))?.[0] ?? '';
    return { from: at - left.length, to: at + right.length, text: left + right };
  }

  /** @param {string} text Replaces the whole text; undo brings the old one back. */
  setText(text) {
    this.replace([difference(this.text, text)]);
  }

  /** @param {string} text Another text altogether, which has no history. */
  start(text) {
    this.#replay([[{ from: 0, to: this.text.length, insert: text }]]);
    this.forgetHistory();
    this.textarea.setSelectionRange(0, 0);
    this.textarea.scrollTop = 0;
  }

  /** @param {Editor['document']['ignored']} places All that is ignored from now on. */
  setIgnored(places) {
    this.document.ignored = places;
    for (const type of ['ignore', 'findings']) this.document.dispatchEvent(new Event(type));
  }

  /** @param {Edit} edit */
  write({ from, to, insert }) {
    const source = this.#source;
    if (source === 'typed') this.#source = 'replaced';
    this.textarea.setRangeText(insert, from, to);
    this.textarea.dispatchEvent(new Event('input', { bubbles: true }));
    this.#source = source;
  }

  undo() {
    this.#travel(this.history.undo());
  }

  redo() {
    this.#travel(this.history.redo());
  }

  forgetHistory() {
    this.history = new History();
    this.#showHistory();
  }

  #showHistory() {
    byId('undo', 'button').disabled = this.history.depth === 0;
    byId('redo', 'button').disabled = !this.history.canRedo;
  }

  /** @param {Edit[][]} steps */
  #replay(steps) {
    this.#source = 'history';
    for (const edits of steps) this.replace(edits);
    this.#source = 'typed';
  }

  /** @param {Edit[][]} steps */
  #travel(steps) {
    this.#replay(steps);
    const last = steps.at(-1)?.[0];
    if (last) this.reveal({ from: last.from, to: last.from + last.insert.length });
  }
}
