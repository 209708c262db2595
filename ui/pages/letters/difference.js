// When the form changes, the letter is composed anew. Only the words that differ are replaced on the screen.

/** @import {Edit} from '../../src/protocol.js' */

/** Beyond this many pairs of pieces, a stretch counts as replaced whole. */
const LARGEST_TABLE = 4_000_000;

/**
 * Returns the edits, of whole words, that turn one text into another.
 * @param {string} before
 * @param {string} after
 * @returns {Edit[]}
 */
export function wordEdits(before, after) {
  const paragraphs = (/** @type {string} */ text) => text.match(/[^\n]+\n*|\n+/g) ?? [];
  const words = (/** @type {string} */ text) => text.match(/\[[^\]\n]*\]|[\p{L}\p{N}]+|[^]/gu) ?? [];
  // Paragraphs are paired first, or the small words of a new one would match those of its neighbours.
  return align(paragraphs(before), paragraphs(after), alike).flatMap(({ from, to, insert }) =>
    align(words(before.slice(from, to)), words(insert), (a, b) => a === b).map((edit) => ({ ...edit, from: from + edit.from, to: from + edit.to })),
  );
}

/**
 * Reports whether two paragraphs are versions of each other: they share half their words, or are both short.
 * @param {string} a
 * @param {string} b
 */
function alike(a, b) {
  const [x, y] = [a, b].map((text) => new Set(text.toLowerCase().match(/\p{L}+/gu)));
  const shared = [...x].filter((word) => y.has(word)).length;
  return 2 * shared >= Math.min(x.size, y.size) || Math.max(x.size, y.size) < 6;
}

/**
 * Pairs up as many pieces as it can, and returns an edit for each pair that differs and each stretch between pairs.
 * @param {string[]} a
 * @param {string[]} b
 * @param {(a: string, b: string) => boolean} pairs
 * @returns {Edit[]}
 */
function align(a, b, pairs) {
  if (a.length * b.length > LARGEST_TABLE) return [{ from: 0, to: a.join('').length, insert: b.join('') }];
  const worth = (/** @type {number} */ i, /** @type {number} */ j) => (a[i] === b[j] ? (a[i].trim() ? 3 : 1) : pairs(a[i], b[j]) ? 2 : 0);
  const best = Array.from({ length: a.length + 1 }, () => new Uint32Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + worth(i, j));
  }
  /** @type {Edit[]} */
  const edits = [];
  let gap = { from: 0, to: 0, insert: '' };
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    if (i < a.length && j < b.length && worth(i, j) > 0 && best[i][j] === best[i + 1][j + 1] + worth(i, j)) {
      const end = gap.to + a[i].length;
      edits.push(gap);
      if (a[i++] !== b[j++]) edits.push({ from: gap.to, to: end, insert: b[j - 1] });
      gap = { from: end, to: end, insert: '' };
    } else if (j === b.length || (i < a.length && best[i][j] === best[i + 1][j])) {
      gap.to += a[i++].length;
    } else {
      gap.insert += b[j++];
    }
  }
  return [...edits, gap].filter(({ from, to, insert }) => from < to || insert);
}
