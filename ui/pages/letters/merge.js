// The mail merge: choose a list, say which column is what, leaf through the letters, and only then take them.

import { element, fill } from '../../src/dom.js';
import { download, downloadReply, onFile, toBase64 } from '../shared/files.js';
import { button, byId, capitalised, connection, counted, onClick, refill, reporting, sentence } from '../shared/shell.js';
import { drawLetter, printLetters } from './print.js';

/** @import {Composed, Composer, Written} from './composer.js' */
/** @import {Field} from './form.js' */

/**
 * @typedef {object} Preview
 * @property {(Written & {row: number})[]} [letters]
 * @property {{row: number, message: string}[]} problems
 * @property {{row: number, field: string}[]} borrowed Empty cells that got a value.
 * @property {{title: string, example: string}[]} columns
 * @property {Record<string, number>} mapping The column of each field that has one.
 * @property {number} header
 * @property {string} [sheet]
 * @property {string[]} [sheets]
 */

/** What the form says in these fields is about one reader, so no other reader gets it. */
const PERSONAL = ['naam', 'ontvanger', 'straat', 'huisnummer', 'postcode', 'land'];

/**
 * Returns a CSV file for Dutch Excel: semicolons, and a byte order mark to read UTF-8.
 * A tab before a cell keeps it from being taken for a formula or a number.
 * @param {string[][]} rows
 */
function toCSV(rows) {
  const quoted = (/** @type {string} */ cell) => `"${cell.replace(/^(?=[=+\-@]|0\d|\d{12})/, '\t').replaceAll('"', '""')}"`;
  return `\uFEFF${rows.map((row) => `${row.map(quoted).join(';')}\r\n`).join('')}`;
}

