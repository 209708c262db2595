// The shapes that the server sends. Offsets are UTF-16 code units; `to` is exclusive.

/** @typedef {{from: number, to: number}} Span */

/**
 * A replacement. A list of edits ascends, and all of it refers to the text before the first.
 * @typedef {{from: number, to: number, insert: string, reason?: string}} Edit
 */

/** @typedef {{label: string, edits: Edit[]}} Fix */

/** @typedef {'spelling'|'capitals'|'verb'|'agreement'|'confusion'|'grammar'|'punctuation'|'style'} Category */

/**
 * @typedef {object} Finding
 * @property {number} from
 * @property {number} to
 * @property {string} text What stands there.
 * @property {string} rule
 * @property {Category} category
 * @property {string} message The reason, in Dutch.
 * @property {string[]} suggestions Each replaces `text`; best first.
 * @property {Fix[]} [fixes] Repairs that edit other places too.
 * @property {Span} [cause] The word that decides, such as the subject.
 * @property {number} confidence
 */

/**
 * @typedef {object} Settings
 * @property {string[]} [words] Personal words.
 * @property {string[]} [enable] Rule ids and categories.
 * @property {string[]} [disable] Rule ids and categories.
 * @property {number} [minConfidence] From 0 to 1.
 * @property {'none' | 'markdown' | 'lines'} [markup] How the text is read; with `lines`, each line is a paragraph.
 * @property {(Span & {kind: string})[]} [styles] With `lines`: what a word processor knows of the text.
 */

/** @typedef {{type: string, [field: string]: any}} Message */

export {};
