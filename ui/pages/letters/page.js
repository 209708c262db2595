import { element, fill } from '../../src/dom.js';
import { Editor } from '../shared/editor.js';
import { downloadReply } from '../shared/files.js';
import { setUpPlainLanguage } from '../shared/plain.js';
import { byId, capitalised, connection, keepDraft, notify, onClick, reporting, sentence } from '../shared/shell.js';
import { Spreadsheet } from '../shared/spreadsheet.js';
import { ask } from './ask.js';
import { setUpBlocks } from './blocks.js';
import { Composer } from './composer.js';
import { BLANK, adopt, draft, letter, own, stored } from './draft.js';
import { Form } from './form.js';
import { setUpMerge } from './merge.js';
import { setUpMarking, setUpOwn } from './own.js';
import { drawHeading, printLetters, setUpPrinting } from './print.js';

/** @import {Step} from './composer.js' */

/** The values of a heading that are the same from one letter to the next. */
const OFFICE = ['briefhoofd', 'briefplaats'];

/** The field that each button of the toolbar sets. */
const CONVERSIONS = /** @type {Record<string, string>} */ ({ ik: 'afzender', wij: 'afzender', u: 'aanspreekvorm', jij: 'aanspreekvorm' });

/** @type {{id: string, title: string}[]} Those of the server. */
let templates = [];
/** The draft as another tab stored it. Storing that again could overwrite what is typed there next. */
let adopted = '';

const editor = new Editor(draft.letters[draft.template]?.text ?? '');
const spreadsheet = new Spreadsheet(editor);
const composer = new Composer(editor, spreadsheet);
const forms = { text: new Form(byId('fields'), set), heading: new Form(byId('heading-fields'), set) };
const changed = keepDraft(stored, () => draft, (other) => {
  const { template } = draft;
  adopt(other);
  adopted = JSON.stringify(draft);
  if (template !== draft.template || editor.text !== letter().text) composer.show(); // at once, or the next key would put this tab's text into the other tab's letter
  if (templates.length > 0) listTemplates();
  sync({ look: true });
});

/** @param {Step} [step] What goes wrong stands quietly under the letter. */
const sync = (step) => reporting(() => composer.sync(step), (error) => fill(byId('missing'), sentence(error.message)));

/** @param {string} name */
const valueOf = (name) => letter().values[name] || composer.field(name)?.default;

/**
 * @param {string} name
 * @param {string} value
 */
function set(name, value) {
  letter().values[name] = value;
  changed();
  showForm();
  sync();
}

function showForm() {
  if (!composer.current) return;
  const { template, values, refused, heading } = composer.current;
  const fields = template.fields.filter(({ name }) => name in values || name in refused);
  forms.text.show(fields.filter((field) => !field.heading), letter().values, refused);
  forms.heading.show(fields.filter((field) => field.heading), letter().values, refused);
  fill(byId('description'), own()?.paper ? 'De brief komt in je eigen Word-document, met zijn briefhoofd en opmaak.' : template.description);
  fill(byId('heading'), ...(heading ? drawHeading(heading) : []));
  for (const button of document.querySelectorAll('[data-convert]')) {
    const form = button.getAttribute('data-convert') ?? '';
    if (CONVERSIONS[form]) button.ariaPressed = String(valueOf(CONVERSIONS[form])?.replace('je', 'jij') === form);
  }
}

/** Marks the gaps in the text, and says what is still open or in doubt. */
function markGaps() {
  const gaps = [...editor.text.matchAll(/\[([^\]\n]+)\]/g)];
  editor.mark('missing', gaps.map(({ index, 0: gap }) => ({ from: index, to: index + gap.length, name: 'missing' })));
  const { missing = [], slots = [], doubts = [] } = composer.current ?? {};
  const outside = missing.filter((name) => !slots.some((slot) => slot.name === name)).map((name) => composer.field(name)?.label);
  const labels = [...new Set([...gaps.map((gap) => gap[1]), ...outside])].join(', ');
  const text = [labels && `Nog invullen: ${labels}.`, ...doubts].join(' ').trim();
  if (byId('missing').textContent !== text) byId('missing').textContent = text;
  return text;
}

