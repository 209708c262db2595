// A pupil's work: the text with its history. It is the same in the browser's storage and in the file that is handed in.

import { RequestError } from '../../src/connection.js';
import { mapCovering } from '../../src/edits.js';
import { newId } from '../../src/storage.js';
import { NO_ASSIGNMENT } from './assignment.js';

/** @import {Edit, Span} from '../../src/protocol.js' */
/** @import {Assignment} from './assignment.js' */
/** @import {Mistake, Place} from './progress.js' */

/** @typedef {Span & {id: string, quote: string, text: string, done: boolean}} Comment Without a `quote` it is about the whole text. */
/** @typedef {{at: string, event: keyof typeof EVENTS, text: string}} Version */

/**
 * @typedef {object} Work
 * @property {string} id
 * @property {string} name The pupil's.
 * @property {string} changed When the pupil last worked on it.
 * @property {Assignment} assignment
 * @property {string} text
 * @property {Version[]} versions Oldest first.
 * @property {Mistake[]} mistakes
 * @property {string[]} waved The words that the pupil has declared correct.
 * @property {{right: number, wrong: number}} practice Exercises, by the first answer.
 * @property {Comment[]} comments The teacher's.
 */

const FORMAT = 'meelezer-school';
const VERSION = 1;
const MOST_CHECKED_VERSIONS = 20;

export const EVENTS = { checked: 'Gecontroleerd', 'handed-in': 'Ingeleverd', copy: 'Uit een andere kopie' };

/** @type {(assignment: Assignment) => Work} */
export const newWork = (assignment) => ({
  id: newId(), name: '', changed: new Date().toISOString(), assignment, text: '', versions: [], mistakes: [], waved: [], practice: { right: 0, wrong: 0 }, comments: [],
});

/** @typedef {(value: any) => boolean} Test */
/** @type {Record<string, Test>} */
const is = {
  text: (value) => typeof value === 'string',
  flag: (value) => typeof value === 'boolean',
  number: (value) => Number.isSafeInteger(value) && value >= 0,
  date: (value) => is.text(value) && !Number.isNaN(Date.parse(value)),
};
/** @type {(test: Test) => Test} */
const list = (test) => (value) => Array.isArray(value) && value.every(test);
/** @type {(test: Test) => Test} */
const optional = (test) => (value) => value === undefined || test(value);
/** @type {(...values: string[]) => Test} */
const oneOf = (...values) => (value) => values.includes(value);
/** @type {(fields: Record<string, Test>) => Test} */
const record = (fields) => (value) => Object.entries(fields).every(([name, test]) => test(value?.[name]));

const isWork = record({
  id: (value) => is.text(value) && /^[\w-]{1,40}$/.test(value),
  name: is.text,
  changed: is.date,
  assignment: record({ title: is.text, task: is.text, level: is.number, kinds: list(is.text), words: list(is.text) }),
  text: (value) => is.text(value) && !value.includes('\r'), // a textarea would drop it, and shift every place
  versions: list(record({ at: is.date, event: oneOf(...Object.keys(EVENTS)), text: is.text })),
  mistakes: list(record({
    from: is.number, to: is.number, kind: is.text, query: optional(is.flag), elsewhere: optional(is.flag), written: is.text, now: optional(is.text),
    help: is.number, outcome: oneOf('open', 'mended', 'changed', 'waved', 'earlier'),
  })),
  waved: list(is.text),
  practice: record({ right: is.number, wrong: is.number }),
  comments: list(record({ id: is.text, from: is.number, to: is.number, quote: is.text, text: is.text, done: is.flag })),
});

/** @param {Work} work */
export const writeWork = (work, indent = 0) => JSON.stringify({ format: FORMAT, version: VERSION, ...work }, null, indent);

/**
 * @param {string} content
 * @param {string} source What to call it in the error.
 * @returns {Work}
 */
export function readWork(content, source) {
  const refuse = (/** @type {string} */ reason) => new RequestError('invalid', `‘${source}’ ${reason}.`);
  let parsed;
  try {
    parsed = JSON.parse(content);
  } catch {
    if (!content.trim()) throw refuse('is leeg');
    if (content.includes(`"${FORMAT}"`)) throw refuse('is beschadigd');
  }
  const { format, version, ...work } = parsed ?? {};
  if (format !== FORMAT) throw refuse('is geen werk uit Meelezer. Zo’n bestand maak je met de knop Lever in');
  if (version > VERSION) throw refuse('komt uit een nieuwere Meelezer dan deze');
  if (version !== VERSION || !isWork(work)) throw refuse('is beschadigd');
  // Someone may have shortened the text in another program.
  for (const span of [...work.mistakes, ...work.comments]) {
    span.to = Math.min(span.to, work.text.length);
    span.from = Math.min(span.from, span.to);
  }
  return work;
}

