// The browser's database, for what is too large for `Stored`, or is no text.

import { RequestError } from '../../src/connection.js';

/** Some browsers never answer a request to open a database. */
const PATIENCE_MS = 10000;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
export function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * An IndexedDB database whose stores take their keys apart from their values.
 * @template {string} Name
 */
export class Database {
  #name;
  #stores;
  /** @type {Promise<IDBDatabase> | undefined} */
  #opened;

  /**
   * @param {string} name
   * @param {Name[]} stores
   */
  constructor(name, stores) {
    this.#name = `meelezer.${name}`;
    this.#stores = stores;
  }

  /**
   * Does all of some work or none of it, and waits until that is on disk. If the storage is full
   * or forbidden, it rejects with a RequestError whose code is `storage`.
   * @template T
   * @param {IDBTransactionMode} mode
   * @param {(stores: Record<Name, IDBObjectStore>) => T | Promise<T>} work It may await only `result`.
   * @returns {Promise<T>}
   */
  async transact(mode, work) {
    /** @type {IDBTransaction | undefined} */
    let running;
    try {
      const transaction = (running = (await (this.#opened ??= this.#open())).transaction(this.#stores, mode));
      const ended = new Promise((resolve, reject) => {
        transaction.oncomplete = () => ((running = undefined), resolve(undefined));
        transaction.onabort = () => ((running = undefined), reject(transaction.error));
      });
      const stores = Object.fromEntries(this.#stores.map((name) => [name, transaction.objectStore(name)]));
      const [value] = await Promise.all([(async () => work(/** @type {any} */ (stores)))(), ended]);
      return value;
    } catch (error) {
      const full = [error, running?.error].some((cause) => /** @type {Error} */ (cause)?.name === 'QuotaExceededError');
      if (!running && !full) this.#opened = undefined; // a closed database may open again
      else if (running && !running.error) running.abort();
      throw new RequestError('storage', full ? 'De opslag van je browser is vol.' : 'Je browser laat Meelezer niets bewaren.');
    }
  }

  async #open() {
    const request = indexedDB.open(this.#name, 1);
    request.onupgradeneeded = () => this.#stores.forEach((name) => request.result.createObjectStore(name));
    /** @type {IDBDatabase} */
    const database = await Promise.race([result(request), new Promise((_, reject) => setTimeout(reject, PATIENCE_MS))]);
    database.onversionchange = database.onclose = () => {
      database.close();
      this.#opened = undefined;
    };
    return database;
  }
}