/** @param {string} anyway The label of the button that goes on although the letter is not finished. */
function isFinished(anyway) {
  const refused = Object.keys(composer.current?.refused ?? {}).map((name) => `${capitalised(composer.field(name)?.label ?? name)}: ‘${valueOf(name)}’ kon niet, en staat niet in de brief.`);
  const open = [markGaps(), ...refused].filter(Boolean);
  return open.length === 0 || ask('De brief is nog niet af', open, anyway);
}

function listTemplates() {
  const option = (/** @type {{id: string, title: string}} */ { id, title }) => element('option', { value: id, selected: id === draft.template }, title);
  const mine = Object.entries(draft.own).map(([id, { title }]) => option({ id, title }));
  fill(byId('template'), ...[...templates, BLANK].map(option), mine.length > 0 && element('optgroup', { label: 'Eigen sjablonen' }, ...mine));
  const paper = own()?.paper !== undefined;
  byId('remove').hidden = !own();
  byId('download-own').hidden = !own() || paper;
  byId('posting').hidden = byId('print').hidden = paper;
  byId('post', 'input').checked = letter().post === true;
}

/** @param {string} id */
async function select(id) {
  const early = draft.template ? '' : editor.text; // it was typed before there were templates
  draft.template = id in draft.own || [...templates, BLANK].some((known) => known.id === id) ? id : templates[0].id;
  letter().text ||= early;
  composer.show();
  byId('search', 'input').value = '';
  listTemplates();
  changed();
  await sync({ look: true });
}

editor.onChange(() => {
  changed();
  markGaps();
});
composer.addEventListener('composed', () => {
  if (JSON.stringify(draft) !== adopted) changed();
  showForm();
  markGaps();
});

// What was typed is taken in when the clerk goes elsewhere, but after the click: it may move what is being clicked.
for (const type of ['click', 'keyup']) {
  addEventListener(type, () => {
    if (composer.current && composer.edited && document.activeElement !== editor.textarea && !document.activeElement?.shadowRoot) sync();
  });
}
// A button of the toolbar is the form's own. Pressed again, it converts what the clerk wrote in another form.
spreadsheet.onConvert = (/** @type {string} */ form) => {
  const name = CONVERSIONS[form];
  if (!name || !composer.current || valueOf(name) === form) return false;
  set(name, form);
  return true;
};
byId('follow', 'input').checked = true;
byId('template', 'select').addEventListener('change', () => select(byId('template', 'select').value));
byId('post', 'input').addEventListener('change', () => {
  letter().post = byId('post', 'input').checked;
  for (const name of OFFICE) letter().values[name] ||= Object.values(draft.letters).findLast(({ values }) => values[name])?.values[name] ?? '';
  sync();
});
onClick('reset', async () => {
  if (!composer.edited && !letter().source && !letter().blocks && editor.text) return notify('Je hebt de brief nog niet zelf veranderd.');
  await composer.sync({ reset: true });
  editor.mark('followed', []);
  spreadsheet.offerUndo('Je eigen wijzigingen zijn uit de brief gehaald.');
});
onClick('download', async () => {
  // A text that is too long for a template can still be saved.
  const request = await composer.request().catch((error) => (error.code === 'limit' && !own()?.paper ? { text: editor.text } : Promise.reject(error)));
  if (await isFinished('Download toch')) downloadReply(await connection.request({ type: 'export', ...request, format: byId('format', 'select').value }));
});
const onPaper = () => ({ text: editor.text, heading: composer.current?.heading, slots: [] });
onClick('print', async () => {
  await sync();
  if (await isFinished('Druk toch af')) printLetters([onPaper()]);
});
setUpPrinting(onPaper);
setUpPlainLanguage(editor);
setUpBlocks(composer);
setUpMarking(composer, editor);
setUpOwn(composer, select);
setUpMerge(composer);
connection.addEventListener('online', () =>
  reporting(async () => {
    if (templates.length > 0) return sync({ look: JSON.stringify(letter().values) === JSON.stringify(letter().made) });
    ({ templates } = await connection.request({ type: 'templates' }));
    await select(draft.template);
  }, () => {}),
);
