// The author's own words: the list, and its file.

import { RequestError } from '../../src/connection.js';
import { CheckedDocument } from '../../src/document.js';
import { element, fill } from '../../src/dom.js';
import { LONGEST_WORD, personalWords } from '../../src/storage.js';
import { decodeText, download, onFile } from '../shared/files.js';
import { button, byId, connection, counted, notify, onClick, reporting } from '../shared/shell.js';

/** @import {Editor} from '../shared/editor.js' */

const HEADER = '# meelezer-woordenlijst 1';
const SHOWN = 100;

/**
 * Has the server read words, on a document of their own: one bad line would stop the checking of the author's text.
 * @param {string[]} words
 * @returns {Promise<void>}
 */
function validate(words) {
  const trial = new CheckedDocument(connection, '', { words });
  return new Promise((resolve, reject) => {
    const look = () => {
      if (trial.status === 'checked') resolve(undefined);
      else if (trial.status !== 'checking') reject(new RequestError('invalid', trial.problem || 'Er is even geen verbinding met Meelezer. Probeer het zo nog eens.'));
    };
    trial.addEventListener('findings', look);
    look();
  }).finally(() => trial.close());
}

/**
 * Blanks what a personal dictionary of LibreOffice has besides its words: the settings at its top,
 * the marks for hyphenation (`Zwab=ber=dam`, `cafee[2é]tje`), and a word to inflect like (`flurpel==lepel`).
 * @param {string} content Any other list stays as it is.
 */
function fromLibreOffice(content) {
  const head = /^OOoUserDict1\n.*?\n---$/ms.exec(content)?.[0];
  if (!head) return content;
  if (/^type: negative/m.test(head)) throw new RequestError('invalid', 'Dit is een lijst van woorden die LibreOffice juist fout moet rekenen. Er is niets toegevoegd.');
  return content.replace(head, head.replace(/.+/g, '')).replace(/==.*|=|\[.*?\]/g, '');
}

/**
 * Returns the lines of a word list, of which those without a word are empty, so that an error names the right one.
 * @param {string} content
 */
function linesOf(content) {
  return fromLibreOffice(content).split('\n').map((line, i) => {
    const word = /^\s*#\s*meelezer-woordenlijst\s/.test(line) ? line.trim() : line.replace(/(^|\s)#.*/, '').trim();
    if (word.length > LONGEST_WORD) throw new RequestError('limit', `Regel ${i + 1} is te lang voor een woordenlijst. Zet één woord op elke regel.`);
    return word;
  });
}

/** @param {Editor} editor */
export function setUpWords(editor) {
  const input = byId('new-word', 'input');
  const words = () => editor.document.settings.words ?? [];
  const set = (/** @type {string[]} */ words) => {
    editor.document.configure({ words });
    show();
    return personalWords.write({ words });
  };
  const show = () => {
    const matching = words().filter((word) => word.toLowerCase().includes(input.value.trim().toLowerCase()));
    const remove = (/** @type {string} */ word) => button(`${word} ✕`, () => set(words().filter((other) => other !== word)), { class: 'small', 'aria-label': `Haal ‘${word}’ uit mijn woorden` });
    fill(
      byId('own-words'),
      ...matching.slice(-SHOWN).reverse().map((word) => element('li', {}, remove(word))),
      matching.length > SHOWN && element('li', { class: 'soft' }, `en nog ${(matching.length - SHOWN).toLocaleString('nl')}`),
    );
    byId('export-words', 'button').disabled = words().length === 0;
  };
  /** @param {string[]} lines */
  const add = async (lines) => {
    const known = new Set(words());
    const fresh = [...new Set(lines)].filter((line) => line && !line.startsWith('#') && !known.has(line));
    await validate(lines);
    await validate([...known, ...fresh]);
    const undo = { label: 'Maak ongedaan', run: () => set(words().filter((word) => known.has(word) || !fresh.includes(word))) };
    if (fresh.length === 0) notify('Er zijn geen nieuwe woorden.');
    else if (set([...words(), ...fresh])) notify(`${counted(fresh.length, 'woord', 'woorden')} toegevoegd.`, undo);
  };
  const addTyped = async () => {
    if (!input.value.trim()) return input.focus();
    await add([input.value.trim()]);
    input.value = '';
    show();
  };

  onClick('show-own', show);
  input.addEventListener('input', show);
  input.addEventListener('keydown', (event) => event.key === 'Enter' && reporting(addTyped));
  onClick('add-word', addTyped);
  onFile('import-words', 2, (bytes) => add(linesOf(decodeText(bytes))));
  onClick('export-words', () => download('mijn-woorden.txt', `${[HEADER, ...words()].join('\n')}\n`));
  addEventListener('storage', (event) => {
    if (event.key !== personalWords.key) return;
    editor.document.configure({ words: personalWords.read().words ?? [] });
    show();
  });
}
