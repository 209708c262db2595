// The settings, which are also the first thing that a new user sees.

import { attach } from '../src/attach.js';
import { element, fill } from '../src/dom.js';
import { LONGEST_WORD } from '../src/storage.js';
import { find, showStatus, tryServer } from './page.js';
import { DEFAULT_SERVER, parseAddress, socketUrl } from './server.js';
import { load, onAddWord, save, setListed, settingsOf } from './settings.js';

const server = find('input', 'server');
const token = find('input', 'token');
const plain = find('input', 'plain');
const words = find('textarea', 'words');
const trial = find('textarea', 'trial');
/** @type {import('../src/attach.js').Attached | undefined} */
let plugin;

function endTrial() {
  plugin?.detach();
  plugin = undefined;
  trial.hidden = true;
}

/** @param {boolean} now Whether to try the server too. */
async function showServer(now) {
  const preferences = await load();
  server.value = preferences.server || DEFAULT_SERVER;
  token.value = preferences.token;
  find('p', 'unencrypted').hidden = /^(https:|http:\/\/(localhost|127(\.\d+){3}|\[::1\])(:|\/|$))/.test(server.value);
  endTrial();
  if (!now || !(await tryServer(preferences))) return;
  trial.hidden = false;
  plugin = attach(trial, { url: socketUrl(preferences), onAddWord, ...settingsOf(preferences) });
}

async function showChoices() {
  const preferences = await load();
  plain.checked = preferences.plain;
  if (document.activeElement !== words || !document.hasFocus()) words.value = preferences.words.join('\n');
  plugin?.document.configure(settingsOf(preferences));
  /** @param {string} site */
  const row = (site) =>
    element('li', { class: 'row' }, site, element('button', { class: 'small', 'aria-label': `Zet weer aan op ${site}`, onclick: () => setListed('off', site, false) }, 'Zet weer aan'));
  fill(find('ul', 'off'), ...preferences.off.map(row));
}

find('form', 'connect').onsubmit = async (event) => {
  event.preventDefault();
  const access = parseAddress(server.value);
  if (!access) return showStatus(`Dat is geen adres. Schrijf bijvoorbeeld ${DEFAULT_SERVER}.`, 'bad');
  await save({ server: access.server, token: access.token || token.value.trim() });
  showServer(true);
};

plain.onchange = () => save({ plain: plain.checked });

words.oninput = async () => {
  const lines = words.value.split('\n').map((line) => line.trim());
  const long = lines.findIndex((line) => line.length > LONGEST_WORD);
  if (long < 0) await save({ words: [...new Set(lines)].filter(Boolean) });
  find('p', 'saved').textContent = long < 0 ? 'Bewaard.' : `Niet bewaard: regel ${long + 1} is langer dan ${LONGEST_WORD} tekens.`;
};

chrome.storage.local.onChanged.addListener(showChoices);
showChoices();
// A new user gets the steps first, and no error about a server that has yet to be started.
load().then((preferences) => showServer(preferences.server !== ''));
