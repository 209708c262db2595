import { Connection } from './connection.js';
import { CheckedDocument } from './document.js';
import { Popover } from './popover.js';
import { LONGEST_WORD, personalWords } from './storage.js';

/** @import {Edit, Finding, Settings, Span} from './protocol.js' */

/**
 * @typedef {object} ConnectionOptions
 * @property {string | URL} [url] The server's websocket; by default `/ws` on the page's own origin.
 * @property {Connection} [connection] A connection to share, instead of `url`.
 * @property {(word: string) => void} [onAddWord] Store added words yourself, and give them back in
 *   `words`. By default they are kept in the browser.
 */

/** @typedef {ConnectionOptions & Settings} Options */

/**
 * What the assistant needs of an editor.
 * @typedef {object} Surface
 * @property {() => number} caret
 * @property {() => boolean} editable
 * @property {(span: Span) => DOMRect | undefined} rectOf Undefined if it is scrolled out of view.
 * @property {(span: Span) => void} reveal Puts the caret there and scrolls to it.
 * @property {(edits: Edit[]) => void} replace As one step in the undo history.
 * @property {() => void} focus
 */

/** What all editors share: the document, the card, the keys and the personal words. */
export class Assistant {
  popover = new Popover();
  /** @type {(finding: Finding) => {label: string, run: () => void}[]} Further buttons for a finding's card. */
  moreActions = () => [];
  #surface;
  #ownConnection;
  #onAddWord;

  /**
   * @param {Surface} surface
   * @param {string} text
   * @param {Options} options
   */
  constructor(surface, text, { url, connection, onAddWord, ...settings }) {
    this.#surface = surface;
    this.#onAddWord = onAddWord;
    if (!connection) connection = this.#ownConnection = new Connection(url);
    const stored = onAddWord ? [] : (personalWords.read().words ?? []);
    this.document = new CheckedDocument(connection, text, { ...settings, words: [...(settings.words ?? []), ...stored] });
    this.document.addEventListener('edit', () => this.popover.hide());
    this.popover.host.addEventListener('keydown', (event) => event.key === 'F8' && this.keydown(event));
  }

  /**
   * Opens the card of a finding.
   * @param {Finding} finding
   * @param {boolean} [byKeyboard] Scroll to it and move the focus into the card.
   */
  show(finding, byKeyboard = true) {
    const surface = this.#surface;
    if (byKeyboard) surface.reveal(finding);
    const actions = {
      repair: surface.editable() ? (/** @type {Edit[]} */ edits) => surface.replace(edits) : undefined,
      ignore: () => this.document.ignore(finding),
      addWord: finding.rule === 'unknown-word' && finding.text.length <= LONGEST_WORD ? () => this.#addWord(finding.text) : undefined,
      more: this.moreActions(finding),
      leave: () => surface.focus(),
    };
    // An editor that draws only what is in view needs a frame to get there.
    requestAnimationFrame(() => {
      if (this.document.text.slice(finding.from, finding.to) !== finding.text) return;
      this.popover.show(finding, () => surface.rectOf(finding), actions, byKeyboard);
    });
  }

  /** @param {MouseEvent} event A click in the text, after the caret has moved. */
  click(event) {
    this.document.rest();
    const finding = this.#atCaret();
    const rect = finding && this.#surface.rectOf(finding);
    // A click in the empty space after a line also puts the caret next to its last word.
    if (finding && rect && event.detail < 2 && event.clientY < rect.bottom + rect.height) this.show(finding, false);
    else this.popover.hide();
  }

  /**
   * Ctrl+. opens the finding at the caret; F8 and Shift+F8 go to the next and the previous one.
   * @param {KeyboardEvent} event
   */
  keydown(event) {
    if (event.isComposing) return; // the keys are the input method's
    const here = event.key === '.' && (event.ctrlKey || event.metaKey);
    if (event.key.startsWith('Arrow') || event.key === 'Escape') {
      this.document.rest();
      this.popover.hide();
    }
    if (!here && event.key !== 'F8') return;
    event.preventDefault();
    const { findings } = this.document;
    const caret = this.#surface.caret();
    const neighbour = event.shiftKey
      ? (findings.findLast((finding) => finding.to < caret) ?? findings.at(-1))
      : (findings.find((finding) => finding.to > caret) ?? findings[0]);
    const finding = (here && this.#atCaret()) || neighbour;
    if (finding) this.show(finding);
    else if (this.document.status === 'checked') this.popover.say('Meelezer heeft niets gevonden.');
  }

  close() {
    this.popover.hide();
    this.popover.host.remove();
    this.document.close();
    this.#ownConnection?.close();
  }

  #atCaret() {
    const caret = this.#surface.caret();
    return this.document.findings.findLast(({ from, to }) => from <= caret && caret <= to);
  }

  /** @param {string} word */
  #addWord(word) {
    if (this.#onAddWord) this.#onAddWord(word);
    else personalWords.write({ words: [...new Set(personalWords.read().words).add(word)] });
    this.document.configure({ words: [...(this.document.settings.words ?? []), word] });
  }
}
