import { element, fill } from '../../src/dom.js';
import { download, downloadReply, onFile, toBase64 } from '../shared/files.js';
import { byId, connection, counted, onClick, sentence } from '../shared/shell.js';

/** @import {Template} from './form.js' */

/**
 * Sets up the mail merge.
 * @param {() => {template: Template, request: object, edited: boolean}} current The letter as it stands.
 */
export function setUpMerge(current) {
  const result = byId('merged');
  const line = (/** @type {string} */ text) => element('p', {}, text);

  onClick('show-merge', () => {
    const { template, edited } = current();
    byId('columns').textContent = template.fields.map(({ name }) => name).join(', ');
    byId('merge-warning').hidden = !edited;
    fill(result);
    byId('merging', 'dialog').showModal();
  });

  onClick('example', () => {
    const { id, fields } = current().template;
    const rows = [fields.map(({ name }) => name), fields.map((field) => field.example || field.default || '')];
    // Dutch Excel wants semicolons, and a byte order mark to read UTF-8.
    const csv = rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(';')).join('\r\n');
    download(`${id}.csv`, `\uFEFF${csv}\r\n`, 'text/csv');
  });

  const merge = async (/** @type {Uint8Array} */ bytes) => {
    result.classList.remove('good');
    fill(result, line('Bezig met de brieven…'));
    const reply = await connection.request({ type: 'merge', ...current().request, format: byId('format', 'select').value, data: toBase64(bytes) });
    /** @type {{row: number, message: string}[]} */
    const problems = reply.problems ?? [];
    if (reply.data) downloadReply(reply);
    result.classList.toggle('good', Boolean(reply.data) && problems.length === 0);
    fill(
      result,
      line(reply.data ? `${counted(reply.written, 'brief', 'brieven')} gemaakt en gedownload.` : 'Er is geen brief gemaakt.'),
      problems.length > 0 && element('ul', { tabindex: 0 }, ...problems.map(({ row, message }) => element('li', {}, `Rij ${row}: ${message}`))),
      reply.sheet && line(`Alleen het werkblad ‘${reply.sheet}’ is gebruikt.`),
      reply.ignored?.length > 0 && line(`Deze kolommen zijn niet gebruikt: ${reply.ignored.join(', ')}.`),
    );
  };
  onFile('merge', 2, merge, (error) => fill(result, line(sentence(error.message))));
}
