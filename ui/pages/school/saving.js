// Saving under a name, opening again, and handing in.

import { element, fill } from '../../src/dom.js';
import { newId } from '../../src/storage.js';
import { download, onChoose, onDrop } from '../shared/files.js';
import { button, byId, counted, notify, onClick, reporting } from '../shared/shell.js';
import { NO_ASSIGNMENT, hasTask, toLink } from './assignment.js';
import { downloadWork, openWork } from './shelf.js';
import { moment } from './versions.js';
import { fileName, keepVersion, merge, newWork } from './work.js';

/** @import {Desk} from './desk.js' */
/** @import {Work} from './work.js' */

/** @param {Desk} desk */
export function setUpSaving(desk) {
  let afterNaming = () => {};
  const askName = (/** @type {() => void} */ then) => {
    afterNaming = then;
    byId('save-name', 'input').value = desk.work.name;
    fill(byId('save-problem'));
    byId('saving', 'dialog').showModal();
  };
  const handIn = () => {
    keepVersion(desk.work, 'handed-in');
    desk.changed();
    notify(`Je werk staat bij je downloads, als ‘${downloadWork(desk.work)}’. Geef dat bestand aan je leraar.`);
  };

  onName(desk, 'save', (name) => {
    // Under another name it is a copy, so that nobody takes over a classmate's work.
    if (desk.work.name && name !== desk.work.name) desk.open({ ...structuredClone(desk.work), id: newId() });
    desk.work.name = name;
    desk.changed();
    desk.dispatchEvent(new Event('named'));
    afterNaming();
  });
  onClick('save', () => askName(() => desk.save() && notify('Je werk is bewaard op deze computer. Je vindt het terug bij Open.')));
  onClick('save-text', () => download(fileName(desk.work, '.txt'), desk.work.text));
  onClick('hand-in', () => {
    if (!/\S/.test(desk.work.text)) return notify('Schrijf eerst je tekst.');
    return desk.work.name ? handIn() : askName(handIn);
  });

  onName(desk, 'new', (name) => {
    desk.open({ ...newWork(desk.work.assignment), name });
    desk.changed();
  });
  onClick('open', () => showShelf(desk));
  onClick('stop', () => {
    const leave = () => (desk.open(newWork(desk.work.assignment)), showShelf(desk));
    return desk.work.name || !desk.work.text ? leave() : askName(leave);
  });
  onClick('free', () => desk.open(newWork(NO_ASSIGNMENT)));

  const openFile = (/** @type {File[]} */ [file]) =>
    reporting(
      async () => receive(desk, await openWork(file)),
      ({ message }) => (byId('shelf', 'dialog').open ? fill(byId('file-problem'), message) : notify(message)),
    );
  onChoose('open-work', openFile);
  onDrop(openFile);
}

/**
 * Handles a form that asks for the pupil's name. Two works for one task cannot have the same name.
 * @param {Desk} desk
 * @param {'save' | 'new'} id
 * @param {(name: string) => void} use
 */
function onName(desk, id, use) {
  const input = byId(`${id}-name`, 'input');
  input.form?.addEventListener('submit', (event) => {
    event.preventDefault();
    const name = input.value.trim().replace(/\s+/g, ' ');
    const { assignment } = desk.work;
    const isRival = (/** @type {Work} */ work) => work.name.toLowerCase() === name.toLowerCase() && toLink(work.assignment) === toLink(assignment);
    const isOwn = id === 'save' && name.toLowerCase() === desk.work.name.toLowerCase();
    const taken = hasTask(assignment) && !isOwn && desk.shelf.all().some(isRival);
    if (!name) return fill(byId(`${id}-problem`), 'Typ eerst je naam.');
    if (taken) return fill(byId(`${id}-problem`), `Er is hier al werk van ${name}. Is dat van jou? Open het dan. Typ anders ook je achternaam.`);
    input.closest('dialog')?.close();
    use(name);
  });
}

/**
 * Opens a work from a file. If the pupil has written on since handing it in, only its comments are new.
 * @param {Desk} desk
 * @param {Work} arrived
 */
function receive(desk, arrived) {
  const own = arrived.id === desk.work.id ? desk.work : desk.shelf.get(arrived.id);
  const work = own ? merge(own, arrived) : arrived;
  for (const dialog of document.querySelectorAll('dialog')) dialog.close();
  desk.open(work);
  if (!desk.save(true)) return;
  const waiting = work.comments.filter(({ done }) => !done).length;
  const notes = [
    waiting > 0 ? `Je leraar heeft ${counted(waiting, 'opmerking', 'opmerkingen')} voor je.` : 'Je werk is geopend.',
    work.text !== arrived.text && 'Op deze computer had je al verder geschreven. Die tekst staat er nog.',
  ];
  notify(notes.filter(Boolean).join(' '));
}

/**
 * Asks who is there: a pupil who starts a text, or one with work on this computer.
 * @param {Desk} desk
 */
export function showShelf(desk) {
  desk.save();
  const link = toLink(desk.work.assignment);
  const isOther = (/** @type {Work} */ work) => Number(toLink(work.assignment) !== link);
  const works = desk.shelf.all().sort((a, b) => isOther(a) - isOther(b));
  fill(byId('works'), ...works.map((work) => entry(desk, work)));
  byId('stored').hidden = works.length === 0;
  byId('free').hidden = !link;
  byId('shelf-title').textContent = desk.work.assignment.title || 'Wie gaat er schrijven?';
  byId('new-name', 'input').value = '';
  for (const id of ['new-problem', 'file-problem']) fill(byId(id));
  if (!byId('shelf', 'dialog').open) byId('shelf', 'dialog').showModal();
}

/**
 * @param {Desk} desk
 * @param {Work} work
 */
function entry(desk, work) {
  const name = work.name || 'Zonder naam';
  const title = work.assignment.title || work.text.trim().split(/\s+/, 5).join(' ').slice(0, 50) || 'Nog leeg';
  const open = () => {
    byId('shelf', 'dialog').close();
    if (work.id !== desk.work.id) desk.open(desk.shelf.get(work.id) ?? work);
  };
  const erase = () => {
    if (!confirm(`‘${title}’ (${name}) van deze computer wissen? Dat kun je niet ongedaan maken.`)) return;
    if (work.id === desk.work.id) desk.open(newWork(work.assignment));
    desk.shelf.remove(work);
    showShelf(desk);
  };
  return element(
    'li',
    {},
    element('button', { type: 'button', onclick: open }, element('b', {}, name), ' ', element('span', {}, title), ' ', element('span', { class: 'soft' }, moment(work.changed))),
    button('Wis', erase, { class: 'quiet small', 'aria-label': `Wis ${title} van ${name}` }),
  );
}
