// What the writer has chosen. It stays in this browser, and each key is written on its own.

/**
 * @typedef {object} Preferences
 * @property {string} server The address of Meelezer's pages; empty until the writer has named one.
 * @property {string} token
 * @property {string[]} off The host names of the sites that are not checked.
 * @property {string[]} words
 * @property {boolean} plain Whether to give advice on plain language.
 */

/** @type {Preferences} */
const DEFAULTS = { server: '', token: '', off: [], words: [], plain: false };

/** @returns {Promise<Preferences>} */
export function load() {
  return chrome.storage.local.get(/** @type {any} */ (DEFAULTS));
}

/** @param {Partial<Preferences>} changes */
export function save(changes) {
  return chrome.storage.local.set({ version: 1, ...changes });
}

/**
 * Puts an item in a list, or takes it out.
 * @param {'off' | 'words'} list
 * @param {string} item
 * @param {boolean} listed
 */
export async function setListed(list, item, listed) {
  const others = (await load())[list].filter((other) => other !== item);
  await save({ [list]: listed ? [...others, item] : others });
}

/**
 * Returns the plugin's options for the preferences.
 * @param {Pick<Preferences, 'words' | 'plain'>} preferences
 */
export function settingsOf({ words, plain }) {
  return { words, enable: plain ? ['style'] : [] };
}

/** @param {string} word */
export function onAddWord(word) {
  setListed('words', word, true);
}
