// The clerk's own templates: opening, marking, saving and removing them.

import { RequestError } from '../../src/connection.js';
import { element, fill } from '../../src/dom.js';
import { overlap } from '../../src/edits.js';
import { newId } from '../../src/storage.js';
import { decodeText, download, onFile, toBase64 } from '../shared/files.js';
import { byId, connection, notify, onClick, reporting, sentence } from '../shared/shell.js';
import { ask } from './ask.js';
import { draft, keepPaper, letter, origin, own } from './draft.js';

/** @import {Editor} from '../shared/editor.js' */
/** @import {Composer} from './composer.js' */
/** @import {Own} from './draft.js' */

/**
 * Lets a dialog's form do its work, and shows a refusal inside it.
 * @param {string} id
 * @param {() => Promise<unknown>} work
 */
function onSubmit(id, work) {
  const dialog = byId(id, 'dialog');
  const why = /** @type {HTMLElement} */ (dialog.querySelector('.why'));
  dialog.addEventListener('close', () => fill(why));
  dialog.addEventListener('submit', (event) => {
    event.preventDefault();
    reporting(() => work().then(() => dialog.close()), (error) => fill(why, sentence(error.message)));
  });
}

/** @param {string} title */
const idOf = (title) => Object.keys(draft.own).find((id) => draft.own[id].title === title);

/**
 * @param {Composer} composer
 * @param {(id: string) => Promise<void>} select Lists the templates anew, and shows one.
 */
export function setUpOwn(composer, select) {
  onFile('own', 2, async (bytes, file) => {
    const name = file.replace(/\.[^.]*$/, '');
    const paper = /^(80,75|208,207)$/.test(bytes.subarray(0, 2).join()) ? toBase64(bytes) : undefined; // DOCX, or an old .doc
    const text = paper ? undefined : decodeText(bytes);
    if (text === '') throw new RequestError('invalid', `‘${file}’ is leeg.`);
    const { source, templates } = await connection.request({ type: 'templates', name, paper, source: text });
    const same = Object.keys(draft.own).find((id) => !paper && !draft.own[id].paper && draft.own[id].source === source);
    if (same) return select(same);
    const id = newId();
    let { title } = templates[0];
    for (let n = 2; idOf(title); n++) title = `${templates[0].title} (${n})`;
    if (paper) await keepPaper(id, paper);
    draft.own[id] = { title, source, paper: paper && id };
    await select(id);
  });

  const title = byId('title', 'input');
  const showVerb = () => fill(byId('keep'), idOf(title.value.trim()) ? 'Vervang het sjabloon' : 'Bewaar');
  title.addEventListener('input', showVerb);
  onClick('save', async () => {
    await composer.sync();
    const fields = composer.current?.template.fields.filter(({ name, heading }) => !heading && composer.current?.values[name] !== undefined) ?? [];
    const labels = (/** @type {string} */ kind) => fields.filter((field) => field.kind === kind).map(({ label }) => label).join(', ') || 'geen';
    fill(byId('saved-fields'), labels('slot'));
    fill(byId('saved-parties'), labels('noun'));
    title.value = own()?.title ?? '';
    showVerb();
    byId('saving', 'dialog').showModal();
  });
  onSubmit('saving', async () => {
    const name = title.value.trim();
    const { values, post, ...request } = await composer.request();
    const { source } = await connection.request({ type: 'revise', ...request, paper: undefined, values, fallback: {}, text: letter().text, title: name });
    const id = idOf(name) ?? newId();
    const replaced = draft.own[id];
    draft.own[id] = { title: name, source, paper: own()?.paper };
    draft.letters[id] = { values, post, composed: '', text: '' };
    await dropPaper(replaced);
    await select(id);
    notify(`‘${name}’ staat nu bij je eigen sjablonen, in deze browser.`);
  });

  onClick('download-own', () => download(`${origin(undefined).name}.brief`, own()?.source ?? ''));
  onClick('remove', async () => {
    const id = draft.template;
    const template = own();
    if (!template || !(await ask(`‘${template.title}’ verwijderen?`, ['Het sjabloon verdwijnt uit deze browser, met de brief die je ermee schrijft.'], 'Verwijder'))) return;
    delete draft.own[id];
    await select('');
    delete draft.letters[id];
    await dropPaper(template);
  });
}

/** @param {Own} [gone] Its DOCX file goes too, unless another template has it. */
async function dropPaper(gone) {
  if (gone?.paper && !Object.values(draft.own).some(({ paper }) => paper === gone.paper)) await keepPaper(gone.paper);
}

/**
 * Lets the clerk make a field or a party of the selected words.
 * @param {Composer} composer
 * @param {Editor} editor
 */
export function setUpMarking(composer, editor) {
  const label = byId('label', 'input');
  const slots = () => composer.current?.template.fields.filter(({ kind, heading }) => kind === 'slot' && !heading) ?? [];
  let words = '';

  /** Returns the places of the words in the text, as whole words and outside the slots. */
  function places() {
    const pattern = new RegExp(`(?<![\\p{L}\\p{N}]|\\d[.,])${words.replace(/[$(-+.?[-^{-}]/g, '\\$&')}(?![\\p{L}\\p{N}]|[.,]\\d)`, 'gu');
    const all = [...editor.text.matchAll(pattern)].map(({ index }) => ({ from: index, to: index + words.length }));
    return all.filter((place) => !composer.current?.slots.some((slot) => overlap(slot, place)));
  }

  onClick('mark', async () => {
    const { selectionStart, selectionEnd } = editor.textarea;
    words = editor.text.slice(selectionStart, selectionEnd).trim() || editor.wordAt(selectionStart).text;
    await composer.sync();
    if (!words || words.includes('\n\n')) return notify('Selecteer eerst de woorden die per brief anders zijn, binnen één alinea.');
    if (places().length === 0) return notify('Selecteer hele woorden die nog geen veld zijn.');
    fill(byId('marked'), words);
    fill(byId('marked-count'), places().length > 1 ? `Dat staat ${places().length} keer in de brief, en verandert overal mee.` : '');
    fill(byId('labels'), ...slots().map((field) => element('option', { value: field.label })));
    byId('as-slot', 'input').checked = true;
    label.value = '';
    byId('marking', 'dialog').showModal();
  });

  onSubmit('marking', () => {
    const name = label.value.trim().replace(/\s+/g, ' ').replaceAll('[', '(').replaceAll(']', ')');
    if (!byId('as-slot', 'input').checked) return composer.sync({ marked: (text) => text, add: [{ kind: 'noun', label: name, example: words }] });
    const known = slots().find((field) => field.label.toLowerCase() === name.toLowerCase());
    const marked = (/** @type {string} */ text) => places().reduceRight((rest, { from, to }) => `${rest.slice(0, from)}[${name}]${rest.slice(to)}`, text);
    return composer.sync(known ? { marked, values: { [known.name]: words } } : { marked, add: [{ kind: 'slot', label: name, example: words }] });
  });
}
