import { Editable } from './editable.js';
import { Field } from './field.js';
import { isSecret, kindOf } from './fields.js';

/** @import {Options} from './assistant.js' */

/** @typedef {{document: import('./document.js').CheckedDocument, detach: () => void}} Attached */

/**
 * Underlines the errors in a textarea, a line of input or a contenteditable element as the writer types, and offers fixes.
 * @param {HTMLElement} element
 * @param {Options} [options]
 * @returns {Attached}
 */
export function attach(element, options = {}) {
  const kind = element?.localName && !isSecret(element) && kindOf(element);
  if (!kind) throw new TypeError('meelezer: attach needs a <textarea>, an <input> for text or a contenteditable element, and no password field');
  const { spellcheck } = element;
  // An input has all that a Field uses of a textarea.
  const field = kind === 'rich' ? new Editable(element, options) : new Field(/** @type {HTMLTextAreaElement} */ (element), options);
  // Without a server, the browser's own check is better than none.
  if (kind === 'plain') field.document.addEventListener('findings', () => (element.spellcheck = spellcheck && field.document.status === 'offline'));
  return { document: field.document, detach: () => field.detach() };
}

/**
 * Attaches to the wanted elements that have no plugin yet, and detaches from all others.
 * @param {Map<HTMLElement, Attached>} attached
 * @param {HTMLElement[]} wanted
 * @param {(element: HTMLElement) => Attached} start
 */
export function attachOnly(attached, wanted, start) {
  for (const [element, plugin] of attached) {
    if (wanted.includes(element)) continue;
    plugin.detach();
    attached.delete(element);
  }
  for (const element of wanted) if (!attached.has(element)) attached.set(element, start(element));
}
