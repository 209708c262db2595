import { invertEdits } from '../../src/edits.js';

/** @import {Edit} from '../../src/protocol.js' */

/** @typedef {{edits: Edit[], inverse: Edit[], typed: boolean, joined: boolean}} Entry */

/** Undo and redo. Unlike the browser's own, it can make one step of a typed word and all that followed it. */
export class History {
  /** @type {Entry[]} */
  #done = [];
  /** @type {Entry[]} */
  #undone = [];

  /** The number of edits that can be taken back. */
  get depth() {
    return this.#done.length;
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  /**
   * Typing joins the step before it, up to each new word.
   * @param {string} before
   * @param {Edit[]} edits
   * @param {boolean} typed
   */
  record(before, edits, typed) {
    const last = this.#done.at(-1);
    const caret = last?.typed ? last.inverse[0].to : -1;
    const [{ from, to, insert }] = edits;
    const goesOn = insert ? from === caret && insert.length <= 2 && !/\s/.test(last?.edits[0].insert ?? '') : to === caret && !last?.edits[0].insert;
    this.#done.push({ edits, inverse: invertEdits(before, edits), typed, joined: typed && goesOn });
    this.#undone = [];
  }

  /** @param {number} depth Makes one step of all edits since the history had this depth. */
  joinSince(depth) {
    this.#done.slice(depth).forEach((entry, i) => (entry.joined = i > 0));
  }

  /** @returns {Edit[][]} The lists of edits that take the last step back, in order. */
  undo() {
    const step = this.#done.splice(Math.max(0, this.#done.findLastIndex((entry) => !entry.joined))).reverse();
    this.#undone = this.#undone.concat(step);
    return step.map((entry) => entry.inverse);
  }

  /** @returns {Edit[][]} */
  redo() {
    const end = this.#undone.slice(0, -1).findLastIndex((entry) => !entry.joined);
    const step = this.#undone.splice(end + 1).reverse();
    this.#done = this.#done.concat(step);
    return step.map((entry) => entry.edits);
  }
}
