// What every page has: the connection, the light switch, and a line for notices.

import { Connection, RequestError } from '../../src/connection.js';
import { element, fill } from '../../src/dom.js';
import { Stored } from '../../src/storage.js';

export const connection = new Connection('ws');

/**
 * Returns the page's element with that id.
 * @template {keyof HTMLElementTagNameMap} [Tag='div']
 * @param {string} id
 * @param {Tag} [tag] What it must be.
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function byId(id, tag) {
  const found = document.querySelector(`${tag ?? ''}#${id}`);
  if (!found) throw new Error(`the page has no ${tag ?? 'element'} #${id}`);
  return /** @type {any} */ (found);
}

/**
 * @param {string} label
 * @param {() => unknown} action A refusal by the server becomes a notice.
 * @param {Record<string, string | boolean | undefined>} [attributes]
 */
export function button(label, action, attributes) {
  return element('button', { type: 'button', onclick: () => reporting(action), ...attributes }, label);
}

/**
 * @param {string} id A button's.
 * @param {() => unknown} action A refusal by the server becomes a notice.
 */
export function onClick(id, action) {
  byId(id).addEventListener('click', () => reporting(action));
}

/**
 * Runs an action, and shows the writer why the server refused it.
 * @param {() => unknown} action
 * @param {(error: RequestError) => void} [report]
 */
export async function reporting(action, report = (error) => notify(sentence(error.message))) {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    report(error);
  }
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let noticeTimer;
const notice = byId('notice');

/** An open dialog makes all else inert, so the notice goes where the writer is. */
function placeNotice() {
  const parent = document.querySelector('dialog:modal') ?? document.body;
  if (notice.parentElement !== parent) parent.append(notice);
}
document.addEventListener('close', placeNotice, true);

/**
 * Shows a notice in place of the last. One with an action stays until it is closed.
 * @param {string} text Empty to close it.
 * @param {{label: string, run: () => void}} [action]
 */
export function notify(text, action) {
  clearTimeout(noticeTimer);
  if (!text) return fill(notice);
  placeNotice();
  fill(
    notice,
    element('span', {}, text),
    action && button(action.label, () => (notify(''), action.run()), { class: 'quiet' }),
    button('✕', () => notify(''), { class: 'quiet', 'aria-label': 'Sluit deze melding' }),
  );
  if (!action) noticeTimer = setTimeout(() => notify(''), 12000);
}

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string} text A message of the server, which may lack its capital and full stop. */
export const sentence = (text) => capitalised(text).replace(/[^.!?]$/, '$&.');

/**
 * @param {number} n
 * @param {string} one
 * @param {string} many
 */
export const counted = (n, one, many) => `${n.toLocaleString('nl')} ${n === 1 ? one : many}`;

/**
 * Returns a function that runs `action` once it has not been called for a while.
 * @param {number} ms
 * @param {() => unknown} action
 */
export function debounced(ms, action) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, ms);
  };
}

/**
 * Fills an element anew, and keeps the focus on the control with the same `data-key`.
 * @param {HTMLElement} parent
 * @param {...import('../../src/dom.js').Child} children
 */
export function refill(parent, ...children) {
  const key = parent.contains(document.activeElement) && document.activeElement?.getAttribute('data-key');
  fill(parent, ...children);
  if (key) /** @type {HTMLElement | null} */ (parent.querySelector(`[data-key="${CSS.escape(key)}"]`))?.focus();
}

/**
 * Keeps a draft in the browser, and in step with the same page in other tabs.
 * @template {object} T
 * @param {Stored<T>} stored
 * @param {() => T} current
 * @param {(draft: Partial<T>) => void} adopt Takes over what another tab has stored.
 * @returns {() => void} To be called when the draft has changed.
 */
export function keepDraft(stored, current, adopt) {
  let changed = false;
  let adopting = false;
  const save = () => {
    if (changed && !stored.write(current())) notify('Je browser kan deze tekst niet onthouden. Bewaar hem als bestand.');
    changed = false;
  };
  const saveSoon = debounced(400, save);
  addEventListener('pagehide', save);
  addEventListener('blur', save);
  document.addEventListener('visibilitychange', save);
  addEventListener('storage', (event) => {
    if (event.key !== stored.key || event.newValue === null || changed) return;
    adopting = true;
    adopt(stored.read());
    adopting = false;
  });
  return () => {
    changed ||= !adopting;
    saveSoon();
  };
}

/** @type {Stored<{theme: string}>} */
const appearance = new Stored('appearance');

/** @param {string} [theme] `light` or `dark`; by default the system's. */
function showTheme(theme) {
  if (theme) document.documentElement.dataset.theme = theme;
  byId('theme').ariaPressed = String(theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches);
}

showTheme(appearance.read().theme);
onClick('theme', () => {
  const theme = byId('theme').ariaPressed === 'true' ? 'light' : 'dark';
  appearance.write({ theme });
  showTheme(theme);
});
addEventListener('meelezer-unstored', () => notify('Je browser kan dit niet onthouden: de opslag is vol of geblokkeerd.'));
connection.addEventListener('online', () => fill(byId('connection')));
connection.addEventListener('offline', () => {
  byId('connection').textContent ||= 'Geen verbinding. Je kunt gewoon doorschrijven.';
});
for (const close of document.querySelectorAll('[data-close]')) close.addEventListener('click', () => close.closest('dialog')?.close());
