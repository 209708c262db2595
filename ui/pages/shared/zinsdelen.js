// A sentence in its zinsdelen, drawn as pupils do: strokes between the parts, and the term under each.

import { element, fill } from '../../src/dom.js';

/** @typedef {{from: number, text: string, class?: string}} Word */

/**
 * @typedef {object} Part
 * @property {number} from
 * @property {string} text
 * @property {string} role "zinsdeel" if the level has not learnt the term.
 * @property {string} [short]
 * @property {string} [question]
 * @property {number} clause
 * @property {boolean} [continues]
 * @property {boolean} [provisional]
 * @property {boolean} [focus]
 * @property {Word[]} [words]
 * @property {Part[]} [inside]
 */

/**
 * The reply to a `zinsdelen` request.
 * @typedef {object} Zinsdelen
 * @property {string} text
 * @property {boolean} sure
 * @property {string} [doubt]
 * @property {Part[]} parts
 * @property {Word[]} [outside]
 * @property {{role: string, text: string, clause: number}[]} [gezegde]
 */

/**
 * An item of the reply to an `exercises` request.
 * @typedef {object} Exercise
 * @property {'verb' | 'plural' | 'past' | 'parts'} kind
 * @property {string} task
 * @property {string} sentence
 * @property {string[]} answers
 * @property {string} explanation
 * @property {string[]} [words]
 * @property {number[]} [picks]
 */

/**
 * Draws a sentence. Choosing a part shows the question that finds it, and the classes of its words.
 * @param {Zinsdelen} sentence
 */
export function drawParts({ text, sure, doubt, parts, outside = [], gezegde = [] }) {
  if (!sure) return element('p', { class: 'zinsdelen doubt' }, doubt);
  const details = element('div', { class: 'details', 'aria-live': 'polite' });
  const choose = (/** @type {Part} */ chosen) => {
    parts.forEach((part, i) => buttons[i].setAttribute('aria-pressed', String(part === chosen)));
    fill(details, ...describe(chosen));
  };
  const buttons = parts.map((part) =>
    element('button', { type: 'button', class: `part${part.focus ? ' focus' : ''}`, 'data-role': part.short, onclick: () => choose(part) }, ...labelled(part.text, termOf(part))),
  );
  const row = [
    ...parts.map(({ from }, i) => ({ from, node: buttons[i] })),
    ...outside.map(({ from, text: word }) => ({ from, node: element('span', { class: 'outside' }, ...labelled(word, '')) })),
  ].sort((a, b) => a.from - b.from);
  row.at(-1)?.node.firstElementChild?.append(lastMark(text));
  choose(parts.find((part) => part.focus) ?? parts.find((part) => part.role === 'persoonsvorm') ?? parts[0]);
  return element(
    'div',
    { class: 'zinsdelen' },
    element('div', { class: 'strokes', role: 'group', 'aria-label': 'De zinsdelen' }, ...row.map(({ node }) => node)),
    ...gezegde.map(({ role, text: words }) => element('p', { class: 'gezegde' }, `${role[0].toUpperCase()}${role.slice(1)}: `, element('b', {}, words))),
    details,
  );
}

const lastMark = (/** @type {string} */ sentence) => /[.?!…]*$/.exec(sentence)?.[0] ?? '';

/** @param {Part} part */
function termOf({ role, short, continues, provisional }) {
  if (!short) return '';
  return `${provisional ? 'voorlopig ' : ''}${role}${continues ? ' (vervolg)' : ''}`;
}

/**
 * @param {string} text
 * @param {string} term
 */
function labelled(text, term) {
  return [element('span', { class: 'text' }, text), ' ', element('span', { class: 'term' }, term)];
}

/** @param {Part} part */
function describe({ text, question, words = [], inside = [] }) {
  /** @type {(title: string, items: [string, string | undefined][]) => HTMLElement | false} */
  const list = (title, items) => {
    const known = items.flatMap(([name, term]) => (term ? [element('li', {}, ...labelled(name, term))] : []));
    return known.length > 0 && element('div', { class: 'listed' }, element('span', { class: 'term' }, title), element('ul', {}, ...known));
  };
  return [
    element('p', { class: 'question' }, question ? `${question} ` : 'De naam van dit zinsdeel leer je later: ', element('b', {}, text)),
    list('Woordsoorten', words.map((word) => [word.text, word.class])),
    list('Binnen dit zinsdeel', inside.map((part) => [part.text, termOf(part)])),
  ];
}

/**
 * Lets the pupil pick the words of a part, and judges the pick.
 * @param {Exercise} exercise Of the kind "parts".
 * @param {(right: boolean) => unknown} onAnswer Called at each try.
 */
export function pointOut({ task, sentence, words = [], picks = [], explanation }, onAnswer) {
  const verdict = element('p', { class: 'verdict', role: 'status' });
  const isPicked = (/** @type {HTMLElement} */ word) => word.getAttribute('aria-pressed') === 'true';
  const toggle = (/** @type {{currentTarget: HTMLElement}} */ { currentTarget: word }) => word.setAttribute('aria-pressed', String(!isPicked(word)));
  const buttons = words.map((text) => element('button', { type: 'button', 'aria-pressed': 'false', onclick: toggle }, text));
  buttons.at(-1)?.append(lastMark(sentence));
  const judge = () => {
    const picked = [...buttons.keys()].filter((i) => isPicked(buttons[i]));
    if (picked.length === 0) return fill(verdict, 'Klik eerst op de woorden die erbij horen.');
    const right = String(picked) === String(picks);
    const partly = picked.every((i) => picks.includes(i)) ? 'Er hoort nog meer bij.' : 'Dat is het nog niet.';
    fill(verdict, right ? 'Goed zo!' : `${partly} Stel de vraag: ${explanation}`);
    verdict.classList.toggle('good', right);
    if (right) for (const done of [...buttons, check]) done.disabled = true;
    onAnswer(right);
  };
  const check = element('button', { type: 'button', class: 'primary', onclick: judge }, 'Klopt het?');
  return element(
    'div',
    { class: 'point-out stack' },
    element('p', {}, task),
    element('div', { class: 'row words', role: 'group', 'aria-label': sentence }, ...buttons),
    element('div', { class: 'row' }, check),
    verdict,
  );
}

/**
 * Judges a typed answer. Spaces, the shape of an apostrophe and the last mark do not count.
 * @param {Exercise} exercise
 * @param {string} typed
 */
export function isRight({ answers }, typed) {
  const plain = (/** @type {string} */ text) => text.normalize().replaceAll('’', "'").replace(/\s+/g, ' ').replace(/[\s.?!]+$/, '').trim();
  return answers.some((answer) => plain(answer) === plain(typed));
}
