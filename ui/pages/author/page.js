import { Stored } from '../../src/storage.js';
import { Decisions } from '../shared/decisions.js';
import { Editor } from '../shared/editor.js';
import { decodeText, download, onFile } from '../shared/files.js';
import { setUpPlainLanguage } from '../shared/plain.js';
import { byId, connection, keepDraft, notify, onClick } from '../shared/shell.js';
import { Spreadsheet } from '../shared/spreadsheet.js';
import { showColumn } from './column.js';
import { showDictionary } from './dictionary.js';
import { showFindings } from './findings.js';
import { showLinks } from './links.js';
import { setUpTabs } from './panels.js';
import { showReadability } from './readability.js';
import { showSentence } from './sentence.js';

/** @import {Decided} from '../shared/decisions.js' */

/** @typedef {Decided & {text: string, name: string, follow: boolean, ignored: Editor['document']['ignored']}} Draft */

const EXAMPLE = `Zij nam haar hoed van de kapstok. Hieronder zie je hoe die zin in elkaar zit.

Een tikfout valt onmiddelijk op. Ook een fout met een werkwoord word gevonden. Deze woorden staat niet goed bij elkaar. Klik op een streep voor de uitleg.

Het oude schip dat in de haven ligt, is verkocht. Zet de spreadsheet aan en maak van ‘schip’ eens ‘schepen’.

Ik hoop dat u mijn voorbeeld leuk vindt. Probeer ook de knoppen hierboven.`;

/** @type {Stored<Draft>} */
const stored = new Stored('draft');
const first = stored.read();
const editor = new Editor(typeof first.text === 'string' ? first.text : EXAMPLE);
const decisions = new Decisions(editor);
const spreadsheet = new Spreadsheet(editor);
const follow = byId('follow', 'input');
let name = 'tekst';

/** @param {Partial<Draft>} draft */
function adopt(draft) {
  editor.setText(draft.text ?? editor.text);
  editor.document.ignored = draft.ignored ?? [];
  decisions.replace(draft);
  name = draft.name ?? 'tekst';
  follow.checked = draft.follow ?? follow.checked;
}

/**
 * Starts on another text. The one that was there is an undo away.
 * @param {Partial<Draft>} draft
 * @param {string} what
 */
function start(draft, what) {
  const changes = draft.text !== editor.text;
  adopt(draft);
  changed();
  editor.mark('followed', []);
  editor.reveal({ from: 0, to: 0 });
  editor.focus();
  if (changes) spreadsheet.offerUndo(what);
}

adopt(first);
const changed = keepDraft(
  stored,
  () => ({ text: editor.text, name, follow: follow.checked, ignored: editor.document.ignored, ...decisions.decided }),
  adopt,
);
editor.onChange(changed);
editor.document.addEventListener('ignore', changed);
decisions.addEventListener('change', changed);
follow.addEventListener('change', () => {
  changed();
  notify(follow.checked ? 'Verander een woord, en de woorden die erbij horen veranderen mee.' : '');
});

onClick('new', () => start({ text: '' }, 'Je begint met een lege tekst.'));
onFile('open', 4, async (bytes, fileName) => {
  const content = decodeText(bytes);
  const opened = /\.json$/i.test(fileName) ? await connection.request({ type: 'load', content }) : { text: content };
  start({ ...opened, name: fileName.replace(/(\.meelezer)?\.\w+$/i, '') }, `‘${fileName}’ is geopend.`);
});
onClick('save', () => byId('saving', 'dialog').showModal());
onClick('save-text', () => download(`${name}.txt`, editor.text));
onClick('save-document', async () => {
  const { content } = await editor.document.request({ type: 'save' });
  download(`${name}.meelezer.json`, content, 'application/json');
});

setUpTabs();
setUpPlainLanguage(editor);
showFindings(editor);
showReadability(editor);
showSentence(editor, decisions);
showDictionary(editor, spreadsheet);
showLinks(editor, decisions);
showColumn(editor);
