// The help with one error, as far as the pupil has asked for it.

import { element } from '../../src/dom.js';
import { button, reporting } from '../shared/shell.js';
import { drawParts } from '../shared/zinsdelen.js';

/** @import {Child} from '../../src/dom.js' */
/** @import {Zinsdelen} from '../shared/zinsdelen.js' */
/** @import {Kind} from './curriculum.js' */

/**
 * What the server has told so far.
 * @typedef {object} Hint
 * @property {number} step 1 where, 2 what kind, 3 the rule, 4 the menu.
 * @property {string} [title]
 * @property {string} [hint]
 * @property {{question: string, answer: string}[]} [reasoning]
 * @property {Zinsdelen} [zinsdelen]
 * @property {string[]} [suggestions]
 */

/** The attributes of a field in which the browser must not give the answer. */
export const UNAIDED = { spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off', autocorrect: 'off' };

const NEXT_QUESTION = ['', 'Wat voor fout is het?', 'Leg het uit met mijn zin', 'Geef me suggesties'];

/**
 * @param {string} text What the pupil wrote.
 * @param {boolean} query It is a rare word, not an error.
 * @param {Hint} hint
 * @param {() => unknown} more Asks for the next step.
 */
export function stepsOfHelp(text, query, hint, more) {
  /** @type {(title: string, ...children: Child[]) => HTMLElement} */
  const step = (title, ...children) => element('li', { class: 'stack', tabindex: -1 }, element('h3', {}, title), ...children);
  const paragraph = (/** @type {string} */ words) => element('p', {}, words);
  const { reasoning = [], zinsdelen, suggestions = [] } = hint;
  const steps = [
    () => step(text.trim() ? `Kijk nog eens naar ‘${text}’` : 'Kijk nog eens naar de spaties', query && paragraph('Dit woord bestaat, maar is het wel het woord dat je bedoelt?')),
    () => step(hint.title ?? '', paragraph(hint.hint ?? '')),
    () =>
      step(
        'Zo zoek je het uit',
        zinsdelen && drawParts(zinsdelen),
        element('dl', {}, ...reasoning.flatMap(({ question, answer }) => [element('dt', {}, question), element('dd', {}, answer)])),
      ),
    () =>
      suggestions.length === 0
        ? step('Ik weet het ook niet', paragraph('Zoek het woord op, of vraag het aan je leraar.'))
        : step('Kies, en typ het zelf', element('ul', { class: 'menu row' }, ...suggestions.map((word) => element('li', {}, word.trim() || (word ? 'één spatie' : 'haal het weg'))))),
  ];
  const question = query && hint.step === 1 ? 'Waarom vraag je dat?' : NEXT_QUESTION[hint.step];
  return element(
    'ol',
    { class: 'steps' },
    ...steps.slice(0, hint.step).map((draw) => draw()),
    question && element('li', { class: 'next stack' }, button(question, more, { id: 'more' })),
  );
}

/**
 * @param {string} text What stands in the field at first.
 * @param {(attempt: string) => unknown} judge
 * @param {Child} extra
 */
export function answerForm(text, judge, extra) {
  const input = element('input', { id: 'attempt', type: 'text', value: text, maxlength: 100, 'aria-describedby': 'steps', ...UNAIDED });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    reporting(() => judge(/\s/.test(text) || !/\p{L}/u.test(text) ? input.value : input.value.trim()));
  };
  return element(
    'form',
    { class: 'stack', onsubmit },
    element('label', { for: 'attempt' }, 'Weet je het? Verbeter het hier.'),
    element('div', { class: 'row' }, input, element('button', { class: 'primary' }, 'Klopt het nu?')),
    extra,
  );
}

/**
 * Says what a check has looked at. That it found nothing does not mean that there is nothing.
 * @param {Kind[]} kinds
 * @param {Kind[]} all
 */
export function lookedAt(kinds, all) {
  const others = all.filter((kind) => !kinds.includes(kind)).map(({ title }) => title.toLowerCase());
  return element(
    'section',
    { class: 'stack' },
    element('h2', {}, 'Hier heb ik op gelet'),
    element('ul', { class: 'chips' }, ...kinds.map(({ title }) => element('li', {}, title))),
    element('p', {}, 'Daarover heb ik nu niets te melden. Maar ik zie niet alles, en ik begrijp je verhaal niet. Lees het dus zelf nog eens hardop.'),
    others.length > 0 && element('p', { class: 'soft' }, `Hier heb ik niet op gelet: ${others.join('; ')}.`),
  );
}
