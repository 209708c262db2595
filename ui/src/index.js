// The package's public face: the textarea plugin, and the client for those who build their own.

import { Field } from './field.js';

export { Connection, RequestError } from './connection.js';
export { CheckedDocument } from './document.js';

/** @typedef {import('./assistant.js').Options} Options */
/** @typedef {import('./protocol.js').Category} Category */
/** @typedef {import('./protocol.js').Edit} Edit */
/** @typedef {import('./protocol.js').Finding} Finding */
/** @typedef {import('./protocol.js').Fix} Fix */
/** @typedef {import('./protocol.js').Settings} Settings */
/** @typedef {import('./protocol.js').Span} Span */

/**
 * Underlines the errors in a textarea as the writer types, and offers fixes.
 * @param {HTMLTextAreaElement} textarea
 * @param {Options} [options]
 * @returns {{document: import('./document.js').CheckedDocument, detach: () => void}}
 */
export function attach(textarea, options = {}) {
  if (textarea?.localName !== 'textarea') throw new TypeError('meelezer: attach needs a <textarea>');
  const field = new Field(textarea, options);
  return { document: field.document, detach: () => field.detach() };
}
