// Runs in every frame of every site. It reads nothing, and connects to nothing, until the writer is in a field with prose.

import { attach, attachOnly } from '../src/attach.js';
import { Connection } from '../src/connection.js';
import { holdsProse, watchSecrets } from '../src/fields.js';
import { showNotice } from './notice.js';
import { Relay } from './relay.js';
import { load, onAddWord, settingsOf } from './settings.js';

/** @import {Attached} from '../src/attach.js' */

/** So many fields keep their underlines after the writer has left them. */
const MOST_FIELDS = 8;

/** @type {Map<HTMLElement, Attached>} */
const attached = new Map();
/** @type {Connection | undefined} */
let connection;
/** @type {Promise<import('../src/protocol.js').Settings | undefined> | undefined} No settings means that the site is switched off. */
let asked;
const removals = new MutationObserver(() => [...attached.keys()].every((field) => field.isConnected) || look());

function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return /** @type {HTMLElement | null} */ (element);
}

/** @param {HTMLElement} field */
function wanted(field) {
  const ownPlugin = field.matches('[data-meelezer-status]') || (field.isContentEditable && field.nextElementSibling?.localName === 'meelezer-popover');
  if (ownPlugin || !holdsProse(field)) return false;
  if (field.spellcheck) return true;
  // Webmail turns the browser's check off in favour of its own. An editor for code does so too.
  return field.isContentEditable && field.matches('body, [role=textbox]:not(.cm-content)') && !/mono|courier|consolas/i.test(getComputedStyle(field).fontFamily);
}

async function ask() {
  return (await chrome.runtime.sendMessage({ type: 'allowed' })) ? settingsOf(await load()) : undefined;
}

/** Attaches to the field that has the focus, and lets go of those that are gone or too many. */
async function look() {
  const field = focused();
  const fresh = field && !attached.has(field) && wanted(field) ? [field] : [];
  if (fresh.length + attached.size === 0) return;
  const settings = chrome.runtime?.id ? await (asked ??= ask().catch(() => (asked = undefined))) : undefined;
  const fields = settings ? [...new Set([...attached.keys(), ...fresh])].filter((field) => field.isConnected) : [];
  attachOnly(attached, fields.slice(-MOST_FIELDS), (field) => start(field, settings));
  if (attached.size > 0) return removals.observe(document, { childList: true, subtree: true });
  removals.disconnect();
  connection?.close();
  connection = undefined;
}

/**
 * @param {HTMLElement} field
 * @param {import('../src/protocol.js').Settings} [settings]
 */
function start(field, settings) {
  connection ??= new Connection(() => new Relay());
  const plugin = attach(field, { connection, onAddWord, ...settings });
  let told = '';
  plugin.document.addEventListener('findings', () => {
    const { problem, status } = plugin.document;
    if (!chrome.runtime?.id) look();
    else if (problem !== told && (problem || status === 'checked')) chrome.runtime.sendMessage({ type: 'refused', problem: (told = problem) });
  });
  return plugin;
}

/** A page that has the plugin itself gets to attach first. */
const lookSoon = () => setTimeout(look);

function listen() {
  for (const type of ['focus', 'focusin', 'input']) addEventListener(type, lookSoon, true);
}

chrome.storage.local.onChanged.addListener(async ({ off, words, plain }) => {
  asked = undefined;
  if (off) showNotice('');
  await look();
  const settings = (words || plain) && (await asked);
  if (settings) for (const plugin of attached.values()) plugin.document.configure(settings);
});

chrome.runtime.onMessage.addListener((message, _sender, reply) => {
  if (message.type === 'site') reply(location.hostname);
  if (message.type === 'notice') showNotice(message.problem);
});

watchSecrets();
listen();
// An editor that fills its frame with document.write wipes all listeners.
new MutationObserver(listen).observe(document, { childList: true });
