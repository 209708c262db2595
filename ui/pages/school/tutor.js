import { element, fill } from '../../src/dom.js';
import { LONGEST_WORD, Stored } from '../../src/storage.js';
import { button, byId, counted } from '../shared/shell.js';
import { choice, curriculum, showLesson } from './curriculum.js';
import { answerForm, stepsOfHelp } from './help.js';

/** @import {Editor} from '../shared/editor.js' */
/** @import {Hint} from './help.js' */
/** @import {Place, Progress} from './progress.js' */

/** The pupil is sent to a lesson after making the same kind of error this often. */
const REPEATS = 3;

/** @type {Stored<{words: string[]}>} Forgotten when the tab closes. */
export const remembered = new Stored('remembered', 'sessionStorage');

/** Checks when the pupil asks, and goes through the errors one by one. Event: `change`, of the progress. */
export class Tutor extends EventTarget {
  #editor;
  /** @type {Place[]} The errors on show. One that the pupil edits leaves until the next check. */
  #shown = [];
  /** @type {Place | undefined} */
  #current;
  /** @type {Hint} */
  #hint = { step: 1 };
  #welcome = [...byId('help').children];

  /**
   * @param {Editor} editor
   * @param {Progress} progress
   */
  constructor(editor, progress) {
    super();
    this.#editor = editor;
    this.progress = progress;
    editor.onChange(({ edits, before, source }) => {
      const texts = this.#shown.map(({ from, to }) => before.slice(from, to));
      this.progress.move(edits);
      this.#shown = this.#shown.filter((place, i) => this.#textOf(place) === texts[i]);
      this.#mark();
      if (source === 'replaced' || !this.#current || this.#shown.includes(this.#current)) return;
      byId('help').querySelectorAll('form, .next').forEach((stale) => stale.remove());
      this.#say('Klaar met verbeteren? Druk dan op Controleer zin.');
    });
    editor.textarea.addEventListener('click', () => {
      const place = this.#shown.find(({ from, to }) => from <= editor.caret() && editor.caret() <= to);
      if (place && place !== this.#current) this.#turnTo(place);
    });
  }

  /** @param {number} [at] A place in the sentence to check; without it the whole text is. */
  async check(at) {
    const what = at === undefined ? 'je tekst' : 'deze zin';
    if (!/\S/.test(this.#editor.text)) return this.#say('Schrijf eerst een zin.');
    const mended = await this.#review(at);
    const errors = this.#shown.filter((place) => !place.query).length;
    const praise = mended > 0 ? `Goed zo! Je hebt ${counted(mended, 'fout', 'fouten')} verbeterd. ` : '';
    const still = mended > 0 ? 'nog ' : '';
    const found = errors > 0 ? `Ik zie in ${what} ${still}${counted(errors, 'fout', 'fouten')}.` : `Ik zie geen fouten in ${what}.`;
    this.#turnTo(this.#shown[0]);
    this.#say(praise + found + (errors === 0 && this.#current ? ' Ik heb wel een vraag.' : ''), errors === 0);
    if (this.#current) byId('attempt').focus();
    else this.#editor.focus();
  }

  /** Takes all marks and help away. */
  clear() {
    this.#shown = [];
    this.#turnTo(undefined);
    fill(byId('referral'));
  }

  /** @param {number} [at] */
  async #review(at) {
    const { kinds } = choice(await curriculum());
    // The kinds are for the overview. The pupil sees an error's kind only on asking.
    const reply = await this.#editor.document.request({ type: 'review', at, kinds, step: 2 });
    const mended = this.progress.review(reply, reply.places, kinds);
    this.#shown = this.progress.places.filter(({ from, to }) => from >= reply.from && to <= reply.to);
    this.dispatchEvent(new Event('change'));
    return mended;
  }

  /** @param {Place | undefined} place */
  #turnTo(place) {
    this.#current = place;
    this.#hint = { step: 1 };
    this.#say('');
    this.#mark();
    if (!place) return fill(byId('help'), ...this.#welcome);
    this.#editor.reveal(place);
    const at = this.#shown.indexOf(place);
    const count = this.#shown.length;
    /** @type {(sign: string, label: string, by: number) => HTMLElement | false} */
    const turn = (sign, label, by) =>
      count > 1 && button(sign, () => (this.#turnTo(this.#shown.at((at + by) % this.#shown.length)), byId('attempt').focus()), { 'aria-label': label, title: label });
    const peers = this.#shown.filter((other) => other.query === place.query);
    const title = `${place.query ? 'Vraag' : 'Fout'}${peers.length > 1 ? ` ${peers.indexOf(place) + 1} van ${peers.length}` : ''}`;
    const text = this.#textOf(place);
    const mayBeRight = (place.query || place.kind === 'spelling') && !/\s/.test(text) && text.length <= LONGEST_WORD;
    fill(
      byId('help'),
      element('header', {}, element('h2', {}, title), turn('←', 'Vorige', -1), turn('→', 'Volgende', 1)),
      element('div', { id: 'steps' }),
      answerForm(text, (attempt) => this.#judge(place, attempt), mayBeRight && button('Dit woord is goed, onthoud het', () => this.#remember(place), { class: 'small quiet' })),
    );
    byId('attempt').setAttribute('aria-describedby', 'steps');
    byId('attempt', 'input').setSelectionRange(text.length, text.length);
    this.#showSteps(place);
  }

  /** @param {Place} place */
  #showSteps(place) {
    fill(byId('steps'), stepsOfHelp(this.#textOf(place), place.query ?? false, this.#hint, () => this.#helpFurther(place)));
  }

  /** @param {Place} place */
  async #helpFurther(place) {
    // The server skips no step, and after a lost connection it has forgotten the earlier ones.
    const steps = [2, 3, 4].filter((step) => step <= this.#hint.step + 1);
    const replies = await Promise.all(steps.map((step) => this.#editor.document.request({ type: 'hint', at: place.from, step })));
    if (place !== this.#current) return;
    this.#hint = Object.assign({}, ...replies);
    this.#say('');
    this.#showSteps(place);
    /** @type {HTMLElement} */ (byId('steps').querySelectorAll('.steps > li')[this.#hint.step - 1]).focus();
    await this.#refer(place);
  }

  /**
   * @param {Place} place
   * @param {string} text
   */
  async #judge(place, text) {
    const { verdict, message } = await this.#editor.document.request({ type: 'attempt', at: place.from, text });
    if (verdict === 'wrong') return this.#say(message);
    const next = this.#shown.indexOf(place);
    this.#editor.replace([{ from: place.from, to: place.to, insert: text }]);
    this.progress.mend(place);
    await this.#moveOn(place, next);
    this.#say(message, verdict === 'right');
    await this.#refer(place);
  }

  /** @param {Place} place */
  async #remember(place) {
    const word = this.#textOf(place);
    const words = [...(this.#editor.document.settings.words ?? []), word];
    remembered.write({ words });
    this.#editor.document.configure({ words });
    const next = this.#shown.indexOf(place);
    for (const same of this.progress.places.filter((other) => this.#textOf(other) === word)) this.progress.withdraw(same);
    await this.#moveOn(place, next);
    this.#say(`Ik onthoud ‘${word}’ tot je dit venster sluit.`, true);
  }

  /**
   * Checks the sentence of a place again, since one repair can mend or uncover another, and turns to the next error.
   * @param {Place} place
   * @param {number} index
   */
  async #moveOn(place, index) {
    const shown = this.#shown;
    await this.#review(place.from);
    this.#shown = this.progress.places.filter((other) => shown.includes(other) || this.#shown.includes(other));
    this.#turnTo(this.#shown[index] ?? this.#shown[0]);
    if (this.#current) byId('attempt').focus();
    else this.#editor.focus();
  }

  /** @param {Place} place */
  async #refer({ kind: id }) {
    const made = this.progress.tally[id]?.made ?? 0;
    const kind = (await curriculum()).kinds.find((known) => known.id === id);
    if (!kind || made < REPEATS) return fill(byId('referral'));
    const text = `${kind.title}: dat ging nu ${made} keer mis.`;
    fill(byId('referral'), element('span', { role: 'status' }, text), button('Doe de korte les', () => showLesson(kind)));
  }

  #mark() {
    const marks = this.#shown.map((place) => ({
      from: place.from,
      to: place.to,
      name: `${place.query ? 'query' : 'problem'}${place === this.#current ? ' current' : ''}`,
    }));
    this.#editor.mark('school', marks);
  }

  /**
   * @param {string} text
   * @param {boolean} [good]
   */
  #say(text, good = false) {
    const reply = byId('reply');
    if (reply.textContent === text && !reply.classList.contains('good') === !good) return;
    reply.textContent = text;
    reply.classList.toggle('good', good);
    if (text && document.activeElement !== this.#editor.textarea) reply.scrollIntoView({ block: 'nearest' });
  }

  /** @param {Place} place */
  #textOf({ from, to }) {
    return this.#editor.text.slice(from, to);
  }
}
