import { Stored } from '../../src/storage.js';
import { debounced, notify } from '../shared/shell.js';
import { NO_ASSIGNMENT, fromLink, hasTask, toLink } from './assignment.js';
import { move } from './progress.js';
import { Shelf } from './shelf.js';
import { fromDraft, moveComments, newWork } from './work.js';

/** @import {Editor} from '../shared/editor.js' */
/** @import {Assignment} from './assignment.js' */
/** @import {Work} from './work.js' */

/** @type {Stored<{id: string, assignment: Assignment}>} What this tab has open. */
const tab = new Stored('school-tab', 'sessionStorage');

/** The work that is open: it follows the editor, and is stored as it changes. Events: `open`, and `named` when it gets a name. */
export class Desk extends EventTarget {
  shelf = new Shelf('school');
  work = newWork(NO_ASSIGNMENT);
  #editor;
  #unsaved = false;
  #saveSoon = debounced(400, () => this.save());

  /** @param {Editor} editor */
  constructor(editor) {
    super();
    this.#editor = editor;
    editor.onChange(({ edits }) => {
      if (editor.text === this.work.text) return; // it is being opened
      this.work.text = editor.text;
      move(this.work.mistakes, edits);
      moveComments(this.work.comments, edits, editor.text);
      this.changed();
    });
    for (const type of ['pagehide', 'blur', 'visibilitychange']) addEventListener(type, () => this.save());
    addEventListener('beforeunload', (event) => this.save() || event.preventDefault());
    this.shelf.onStored((work) => work.id === this.work.id && !this.#unsaved && this.open(work));
  }

  /**
   * Opens the work that fits the address. Without a link, the last assignment holds.
   * @returns {boolean} Whether to ask who is there, since the computer may be shared.
   */
  start() {
    const migrated = this.#migrate();
    const works = migrated ? [migrated] : this.shelf.all();
    const { id, assignment: held } = tab.read();
    const [latest] = works;
    const link = fromLink(location);
    const assignment = link ?? held ?? latest?.assignment ?? NO_ASSIGNMENT;
    const fits = (/** @type {Work} */ work) => toLink(work.assignment) === toLink(assignment);
    const own = works.find((work) => work.id === id && fits(work));
    // Someone who writes alone, without a name or a task, simply goes on.
    const alone = latest && !latest.name && !hasTask(latest.assignment) && !hasTask(assignment) && (link || fits(latest));
    this.open(own ?? (alone ? { ...latest, assignment } : newWork(assignment)));
    return !own && !alone && (hasTask(assignment) || works.length > 0);
  }

  /** @param {Work} work It takes the place of the open one, unless that would be lost. */
  open(work) {
    if (work.id !== this.work.id && !this.save() && !confirm('Deze browser kan je tekst niet onthouden. Wil je hem toch sluiten?')) return;
    this.work = work;
    this.#unsaved = false;
    this.#editor.start(work.text);
    this.#editor.document.configure({ words: work.assignment.words });
    tab.write({ id: work.id, assignment: work.assignment });
    this.showLink();
    this.dispatchEvent(new Event('open'));
  }

  /** Puts the assignment in the address, so that a reload or a bookmark keeps it. */
  showLink() {
    history.replaceState(null, '', location.pathname + toLink(this.work.assignment));
  }

  /** To be called when the pupil has changed anything in the work. */
  changed() {
    this.work.changed = new Date().toISOString();
    this.#unsaved = true;
    this.#saveSoon();
  }

  /**
   * @param {boolean} [needed] Store it even if the pupil has not changed it.
   * @returns {boolean} Whether the work is safe.
   */
  save(needed = this.#unsaved) {
    this.#unsaved = needed && !this.shelf.put(this.work);
    if (this.#unsaved) notify('Deze browser kan je werk niet onthouden. Druk op Lever in: dan heb je het als bestand.');
    return !this.#unsaved;
  }

  /** Moves the one draft of storage version 1 to the shelf, and returns it. */
  #migrate() {
    const [draft, remembered] = [new Stored('school'), new Stored('remembered', 'sessionStorage')];
    if (Object.keys(draft.read()).length === 0) return;
    const work = fromDraft(draft.read(), /** @type {{words?: string[]}} */ (remembered.read()).words ?? []);
    if (this.shelf.put(work)) for (const old of [draft, remembered]) old.remove();
    return work;
  }
}
