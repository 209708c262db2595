// Ignored findings outside the editor: in a document file, and in a text that comes back from elsewhere.

/** @import {Draft, Ignored} from './draft.js' */

/** A place is recognised by up to this many characters of its line on either side. */
const CONTEXT = 24;

/**
 * Finds a draft's ignored places again in another text.
 * @param {Draft} draft
 * @param {string} text
 * @returns {Ignored[]}
 */
export function carry({ text: old, ignored }, text) {
  if (old === text) return ignored;
  /** @type {Map<string, number>} Where to search on, for surroundings that occur more than once. */
  const searched = new Map();
  return ignored.toSorted((a, b) => a.from - b.from).flatMap(({ from, to, rule }) => {
    const before = old.slice(Math.max(0, from - CONTEXT), from).replace(/^.*\n/s, '');
    const wanted = before + old.slice(from, to) + old.slice(to, to + CONTEXT).replace(/\n.*/s, '');
    const at = text.indexOf(wanted, searched.get(rule + wanted));
    if (at < 0) return [];
    searched.set(rule + wanted, at + 1);
    return { from: at + before.length, to: at + before.length + to - from, rule };
  });
}

/**
 * Returns for each code point of a text, and for its end, the offset in UTF-16 units.
 * @param {string} text
 */
function offsetsIn(text) {
  const offsets = [0];
  for (const point of text) offsets.push(offsets[offsets.length - 1] + point.length);
  return offsets;
}

/**
 * Returns the places as a document file has them: in code points, with their text.
 * @param {Draft} draft
 */
export function toFile({ text, ignored }) {
  const points = new Map(offsetsIn(text).map((offset, i) => [offset, i]));
  return ignored.map(({ from, to, rule }) => ({ from: points.get(from), to: points.get(to), text: text.slice(from, to), rule }));
}

/**
 * Reads such places, and leaves out those that do not fit the text.
 * @param {unknown} places
 * @param {string} text
 * @returns {Ignored[]}
 */
export function fromFile(places, text) {
  const offsets = offsetsIn(text);
  return (Array.isArray(places) ? places : []).flatMap((place) => {
    const [from, to] = [offsets[place?.from], offsets[place?.to]];
    return from < to && typeof place.rule === 'string' && text.slice(from, to) === place.text ? { from, to, rule: place.rule } : [];
  });
}
