// What the author does not want to hear of: rules that are off, and findings that are ignored.

import { element, fill } from '../../src/dom.js';
import { Stored } from '../../src/storage.js';
import { button, byId, connection, counted, notify, onClick, reporting } from '../shared/shell.js';

/** @import {Editor} from '../shared/editor.js' */

/** @type {Stored<{off: string[]}>} */
const stored = new Stored('rules');

/**
 * @param {Editor} editor
 * @returns {(rule: string) => void} Switches a rule off, for all documents.
 */
export function setUpRules(editor) {
  /** @type {Map<string, string>} */
  let titles = new Map();
  let off = stored.read().off ?? [];

  const apply = () => {
    // The server refuses a rule that it no longer has.
    const known = off.filter((rule) => titles.has(rule));
    const { disable = [] } = editor.document.settings;
    const wanted = [...known, ...disable.filter((name) => name === 'style')];
    if (wanted.join() !== disable.join()) editor.document.configure({ disable: wanted });
    const row = (/** @type {string} */ rule) =>
      element('li', {}, element('p', {}, titles.get(rule)), button('Zet aan', () => turn(rule, true), { class: 'small', 'aria-label': `Zet ‘${titles.get(rule)}’ aan` }));
    fill(byId('rules-off'), ...known.map(row), known.length === 0 && element('li', { class: 'empty' }, 'Geen. Je zet een controle uit bij een melding.'));
  };
  /** @type {(rule: string, on: boolean) => boolean} */
  const turn = (rule, on) => {
    off = [...off.filter((other) => other !== rule), ...(on ? [] : [rule])];
    apply();
    return stored.write({ off });
  };
  const load = async () => {
    /** @type {{rules: {id: string, title: string}[]}} */
    const { rules } = await connection.request({ type: 'rules' });
    titles = new Map(rules.map(({ id, title }) => [id, title]));
    apply();
  };

  apply();
  connection.addEventListener('online', () => reporting(load, () => {}));
  addEventListener('storage', (event) => event.key === stored.key && ((off = stored.read().off ?? []), apply()));
  return (rule) => {
    if (turn(rule, false)) notify(`De controle ‘${titles.get(rule)}’ staat uit, in al je teksten.`, { label: 'Maak ongedaan', run: () => turn(rule, true) });
  };
}

/** @param {Editor} editor */
export function showIgnored(editor) {
  const show = () => {
    const { text, document } = editor;
    const wordOf = (/** @type {{from: number, to: number}} */ { from, to }) => text.slice(from, to).trim() || 'spaties';
    /** @type {Map<string, number>} */
    const times = new Map();
    for (const word of document.ignored.map(wordOf)) times.set(word, (times.get(word) ?? 0) + 1);
    const rows = [...times].map(([word, n]) => {
      const unignore = () => (editor.setIgnored(document.ignored.filter((place) => wordOf(place) !== word)), show());
      return element('li', {}, element('p', {}, `‘${word}’${n > 1 ? `, ${counted(n, 'keer', 'keer')}` : ''}`), button('Meld weer', unignore, { class: 'small', 'aria-label': `Meld ‘${word}’ weer` }));
    });
    fill(byId('ignored'), ...rows, rows.length === 0 && element('li', { class: 'empty' }, 'Niets.'));
  };
  onClick('show-own', show);
}
