import { mapPosition } from '../../src/edits.js';
import { Stored, newId } from '../../src/storage.js';
import { byId, notify } from '../shared/shell.js';
import { FORMATS, isOffice, moveStyles, newDraft } from './draft.js';

/** @import {Decisions} from '../shared/decisions.js' */
/** @import {Change, Editor} from '../shared/editor.js' */
/** @import {Draft} from './draft.js' */
/** @import {Library} from './library.js' */

const SAVE_AFTER_MS = 400;
const VERSION_EVERY_MS = 10 * 60 * 1000;
/** Before an edit removes this many characters, the text is kept as a version. */
const MUCH = 40;

/** @type {Stored<{id: string}>} Each tab has a document of its own open. */
const current = new Stored('current', 'sessionStorage');

/** The document that is open: it keeps the editor and the library in step. Events: `begin` for another document, and `change`. */
export class Desk extends EventTarget {
  id = newId();
  draft = newDraft();
  /** @type {ArrayBuffer | undefined} The DOCX or ODT file that the text came from. */
  original;
  #editor;
  #decisions;
  #library;
  #follow = byId('follow', 'input');
  /** @type {string[]} */
  #bases = [];
  #changed = 0;
  #versioned = 0;
  #showing = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {Editor} editor
   * @param {Decisions} decisions
   * @param {Library} library
   */
  constructor(editor, decisions, library) {
    super();
    this.#editor = editor;
    this.#decisions = decisions;
    this.#library = library;
    editor.onChange((change) => this.#showing || this.#edited(change));
    editor.document.addEventListener('ignore', () => this.#showing || this.#keep());
    decisions.addEventListener('change', () => this.#keep());
    this.#follow.addEventListener('change', () => this.#keep());

    const leave = () => (library.leaveNotes(), library.flush());
    addEventListener('pagehide', leave);
    document.addEventListener('visibilitychange', () => (document.hidden ? leave() : this.#catchUp()));
    addEventListener('beforeunload', (event) => library.problem && !library.saved && event.preventDefault());
    library.addEventListener('elsewhere', () => this.#catchUp());
    library.addEventListener('copy', (event) => {
      const { of, entry } = /** @type {CustomEvent} */ (event).detail;
      if (of.id === this.id && of.writer === library.writer) {
        current.write({ id: (this.id = entry.id) });
        this.draft = { ...this.draft, title: entry.draft.title };
        this.dispatchEvent(new Event('change'));
      }
      notify(`Deze tekst is ook in een ander tabblad veranderd. Beide zijn bewaard; deze heet nu ‘${entry.draft.title}’.`, { label: 'Goed', run: () => {} });
    });
  }

  /** Whether the document exists outside the editor: a blank page or the example does only once it is changed. */
  get kept() {
    return this.#changed > 0;
  }

  /** @param {string} example The text for an author who has no documents. */
  async resume(example) {
    await this.#library.recover();
    const id = current.read().id ?? (await this.#library.list())[0]?.id;
    if (!id) this.#begin(newId(), newDraft({ text: example }));
    else if (!(await this.open(id))) this.#begin(id, newDraft());
  }

  /**
   * @param {string} id
   * @returns {Promise<boolean>} Whether there is such a document.
   */
  async open(id) {
    const original = await this.#library.original(id);
    const found = await this.#library.get(id);
    if (!found) return false;
    this.#begin(id, found.entry.draft, original);
    this.#bases = found.bases;
    this.#changed = found.entry.changed;
    current.write({ id });
    this.dispatchEvent(new Event('change'));
    return true;
  }

  /**
   * Starts on a new document.
   * @param {Partial<Draft>} [fields]
   * @param {ArrayBuffer} [original]
   */
  create(fields, original) {
    this.#begin(newId(), newDraft(fields), original);
    if (fields) this.#keep();
    else current.write({ id: this.id });
  }

  /** @param {Partial<Draft>} fields Other than the text, its title or format for one. */
  set(fields) {
    this.#show({ ...this.draft, ...fields }, () => {});
    this.#keep();
  }

  /** @param {Draft} draft An earlier version. What it replaces becomes one. */
  restore(draft) {
    const earlier = { changed: this.#changed, draft: this.draft };
    this.#show({ ...draft, title: this.draft.title }, (text) => this.#editor.start(text));
    this.#keep([earlier]);
  }

  /**
   * @param {string} id
   * @param {Draft} draft
   * @param {ArrayBuffer} [original]
   */
  #begin(id, draft, original) {
    this.id = id;
    this.original = original;
    this.#bases = [];
    this.#changed = this.#versioned = 0;
    notify('');
    this.#show(draft, (text) => this.#editor.start(text));
    this.dispatchEvent(new Event('begin'));
  }

  /**
   * @param {Draft} draft
   * @param {(text: string) => void} write Puts the text in the editor.
   */
  #show(draft, write) {
    const editor = this.#editor;
    const { markup } = FORMATS[draft.format];
    const styles = draft.styles ?? [];
    const sameStyles = draft.styles === this.draft.styles || (styles.length === 0 && !this.draft.styles?.length);
    this.#showing = true;
    write(draft.text);
    if (markup !== (editor.document.settings.markup ?? 'none') || (markup === 'lines' && !sameStyles)) editor.document.configure({ markup, styles });
    editor.setIgnored([...draft.ignored]);
    if (draft.links !== this.#decisions.decided.links) this.#decisions.replace(draft);
    this.#follow.checked = draft.follow ?? this.#follow.checked;
    this.#showing = false;
    this.draft = draft;
    this.dispatchEvent(new Event('change'));
  }

  /** Takes over what another tab has made of this document, unless this tab has changed it too. */
  async #catchUp() {
    const { id, draft } = this;
    const found = await this.#library.get(id);
    if (id !== this.id || draft !== this.draft || !this.kept || !this.#library.isSaved(id) || this.#library.problem) return;
    if (!found) {
      this.#changed = 0;
      this.dispatchEvent(new Event('change'));
      notify('Deze tekst is in een ander tabblad verwijderd. Als je hier verder schrijft, wordt hij weer bewaard.');
    } else if (found.entry.changed !== this.#changed) {
      this.#show(found.entry.draft, (text) => this.#editor.setText(text));
      this.#bases = found.bases;
      this.#changed = found.entry.changed;
    }
  }

  /** @param {Change} change */
  #edited({ edits, before }) {
    const earlier = { changed: this.#changed || Date.now(), draft: this.draft };
    if (isOffice(this.draft)) {
      const styles = moveStyles(this.draft.styles ?? [], edits);
      this.draft = { ...this.draft, styles, body: mapPosition(this.draft.body ?? 0, edits, 'after') };
      Object.assign(this.#editor.document.settings, { styles }); // the server has moved its own, and needs these after a reconnect
    }
    const removed = edits.reduce((sum, { from, to }) => sum + to - from, 0);
    const due = removed >= Math.min(MUCH, before.length) || Date.now() - this.#versioned > VERSION_EVERY_MS;
    if (due) this.#versioned = Date.now();
    this.#keep(due && this.kept && before.trim().length > 1 ? [earlier] : []);
  }

  /** @param {import('./library.js').Version[]} [earlier] */
  #keep(earlier = []) {
    const { id, original } = this;
    const { text, document } = this.#editor;
    if (!this.kept) current.write({ id });
    this.draft = { ...this.draft, ...this.#decisions.decided, text, ignored: [...document.ignored], follow: this.#follow.checked };
    this.#changed = Math.max(Date.now(), this.#changed + 1);
    this.#library.put({ entry: { id, writer: this.#library.writer, changed: this.#changed, draft: this.draft }, bases: this.#bases, earlier, original });
    if (this.#timer === undefined) this.#timer = setTimeout(() => ((this.#timer = undefined), this.#library.flush()), SAVE_AFTER_MS);
    this.dispatchEvent(new Event('change'));
  }
}
