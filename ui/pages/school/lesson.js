// The short lesson on a kind of error.

import { element, fill } from '../../src/dom.js';
import { button, byId } from '../shared/shell.js';

/** @import {Exercise, Kind} from './curriculum.js' */

/** @param {Kind} kind */
export function showLesson({ title, lesson }) {
  byId('lesson-title').textContent = `Les: ${title.toLowerCase()}`;
  fill(
    byId('lesson-body'),
    ...lesson.text.map((paragraph) => element('p', {}, ...paragraph.split(/‘(.*?)’/).map((piece, i) => (i % 2 ? element('i', {}, piece) : piece)))),
    element('h3', {}, 'Probeer het zelf'),
    ...lesson.exercises.map(exercise),
  );
  byId('lesson', 'dialog').showModal();
}

/** @param {Exercise} exercise */
function exercise({ sentence, right, wrong }) {
  const text = element('p', {}, sentence);
  const reply = element('span', { role: 'status' });
  const answer = (/** @type {string} */ word) => {
    text.textContent = word === right ? sentence.replace('…', word) : sentence;
    reply.textContent = word === right ? '✓ Goed zo!' : 'Nee. Lees de uitleg nog eens.';
  };
  const options = [right, wrong].sort().map((word) => button(word, () => answer(word)));
  return element('div', { class: 'exercise stack', role: 'group', 'aria-label': sentence }, text, element('div', { class: 'row' }, ...options, reply));
}
