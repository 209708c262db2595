import { RequestError } from '../../src/connection.js';
import { Stored, newId } from '../../src/storage.js';
import { Database, result } from '../shared/database.js';
import { newDraft, titleOf } from './draft.js';

/** @import {Draft} from './draft.js' */

/** @typedef {{changed: number, draft: Draft}} Version */

/**
 * A document as it is stored.
 * @typedef {Version & {id: string, writer: string}} Entry `writer` is the tab that wrote it.
 */

/**
 * A document on its way to the database.
 * @typedef {object} Unsaved
 * @property {Entry} entry
 * @property {string[]} bases The stamps of what its writer has seen, and so may replace.
 * @property {Version[]} earlier
 * @property {ArrayBuffer} [original] Its DOCX or ODT file.
 * @property {() => void} [release] Removes what it was recovered from.
 */

const VERSION = 1;
const NEWEST_VERSIONS = 30;

/** @param {Entry} entry */
const stampOf = ({ writer, changed }) => `${writer} ${changed}`;

/** @param {string} id */
const versionsOf = (id) => IDBKeyRange.bound([id], [id, Infinity]);

/** @param {Entry} entry */
const noteFor = ({ id, writer }) => new Stored(`unsaved.${id}.${writer}`);

/**
 * The author's documents. One that cannot be stored stays in memory, and is tried again with the next.
 * No tab overwrites what it has not seen: its own text then becomes a copy.
 *
 * Events: `state` when `saved` or `problem` may have changed, `copy` (a CustomEvent with `{of, entry}`),
 * and `elsewhere` when another tab has changed something.
 */
export class Library extends EventTarget {
  /** Why the last attempt to store failed, in Dutch. */
  problem = '';
  /** This tab. */
  writer = newId();
  #database = new Database('documents', ['documents', 'versions', 'originals']);
  #channel = new BroadcastChannel('meelezer.documents');
  /** @type {Map<string, Unsaved>} */
  #unsaved = new Map();
  #flushed = Promise.resolve();

  constructor() {
    super();
    this.#channel.onmessage = () => this.dispatchEvent(new Event('elsewhere'));
  }

  get saved() {
    return this.#unsaved.size === 0;
  }

  /** @param {string} id */
  isSaved(id) {
    return !this.#unsaved.has(id);
  }

  /** Takes in what closed tabs have left in `localStorage`, and the single draft of a release without a library. */
  async recover() {
    for (const name of Stored.names().filter((name) => name === 'draft' || name.startsWith('unsaved.'))) {
      /** @type {Stored<any>} */
      const source = new Stored(name);
      const found = source.read();
      /** @type {Unsaved} */
      const unsaved = name === 'draft' ? fromSingleDraft(found) : /** @type {any} */ (found);
      if (typeof unsaved.entry?.draft?.text !== 'string') continue;
      // The tab that wrote it may be alive, and write again.
      const release = () => JSON.stringify(source.read()) === JSON.stringify(found) && source.remove();
      const entry = this.#unsaved.has(unsaved.entry.id) ? copyOf(unsaved.entry) : unsaved.entry;
      this.#unsaved.set(entry.id, { ...unsaved, entry, release });
      await this.flush();
    }
  }

  /** @param {Unsaved} unsaved It counts at once, and is stored by the next `flush`. */
  put(unsaved) {
    const old = this.#unsaved.get(unsaved.entry.id);
    this.#unsaved.set(unsaved.entry.id, { ...old, ...unsaved, earlier: [...(old?.earlier ?? []), ...unsaved.earlier] });
    this.dispatchEvent(new Event('state'));
  }

  /** Stores all that is unsaved. If that fails, `problem` says why. */
  flush() {
    return (this.#flushed = this.#flushed.then(async () => {
      let problem = '';
      for (const unsaved of [...this.#unsaved.values()]) await this.#store(unsaved).catch((error) => (problem = error.message));
      this.problem = problem;
      this.dispatchEvent(new Event('state'));
    }));
  }

  /** Leaves all that is unsaved in `localStorage`, since a closing tab gets no time for the database. */
  leaveNotes() {
    for (const { entry, bases, earlier, release } of this.#unsaved.values()) {
      if (entry.writer !== this.writer) continue; // it is still where it was recovered from
      const note = noteFor(entry);
      if (note.write({ entry, bases, earlier }) || note.write({ entry, bases, earlier: [] })) release?.();
    }
  }

