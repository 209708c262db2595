// The earlier versions of a text, for the pupil and for the teacher.

import { element } from '../../src/dom.js';
import { counted } from '../shared/shell.js';
import { EVENTS } from './work.js';

/** @import {Version} from './work.js' */

/** @param {string} date */
export const moment = (date) => new Date(date).toLocaleString('nl', { day: 'numeric', month: 'short', hour: 'numeric', minute: '2-digit' });

/** @param {string} text */
export const wordsIn = (text) => text.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’-]*/gu) ?? [];

/** @param {Version[]} versions */
export function listVersions(versions) {
  const entry = (/** @type {Version} */ { at, event, text }) =>
    element('details', {}, element('summary', {}, `${moment(at)} · ${EVENTS[event]} · ${counted(wordsIn(text).length, 'woord', 'woorden')}`), element('p', {}, text));
  return versions.length > 0 && element('details', { class: 'versions' }, element('summary', {}, `Versies van de tekst (${versions.length})`), ...versions.map(entry));
}
