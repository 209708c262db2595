// Formatted text as the plain prose that the server checks, and a fix as edits that leave the formatting be.

/** @import {Edit} from './protocol.js' */

/** Stands for an image, code or anything else that is no prose. */
const PLACEHOLDER = '\ufffc';

/**
 * A stretch of text with one formatting.
 * @template Source
 * @typedef {object} Run
 * @property {number} from Where it starts in the prose.
 * @property {number} to
 * @property {string} text As the editor has it.
 * @property {number} depth How much formatting it has; 0 is none.
 * @property {Source} source Where the editor has it.
 */

/**
 * The prose of a rich text, built in reading order.
 * @template Source
 */
export class RichText {
  text = '';
  /** @type {Run<Source>[]} */
  runs = [];
  /** The line ends that are due, if more text comes. */
  #gap = '';
  #last = '';

  /** Whether a space here would not show, since it follows another or starts a line. */
  get spaced() {
    return this.#gap !== '' || /^[ \n]?$/.test(this.#last);
  }

  /**
   * @param {string} text
   * @param {Source} source
   * @param {number} depth
   */
  add(text, source, depth) {
    // Browsers type a no-break space wherever an ordinary one would not show.
    this.#append(text.replaceAll('\u00a0', ' '));
    this.#last = text.slice(-1);
    this.runs.push({ from: this.text.length - text.length, to: this.text.length, text, depth, source });
  }

  addPlaceholder() {
    this.#append((this.#last = PLACEHOLDER));
  }

  endLine() {
    this.#gap = this.#gap ? '\n\n' : '\n';
  }

  endParagraph() {
    this.#gap = '\n\n';
  }

  /**
   * Returns the last run that passes a test, which all runs before it must pass too.
   * @param {(run: Run<Source>) => boolean} passes
   * @returns {Run<Source> | undefined}
   */
  lastRun(passes) {
    let low = 0;
    for (let high = this.runs.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (passes(this.runs[middle])) low = middle + 1;
      else high = middle;
    }
    return this.runs[low - 1];
  }

  /**
   * Returns the run at a position of the prose, and the offset in it.
   * @param {number} position
   * @param {'before' | 'after'} side Which run to take if the position lies between two.
   */
  locate(position, side) {
    const run = this.lastRun(({ from }) => (side === 'after' ? from <= position : from < position)) ?? this.runs[0];
    return run && { run, offset: Math.max(0, Math.min(position, run.to) - run.from) };
  }

  /**
   * Turns a fix into at most one edit for each run, so that all letters that stay keep their
   * formatting. Line ends and placeholders between the runs always stay.
   * @param {Edit[]} edits
   * @returns {(Edit & {run: Run<Source>})[]}
   */
  fit(edits) {
    /** @type {(Edit & {run: Run<Source>})[]} */
    const fitted = [];
    for (const edit of edits.flatMap((whole) => this.#narrow(whole, WORDS)).flatMap((words) => this.#narrow(words, LETTERS))) {
      let insert = edit.insert.replace(/[\n\ufffc]/g, '');
      const covered = this.runs.filter((run) => Math.max(run.from, edit.from) < Math.min(run.to, edit.to));
      for (const run of covered.length > 0 || !insert ? covered : this.#neighbour(edit)) {
        const [from, to] = [edit.from, edit.to].map((position) => Math.max(run.from, Math.min(position, run.to)));
        const last = fitted.at(-1);
        if (last?.run !== run) fitted.push({ from, to, insert, run });
        else Object.assign(last, { to, insert: last.insert + run.text.slice(last.to - run.from, from - run.from) + insert });
        insert = '';
      }
    }
    return fitted;
  }

  /** @param {string} text */
  #append(text) {
    this.text += (this.text && this.#gap) + text;
    this.#gap = '';
  }

  /**
   * Returns the run, if any, that takes an insertion: that of the word which it lengthens, or else the plainer.
   * @param {Edit} edit
   */
  #neighbour({ from, to, insert }) {
    const before = this.runs.filter((run) => run.from < from && from <= run.to);
    const after = this.runs.filter((run) => run.from <= to && to < run.to);
    const joined = (/** @type {string} */ a, /** @type {string} */ b) => /[\p{L}\p{N}]$/u.test(a) && /^[\p{L}\p{N}\p{M}]/u.test(b);
    if (joined(this.text.charAt(from - 1), insert)) return before;
    if (joined(insert, this.text.charAt(to))) return after;
    return [...before, ...after].sort((a, b) => a.depth - b.depth).slice(0, 1);
  }

  /**
   * Cuts an edit down to the pieces that change. Where words trade places, the plainer one moves.
   * @param {Edit} edit
   * @param {RegExp} piece
   * @returns {Edit[]}
   */
  #narrow({ from, to, insert }, piece) {
    const fresh = insert.match(piece) ?? [];
    const old = [...this.text.slice(from, to).matchAll(piece)].map(({ 0: text, index }) => {
      const run = this.lastRun((run) => run.from < from + index + text.length);
      const fixed = !run || run.to <= from + index;
      return { text, worth: text.length + (fixed ? 1e4 : text.trim() ? 100 * run.depth : 0) };
    });
    // best[i][j] is the most that can be kept of the old pieces from i on, in the fresh ones from j on.
    const best = Array.from({ length: old.length + 1 }, () => new Uint32Array(fresh.length + 1));
    const keeping = (/** @type {number} */ i, /** @type {number} */ j) => (old[i].text === fresh[j] ? old[i].worth + best[i + 1][j + 1] : -1);
    for (let i = old.length - 1; i >= 0; i--) {
      for (let j = fresh.length - 1; j >= 0; j--) best[i][j] = Math.max(keeping(i, j), best[i + 1][j], best[i][j + 1]);
    }
    const edits = [{ from, to: from, insert: '' }];
    for (let i = 0, j = 0; i < old.length || j < fresh.length; ) {
      const open = edits[edits.length - 1];
      if (i < old.length && best[i][j] === keeping(i, j)) {
        const end = open.to + old[i++].text.length;
        edits.push({ from: end, to: end, insert: '' });
        j++;
      } else if (i < old.length && best[i][j] === best[i + 1][j]) {
        open.to += old[i++].text.length;
      } else {
        open.insert += fresh[j++];
      }
    }
    return edits.filter((edit) => edit.from < edit.to || edit.insert);
  }
}

const WORDS = /[\p{L}\p{N}\p{M}]+|[^]/gu;
const LETTERS = /[^]\p{M}*/gu;
