import { mapCovering, overlap } from '../../src/edits.js';
import { debounced, notify, reporting, sentence } from './shell.js';

/** @import {Change, Editor} from './editor.js' */
/** @import {Span} from '../../src/protocol.js' */

/**
 * Words that are being typed over, what they were, and the history's depth then.
 * A space ends the typing of one word, but not that of a phrase.
 * @typedef {Span & {original: string, depth: number, phrase: boolean}} Retyped
 */

const PART_OF_WORD = /^[\p{L}\p{M}'’-]*$/u;
const PART_OF_PHRASE = /^[\p{L}\p{M}\p{N}'’ -]*$/u;
/** A phrase that ends so is not finished, however long the writer thinks. */
const UNFINISHED = /(^| )(|de|het|een|deze|die|dit|dat|mijn|jouw|uw|zijn|haar|onze|ons|hun|alle|elke?|iedere?|van|en)$/i;
const LONGEST_PHRASE = 100;
const PAUSE_MS = 900;

/** Watches the writer type over a word or a phrase, and tells when that is done. */
export class Retyping {
  #editor;
  #isOn;
  #follow;
  /** @type {Retyped | undefined} Where the caret is. */
  #current;
  /** @type {Retyped[]} What the caret has left, and the other words have yet to follow. */
  #waiting = [];
  #paused = false;

  /**
   * @param {Editor} editor
   * @param {() => boolean} isOn
   * @param {(words: Retyped) => Promise<void>} follow
   */
  constructor(editor, isOn, follow) {
    this.#editor = editor;
    this.#isOn = isOn;
    this.#follow = follow;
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
      if (this.#current && (editor.caret() < this.#current.from || editor.caret() > this.#current.to)) this.#leave();
    });
    editor.textarea.addEventListener('blur', () => this.#leave());
    editor.document.addEventListener('findings', () => this.#followInPause());
  }

  /** @param {Change} change */
  #track({ edits, before, source }) {
    if (source === 'history') {
      this.#current = undefined;
      this.#waiting = [];
    }
    for (const words of this.#waiting) Object.assign(words, mapCovering(words, edits));
    const [{ from, to, insert }] = edits;
    const removed = before.slice(from, to);
    const typed = source === 'typed' && this.#isOn();
    const current = this.#current;
    const touches = current && from <= current.to && current.from <= to;
    const replaces = removed.trim() !== '' || (removed !== '' && Boolean(touches));
    const belongs = typed && (replaces || (touches && current.phrase) ? PART_OF_PHRASE : PART_OF_WORD).test(removed + insert);
    if (current && !(belongs && touches)) {
      Object.assign(current, mapCovering(current, edits));
      // A phrase stays open while the other words follow it, since the writer may type on.
      if (source !== 'replaced' || !current.phrase) this.#leave();
    }
    if (!belongs) return;
    const words = (this.#current ??= this.#begin(from, before));
    if (from < words.from || to > words.to) {
      const wider = { from: Math.min(words.from, this.#editor.wordAt(from, before).from), to: Math.max(words.to, this.#editor.wordAt(to, before).to) };
      Object.assign(words, wider, { original: before.slice(wider.from, words.from) + words.original + before.slice(words.to, wider.to) });
    }
    words.to += insert.length - removed.length;
    // Nothing but its first letter is left of a word that was selected and typed over.
    words.phrase ||= words.original !== '' && (/ /.test(removed + insert) || (removed !== '' && words.to - words.from <= 1));
    if (Math.max(words.to - words.from, words.original.length) > LONGEST_PHRASE) this.#current = undefined;
  }

  /** @type {(at: number, text: string) => Retyped} */
  #begin(at, text) {
    const word = this.#editor.wordAt(at, text);
    if (word.text) this.#editor.mark('followed', []);
    return { from: word.from, to: word.to, original: word.text, depth: this.#editor.history.depth - 1, phrase: false };
  }

  #leave() {
    const words = this.#current;
    this.#current = undefined;
    if (words?.original && this.#waiting.push(words) === 1) queueMicrotask(() => this.#followWaiting());
  }

  async #followWaiting() {
    while (this.#waiting.length > 0) {
      const [words] = this.#waiting;
      let overtaken = false;
      await reporting(
        () => this.#follow(words),
        (error) => (overtaken = error.code === 'stale') || notify(sentence(error.message)),
      );
      if (!overtaken) this.#waiting = this.#waiting.filter((other) => other !== words);
    }
  }

  // A writer who stops in a word may be done with it or may be thinking, so only real words count.
  #followInPause() {
    const words = this.#current;
    const { status, findings, text } = this.#editor.document;
    if (!this.#paused || !words?.original || status !== 'checked') return;
    this.#paused = false;
    if (words.phrase && UNFINISHED.test(text.slice(words.from, words.to))) return;
    if (!findings.some((finding) => finding.category === 'spelling' && overlap(finding, words))) reporting(() => this.#follow(words), () => {});
  }
}
