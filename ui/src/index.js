// The package's public face: the plugin for a page's own fields, and the client for those who build their own.

export { attach } from './attach.js';
export { Connection, RequestError } from './connection.js';
export { CheckedDocument } from './document.js';

/** @typedef {import('./assistant.js').Options} Options */
/** @typedef {import('./protocol.js').Category} Category */
/** @typedef {import('./protocol.js').Edit} Edit */
/** @typedef {import('./protocol.js').Finding} Finding */
/** @typedef {import('./protocol.js').Fix} Fix */
/** @typedef {import('./protocol.js').Settings} Settings */
/** @typedef {import('./protocol.js').Span} Span */