/** @param {Composer} composer */
export function setUpMerge(composer) {
  const [sheet, header, borrow, packing] = [byId('sheet', 'select'), byId('header', 'input'), byId('borrow', 'input'), byId('packing', 'select')];
  /** @type {{data: string, sheet?: string, header?: number, mapping?: Record<string, number>} | undefined} */
  let list;
  /** @type {Preview | undefined} */
  let preview;
  let request = {};
  let [at, asked] = [0, 0];

  const form = () => /** @type {Composed} */ (composer.current);
  const fields = () => form().template.fields.filter(({ name }) => name in form().values);
  const isPersonal = (/** @type {string} */ name) => PERSONAL.includes(name) || (name === 'geadresseerde' && Boolean(form().values.naam));
  /** @param {Field} field Returns its value in a letter whose row has none. */
  const common = (field) => (isPersonal(field.name) ? field.default : form().values[field.name]);
  const lacks = (/** @type {Field} */ field) => !field.optional && !common(field) && preview?.mapping[field.name] === undefined;
  const labelOf = (/** @type {string} */ name) => capitalised(composer.field(name)?.label ?? name);
  const line = (/** @type {string} */ text) => element('p', {}, text);
  const say = (/** @type {string} */ text) => fill(byId('merged'), text && line(text));
  const report = (/** @type {Error} */ error) => say(sentence(error.message));
  const message = () => ({ type: 'merge', ...request, ...list, keepEmpty: !borrow.checked });

  /** @param {Preview} [shown] */
  function show(shown) {
    preview = shown;
    const count = preview?.letters?.length ?? 0;
    byId('merge-intro').hidden = byId('example').hidden = preview !== undefined;
    byId('merge-list').hidden = byId('merge-take').hidden = preview === undefined;
    byId('merge').classList.toggle('primary', preview === undefined);
    byId('merge-download', 'button').disabled = byId('merge-print', 'button').disabled = count === 0;
    fill(byId('merge-download'), `Download ${counted(count, 'brief', 'brieven')}`);
    if (!preview) return;
    fill(sheet, ...(preview.sheets ?? []).map((name) => element('option', { selected: name === shown?.sheet }, name)));
    /** @type {HTMLElement} */ (sheet.parentElement).hidden = !preview.sheets;
    header.value = String(preview.header);
    refill(byId('mapping'), ...fields().map((field) => choice(field, /** @type {Preview} */ (preview))));
    fill(byId('merge-notes'), ...notes(preview));
    leaf(at);
  }

  async function look() {
    const number = ++asked;
    say('Bezig met de brieven…');
    byId('merge-download', 'button').disabled = byId('merge-print', 'button').disabled = true;
    const reply = await connection.request({ ...message(), paper: undefined, preview: true });
    if (number !== asked) return;
    say('');
    show(reply);
  }

  /** @param {object} change Of how the list is read. */
  function read(change) {
    if (list) list = { ...list, ...change };
    return reporting(look, report);
  }

  /**
   * @param {Field} field
   * @param {Preview} preview
   */
  function choice(field, { columns, mapping }) {
    const { name } = field;
    const value = common(field);
    const options = columns.map(({ title, example }, i) => (title || example) && element('option', { value: i, selected: mapping[name] === i }, `${title || `Kolom ${i + 1}`}: ${example}`));
    const select = element('select', { 'data-key': `column ${name}` }, element('option', { value: -1 }, value ? `Overal: ${value}` : 'Geen kolom'), ...options);
    select.addEventListener('change', () => read({ mapping: { ...list?.mapping, ...preview?.mapping, [name]: Number(select.value) } }));
    const elsewhere = !(name in mapping) && value !== field.default;
    return element('label', { class: lacks(field) ? 'lacking' : elsewhere && 'elsewhere' }, element('span', { class: 'caption' }, labelOf(name)), select);
  }

  /**
   * Returns what the clerk must know about all rows.
   * @param {Preview} preview
   */
  function notes({ problems, borrowed, columns, mapping, letters = [] }) {
    const used = fields().map(({ name }) => mapping[name]);
    const unused = columns.filter(({ title }, i) => title && !used.includes(i)).map(({ title }) => title);
    const lacking = fields().filter(lacks).map(({ name }) => labelOf(name));
    const prose = form().slots.reduceRight((text, { from, to }) => `${text.slice(0, from)}\n${text.slice(to)}`, form().text);
    const fixed = fields().filter(({ name, kind }) => kind === 'slot' && name in mapping && form().values[name].length > 2 && prose.includes(form().values[name]));
    const doubts = new Map(letters.flatMap((letter, i) => letter.doubts.map((doubt) => /** @type {const} */ ([doubt, i]))).reverse());
    const rows = (/** @type {string} */ title, /** @type {(Node | string)[]} */ items) =>
      items.length > 0 && element('div', { class: 'note' }, element('h3', {}, title), element('ul', { tabindex: 0 }, ...items.map((item) => element('li', {}, item))));
    const link = (/** @type {Preview['borrowed'][0]} */ { row, field }) => {
      const i = letters.findIndex((letter) => letter.row === row);
      return button(`Rij ${row}: ${labelOf(field)} wordt ‘${letters[i].values[field]}’`, () => leaf(i), { class: 'link' });
    };
    return [
      lacking.length > 0
        ? element('p', { class: 'note' }, `Kies een kolom voor: ${lacking.join(', ')}.`)
        : rows(`${counted(problems.length, 'rij krijgt', 'rijen krijgen')} geen brief`, problems.map(({ row, message }) => `Rij ${row}: ${message}`)),
      rows(`${counted(borrowed.length, 'lege cel is', 'lege cellen zijn')} aangevuld`, borrowed.map(link)),
      rows('Kijk dit na', [...doubts].map(([doubt, i]) => button(`Rij ${letters[i].row}: ${doubt}`, () => leaf(i), { class: 'link' }))),
      ...fixed.map(({ name }) => element('p', { class: 'note' }, `‘${form().values[name]}’ staat ook als gewone tekst in de brief, en blijft daar voor iedereen staan. Markeer het als ‘${labelOf(name)}’ als het moet meeveranderen.`)),
      unused.length > 0 && element('p', { class: 'note' }, `Deze kolommen komen niet in de brief: ${unused.join(', ')}.`),
    ];
  }

  /** @param {number} to */
  function leaf(to) {
    const { letters = [], borrowed = [], mapping = {} } = preview ?? {};
    at = Math.max(0, Math.min(to, letters.length - 1));
    const letter = letters[at];
    fill(byId('place'), letter ? `Brief ${at + 1} van ${letters.length} (rij ${letter.row})` : 'Nog geen brief');
    byId('previous').ariaDisabled = String(at === 0);
    byId('next').ariaDisabled = String(at >= letters.length - 1);
    const empty = (/** @type {string} */ name) => borrowed.some(({ row, field }) => row === letter.row && field === name);
    const given = (/** @type {Field} */ field) => !(field.name in mapping) && (field.kind === 'slot' || common(field) !== field.default);
    const elsewhere = fields().filter((field) => letter?.values[field.name] && (given(field) || empty(field.name))).map(({ name }) => name);
    fill(byId('leaf'), letter && drawLetter(letter, (name) => elsewhere.includes(name === 'aanhef' ? 'geadresseerde' : name)));
    const items = elsewhere.map((name) => element('li', {}, `${labelOf(name)} `, element('mark', {}, letter.values[name]), empty(name) && ' (de cel is leeg)'));
    fill(byId('elsewhere'), items.length > 0 && element('h3', {}, 'Niet uit de lijst:'), element('ul', {}, ...items));
  }

  onClick('show-merge', async () => {
    const { values, ...rest } = await composer.request();
    request = { ...rest, values: Object.fromEntries(Object.entries(values).filter(([name]) => !isPersonal(name))) };
    byId('columns').textContent = fields().map(({ name }) => name).join(', ');
    byId('merge-print').hidden = rest.paper !== undefined;
    list = undefined;
    asked++;
    say('');
    show();
    byId('merging', 'dialog').showModal();
  });
  onClick('example', () => {
    const rows = [fields().map(({ name }) => name), fields().map((field) => field.example || field.default)];
    download(`${form().template.id}.csv`, toCSV(rows), 'text/csv');
  });
  const open = (/** @type {Uint8Array} */ bytes) => {
    [list, at] = [{ data: toBase64(bytes) }, 0];
    show();
    return look();
  };
  onFile('merge', 2, open, report);
  sheet.addEventListener('change', () => read({ sheet: sheet.value, header: 0, mapping: undefined }));
  header.addEventListener('change', () => read({ header: Math.trunc(Number(header.value)), mapping: undefined }));
  borrow.addEventListener('change', () => read({}));
  onClick('previous', () => leaf(at - 1));
  onClick('next', () => leaf(at + 1));
  onClick('merge-print', () => printLetters(preview?.letters ?? []));
  onClick('merge-download', () =>
    reporting(async () => {
      const [format, how] = packing.value.split(' ');
      say('Bezig met de brieven…');
      const reply = await connection.request({ ...message(), format, oneFile: how === 'one' });
      if (reply.data) downloadReply(reply);
      /** @type {Preview['problems']} */
      const problems = reply.problems;
      const late = problems.find(({ row }) => !preview?.problems.some((known) => known.row === row));
      const skipped = problems.length > 0 ? ` ${counted(problems.length, 'rij is', 'rijen zijn')} overgeslagen.` : '';
      say(`${counted(reply.written, 'brief', 'brieven')} gedownload.${skipped}${late ? ` Rij ${late.row}: ${late.message}` : ''}`);
    }, report),
  );
}
