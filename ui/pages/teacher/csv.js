// CSV as Dutch Excel reads it: a byte order mark, and semicolons.

const MONTH_OR_EXPONENT = /\b(jan|feb|ma?a?r|apr|mei|ju[nl]|aug|sep|okt|nov|dec)\p{L}*|(?<=\d\s*)(e|[ap]m)(?!\p{L})/giu;

/** @param {string} text Whether a spreadsheet would take it for a formula, a number, a date or a truth value. */
const isMisread = (text) =>
  /^[\t\r]|^\s*[=+\-@]|^\s*(waar|onwaar|true|false)\s*$/i.test(text) || (/\d/.test(text) && !/\p{L}/u.test(text.replace(MONTH_OR_EXPONENT, '')));

/** @param {(string | number)[][]} rows A string stays text. */
export function toCsv(rows) {
  const cell = (/** @type {string | number} */ value) => (typeof value === 'number' || !value ? value : `"${isMisread(value) ? "'" : ''}${value.replaceAll('"', '""')}"`);
  return `\ufeff${rows.map((row) => `${row.map(cell).join(';')}\r\n`).join('')}`;
}
