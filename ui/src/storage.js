/**
 * A versioned value in the browser's storage. Storage may be full or forbidden, and neither may
 * stop the writer: a write that fails fires `meelezer-unstored` on the window.
 * @template {object} T
 */
export class Stored {
  #area;

  /**
   * @param {string} name
   * @param {'localStorage' | 'sessionStorage'} [area]
   */
  constructor(name, area = 'localStorage') {
    this.key = `meelezer.${name}`;
    this.#area = area;
  }

  /** Returns the names of all values in `localStorage`. */
  static names() {
    try {
      return Object.keys(localStorage).flatMap((key) => /^meelezer\.(.*)/.exec(key)?.[1] ?? []);
    } catch {
      return [];
    }
  }

  /** @returns {Partial<T>} Empty if nothing readable is stored. */
  read() {
    try {
      const { version, ...value } = JSON.parse(window[this.#area].getItem(this.key) ?? '{}');
      return version === 1 ? value : {};
    } catch {
      return {};
    }
  }

  /**
   * @param {T} value
   * @returns {boolean} Whether it was stored.
   */
  write(value) {
    try {
      window[this.#area].setItem(this.key, JSON.stringify({ version: 1, ...value }));
      return true;
    } catch {
      globalThis.dispatchEvent?.(new Event('meelezer-unstored'));
      return false;
    }
  }

  remove() {
    try {
      window[this.#area].removeItem(this.key);
    } catch {
      // Forbidden storage holds nothing.
    }
  }
}

/** Returns a key that nothing else has. `crypto.randomUUID` is missing without HTTPS. */
export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** The server refuses a document that has a longer personal word. */
export const LONGEST_WORD = 100;

/** @type {Stored<{words: string[]}>} The words that the writer has added on this site. */
export const personalWords = new Stored('words');
