// What the page remembers: a letter for each template, and the clerk's own templates.

import { Stored } from '../../src/storage.js';
import { Database, result } from '../shared/database.js';

/** @typedef {Record<string, string>} Values */

/**
 * A letter in the making.
 * @typedef {object} Letter
 * @property {Values} values What the form says.
 * @property {string[]} [blocks] The chosen ones, in order.
 * @property {string} [source] Its template, once the clerk's own words are in it.
 * @property {boolean} [post] Whether it has a heading.
 * @property {string} composed What the server last wrote.
 * @property {Values} [made] The values that gave `composed`.
 * @property {string} text `composed`, and what was typed in it since.
 */

/** @typedef {{title: string, source: string, paper?: string}} Own `paper` is the key of its DOCX file. */
/** @typedef {{template: string, letters: Record<string, Letter>, own: Record<string, Own>}} Draft */

/** @type {Stored<Draft & {source?: string}>} */
export const stored = new Stored('letters');

const papers = new Database('letters', ['papers']);

/** The template of a letter that starts from nothing. */
export const BLANK = {
  id: 'lege-brief',
  title: 'Lege brief',
  source: `meelezer-brief: 2
titel: Lege brief
omschrijving: Schrijf of plak zelf een brief.
[veld ondertekening]
vraag: Ondertekening
voorbeeld: S. de Wit
[blok aanhef]
titel: Aanhef
    {aanhef}
[blok afsluiting]
titel: Afsluiting
    {afsluiting}

    {ondertekening}
`,
};

/** @type {Draft} */
export const draft = { template: '', letters: {}, own: {} };

/** @param {Partial<Draft & {source?: string}>} other A stored draft. The first release had one own template, in `source`. */
export function adopt({ source, ...other }) {
  Object.assign(draft, other);
  if (source) draft.own['eigen-sjabloon'] ??= { title: /^titel\s*:\s*(.+)/im.exec(source)?.[1].trim() ?? 'Eigen sjabloon', source };
}

export const letter = () => (draft.letters[draft.template] ??= { values: {}, composed: '', text: '' });

/** @returns {Own | undefined} */
export const own = () => draft.own[draft.template];

/**
 * Returns the fields of a message that say which template is meant.
 * @param {string | undefined} source
 */
export function origin(source) {
  source ??= draft.template === BLANK.id ? BLANK.source : own()?.source;
  const name = own()?.title.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join('-').slice(0, 60) ?? draft.template;
  return source ? { source, name } : { template: draft.template, name };
}

/** @returns {Promise<string | undefined>} The DOCX file of the current template, in base64, if it has one and that is still stored. */
export async function readPaper() {
  const key = own()?.paper;
  return key && papers.transact('readonly', (stores) => result(stores.papers.get(key)));
}

/**
 * @param {string} key
 * @param {string} [paper] Without it, the file goes.
 */
export function keepPaper(key, paper) {
  return papers.transact('readwrite', (stores) => void (paper ? stores.papers.put(paper, key) : stores.papers.delete(key)));
}

adopt(stored.read());
