// What the page knows of a document at one moment.

import { growth } from '../../src/edits.js';

/** @import {Edit, Settings, Span} from '../../src/protocol.js' */
/** @import {Decided} from '../shared/decisions.js' */

/** @typedef {Span & {rule: string}} Ignored */
/** @typedef {NonNullable<Settings['styles']>[number]} Style */

/**
 * @typedef {object} Content
 * @property {string} text
 * @property {string} title Empty until the author or a file gives one.
 * @property {keyof typeof FORMATS} format
 * @property {Ignored[]} ignored
 * @property {boolean} [follow] Whether other words follow a changed one.
 * @property {boolean} [crlf] Its file ended lines as Windows does.
 * @property {Style[]} [styles] Of a word processor's text.
 * @property {number} [body] Where the notes, headers and footers of such a text begin.
 */

/** @typedef {Content & Decided} Draft */

export const FORMATS = /** @type {const} */ ({
  txt: { label: 'tekstbestand', markup: 'none' },
  md: { label: 'Markdown', markup: 'markdown' },
  docx: { label: 'Word-bestand', markup: 'lines' },
  odt: { label: 'LibreOffice-bestand', markup: 'lines' },
});

/**
 * @param {Partial<Draft>} [fields]
 * @returns {Draft}
 */
export const newDraft = (fields) => ({ text: '', title: '', format: 'txt', ignored: [], links: [], choices: [], ...fields });

/** @param {Draft} draft */
export const isOffice = ({ format }) => FORMATS[format].markup === 'lines';

/**
 * Returns the title, or else the first words.
 * @param {Draft} draft
 */
export function titleOf({ title, text }) {
  const line = /[\p{L}\p{N}][^\n.?!:]{0,48}/u.exec(text)?.[0].replace(/[*_`\ufffc]/g, '') ?? '';
  return title.trim() || (line.length > 44 ? line.replace(/\s\S*$/, '') : line).trim() || 'Nieuwe tekst';
}

/** @param {string} text */
export const countWords = (text) => text.match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;

/**
 * Moves styles along as the server does: new text gets a style only in its middle, and an item goes with the line end before it.
 * @param {Style[]} styles
 * @param {Edit[]} edits
 */
export function moveStyles(styles, edits) {
  return edits.reduceRight((moving, edit) => {
    return moving.flatMap((style) => {
      const item = style.kind === 'item';
      if ((item ? style.from : style.to) <= edit.from) return style;
      const from = style.from < edit.from ? style.from : Math.max(style.from, edit.to) + growth(edit);
      const to = item ? from : style.to < edit.to ? edit.from : style.to + growth(edit);
      return (item ? style.from > edit.to : from < to) ? { ...style, from, to } : [];
    });
  }, styles);
}
