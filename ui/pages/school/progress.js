// The record of a pupil's errors, and what became of each.

import { RequestError } from '../../src/connection.js';
import { difference, mapCovering, mapPosition, overlap } from '../../src/edits.js';

/** @import {CheckedDocument} from '../../src/document.js' */
/** @import {Edit, Span} from '../../src/protocol.js' */
/** @import {Work} from './work.js' */

/**
 * An error as the server reports it.
 * @typedef {object} Place
 * @property {number} from
 * @property {number} to
 * @property {string} kind
 * @property {boolean} [query] It is a rare word, not an error.
 * @property {boolean} [elsewhere] It is mended at another spot, as an unclosed bracket is.
 */

/**
 * `changed` is deleted, or rewritten into something that was not expected. `waved` is declared correct by the
 * pupil. `earlier` was counted as mended in storage version 1, which did not check that.
 * @typedef {'open' | 'mended' | 'changed' | 'waved' | 'earlier'} Outcome
 */

/**
 * An error on record: what was `written`, what stood there when it was last judged (`now`), and the last step of `help`.
 * @typedef {Place & {written: string, now?: string, help: number, outcome: Outcome}} Mistake
 */

/** What an error can come to, in the order of the overviews. */
export const RESULTS = {
  alone: 'Verbeterd zonder hulp',
  helped: 'Verbeterd met hulp',
  earlier: 'Eerder als verbeterd geteld',
  changed: 'Weggehaald of anders geschreven',
  waved: 'Zelf goedgekeurd',
  open: 'Niet verbeterd',
};

/** @typedef {keyof typeof RESULTS} Result */

/** @type {(mistake: Mistake) => Result} The first step, where the error is, is no help. */
export const resultOf = ({ outcome, help }) => (outcome !== 'mended' ? outcome : help > 1 ? 'helped' : 'alone');

/**
 * Counts errors. Queries are none.
 * @param {Mistake[]} mistakes
 * @param {{kind?: string, result?: Result}} [only]
 */
export function count(mistakes, { kind, result } = {}) {
  return mistakes.filter((m) => !m.query && (!kind || m.kind === kind) && (!result || resultOf(m) === result)).length;
}

/** A place that grows by more than this has been pasted over. */
const LONGEST_GROWTH = 40;

/**
 * @param {Mistake[]} mistakes
 * @param {Edit[]} edits
 */
export function move(mistakes, edits) {
  for (const mistake of mistakes) {
    const { to, ...moved } = mapCovering(mistake, edits);
    // Where the error has been rubbed out, a mark that is typed takes its place.
    const from = mistake.from === mistake.to ? Math.min(moved.from, mapPosition(mistake.from, edits, 'before')) : moved.from;
    Object.assign(mistake, { from, to: to - from > mistake.written.length + LONGEST_GROWTH ? from : to });
  }
}

/** @param {Place} place Whether the end of a sentence is missing there. */
export const isCut = ({ kind }) => kind === 'sentences';

/** @type {(place: Place, text: string) => boolean} Whether a pupil may declare it correct. */
export const mayBeRight = ({ query, kind }, text) => (query || kind === 'spelling') && !/\s/.test(text);

/**
 * Has a sentence or the whole text checked, and brings the record up to date. An error that is found
 * again is not counted again, and one that is no longer found is mended only if the server agrees.
 * @param {Pick<Work, 'mistakes' | 'waved'>} work
 * @param {Pick<CheckedDocument, 'text' | 'request'>} document
 * @param {string[]} kinds What to look for.
 * @param {{at?: number, all?: boolean}} [scope] A place in the sentence to check, and whether to take the errors beside a missing full stop, for which there is no help yet.
 * @returns {Promise<{found: Mistake[], mended: Mistake[], changed: Mistake[]}>} What is there now, and what this check has settled.
 */
export async function review({ mistakes, waved }, document, kinds, { at, all } = {}) {
  // The kinds are for the record. The pupil sees an error's kind only on asking.
  /** @type {Span & {places: (Place & {waiting?: Place[]})[]}} */
  const reply = await document.request({ type: 'review', at, kinds, step: 2 });
  const textOf = (/** @type {Span} */ { from, to }) => document.text.slice(from, to);

  const places = reply.places.flatMap(({ waiting = [], ...place }) => (all ? [place, ...waiting] : [place]));
  const known = recognise(places, mistakes, textOf);
  const found = places.map((place) => {
    const now = textOf(place);
    const mistake = known.get(place) ?? { ...place, written: now, help: 1, outcome: 'open' };
    if (!known.has(place)) mistakes.push(mistake);
    const isWaved = mayBeRight(place, now) && waved.some((word) => word.toLowerCase() === now.toLowerCase());
    // It stays the kind of error that it first was, however the pupil has respelled it.
    Object.assign(mistake, { from: place.from, to: place.to, now, outcome: isWaved ? 'waved' : 'open' });
    return mistake;
  });

  const gone = mistakes.filter((m) => m.to >= reply.from && m.from <= reply.to && kinds.includes(m.kind) && !found.includes(m));
  const unsettled = gone.filter((m) => m.outcome === 'open' || (['changed', 'waved'].includes(m.outcome) && m.written && textOf(m) !== m.now));
  const wasOpen = unsettled.filter((m) => m.outcome === 'open');
  for (const mistake of unsettled) {
    const repair = await repairOf(mistake, unsettled, document);
    // The places of deleted words fall together, and one new word mends only one of them.
    const taken = repair && mistakes.some((m) => m.outcome === 'mended' && m.kind === mistake.kind && m.from === repair.from && m.to === repair.to);
    Object.assign(mistake, repair && !taken ? { ...repair, now: textOf(repair), outcome: 'mended' } : { now: textOf(mistake), outcome: 'changed' });
  }
  /** @type {(list: Mistake[], outcome: Outcome) => Mistake[]} */
  const errors = (list, outcome) => list.filter((m) => m.outcome === outcome && !m.query);
  return { found, mended: errors(unsettled, 'mended'), changed: errors(wasOpen, 'changed') };
}