/**
 * @param {Work} work
 * @param {string} ending
 */
export function fileName({ name, assignment }, ending) {
  const parts = [name, assignment.title].map((part) => part.replace(/[^\p{L}\p{M}\p{N}'-]+/gu, ' ').trim().slice(0, 50));
  return (parts.filter(Boolean).join(' - ') || 'mijn-tekst') + ending;
}

/**
 * Adds the text as it stands to the history. Of too many checks, the one that came soonest after another goes.
 * @param {Work} work
 * @param {Version['event']} event
 */
export function keepVersion({ versions, text }, event) {
  const last = versions.at(-1);
  if (last?.text === text && (event === 'checked' || event === last.event)) return;
  versions.push({ at: new Date().toISOString(), event, text });
  const checks = versions.filter((version) => version.event === 'checked');
  if (checks.length <= MOST_CHECKED_VERSIONS) return;
  const gaps = checks.slice(1, -1).map(({ at }, i) => Date.parse(at) - Date.parse(checks[i].at));
  versions.splice(versions.indexOf(checks[1 + gaps.indexOf(Math.min(...gaps))]), 1);
}

/**
 * @param {Comment[]} comments
 * @param {Edit[]} edits
 * @param {string} text The text after the edits.
 */
export function moveComments(comments, edits, text) {
  for (const comment of comments.filter(({ quote }) => quote)) {
    Object.assign(comment, mapCovering(comment, edits));
    // A passage that was cut finds its comment again when it is pasted or brought back.
    if (comment.from === comment.to && edits.some(({ insert }) => insert.includes(comment.quote))) Object.assign(comment, locate(comment, text));
  }
}

/** @type {(comment: Comment, text: string) => Span} Where its quote stands, nearest to where it stood; empty if nowhere. */
function locate({ from, quote }, text) {
  const [at] = [text.lastIndexOf(quote, from), text.indexOf(quote, from)].filter((at) => at >= 0).sort((a, b) => Math.abs(a - from) - Math.abs(b - from));
  return at === undefined ? { from: 0, to: 0 } : { from: at, to: at + quote.length };
}

/**
 * Joins two copies of one work. The text on which the pupil worked last stands; the other one stays in the history.
 * It has the comments of both.
 * @param {Work} own It stands if neither is newer.
 * @param {Work} arrived
 * @returns {Work}
 */
export function merge(own, arrived) {
  const [newer, older] = Date.parse(arrived.changed) > Date.parse(own.changed) ? [arrived, own] : [own, arrived];
  const versions = [...newer.versions];
  /** @type {Version[]} */
  const others = [...older.versions.filter(({ event }) => event !== 'checked'), { at: older.changed, event: 'copy', text: older.text }];
  for (const version of others) if (version.text !== newer.text && !versions.some(({ text }) => text === version.text)) versions.push(version);
  versions.sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
  const added = older.comments.filter(({ id }) => !newer.comments.some((comment) => comment.id === id));
  const placed = added.map((comment) => (older.text === newer.text ? comment : { ...comment, ...locate(comment, newer.text) }));
  return { ...newer, versions, comments: [...newer.comments, ...placed] };
}

/**
 * Makes a work of the one draft of storage version 1, which had only counts of the errors that were gone.
 * @param {{text?: string, places?: Place[], tally?: Record<string, {made: number, mended: number}>}} draft
 * @param {string[]} remembered
 * @returns {Work}
 */
export function fromDraft({ text = '', places = [], tally = {} }, remembered) {
  /** @type {Mistake[]} */
  const mistakes = places.map((place) => ({ ...place, written: text.slice(place.from, place.to), help: 1, outcome: 'open' }));
  for (const [kind, { made, mended }] of Object.entries(tally)) {
    const gone = made - places.filter((place) => place.kind === kind && !place.query).length;
    for (let i = 0; i < Math.max(gone, mended); i++) mistakes.push({ from: 0, to: 0, kind, written: '', help: 1, outcome: i < mended ? 'earlier' : 'changed' });
  }
  return { ...newWork(NO_ASSIGNMENT), text, mistakes, waved: remembered };
}
