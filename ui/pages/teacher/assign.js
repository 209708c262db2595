// The form that makes the link of an assignment.

import { element, fill } from '../../src/dom.js';
import { Stored } from '../../src/storage.js';
import { NO_ASSIGNMENT, isWord, splitWords, toLink } from '../school/assignment.js';
import { curriculum, scope } from '../school/curriculum.js';
import { byId, onClick } from '../shared/shell.js';

/** @import {Assignment} from '../school/assignment.js' */

/** Mail programs and learning environments cut off longer links. */
const LONGEST_LINK = 2000;

/** @type {Stored<Assignment>} */
const stored = new Stored('assignment');
const assignment = { ...NO_ASSIGNMENT, ...stored.read() };

/** Draws the levels and the kinds, which come from the server. */
export async function showOptions() {
  const { levels, kinds } = await curriculum();
  const chosen = await scope(assignment);
  if (byId('levels').childElementCount === 0) {
    /** @type {(type: string, value: string | number, title: string, onchange: () => unknown) => HTMLElement} */
    const option = (type, value, title, onchange) => element('label', {}, element('input', { type, name: type, value, onchange }), title);
    const choose = (/** @type {Partial<Assignment>} */ choice) => (change(choice), showOptions());
    const ticked = () => [...byId('kinds').querySelectorAll('input')].filter((input) => input.checked).map((input) => input.value);
    fill(byId('levels'), ...levels.map(({ level, title }) => option('radio', level, title, () => choose({ level, kinds: [] }))));
    // The last tick cannot be taken away: the link would then report the whole level.
    fill(byId('kinds'), ...kinds.map(({ id, title }) => option('checkbox', id, title, () => choose({ kinds: ticked().length > 0 ? ticked() : [id] }))));
  }
  for (const input of byId('levels').querySelectorAll('input')) input.checked = input.value === String(chosen.level);
  for (const input of byId('kinds').querySelectorAll('input')) input.checked = chosen.kinds.some(({ id }) => id === input.value);
  assignment.level = chosen.level;
  showLink();
}

/** @param {Partial<Assignment>} fields */
function change(fields) {
  stored.write(Object.assign(assignment, fields));
  showLink();
}

function showLink() {
  const link = new URL(`school${toLink(assignment)}`, location.href).href;
  const odd = assignment.words.find((word) => !isWord(word));
  byId('link', 'input').value = odd ? '' : link;
  byId('copy', 'button').disabled = Boolean(odd);
  byId('copy').textContent = 'Kopieer de link';
  const warning = link.length > LONGEST_LINK && 'Deze link is erg lang, en een mailprogramma kan hem afkappen. Maak de opdracht korter, of probeer de link eerst zelf.';
  fill(byId('link-problem'), odd ? `‘${odd}’ is geen woord. Haal het weg bij de woorden van de klas.` : warning);
}

export function setUpAssignment() {
  const [title, task, words] = [byId('title', 'input'), byId('task', 'textarea'), byId('words', 'textarea')];
  [title.value, task.value, words.value] = [assignment.title, assignment.task, assignment.words.join(', ')];
  for (const field of [title, task, words]) {
    field.addEventListener('input', () => change({ title: title.value.trim(), task: task.value.trim(), words: splitWords(words.value) }));
  }
  byId('assignment').addEventListener('submit', (event) => event.preventDefault());
  onClick('copy', () => {
    byId('link', 'input').select();
    // The clipboard API is missing on a school's own server without HTTPS.
    if (document.execCommand('copy')) byId('copy').textContent = '✓ Gekopieerd';
  });
  showLink();
}
