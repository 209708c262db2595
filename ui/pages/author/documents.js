// The dialogs with the author's documents, and with the earlier versions of one.

import { element, fill } from '../../src/dom.js';
import { button, byId, counted, notify, onClick, refill, reporting } from '../shared/shell.js';
import { FORMATS, countWords, titleOf } from './draft.js';

/** @import {Desk} from './desk.js' */
/** @import {Entry, Library, Version} from './library.js' */

/** @param {Version} version */
function describe({ changed, draft }) {
  const date = new Date(changed);
  const day = date.toDateString() === new Date().toDateString() ? 'vandaag' : date.toLocaleDateString('nl', { dateStyle: 'long' });
  return `${day} om ${date.toLocaleTimeString('nl', { timeStyle: 'short' })} · ${counted(countWords(draft.text), 'woord', 'woorden')}`;
}

/**
 * @param {Desk} desk
 * @param {Library} library
 */
export function setUpDocuments(desk, library) {
  const dialog = byId('documents', 'dialog');
  let doomed = '';

  const open = async (/** @type {string} */ id) => {
    if (id !== desk.id && !(await desk.open(id))) return show();
    dialog.close();
  };
  const ask = (/** @type {string} */ id) => () => ((doomed = id), show());
  const remove = async (/** @type {string} */ id) => {
    await library.remove(id);
    if (id === desk.id) desk.create();
    await show();
  };
  const row = (/** @type {Entry} */ entry) => {
    const { id, draft } = entry;
    const title = titleOf(draft);
    if (id === doomed) {
      return element(
        'li',
        { class: 'doomed' },
        element('p', {}, `‘${title}’ en alle eerdere versies voorgoed verwijderen?`),
        button('Ja, verwijder', () => remove(id), { class: 'small danger' }),
        button('Nee, bewaar', ask(''), { class: 'small', 'data-key': `remove ${id}` }), // where a double click lands
      );
    }
    const facts = [describe(entry), draft.format !== 'txt' && FORMATS[draft.format].label, !library.isSaved(id) && 'niet bewaard'];
    const choose = button('', () => open(id), { class: 'choice quiet', 'aria-current': id === desk.id && 'true', 'data-key': `open ${id}` });
    fill(choose, element('strong', {}, title), element('span', { class: 'soft' }, facts.filter(Boolean).join(' · ')));
    return element('li', {}, choose, button('Verwijder', ask(id), { class: 'small quiet', 'aria-label': `Verwijder ‘${title}’`, 'data-key': `remove ${id}` }));
  };
  const show = async () => {
    await library.flush();
    const rows = (await library.list()).map(row);
    refill(byId('document-list'), ...rows, rows.length === 0 && element('li', { class: 'empty' }, 'Hier komt elke tekst die je schrijft of opent.'));
  };

  onClick('show-documents', async () => {
    doomed = '';
    await show();
    dialog.showModal();
  });
  library.addEventListener('elsewhere', () => dialog.open && reporting(show));
}

/**
 * @param {Desk} desk
 * @param {Library} library
 */
export function setUpVersions(desk, library) {
  const dialog = byId('versions', 'dialog');
  const list = byId('version-list', 'select');
  const preview = byId('version-text', 'textarea');
  /** @type {Version[]} */
  let versions = [];
  const show = () => (preview.value = versions[list.selectedIndex].draft.text);

  onClick('show-versions', async () => {
    versions = await library.versions(desk.id);
    if (versions.length === 0) return notify('Deze tekst heeft nog geen eerdere versies. Die ontstaan vanzelf terwijl je schrijft.');
    fill(list, ...versions.map((version) => element('option', {}, describe(version))));
    show();
    dialog.showModal();
  });
  list.addEventListener('change', show);
  onClick('restore', () => {
    desk.restore(versions[list.selectedIndex].draft);
    notify('De eerdere versie staat er weer. Wat er stond, vind je bij Versies.');
  });
}
