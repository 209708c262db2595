// Opening a file as a new document, and downloading the one that is open.

import { RequestError } from '../../src/connection.js';
import { element, fill } from '../../src/dom.js';
import { applyEdits, mapPosition } from '../../src/edits.js';
import { decodeText, download, downloadReply, onDrop, onFile } from '../shared/files.js';
import { button, byId, connection, notify, onClick, sentence } from '../shared/shell.js';
import { FORMATS, isOffice, moveStyles, titleOf } from './draft.js';
import { carry, fromFile, toFile } from './ignored.js';

/** @import {Editor} from '../shared/editor.js' */
/** @import {Desk} from './desk.js' */
/** @import {Draft} from './draft.js' */
/** @import {Library} from './library.js' */

// The limits of the command line, and of a document on the websocket.
const MAX_MEGABYTES = 64;
const MAX_LENGTH = 2_000_000;
const MAX_STYLES = 50_000;

/** How archives, old Word files, PDF and RTF begin. The server reads them, or says why not. */
const NO_PLAIN_TEXT = ['PK\x03\x04', '\xd0\xcf\x11\xe0', '%PDF-', '{\\rtf'];

/**
 * A textarea gives a line break within a paragraph no width, so on the page a space stands before it.
 * @param {string} text
 */
const withBareBreaks = (text) => text.replaceAll(' \u2028', '\u2028');

/**
 * @param {string} route
 * @param {BodyInit} body
 */
async function post(route, body) {
  try {
    const response = await fetch(route, { method: 'POST', body });
    if (response.ok) return await response.json();
    const reason = /^Error: (.*)/.exec(await response.text())?.[1];
    throw new RequestError('refused', reason ?? (response.status === 413 ? 'Het bestand is te groot voor deze server.' : 'De server kan dit bestand nu niet verwerken.'));
  } catch (error) {
    throw error instanceof RequestError ? error : new RequestError('offline', 'Er is even geen verbinding met Meelezer. Probeer het zo nog eens.');
  }
}

/**
 * @param {Uint8Array} bytes
 * @param {string} name
 * @returns {Promise<Partial<Draft> & {text: string, original?: ArrayBuffer}>}
 */
async function read(bytes, name) {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (/\.(docx|odt)$/i.test(name) || NO_PLAIN_TEXT.some((mark) => start.startsWith(mark))) {
    const original = /** @type {ArrayBuffer} */ (bytes.buffer);
    const { format, text, body, styles } = await post('office/text', original);
    const spaces = [...text.matchAll(/\u2028/g)].map(({ index }) => ({ from: index, to: index, insert: ' ' }));
    return { format, original, text: applyEdits(text, spaces), body: mapPosition(body, spaces, 'before'), styles: moveStyles(styles?.slice(0, MAX_STYLES) ?? [], spaces) };
  }
  const content = decodeText(bytes);
  if (!/\.json$/i.test(name)) {
    const lineEnd = bytes.indexOf(10); // in UTF-16, a zero stands between its bytes
    return { text: content, format: /\.(md|markdown|mdown|mkd|qmd|rmd)$/i.test(name) ? 'md' : 'txt', crlf: bytes.subarray(Math.max(0, lineEnd - 2), lineEnd).includes(13) };
  }
  const { text, links, choices } = await connection.request({ type: 'load', content });
  const { markup, ignored } = JSON.parse(content);
  return { text, links, choices, format: markup === 'markdown' ? 'md' : 'txt', ignored: ignored && fromFile(ignored, text) };
}

/**
 * @param {Editor} editor
 * @param {Desk} desk
 * @param {Library} library
 */
