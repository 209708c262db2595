import { element, fill } from '../../src/dom.js';
import { Stored } from '../../src/storage.js';
import { Decisions } from '../shared/decisions.js';
import { Editor } from '../shared/editor.js';
import { decodeText, downloadReply, onFile } from '../shared/files.js';
import { setUpPlainLanguage } from '../shared/plain.js';
import { byId, connection, keepDraft, notify, onClick, reporting, sentence } from '../shared/shell.js';
import { Spreadsheet } from '../shared/spreadsheet.js';
import { showBlocks, showFields } from './form.js';
import { setUpMerge } from './merge.js';
import { rebase } from './rebase.js';

/** @import {Template} from './form.js' */

/**
 * A letter in the making. `composed` is what the form last gave; `text` has the writer's own edits too.
 * @typedef {{blocks?: string[], values: Record<string, string>, composed: string, text: string}} Letter
 */

/** @typedef {{template: string, letters: Record<string, Letter>, source?: string}} Draft `source` is the writer's own template. */

const OWN = 'eigen-sjabloon';

/** @type {Stored<Draft>} */
const stored = new Stored('letters');
/** @type {Draft} */
let draft = { template: '', letters: {}, ...stored.read() };
/** @type {Template[]} */
let templates = [];
let requests = 0;

const letter = () => (draft.letters[draft.template] ??= { values: {}, composed: '', text: '' });
const template = () => templates.find(({ id }) => id === draft.template) ?? templates[0];
const blocks = () => template().blocks.filter(({ id, optional }) => letter().blocks?.includes(id) ?? !optional).map(({ id }) => id);

const editor = new Editor(draft.letters[draft.template]?.text ?? '');
setUpPlainLanguage(editor);
const decisions = new Decisions(editor);
const spreadsheet = new Spreadsheet(editor);
const changed = keepDraft(stored, () => draft, (other) => {
  draft = { ...draft, ...other };
  showLetter(); // at once, or the next key would put this tab's text into the other tab's letter
  reporting(loadTemplates, () => {});
});

/** The fields of a `letter` or `merge` message. */
function request() {
  const { id, source, fields } = template();
  const values = Object.fromEntries(fields.map(({ name }) => [name, letter().values[name] ?? '']));
  return { ...(source ? { source } : { template: id }), blocks: blocks(), values };
}

async function compose() {
  const number = ++requests;
  changed();
  const reply = blocks().length > 0 ? await connection.request({ type: 'letter', ...request() }) : { text: '' };
  if (number !== requests) return;
  const { edits, conflicts } = rebase(letter().composed, editor.text, reply.text);
  spreadsheet.highlight(edits);
  if (!letter().composed) forgetHistory();
  letter().composed = reply.text;
  if (editor.text === reply.text) decisions.replace(reply);
  if (conflicts > 0) notify('Waar je de brief zelf had veranderd, blijft jouw tekst staan.');
  changed();
  markGaps();
}

/** Half a word in a field is often refused, so a refusal stands quietly under the letter. */
const recompose = () => reporting(compose, (error) => (byId('missing').textContent = sentence(error.message)));

function markGaps() {
  const gaps = [...editor.text.matchAll(/\[([^\]\n]+)\]/g)];
  editor.mark('missing', gaps.map(({ index, 0: gap }) => ({ from: index, to: index + gap.length, name: 'missing' })));
  const labels = [...new Set(gaps.map((gap) => gap[1]))].join(', ');
  const text = labels ? `Nog invullen: ${labels}` : '';
  if (byId('missing').textContent !== text) byId('missing').textContent = text;
}

/** Undo must not bring one template's letter into another's. */
function forgetHistory() {
  editor.forgetHistory();
  editor.mark('followed', []);
  editor.textarea.setSelectionRange(0, 0);
  editor.textarea.scrollTop = 0;
}

function listFields() {
  showFields(template(), blocks(), letter().values, (name, value) => {
    letter().values[name] = value;
    recompose();
  });
}

async function listBlocks() {
  const search = byId('search', 'input');
  const query = search.value;
  const { id, source, blocks: all } = template();
  /** @type {{blocks: string[]}} */
  const found = query.trim() ? await connection.request({ type: 'blocks', template: id, source, query }) : { blocks: all.map((block) => block.id) };
  if (query !== search.value || id !== template().id) return;
  showBlocks(found.blocks.flatMap((match) => all.find((block) => block.id === match) ?? []), blocks(), (block, on) => {
    letter().blocks = on ? [...blocks(), block] : blocks().filter((other) => other !== block);
    listFields();
    recompose();
  });
}

function showLetter() {
  if (editor.text === letter().text) return;
  editor.setText(letter().text);
  forgetHistory();
}

/** @param {string} id */
async function select(id) {
  draft.template = templates.some((known) => known.id === id) ? id : templates[0].id;
  if (!id) letter().text ||= editor.text; // it was typed before there were templates
  showLetter();
  byId('template', 'select').value = draft.template;
  byId('description').textContent = template().description;
  byId('search', 'input').value = '';
  listFields();
  await listBlocks();
  await recompose();
}

/** @param {string} source */
async function ownTemplate(source) {
  const reply = await connection.request({ type: 'templates', source });
  return { ...reply.templates[0], id: OWN, source };
}

async function loadTemplates() {
  const loaded = (await connection.request({ type: 'templates' })).templates;
  await reporting(async () => draft.source && loaded.push(await ownTemplate(draft.source)));
  templates = loaded;
  fill(byId('template'), ...templates.map(({ id, title }) => element('option', { value: id }, title)));
  await select(draft.template);
}

editor.onChange(() => {
  letter().text = editor.text;
  changed();
  markGaps();
});
byId('follow', 'input').checked = true;
byId('template', 'select').addEventListener('change', () => reporting(() => select(byId('template', 'select').value)));
byId('search').addEventListener('input', () => reporting(listBlocks));
onFile('own', 1, async (bytes) => {
  const { source } = await ownTemplate(decodeText(bytes));
  draft = { ...draft, source, template: OWN };
  delete letter().blocks;
  await loadTemplates();
});
onClick('reset', () => {
  if (editor.text === letter().composed) return notify('Je hebt de brief nog niet zelf veranderd.');
  editor.setText(letter().composed);
  editor.mark('followed', []);
  spreadsheet.offerUndo('Je eigen wijzigingen zijn uit de brief gehaald.');
});
onClick('download', async () => {
  downloadReply(await connection.request({ type: 'export', text: editor.text, format: byId('format', 'select').value, name: draft.template }));
});
setUpMerge(() => ({ template: template(), request: request(), edited: editor.text !== letter().composed }));
connection.addEventListener('online', () => reporting(templates.length > 0 ? compose : loadTemplates, () => {}));
