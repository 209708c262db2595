// What the extension's two pages share.

import { hostOf, trouble } from './server.js';

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} id
 */
export function find(tag, id) {
  return /** @type {HTMLElementTagNameMap[Tag]} */ (document.querySelector(`${tag}#${id}`));
}

/**
 * @param {string} text
 * @param {'' | 'good' | 'bad'} [tone]
 */
export function showStatus(text, tone = '') {
  Object.assign(find('p', 'status'), { textContent: text, className: tone });
}

let tries = 0;

/**
 * Tries the server and shows how that went, unless a newer try has begun.
 * @param {import('./server.js').Access} access
 * @returns {Promise<boolean>} Whether it has shown that all is well.
 */
export async function tryServer(access) {
  const mine = ++tries;
  showStatus('Verbinding maken…');
  const problem = await trouble(access);
  if (mine === tries) showStatus(problem || `Verbonden met Meelezer op ${hostOf(access)}.`, problem ? 'bad' : 'good');
  return mine === tries && !problem;
}
