// The class at a glance: pupils against kinds of error, and what to practise.

import { element } from '../../src/dom.js';
import { RESULTS, count } from '../school/progress.js';
import { wordsIn } from '../school/versions.js';
import { counted } from '../shared/shell.js';

/** @import {Kind} from '../school/curriculum.js' */
/** @import {Result} from '../school/progress.js' */
/** @import {Assessment} from './assess.js' */
/** @import {Paper} from './paper.js' */

/** @type {Result[]} */
const OUTCOMES = ['alone', 'helped', 'changed', 'waved'];
const ADVISED_KINDS = 3;

/** @param {Paper[]} papers */
const checked = (papers) => papers.flatMap(({ assessment }) => (assessment && !assessment.problem ? assessment : []));

/** @type {(assessments: Assessment[]) => Assessment} */
const pooled = (assessments) => ({ mistakes: assessments.flatMap((a) => a.mistakes), left: assessments.flatMap((a) => a.left), problem: '' });

/** @type {(kinds: Kind[], papers: Paper[]) => Kind[]} */
const occurring = (kinds, papers) => kinds.filter(({ id }) => checked(papers).some(({ mistakes }) => count(mistakes, { kind: id }) > 0));

/**
 * Lists words, the commonest first.
 * @param {string[]} words
 */
function byFrequency(words, most = Infinity) {
  /** @type {Map<string, number>} */
  const times = new Map();
  for (const word of words.filter((word) => /\p{L}/u.test(word))) times.set(word, (times.get(word) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1]).slice(0, most).map(([word, n]) => `‘${word}’${n > 1 ? ` (${n}×)` : ''}`).join(', ');
}

/**
 * @param {Kind[]} kinds
 * @param {Paper[]} papers
 */
export function summary(kinds, papers) {
  const columns = occurring(kinds, papers);
  /** @type {(assessment: Assessment, kind?: string) => HTMLElement} */
  const cell = ({ mistakes, left }, kind) => {
    const [made, still] = [count(mistakes, { kind }), count(left, { kind })];
    return element('td', { class: `${still > 0 ? 'left' : ''} ${kind ? '' : 'total'}` }, (made > 0 || !kind) && `${still} / ${made}`);
  };
  const cells = (/** @type {Assessment} */ assessment) => [
    ...columns.map(({ id }) => cell(assessment, id)),
    cell(assessment),
    ...OUTCOMES.map((result) => element('td', {}, String(count(assessment.mistakes, { result })))),
  ];
  const titles = ['Woorden', ...columns.map(({ title }) => title), 'Alle fouten', ...OUTCOMES.map((result) => RESULTS[result])];
  const row = (/** @type {Paper} */ { name, view, work, assessment }) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, element('a', { href: `#${view.id}` }, name)),
      element('td', {}, String(wordsIn(work.text).length)),
      ...(assessment && !assessment.problem ? cells(assessment) : [element('td', { colspan: titles.length - 1 }, 'niet nagekeken')]),
    );
  const table = element(
    'table',
    {},
    element('thead', {}, element('tr', {}, element('th', { scope: 'col' }, 'Leerling'), ...titles.map((title) => element('th', { scope: 'col' }, element('span', {}, title))))),
    element('tbody', {}, ...papers.map(row)),
    element('tfoot', {}, element('tr', {}, element('th', { scope: 'row' }, 'De klas'), element('td'), ...cells(pooled(checked(papers))))),
  );
  const waved = byFrequency(papers.flatMap(({ work }) => work.waved));
  return [
    element('div', { class: 'advice' }, advice(columns, checked(papers)), waved && element('div', {}, element('h3', {}, 'Door leerlingen zelf goedgekeurd'), element('p', {}, waved))),
    element('div', { class: 'scrolls', tabindex: 0, role: 'group', 'aria-label': 'Leerlingen en soorten fouten' }, table),
    element('p', { class: 'soft' }, '1 / 3 betekent: van de 3 gemaakte fouten staat er nog 1 in de tekst. Dit zijn de meldingen van Meelezer. Het mist fouten, en soms is een melding onterecht.'),
  ];
}

/**
 * Names the kinds that most pupils get wrong; of equals, those that they least often mend by themselves.
 * @param {Kind[]} kinds
 * @param {Assessment[]} assessments
 */
function advice(kinds, assessments) {
  const { mistakes } = pooled(assessments);
  const ranked = kinds
    .map(({ id: kind, title }) => ({
      title,
      pupils: assessments.filter((assessment) => count(assessment.mistakes, { kind }) > 0).length,
      made: count(mistakes, { kind }),
      alone: count(mistakes, { kind, result: 'alone' }),
      examples: byFrequency(mistakes.filter((m) => m.kind === kind && !m.query).map(({ written }) => written), 4),
    }))
    .sort((a, b) => b.pupils - a.pupils || b.made - b.alone - (a.made - a.alone));
  const items = ranked.slice(0, ADVISED_KINDS).map(({ title, pupils, made, alone, examples }) =>
    element('li', {}, element('b', {}, title), `: ${counted(made, 'fout', 'fouten')} in ${pupils} van de ${counted(assessments.length, 'tekst', 'teksten')}, ${alone} zonder hulp verbeterd.`, examples && ` Zoals ${examples}.`),
  );
  return items.length > 0 && element('div', {}, element('h3', {}, 'Dit kan de klas oefenen'), element('ol', {}, ...items));
}

/**
 * Returns the table for a spreadsheet, with the texts in it. The counts of a text that was not checked are empty.
 * @param {Kind[]} kinds
 * @param {Paper[]} papers
 */
export function summaryRows(kinds, papers) {
  /** @type {[string, (assessment: Assessment) => number][]} */
  const counts = [['Fouten gemaakt', (a) => count(a.mistakes)], ['Nog in de tekst', (a) => count(a.left)]];
  for (const result of OUTCOMES) counts.push([RESULTS[result], (a) => count(a.mistakes, { result })]);
  for (const { id: kind, title } of occurring(kinds, papers)) {
    counts.push([`${title}: gemaakt`, (a) => count(a.mistakes, { kind })], [`${title}: nog in de tekst`, (a) => count(a.left, { kind })]);
  }
  return [
    ['Leerling', 'Opdracht', 'Woorden', ...counts.map(([title]) => title), 'Oefeningen goed', 'Oefeningen fout', 'Zelf goedgekeurde woorden', 'Opmerkingen', 'Tekst'],
    ...papers.map(({ name, work, assessment }) => [
      name, work.assignment.title, wordsIn(work.text).length, ...counts.map(([, of]) => (assessment && !assessment.problem ? of(assessment) : '')),
      work.practice.right, work.practice.wrong, work.waved.join(', '), work.comments.map(({ quote, text }) => (quote ? `‘${quote}’: ${text}` : text)).join('\n'), work.text,
    ]),
  ];
}
