// Where works are kept: in the browser, and in files.

import { decodeText, download, readFile } from '../shared/files.js';
import { notify } from '../shared/shell.js';
import { fileName, readWork, writeWork } from './work.js';

/** @import {Work} from './work.js' */

const MEGABYTES = 10;

/** Works in the browser's storage. Each has a key of its own, so that a tab never overwrites another's work. */
export class Shelf {
  /** @param {string} name */
  constructor(name) {
    this.prefix = `meelezer.${name}.`;
  }

  /** @returns {Work[]} The latest first. One that cannot be read is reported, and left as it is. */
  all() {
    const keys = attempt(() => Object.keys(localStorage)) ?? [];
    const works = keys.filter((key) => key.startsWith(this.prefix)).map((key) => this.get(key.slice(this.prefix.length)));
    if (works.includes(undefined)) notify('Er staat werk in deze browser dat ik niet kan lezen. Open het ingeleverde bestand ervan.');
    return works.flatMap((work) => work ?? []).sort((a, b) => Date.parse(b.changed) - Date.parse(a.changed));
  }

  /** @param {string} id */
  get(id) {
    return attempt(() => readWork(localStorage.getItem(this.prefix + id) ?? '', id));
  }

  /**
   * @param {Work} work
   * @returns {boolean} Whether it was stored.
   */
  put(work) {
    return attempt(() => (localStorage.setItem(this.prefix + work.id, writeWork(work)), true)) ?? false;
  }

  /** @param {Work} work */
  remove({ id }) {
    attempt(() => localStorage.removeItem(this.prefix + id));
  }

  /** @param {(work: Work) => void} listener Gets what another tab has stored. */
  onStored(listener) {
    addEventListener('storage', ({ key }) => {
      const work = key?.startsWith(this.prefix) && this.get(key.slice(this.prefix.length));
      if (work) listener(work);
    });
  }
}

/**
 * Storage may be full or forbidden.
 * @template T
 * @param {() => T} action
 */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * @param {Work} work
 * @param {string} [remark] It goes into the file's name.
 */
export function downloadWork(work, remark = '') {
  const name = fileName(work, `${remark}.school.json`);
  download(name, writeWork(work, 1), 'application/json');
  return name;
}

/** @param {File} file It rejects with a RequestError that names the file. */
export async function openWork(file) {
  const bytes = await readFile(file, MEGABYTES);
  return readWork(attempt(() => decodeText(bytes)) ?? 'no text', file.name);
}
