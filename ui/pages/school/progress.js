import { mapCovering, overlap } from '../../src/edits.js';

/** @import {Edit, Span} from '../../src/protocol.js' */

/** @typedef {Span & {kind: string, query?: boolean}} Place An error, or a query about a rare word. */
/** @typedef {Record<string, {made: number, mended: number}>} Tally By kind of error. */

/** The errors that a pupil has been shown, and how many were made and mended. Queries do not count. */
export class Progress {
  /** @param {{places?: Place[], tally?: Tally}} stored */
  constructor({ places = [], tally = {} }) {
    this.places = places;
    this.tally = tally;
  }

  /** @param {Edit[]} edits */
  move(edits) {
    for (const place of this.places) Object.assign(place, mapCovering(place, edits));
  }

  /**
   * Takes in what a check has found. An error that is found again is not counted again, and one
   * that was deleted is not mended.
   * @param {Span} range What was checked.
   * @param {Place[]} found
   * @param {string[]} kinds What was looked for.
   * @returns {number} How many errors are now mended.
   */
  review(range, found, kinds) {
    const outside = this.places.filter((place) => place.to < range.from || place.from > range.to);
    const earlier = this.places.filter((place) => !outside.includes(place) && !place.query);
    const isKnown = (/** @type {Place} */ place) => earlier.some((old) => overlap(old, place));
    for (const place of found) if (!place.query && !isKnown(place)) this.#count(place.kind).made++;
    // It stays the error that it first was, however the pupil has respelled it.
    const kept = found.map((place) => ({ ...place, kind: (!place.query && earlier.find((old) => overlap(old, place))?.kind) || place.kind }));
    const gone = earlier.filter((old) => old.from < old.to && kinds.includes(old.kind) && !found.some((place) => !place.query && overlap(old, place)));
    for (const place of gone) this.#count(place.kind).mended++;
    this.places = [...outside, ...kept].sort((a, b) => a.from - b.from);
    return gone.length;
  }

  /** @param {Place} place It has been put right. */
  mend(place) {
    this.places = this.places.filter((other) => other !== place);
    if (!place.query) this.#count(place.kind).mended++;
  }

  /** @param {Place} place It turns out to be no error. */
  withdraw(place) {
    this.places = this.places.filter((other) => other !== place);
    if (!place.query) this.#count(place.kind).made--;
  }

  /** @param {string} kind */
  #count(kind) {
    return (this.tally[kind] ??= { made: 0, mended: 0 });
  }
}
