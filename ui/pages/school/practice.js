// Exercises from the pupil's own sentences.

import { element, fill } from '../../src/dom.js';
import { button, byId, counted } from '../shared/shell.js';
import { isRight, pointOut } from '../shared/zinsdelen.js';
import { scope } from './curriculum.js';
import { UNAIDED } from './help.js';
import { dutchVoice, readAloud } from './voice.js';

/** @import {Editor} from '../shared/editor.js' */
/** @import {Exercise} from '../shared/zinsdelen.js' */
/** @import {Desk} from './desk.js' */

const ROUND = 5;

/**
 * Goes through the exercises in rounds. Only the first answer to each counts.
 * @param {Editor} editor
 * @param {Desk} desk
 */
export async function practise(editor, desk) {
  const { level } = await scope(desk.work.assignment);
  /** @type {{exercises: Exercise[]}} */
  const { exercises } = await editor.document.request({ type: 'exercises', level });
  const { practice } = desk.work;
  // A pupil who comes back goes on with the next ones.
  const first = practice.right + practice.wrong;
  const round = exercises.slice(0, ROUND).map((_, i) => exercises[(first + i) % exercises.length]);
  const body = byId('practice-body');
  let right = 0;

  const finish = () => {
    const more = exercises.length > ROUND && button('Nog een ronde', () => practise(editor, desk), { class: 'primary' });
    fill(body, element('p', { role: 'status', tabindex: -1 }, `Je had ${right} van de ${counted(round.length, 'oefening', 'oefeningen')} in één keer goed.`), element('div', {}, more));
    body.querySelector('p')?.focus();
  };
  const show = (/** @type {number} */ n) => {
    if (n === round.length) return finish();
    const exercise = round[n];
    const next = button('Sla over', () => show(n + 1));
    let answered = false;
    const onAnswer = (/** @type {boolean} */ good) => {
      if (!answered) {
        practice[good ? 'right' : 'wrong']++;
        right += Number(good);
        desk.changed();
      }
      answered = true;
      next.textContent = 'Volgende';
      next.classList.toggle('primary', good);
      if (good) next.focus();
    };
    const spoken = exercise.sentence.replace('…', exercise.answers[0]);
    fill(
      body,
      element('p', { class: 'soft' }, `Oefening ${n + 1} van ${round.length}`),
      exercise.kind === 'parts' ? pointOut(exercise, onAnswer) : typed(exercise, onAnswer),
      element('div', { class: 'row' }, dutchVoice() && button('Lees voor', () => readAloud(spoken)), next),
    );
    /** @type {HTMLElement | null} */ (body.querySelector('input, button'))?.focus();
  };

  if (!byId('practice', 'dialog').open) byId('practice', 'dialog').showModal();
  if (round.length > 0) show(0);
  else fill(body, element('p', {}, 'Ik kan van je zinnen nog geen oefening maken. Schrijf eerst een paar zinnen en verbeter de fouten.'));
}

/**
 * @param {Exercise} exercise
 * @param {(right: boolean) => void} onAnswer
 */
function typed(exercise, onAnswer) {
  const input = element('input', { type: 'text', 'aria-label': 'Je antwoord', ...UNAIDED });
  const submit = element('button', { class: 'primary' }, 'Klopt het?');
  const reply = element('p', { role: 'status' });
  const close = (/** @type {string} */ message) => {
    input.readOnly = submit.disabled = true;
    fill(reply, `${message} ${exercise.explanation}`);
  };
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    if (!input.value.trim()) return fill(reply, 'Typ eerst je antwoord.');
    const good = isRight(exercise, input.value);
    if (good) close('✓ Goed zo!');
    else fill(reply, 'Dat is het nog niet. ', button('Laat het antwoord zien', () => close(`Het antwoord is: ${exercise.answers[0].replace(/[^.!?]$/, '$&.')}`), { class: 'small' }));
    onAnswer(good);
  };
  return element('form', { class: 'stack', onsubmit }, element('p', {}, exercise.task), element('p', { class: 'sentence' }, exercise.sentence), element('div', { class: 'row' }, input, submit), reply);
}
