import { applyEdits, invertEdits, mapCovering, mapPosition, overlap } from '../../src/edits.js';
import { Doubts } from './doubts.js';
import { Retyping } from './retyping.js';
import { byId, counted, notify, reporting } from './shell.js';

/** @import {Doubt} from './doubts.js' */
/** @import {Editor} from './editor.js' */
/** @import {Retyped} from './retyping.js' */
/** @import {Edit} from '../../src/protocol.js' */

/** The grammar spreadsheet: when a word or phrase changes, the words that depend on it follow. */
export class Spreadsheet {
  /** @type {(form: string) => boolean} A page that converts its text itself answers true. */
  onConvert = () => false;
  #editor;
  #doubts;
  #offersUndo = false;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    this.#doubts = new Doubts(editor);
    editor.onChange(({ source }) => {
      if (this.#offersUndo) notify(''); // undo would now take back something else
      this.#offersUndo = false;
      if (source === 'history') editor.mark('followed', []);
    });
    new Retyping(editor, () => byId('follow', 'input').checked, (words) => this.#follow(words));
    for (const button of document.querySelectorAll('[data-convert]')) {
      const convert = button.getAttribute('data-convert') ?? '';
      button.addEventListener('click', () => this.onConvert(convert) || reporting(() => this.change({ convert })));
    }
  }

  /** @param {object} request The fields of a `preview` message. */
  async change(request) {
    /** @type {{edits: Edit[], doubts: Doubt[]}} */
    const { edits, doubts } = await this.#editor.document.request({ type: 'preview', ...request });
    if (edits.length > 0) this.apply(edits);
    else notify(doubts.length > 0 ? 'Er is niets veranderd.' : 'Er hoeft niets te veranderen.');
    this.#doubts.add(doubts.map((doubt) => mapCovering(doubt, edits)));
  }

  /**
   * Makes edits and highlights their words.
   * @param {Edit[]} edits
   */
  highlight(edits) {
    const places = invertEdits(this.#editor.text, edits);
    this.#editor.replace(edits);
    this.#editor.mark('followed', places.map(({ from, to }) => ({ from, to, name: 'followed' })));
  }

  /** @param {string} what What has just happened to the text. The offer stands until the next edit. */
  offerUndo(what) {
    notify(what, { label: 'Maak ongedaan', run: () => this.#editor.undo() });
    this.#offersUndo = true;
  }

  /** @param {Edit[]} edits They are made, highlighted and announced. */
  apply(edits) {
    const { text } = this.#editor;
    const changes = [...new Set(edits.map(({ from, to, insert }) => `${text.slice(from, to).trim() || '…'} → ${insert.trim() || '…'}`))];
    this.highlight(edits);
    this.offerUndo(`${counted(edits.length, 'woord', 'woorden')} aangepast: ${changes.slice(0, 3).join(', ')}${changes.length > 3 ? ', …' : ''}`);
  }

  /** @param {Retyped} words */
  async #follow(words) {
    const editor = this.#editor;
    const written = editor.text.slice(words.from, words.to);
    const form = written.trim();
    const original = words.original.trim();
    if (!form || !original || form === original) return;
    const from = words.to - written.trimStart().length;
    const typed = { from, to: from + original.length, insert: form };
    // The relations are those of the sentence as it was, when its words still agreed.
    const restore = [{ from, to: from + form.length, insert: original }];
    /** @type {{edits: Edit[], doubts: Doubt[]}} */
    const { edits, doubts } = await editor.document.request({ type: 'preview', at: from, to: typed.to, form }, restore);
    const own = edits.filter((edit) => overlap(edit, typed));
    const others = [...edits.filter((edit) => !own.includes(edit)), ...fitted(typed, own, applyEdits(editor.text, restore))]
      .map((edit) => ({ ...edit, from: mapPosition(edit.from, [typed], 'before'), to: mapPosition(edit.to, [typed], 'before') }))
      .sort((a, b) => a.from - b.from);
    if (others.length > 0) {
      this.apply(others);
      editor.history.joinSince(words.depth);
    }
    words.original = editor.text.slice(words.from, words.to); // the writer may type on, and a second request may be under way
    this.#doubts.add(doubts.map((doubt) => mapCovering(mapCovering(doubt, [typed]), others)));
  }
}

/**
 * Returns the edit, if any, that fits a typed phrase to the words before it: "de mijn zus" becomes "mijn zus".
 * @param {Edit} typed
 * @param {Edit[]} own What the server makes of the typed words.
 * @param {string} text The text before the typing, which all edits refer to.
 * @returns {Edit[]}
 */
function fitted(typed, own, text) {
  const from = Math.min(typed.from, own[0]?.from ?? typed.from);
  const head = text.slice(0, typed.to);
  const insert = applyEdits(head, own).slice(from);
  return typed.insert.includes(' ') && insert !== applyEdits(head, [typed]).slice(from) ? [{ from, to: typed.to, insert }] : [];
}
