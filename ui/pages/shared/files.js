// Files in and out of the browser.

import { RequestError } from '../../src/connection.js';
import { element } from '../../src/dom.js';
import { byId, onClick, reporting } from './shell.js';

/**
 * @param {string} name
 * @param {BlobPart} content
 * @param {string} [type]
 */
export function download(name, content, type = 'text/plain;charset=utf-8') {
  const url = URL.createObjectURL(new Blob([content], { type }));
  element('a', { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60000);
}

/** @param {{name: string, mime: string, data: string}} file As the server sends it, in base64. */
export function downloadReply({ name, mime, data }) {
  download(name, Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)), mime);
}

/**
 * Makes a button ask for files.
 * @param {string} id The button's. A hidden file input has the same id with `-file` after it.
 * @param {(files: File[]) => unknown} use
 */
export function onChoose(id, use) {
  const input = byId(`${id}-file`, 'input');
  onClick(id, () => input.click());
  input.addEventListener('change', () => {
    const files = [...(input.files ?? [])];
    input.value = ''; // or the same file cannot be chosen twice
    if (files.length > 0) use(files);
  });
}

/**
 * Makes a button ask for one file, and reads it.
 * @param {string} id As for `onChoose`.
 * @param {number} megabytes The largest file that makes sense.
 * @param {(bytes: Uint8Array, name: string) => unknown} use
 * @param {(error: RequestError) => void} [report] By default a failure becomes a notice.
 * @returns {(files: File[]) => unknown} It does the same with a file that came in another way.
 */
export function onFile(id, megabytes, use, report) {
  const take = (/** @type {File[]} */ [file]) => reporting(async () => use(await readFile(file, megabytes), file.name), report);
  onChoose(id, take);
  return take;
}

/**
 * @param {File} file It rejects with a RequestError that names the file.
 * @param {number} megabytes
 */
export async function readFile(file, megabytes) {
  if (file.size > megabytes * 2 ** 20) throw new RequestError('limit', `‘${file.name}’ is groter dan ${megabytes} MB.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new RequestError('invalid', `‘${file.name}’ kan ik niet lezen. Is het een map? Kies dan de bestanden die erin staan.`);
  });
  return new Uint8Array(bytes);
}

/** @param {(files: File[]) => unknown} use Gets the files that are dropped anywhere on the page, which a browser would leave to show them. */
export function onDrop(use) {
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    use([...event.dataTransfer.files]);
  });
}

/**
 * Reads UTF-8, UTF-16 with a byte order mark, or else Windows-1252. Lines come to end in \n, as in a textarea.
 * @param {Uint8Array} bytes
 */
export function decodeText(bytes) {
  const utf16 = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  let text;
  try {
    text = new TextDecoder(utf16 ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  if (text.includes('\0')) {
    throw new RequestError('invalid', 'Dit is geen tekstbestand. Kopieer de tekst uit je tekstverwerker en plak hem hier.');
  }
  return text.replace(/\r\n?/g, '\n');
}

/** @param {Uint8Array} bytes */
export function toBase64(bytes) {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}