  /** @returns {Promise<Entry[]>} The last changed first. */
  async list() {
    const stored = await this.#read(({ documents }) => result(documents.getAll()));
    const entries = [...(stored ?? []).filter(isKnown).filter(({ id }) => this.isSaved(id)), ...[...this.#unsaved.values()].map(({ entry }) => entry)];
    return entries.sort((a, b) => b.changed - a.changed);
  }

  /**
   * @param {string} id
   * @returns {Promise<{entry: Entry, bases: string[]} | undefined>} With the stamps that a change to it may replace.
   */
  async get(id) {
    const stored = await this.#read(({ documents }) => result(documents.get(id)));
    const { entry = stored, bases = [] } = this.#unsaved.get(id) ?? {};
    return entry && (entry !== stored || isKnown(stored)) ? { entry, bases: [stampOf(entry), ...bases] } : undefined;
  }

  /**
   * @param {string} id
   * @returns {Promise<ArrayBuffer | undefined>}
   */
  async original(id) {
    return this.#unsaved.get(id)?.original ?? this.#read(({ originals }) => result(originals.get(id)));
  }

  /**
   * @param {string} id
   * @returns {Promise<Version[]>} The newest first.
   */
  async versions(id) {
    await this.flush();
    const stored = await this.#read(({ versions }) => result(versions.getAll(versionsOf(id))));
    return [...(stored ?? []).filter(isKnown), ...(this.#unsaved.get(id)?.earlier ?? [])].reverse();
  }

  /** @param {string} id It goes for good, with its versions. */
  async remove(id) {
    await this.flush();
    const unsaved = this.#unsaved.get(id);
    const removing = this.#database.transact('readwrite', ({ documents, versions, originals }) => {
      for (const store of [documents, originals]) store.delete(id);
      versions.delete(versionsOf(id));
    });
    await (unsaved ? removing.catch(() => {}) : removing);
    if (unsaved) this.#forget(unsaved);
    this.#channel.postMessage(id);
    await this.flush(); // there may be room now
  }

  /**
   * @template T
   * @param {(stores: Record<'documents' | 'versions' | 'originals', IDBObjectStore>) => Promise<T>} work
   * @returns {Promise<T | undefined>}
   */
  async #read(work) {
    try {
      return await this.#database.transact('readonly', work);
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      this.problem = error.message;
      this.dispatchEvent(new Event('state'));
      return undefined;
    }
  }

  /** @param {Unsaved} unsaved */
  async #store(unsaved) {
    const { entry, bases, earlier } = unsaved;
    const written = await this.#database.transact('readwrite', async ({ documents, versions, originals }) => {
      /** @type {Entry | undefined} */
      const old = await result(documents.get(entry.id));
      if (old?.writer === entry.writer && old.changed >= entry.changed) return old;
      const seen = !old || old.writer === entry.writer || bases.includes(stampOf(old)) || old.draft.text === entry.draft.text;
      const next = seen ? entry : copyOf(entry);
      documents.put({ version: VERSION, ...next }, next.id);
      if (!old || !seen) {
        const original = unsaved.original ?? (await result(originals.get(entry.id)));
        if (original) originals.put(original, next.id);
      }
      for (const version of earlier) versions.put({ version: VERSION, ...version }, [next.id, version.changed]);
      if (earlier.length > 0) {
        const times = (await result(versions.getAllKeys(versionsOf(next.id)))).map((key) => /** @type {[string, number]} */ (key)[1]);
        for (const time of superfluous(times)) versions.delete([next.id, time]);
      }
      return next;
    });
    const newer = this.#unsaved.get(entry.id);
    this.#forget(unsaved);
    if (newer && newer !== unsaved) {
      const draft = written.id === entry.id ? newer.entry.draft : { ...newer.entry.draft, title: written.draft.title };
      const rest = newer.earlier.filter((version) => !earlier.includes(version));
      this.#unsaved.set(written.id, { ...newer, entry: { ...newer.entry, id: written.id, draft }, earlier: rest });
    }
    if (written.id !== entry.id) this.dispatchEvent(new CustomEvent('copy', { detail: { of: entry, entry: written } }));
    this.#channel.postMessage(written.id);
  }

  /** @param {Unsaved} unsaved */
  #forget({ entry, release }) {
    this.#unsaved.delete(entry.id);
    release?.();
    /** @type {Partial<Unsaved>} */
    const noted = noteFor(entry).read();
    if (noted.entry && noted.entry.changed <= entry.changed) noteFor(entry).remove();
  }
}

/** @param {{version: number}} record */
const isKnown = ({ version }) => version === VERSION;

/** @param {Entry} entry */
const copyOf = (entry) => ({ ...entry, id: newId(), draft: { ...entry.draft, title: `${titleOf(entry.draft)} (kopie)` } });

/** @param {Partial<Draft> & {name?: string}} stored */
function fromSingleDraft({ name = 'tekst', ...fields }) {
  const draft = newDraft({ ...fields, text: fields.text, title: name === 'tekst' ? '' : name });
  return { entry: { id: 'draft', writer: newId(), changed: Date.now(), draft }, bases: [], earlier: [] };
}

/**
 * Returns the versions that may go: all but the first, the newest, and the last of each day.
 * @param {number[]} times They ascend.
 */
export function superfluous(times) {
  const day = (/** @type {number} */ time) => new Date(time).toDateString();
  return times.filter((time, i) => i > 0 && i < times.length - NEWEST_VERSIONS && day(time) === day(times[i + 1]));
}
