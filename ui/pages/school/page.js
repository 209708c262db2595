import { walkWithArrows } from '../../src/dom.js';
import { Editor } from '../shared/editor.js';
import { byId, notify, onClick } from '../shared/shell.js';
import { setUpBriefing } from './briefing.js';
import { curriculum } from './curriculum.js';
import { Desk } from './desk.js';
import { showOverview } from './overview.js';
import { practise } from './practice.js';
import { setUpSaving, showShelf } from './saving.js';
import { Tutor } from './tutor.js';
import { dutchVoice, onVoices, readAloud, sentenceAt } from './voice.js';

// With onAddWord, the words of the author's page stay out of school.
const editor = new Editor('', { mode: 'school', onAddWord() {} });
const desk = new Desk(editor);
const tutor = new Tutor(editor, desk);
setUpBriefing(editor, desk);
setUpSaving(desk);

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

onVoices(() => (byId('read').hidden = byId('read', 'button').disabled = !dutchVoice()));
onClick('read', () => {
  const sentence = sentenceAt(editor.text, editor.caret());
  return sentence ? readAloud(sentence) : notify('Schrijf eerst een zin.');
});
onClick('parse', () => tutor.parse(editor.caret()));
onClick('practise', () => practise(editor, desk));
onClick('show-overview', async () => showOverview((await curriculum()).kinds, desk));
onClick('print', () => print());
walkWithArrows(byId('commands'));

function start() {
  desk.save();
  const unknown = desk.start();
  editor.focus();
  if (unknown) showShelf(desk);
}

// A link to another task may differ only after the #, and then the browser does not load the page again.
addEventListener('hashchange', () => (location.hash.includes('=') ? start() : desk.showLink()));
start();
