import { Decisions } from '../shared/decisions.js';
import { Editor } from '../shared/editor.js';
import { setUpPlainLanguage } from '../shared/plain.js';
import { byId, notify, onClick } from '../shared/shell.js';
import { Spreadsheet } from '../shared/spreadsheet.js';
import { showColumn } from './column.js';
import { Desk } from './desk.js';
import { showDictionary } from './dictionary.js';
import { setUpDocuments, setUpVersions } from './documents.js';
import { FindingList } from './findings.js';
import { Library } from './library.js';
import { showLinks } from './links.js';
import { setUpTabs } from './panels.js';
import { showReadability } from './readability.js';
import { remedies } from './remedies.js';
import { showSentence } from './sentence.js';
import { setUpRules, showIgnored } from './silenced.js';
import { showStatus } from './status.js';
import { setUpDownload, setUpOpening } from './transfer.js';
import { setUpWords } from './words.js';

const EXAMPLE = `Welkom bij Meelezer. Schrijf hier, of open een bestand uit Word.

Een tikfout valt onmiddelijk op. Ook een fout met een werkwoord word gevonden. Deze woorden staat niet goed bij elkaar. Klik op een streep voor de uitleg.

Het oude schip dat in de haven ligt, is verkocht. Klik op ‘Pas de rest aan’ en maak van ‘schip’ eens ‘schepen’.

Ik hoop dat u mijn voorbeeld leuk vindt. Probeer ook de knoppen hierboven.`;

const editor = new Editor('');
const decisions = new Decisions(editor);
const spreadsheet = new Spreadsheet(editor);
const library = new Library();
const desk = new Desk(editor, decisions, library);

const follow = byId('follow', 'input');
follow.addEventListener('change', () => notify(follow.checked ? 'Verander een woord, en de woorden die erbij horen veranderen mee.' : ''));
onClick('new', () => {
  const left = desk.kept;
  desk.create();
  editor.focus();
  if (left) notify('Je vorige tekst staat bij Mijn teksten.');
});
onClick('show-own', () => byId('own', 'dialog').showModal());

showStatus(editor, desk, library);
setUpDocuments(desk, library);
setUpVersions(desk, library);
setUpOpening(editor, desk, library);
setUpDownload(editor, desk);

setUpTabs();
setUpPlainLanguage(editor);
setUpWords(editor);
showIgnored(editor);
const more = remedies(editor, (what) => spreadsheet.offerUndo(what), setUpRules(editor));
editor.assistant.moreActions = more;
const list = new FindingList(editor, more);
desk.addEventListener('begin', () => list.reset());
showReadability(editor);
showSentence(editor, decisions);
showDictionary(editor, spreadsheet);
showLinks(editor, decisions);
showColumn(editor);

// Until the document is there, whatever was typed would be replaced by it.
await desk.resume(EXAMPLE).catch((error) => {
  reportError(error);
  desk.create();
  notify('Je laatste tekst gaat niet open. Hij is niet gewist.');
});
editor.textarea.readOnly = false;
byId('page', 'main').inert = false;