export function setUpOpening(editor, desk, library) {
  const open = onFile('open', MAX_MEGABYTES, async (bytes, name) => {
    notify(`‘${name}’ wordt geopend…`);
    const { original, ...fields } = await read(bytes, name).catch((error) => {
      throw error instanceof RequestError ? new RequestError(error.code, `‘${name}’ is niet geopend. ${sentence(error.message)}`) : error;
    });
    if (fields.text.length > MAX_LENGTH) throw new RequestError('limit', `‘${name}’ is te lang: meer dan ${MAX_LENGTH.toLocaleString('nl')} tekens.`);
    const title = name.replace(/(\.meelezer)?\.\w+$/i, '');
    // A browser numbers a download whose name is taken.
    const bare = (/** @type {string} */ name) => name.replace(/ ?\(\d+\)$/, '');
    const known = (await library.list()).find(({ draft }) => draft.text === fields.text || bare(titleOf(draft)) === bare(title));
    desk.create({ ...fields, title, ignored: fields.ignored ?? (known ? carry(known.draft, fields.text) : []) }, original);
    editor.focus();
    if (!/\p{L}/u.test(fields.text)) notify(`In ‘${name}’ staat geen tekst die Meelezer kan nakijken.`);
  });
  onDrop((files) => (files.length > 1 ? notify('Open één bestand tegelijk.') : open(files)));
}

/**
 * @param {Editor} editor
 * @param {Desk} desk
 */
export function setUpDownload(editor, desk) {
  const dialog = byId('saving', 'dialog');

  const asText = () => {
    const { draft } = desk;
    const text = isOffice(draft) ? withBareBreaks(draft.text).replaceAll('\u2028', '\n').replaceAll('\ufffc', '') : draft.text;
    download(`${titleOf(draft)}.${draft.format === 'md' ? 'md' : 'txt'}`, draft.crlf ? text.replaceAll('\n', '\r\n') : text, `text/${draft.format === 'md' ? 'markdown' : 'plain'};charset=utf-8`);
  };
  const asDocument = async () => {
    const { content } = await editor.document.request({ type: 'save' });
    const { draft } = desk;
    const file = { ...JSON.parse(content), markup: FORMATS[draft.format].markup, ignored: toFile(draft) };
    download(`${titleOf(draft)}.meelezer.json`, `${JSON.stringify(file, null, 2)}\n`, 'application/json');
  };
  const asOriginal = async () => {
    const { draft, original } = desk;
    if (!original) throw new RequestError('storage', 'Je browser heeft het oorspronkelijke bestand niet bewaard. Download de tekst als tekstbestand.');
    const form = new FormData();
    form.append('file', new Blob([original]));
    form.append('text', withBareBreaks(draft.text));
    /** @type {{mime: string, data: string, skipped: {message: string}[]}} */
    const { skipped, ...file } = await post('office/apply', form);
    downloadReply({ ...file, name: `${titleOf(draft)}.${draft.format}` });
    fill(byId('skipped-list'), ...skipped.map(({ message }) => element('li', {}, sentence(message))));
    if (skipped.length > 0) byId('skipped', 'dialog').showModal();
  };

  /** @type {(label: string, explanation: string, save: () => unknown) => HTMLElement} */
  const way = (label, explanation, save) => {
    const choose = button('', async () => (await save(), dialog.close()), { class: 'choice', 'aria-label': `Als ${label}`, 'aria-description': explanation });
    fill(choose, element('strong', {}, `Als ${label}`), element('span', { class: 'soft' }, explanation));
    return choose;
  };
  onClick('save', () => {
    const { label } = FORMATS[desk.draft.format];
    const ways = isOffice(desk.draft)
      ? [way(label, 'Het bestand dat je opende, met zijn opmaak en jouw verbeteringen.', asOriginal), way('tekstbestand', 'Alleen de tekst, zonder opmaak.', asText)]
      : [way(label, 'De tekst zoals hij hier staat. Je kunt hem overal openen.', asText), way('Meelezer-document', 'Om in een andere browser verder te gaan, met wat je hebt genegeerd en gekozen.', asDocument)];
    fill(byId('ways'), ...ways);
    dialog.showModal();
  });
  addEventListener('keydown', (event) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault(); // the browser would save the page, without the text
    if (!document.querySelector('dialog[open]')) byId('save').click();
  });
}
