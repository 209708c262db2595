import { walkWithArrows } from '../../src/dom.js';
import { Stored } from '../../src/storage.js';
import { Editor } from '../shared/editor.js';
import { download } from '../shared/files.js';
import { byId, connection, keepDraft, notify, onClick, reporting } from '../shared/shell.js';
import { curriculum, setUpTeacher, showChoice } from './curriculum.js';
import { showOverview } from './overview.js';
import { Progress } from './progress.js';
import { Tutor, remembered } from './tutor.js';

/** @import {Place, Tally} from './progress.js' */

/** @type {Stored<{text: string, places: Place[], tally: Tally}>} */
const stored = new Stored('school');
const first = stored.read();
// With onAddWord, the words of the author's page stay out of school.
const editor = new Editor(first.text ?? '', { mode: 'school', words: remembered.read().words, onAddWord() {} });
const tutor = new Tutor(editor, new Progress(first));

/** @param {ReturnType<typeof stored.read>} draft */
function adopt(draft) {
  editor.setText(draft.text ?? '');
  tutor.progress = new Progress(draft);
  tutor.clear();
}

const changed = keepDraft(stored, () => ({ text: editor.text, ...tutor.progress }), adopt);
editor.onChange(changed);
tutor.addEventListener('change', changed);

onClick('check-sentence', () => tutor.check(editor.caret()));
onClick('check-text', () => tutor.check());
addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  byId(event.shiftKey ? 'check-text' : 'check-sentence').click();
});

// A page may not read the clipboard unasked, so Plak gives back what was last cut or copied here.
let clipping = '';
const selection = () => ({ from: editor.textarea.selectionStart, to: editor.textarea.selectionEnd });
const clip = () => (clipping = editor.text.slice(selection().from, selection().to) || clipping);
editor.textarea.addEventListener('cut', clip);
editor.textarea.addEventListener('copy', clip);
onClick('cut', () => {
  if (selection().from === selection().to) return notify('Selecteer eerst wat je wilt knippen.');
  clip();
  editor.replace([{ ...selection(), insert: '' }]);
  editor.focus();
});
onClick('paste', () => {
  if (!clipping) return notify('Knip eerst een stukje tekst. Iets van buiten plak je met Ctrl+V.');
  editor.replace([{ ...selection(), insert: clipping }]);
  editor.focus();
});

onClick('save', () => download('mijn-tekst.txt', editor.text));
onClick('show-overview', async () => showOverview((await curriculum()).kinds, tutor.progress.tally));
onClick('print', () => print());
onClick('restart', () => byId('restarting', 'dialog').showModal());
onClick('erase', () => {
  adopt({});
  editor.forgetHistory();
  changed();
  remembered.write({ words: [] });
  editor.document.configure({ words: [] });
});

walkWithArrows(byId('commands'));
setUpTeacher();
connection.addEventListener('online', () => reporting(showChoice, () => {}));
editor.focus();
