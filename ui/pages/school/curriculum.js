// The kinds of error: which of them the teacher wants reported, and their lessons.

import { element, fill } from '../../src/dom.js';
import { button, byId, connection, onClick } from '../shared/shell.js';

/** @typedef {{sentence: string, right: string, wrong: string}} Exercise */
/** @typedef {{id: string, title: string, level: number, lesson: {text: string[], exercises: Exercise[]}}} Kind */
/** @typedef {{levels: {level: number, title: string}[], kinds: Kind[]}} Curriculum */

/** @type {Curriculum | undefined} */
let loaded;

/** @returns {Promise<Curriculum>} */
export async function curriculum() {
  const answer = loaded ?? (await connection.request({ type: 'curriculum' }));
  return (loaded = answer);
}

/**
 * Reads the teacher's choice from the address: `?niveau=2` or `?soorten=present,past`.
 * A link that names nothing known reports everything.
 * @param {Curriculum} curriculum
 */
export function choice({ levels, kinds }) {
  const query = new URLSearchParams(location.search);
  const named = kinds.filter(({ id }) => query.get('soorten')?.split(',').includes(id));
  if (named.length > 0) return { level: 0, title: 'Eigen keuze', kinds: named.map(({ id }) => id) };
  const { level, title } = levels.find((known) => String(known.level) === query.get('niveau')) ?? levels[levels.length - 1];
  return { level, title, kinds: kinds.filter((kind) => kind.level <= level).map(({ id }) => id) };
}

export async function showChoice() {
  const all = await curriculum();
  const chosen = choice(all);
  byId('level').textContent = location.search ? chosen.title : '';
  byId('link', 'input').value = location.origin + location.pathname + location.search;
  byId('copy').textContent = 'Kopieer de link';
  for (const input of byId('levels').querySelectorAll('input')) input.checked = input.value === String(chosen.level);
  for (const input of byId('kinds').querySelectorAll('input')) input.checked = chosen.kinds.includes(input.value);
}

export function setUpTeacher() {
  const choose = (/** @type {string} */ query) => {
    history.replaceState(null, '', `?${query}`);
    return showChoice();
  };
  /** @type {(type: string, value: string | number, title: string, onchange: () => unknown) => HTMLElement} */
  const option = (type, value, title, onchange) => element('label', {}, element('input', { type, name: type, value, onchange }), title);
  const ticked = () => [...byId('kinds').querySelectorAll('input')].filter((input) => input.checked).map((input) => input.value);

  onClick('show-teacher', async () => {
    const { levels, kinds } = await curriculum();
    fill(byId('levels'), ...levels.map(({ level, title }) => option('radio', level, title, () => choose(`niveau=${level}`))));
    // The last tick cannot be taken away: the link would then report everything.
    fill(byId('kinds'), ...kinds.map(({ id, title }) => option('checkbox', id, title, () => choose(`soorten=${ticked().join() || id}`))));
    await showChoice();
    byId('teacher', 'dialog').showModal();
  });
  onClick('copy', async () => {
    const link = byId('link', 'input');
    link.select();
    // The clipboard API is missing on a school's own server without HTTPS.
    if (document.execCommand('copy')) byId('copy').textContent = '✓ Gekopieerd';
  });
}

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
