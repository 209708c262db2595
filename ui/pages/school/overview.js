import { element, fill } from '../../src/dom.js';
import { button, byId, counted } from '../shared/shell.js';
import { showLesson } from './lesson.js';
import { RESULTS, count } from './progress.js';
import { listVersions } from './versions.js';

/** @import {Kind} from './curriculum.js' */
/** @import {Desk} from './desk.js' */
/** @import {Mistake, Result} from './progress.js' */

/**
 * Shows the pupil what became of the errors, and the rest of the work's history.
 * @param {Kind[]} kinds
 * @param {Desk} desk
 */
export function showOverview(kinds, desk) {
  const { name, mistakes, waved, practice, versions } = desk.work;
  const doubt = (/** @type {string} */ word) => {
    waved.splice(waved.indexOf(word), 1);
    desk.changed();
    showOverview(kinds, desk);
  };
  const tried = practice.right + practice.wrong;
  byId('overview-name').textContent = `Naam: ${name || '_'.repeat(30)}`;
  fill(
    byId('chart'),
    ...(count(mistakes) > 0 ? chart(kinds, mistakes) : [element('p', {}, 'Hier komen de fouten die ik vind als je een zin of je tekst controleert.')]),
    waved.length > 0 && element('h3', {}, 'Woorden die je zelf hebt goedgekeurd'),
    waved.length > 0 && element('ul', { class: 'row' }, ...waved.map((word) => element('li', {}, word, button('✕', () => doubt(word), { class: 'small quiet', 'aria-label': `Kijk ‘${word}’ toch na` })))),
    tried > 0 && element('p', {}, `Je had ${practice.right} van de ${counted(tried, 'oefening', 'oefeningen')} in één keer goed.`),
    listVersions(versions),
  );
  if (!byId('overview', 'dialog').open) byId('overview', 'dialog').showModal();
}

/**
 * @param {Kind[]} kinds
 * @param {Mistake[]} mistakes
 */
function chart(kinds, mistakes) {
  const made = kinds.filter(({ id }) => count(mistakes, { kind: id }) > 0);
  const most = Math.max(...made.map(({ id }) => count(mistakes, { kind: id })));
  const results = /** @type {Result[]} */ (Object.keys(RESULTS)).filter((result) => ['alone', 'helped', 'open'].includes(result) || count(mistakes, { result }) > 0);

  const row = (/** @type {Kind} */ kind) => {
    const all = count(mistakes, { kind: kind.id });
    const counts = results.map((result) => count(mistakes, { kind: kind.id, result }));
    const bar = element('div', { class: 'bar', 'aria-hidden': 'true' });
    bar.style.width = `${(100 * all) / most}%`;
    for (const [i, result] of results.entries()) bar.appendChild(element('span', { class: result })).style.flex = String(counts[i]);
    const lesson = button('Les', () => showLesson(kind), { class: 'small', 'aria-label': `Les: ${kind.title}` });
    return element('tr', {}, element('th', { scope: 'row' }, kind.title, bar), ...[String(all), ...counts.map(String), lesson].map((cell) => element('td', {}, cell)));
  };
  const titles = ['Soort fout', 'Gemaakt', ...results.map((result) => RESULTS[result])];
  const head = element('tr', {}, ...titles.map((title) => element('th', { scope: 'col' }, title)), element('td'));
  const [alone, helped] = [count(mistakes, { result: 'alone' }), count(mistakes, { result: 'helped' })];
  return [
    element('p', {}, `Ik vond ${counted(count(mistakes), 'fout', 'fouten')}. Je verbeterde er ${alone} zonder hulp en ${helped} met hulp.`),
    element('div', { class: 'scrolls' }, element('table', {}, element('thead', {}, head), element('tbody', {}, ...made.map(row)))),
    element('p', { class: 'soft' }, 'Donker: zonder hulp verbeterd. Licht: met hulp. Gestreept: de rest. Dit is de stand na je laatste controle.'),
  ];
}
