// What stands around the text: its title, its format, its length, and whether it is stored.

import { fill } from '../../src/dom.js';
import { byId, counted, debounced } from '../shared/shell.js';
import { FORMATS, countWords, isOffice, titleOf } from './draft.js';

/** @import {Editor} from '../shared/editor.js' */
/** @import {Desk} from './desk.js' */
/** @import {Draft} from './draft.js' */
/** @import {Library} from './library.js' */

/**
 * @param {Editor} editor
 * @param {Desk} desk
 * @param {Library} library
 */
export function showStatus(editor, desk, library) {
  const title = byId('title', 'input');
  const format = byId('format', 'select');
  title.addEventListener('input', () => desk.set({ title: title.value }));
  format.addEventListener('change', () => desk.set({ format: format.value === 'md' ? 'md' : 'txt' }));

  const showStorage = () => {
    const { problem } = library;
    byId('stored').textContent = problem ? 'Niet bewaard' : !desk.kept ? '' : library.saved ? 'Bewaard' : 'Bewaren…';
    const warning = problem && `${problem} Download je tekst voordat je dit tabblad sluit${/vol/.test(problem) ? ', of verwijder oude teksten bij Mijn teksten' : ''}.`;
    if (byId('unstored').textContent !== warning) fill(byId('unstored'), warning);
  };
  const showCount = () => {
    const { value, selectionStart, selectionEnd } = editor.textarea;
    const selected = countWords(value.slice(selectionStart, selectionEnd));
    byId('words').textContent = `${selected > 0 ? `${selected.toLocaleString('nl')} van ` : ''}${counted(countWords(value), 'woord', 'woorden')}`;
  };
  const countSoon = debounced(150, showCount);

  desk.addEventListener('change', () => {
    const { draft } = desk;
    const office = isOffice(draft);
    if (title.value !== draft.title) title.value = draft.title;
    title.placeholder = titleOf({ ...draft, title: '' });
    document.title = `${titleOf(draft)} · Meelezer`;
    format.hidden = office;
    format.value = draft.format;
    const marks = office ? officeMarks(draft) : [];
    editor.mark('office', marks);
    const notes = marks.some(({ name }) => name === 'notes') ? ' Grijs: noten, kop- en voetteksten.' : '';
    byId('office').textContent = office ? `De opmaak zie je hier niet, maar blijft in je ${FORMATS[draft.format].label}.${notes}` : '';
    showStorage();
    countSoon();
  });
  library.addEventListener('state', showStorage);
  editor.onCaret(countSoon);
}

/**
 * Shows what a textarea does not: pictures, line breaks within a paragraph, and where the main text ends.
 * @param {Draft} draft
 */
function officeMarks({ text, body = text.length }) {
  const marks = [...text.matchAll(/\ufffc| ?\u2028/g)].map(({ 0: found, index }) => ({ from: index, to: index + 1, name: found === '\ufffc' ? 'picture' : 'break' }));
  return body + 1 < text.length ? [...marks, { from: body + 1, to: text.length, name: 'notes' }] : marks;
}