/**
 * Pairs places with the errors on record that they are.
 * @param {Place[]} places
 * @param {Mistake[]} mistakes
 * @param {(span: Span) => string} textOf
 */
function recognise(places, mistakes, textOf) {
  /** @type {((place: Place, m: Mistake) => boolean)[]} The surest first: untouched, respelled, moved. */
  const tests = [
    (place, m) => overlap(place, m) && m.kind === place.kind && m.written === textOf(place),
    (place, m) => overlap(place, m) && m.outcome !== 'mended' && (m.kind === place.kind || alike(m.written, textOf(place))),
    (place, m) => m.kind === place.kind && m.written === textOf(place) && textOf(m) !== (m.outcome === 'mended' ? m.now : m.written),
  ];
  const free = new Set(mistakes.filter((m) => m.written));
  /** @type {Map<Place, Mistake>} */
  const pairs = new Map();
  for (const isSame of tests) {
    for (const place of places) {
      const mistake = !pairs.has(place) && [...free].find((m) => !m.query === !place.query && isSame(place, m));
      if (mistake && free.delete(mistake)) pairs.set(place, mistake);
    }
  }
  return pairs;
}

/** @type {(a: string, b: string) => boolean} */
function alike(a, b) {
  const { from, to, insert } = difference(a, b);
  return Math.max(to - from, insert.length) <= Math.min(a.length, b.length) / 2;
}

/**
 * Returns where the right answer to an error now stands, if it does. The server is asked about the
 * text with the error put back, and with what the pupil has made of it as the attempt.
 * @param {Mistake} mistake
 * @param {Mistake[]} others They may have been mended since the same check.
 * @param {Pick<CheckedDocument, 'text' | 'request'>} document
 * @returns {Promise<Span | undefined>}
 */
async function repairOf(mistake, others, document) {
  const { text } = document;
  const { from, to, written } = mistake;
  if (mistake.elsewhere) return text.slice(from, to) === written ? { from, to } : undefined;
  for (const span of surroundings(mistake, text).filter(({ from, to }) => text.slice(from, to) !== written)) {
    // The capital after a new full stop is an error of its own.
    const attempt = text.slice(span.from, span.to).replace(/[.?!]\s+\p{Ll}/u, (start) => (isCut(mistake) ? start.toUpperCase() : start));
    const alone = [{ ...span, insert: written }];
    // Some errors, as a missing full stop, show only in the company of the others.
    const together = others.reduce((edits, m) => (edits.some((edit) => edit.from <= m.to && m.from <= edit.to) ? edits : [...edits, { from: m.from, to: m.to, insert: m.written }]), alone);
    for (const edits of together.length > 1 ? [alone, together.toSorted((a, b) => a.from - b.from)] : [alone]) {
      const at = edits.reduce((at, edit) => (edit.to < span.from ? at + edit.insert.length - (edit.to - edit.from) : at), span.from);
      const reply = await document.request({ type: 'attempt', at, text: attempt }, edits).catch(noErrorThere);
      if (reply?.verdict === 'right') return span;
      if (reply) break;
    }
  }
}

/**
 * Returns a place, and the same with the next few words and marks or with the word before it. What is typed
 * beside a place does not become part of it, yet it may be part of the answer.
 * @param {Span} place
 * @param {string} text
 */
function surroundings({ from, to }, text) {
  const before = /\p{L}+ $|['’]$/u.exec(text.slice(Math.max(0, from - LONGEST_GROWTH), from))?.[0].length;
  const pieces = [...text.slice(to, to + LONGEST_GROWTH).matchAll(/\p{L}+|./gu)].slice(0, 3);
  const ends = [to, ...pieces.map((piece) => to + piece.index + piece[0].length)];
  return (before ? [from, from - before] : [from]).flatMap((start) => ends.map((end) => ({ from: start, to: end })));
}

/** @param {unknown} error */
function noErrorThere(error) {
  if (!(error instanceof RequestError) || !['refused', 'limit', 'range'].includes(error.code)) throw error;
}
