import { element, fill } from '../../src/dom.js';
import { difference } from '../../src/edits.js';
import { button, byId, counted } from '../shared/shell.js';
import { drawParts } from '../shared/zinsdelen.js';
import { curriculum, scope } from './curriculum.js';
import { answerForm, lookedAt, stepsOfHelp } from './help.js';
import { showLesson } from './lesson.js';
import { count, isCut, mayBeRight, review } from './progress.js';
import { keepVersion } from './work.js';

/** @import {Editor} from '../shared/editor.js' */
/** @import {Desk} from './desk.js' */
/** @import {Hint} from './help.js' */
/** @import {Mistake} from './progress.js' */

/** The pupil is sent to a lesson after making the same kind of error this often. */
const REPEATS = 3;

/** Checks when the pupil asks, and goes through the errors one by one. */
export class Tutor {
  #editor;
  #desk;
  /** @type {Mistake[]} What the last check left open. One that the pupil edits leaves until the next check. */
  #open = [];
  /** Only the missing ends of sentences are on show: those are taught before anything else. */
  #cutsFirst = false;
  /** @type {Mistake | undefined} */
  #current;
  /** @type {Hint} */
  #hint = { step: 1 };
  #welcome = [...byId('help').children];

  /**
   * @param {Editor} editor
   * @param {Desk} desk
   */
  constructor(editor, desk) {
    this.#editor = editor;
    this.#desk = desk;
    desk.addEventListener('open', () => {
      this.#open = [];
      this.#turnTo(undefined);
    });
    editor.onChange(({ source }) => {
      this.#open = this.#open.filter((mistake) => this.#textOf(mistake) === mistake.now);
      this.#mark();
      if (source === 'replaced' || (this.#current && this.#open.includes(this.#current))) return;
      if (!this.#current) return this.#turnTo(undefined); // what was said is about an earlier text
      byId('help').querySelectorAll('form, .next').forEach((stale) => stale.remove());
      this.#say('Klaar met verbeteren? Druk dan op Controleer zin.');
    });
    editor.textarea.addEventListener('click', () => {
      const mistake = this.#shown.find(({ from, to }) => from <= editor.caret() && editor.caret() <= to);
      if (mistake && mistake !== this.#current) this.#turnTo(mistake);
    });
  }

  /** @param {number} [at] A place in the sentence to check; without it the whole text is. */
  async check(at) {
    const what = at === undefined ? 'je tekst' : 'deze zin';
    if (!/\S/.test(this.#editor.text)) return this.#say('Schrijf eerst een zin.');
    const { found, mended, changed, kinds } = await this.#review(at);
    keepVersion(this.#desk.work, 'checked');
    this.#open = found.filter(({ outcome }) => outcome === 'open');
    this.#cutsFirst = this.#open.some(isCut);
    byId('comments', 'details').open = false;
    this.#turnTo(this.#shown[0]);
    this.#focus();

    const errors = count(this.#open);
    const waved = count(found, { result: 'waved' });
    const helped = count(mended, { result: 'helped' });
    const how = helped === 0 ? 'zonder hulp' : helped === mended.length ? 'met hulp' : `waarvan ${helped} met hulp`;
    const said = [
      mended.length > 0 && `Goed zo! Je hebt ${counted(mended.length, 'fout', 'fouten')} verbeterd, ${how}.`,
      changed.length > 0 && `${counted(changed.length, 'fout is', 'fouten zijn')} weggehaald of anders geschreven. Dat tel ik niet als verbeterd.`,
      errors > 0 && (this.#cutsFirst ? 'Ik mis punten in je verhaal. We maken eerst zinnen.' : `Ik zie in ${what} ${mended.length > 0 ? 'nog ' : ''}${counted(errors, 'fout', 'fouten')}.`),
      errors === 0 && (this.#current ? `Ik heb een vraag over ${what}.` : `Ik heb ${what} nagekeken op de punten hieronder.`),
      errors === 0 && waved > 0 && `${counted(waved, 'woord', 'woorden')} heb je zelf goedgekeurd.`,
    ];
    this.#say(said.filter(Boolean).join(' '), mended.length > 0 && changed.length === 0);
    if (!this.#current) fill(byId('help'), lookedAt(kinds, (await curriculum()).kinds));
  }

  /** @param {number} at A place in the sentence whose zinsdelen take the place of the help. */
  async parse(at) {
    if (!/\S/.test(this.#editor.text)) return this.#say('Schrijf eerst een zin.');
    const { level } = await scope(this.#desk.work.assignment);
    const reply = await this.#editor.document.request({ type: 'zinsdelen', at, level });
    this.#turnTo(undefined);
    byId('comments', 'details').open = false;
    fill(byId('help'), element('h2', { tabindex: -1 }, 'De zinsdelen'), drawParts(reply));
    byId('help').querySelector('h2')?.focus();
  }

  /** The errors on show. */
  get #shown() {
    return this.#cutsFirst ? this.#open.filter(isCut) : this.#open;
  }

  /** @param {number} [at] */
  async #review(at) {
    const { kinds } = await scope(this.#desk.work.assignment);
    const result = await review(this.#desk.work, this.#editor.document, kinds.map(({ id }) => id), { at });
    this.#desk.changed();
    return { ...result, kinds };
  }

  /** @param {Mistake | undefined} mistake */
  #turnTo(mistake) {
    this.#current = mistake;
    this.#hint = { step: 1 };
    this.#say('');
    this.#mark();
    fill(byId('referral'));
    if (!mistake) return fill(byId('help'), ...this.#welcome);
    this.#editor.reveal(mistake);
    const shown = this.#shown;
    /** @type {(sign: string, label: string, by: number) => HTMLElement | false} */
    const turn = (sign, label, by) =>
      shown.length > 1 && button(sign, () => (this.#turnTo(this.#shown.at((shown.indexOf(mistake) + by) % this.#shown.length)), this.#focus()), { 'aria-label': label, title: label });
    const peers = shown.filter((other) => other.query === mistake.query);
    const title = `${mistake.query ? 'Vraag' : this.#cutsFirst ? 'Zin' : 'Fout'}${peers.length > 1 ? ` ${peers.indexOf(mistake) + 1} van ${peers.length}` : ''}`;
    const text = this.#textOf(mistake);
    const skip = () => {
      this.#cutsFirst = false;
      this.#turnTo(this.#open.find((other) => !isCut(other)));
      this.#focus();
    };
    const extra = mayBeRight(mistake, text)
      ? button('Dit woord is goed', () => this.#wave(mistake), { class: 'small quiet' })
      : shown.length < this.#open.length && button('Laat ook de andere fouten zien', skip, { class: 'small quiet' });
    fill(
      byId('help'),
      element('header', {}, element('h2', {}, title), turn('←', 'Vorige', -1), turn('→', 'Volgende', 1)),
      element('div', { id: 'steps' }),
      mistake.elsewhere ? element('p', {}, 'Verbeter dit in je tekst, en druk dan op Controleer tekst.') : answerForm(text, (attempt) => this.#judge(mistake, attempt), extra),
    );
    this.#showSteps(mistake);
    if (isCut(mistake)) this.#refer(mistake);
  }

  #focus() {
    const input = byId('help').querySelector('input');
    input?.setSelectionRange(input.value.length, input.value.length);
    (input ?? this.#editor).focus();
  }

  /** @param {Mistake} mistake */
  #showSteps(mistake) {
    fill(byId('steps'), stepsOfHelp(this.#textOf(mistake), mistake.query ?? false, this.#hint, () => this.#helpFurther(mistake)));
  }

  /** @param {Mistake} mistake */
  async #helpFurther(mistake) {
    // The server skips no step, and after a lost connection it has forgotten the earlier ones.
    const steps = [2, 3, 4].filter((step) => step <= this.#hint.step + 1);
    const { level } = await scope(this.#desk.work.assignment);
    const replies = await Promise.all(steps.map((step) => this.#editor.document.request({ type: 'hint', at: mistake.from, step, level })));
    if (mistake !== this.#current) return;
    this.#hint = Object.assign({}, ...replies);
    mistake.help = Math.max(mistake.help, this.#hint.step);
    this.#desk.changed();
    this.#say('');
    this.#showSteps(mistake);
    /** @type {HTMLElement} */ (byId('steps').querySelectorAll('.steps > li')[this.#hint.step - 1]).focus();
    await this.#refer(mistake);
  }

  /**
   * Only the right answer goes into the text at once.
   * @param {Mistake} mistake
   * @param {string} text
   */
  async #judge(mistake, text) {
    const { verdict, message } = await this.#editor.document.request({ type: 'attempt', at: mistake.from, text });
    if (mistake !== this.#current) return;
    if (verdict === 'wrong') return this.#say(message);
    if (verdict === 'right') return this.#enter(mistake, text, 'mended', mistake.query ? 'Het woord staat in je tekst.' : 'Goed zo! Deze fout heb je verbeterd.');
    this.#say('Dat is niet wat ik verwachtte. Lees je zin nog eens: staat er dan wat je bedoelt? ');
    const insist = () => this.#enter(mistake, text, 'changed', 'Het staat in je tekst. Ik tel het niet als verbeterd.');
    byId('reply').append(button('Ja, zet het in mijn tekst', insist, { class: 'small' }));
  }

  /**
   * @param {Mistake} mistake
   * @param {string} text
   * @param {'mended' | 'changed'} outcome
   * @param {string} message
   */
  async #enter(mistake, text, outcome, message) {
    const { from } = mistake;
    const edit = difference(this.#textOf(mistake), text);
    this.#editor.replace([{ from: from + edit.from, to: from + edit.to, insert: edit.insert }]);
    Object.assign(mistake, { from, to: from + text.length, now: text, outcome });
    await this.#moveOn(mistake, message, outcome === 'mended');
    await this.#refer(mistake);
  }

  /** @param {Mistake} mistake */
  async #wave(mistake) {
    const word = this.#textOf(mistake);
    this.#desk.work.waved.push(word);
    for (const same of this.#open.filter((other) => other.now === word && mayBeRight(other, word))) same.outcome = 'waved';
    await this.#moveOn(mistake, `Ik sla ‘${word}’ voortaan over. Je leraar ziet dat jij het hebt goedgekeurd.`, false);
  }

  /**
   * Checks the sentence again, since one repair can mend or uncover another, and turns to the next error.
   * @param {Mistake} mistake
   * @param {string} message
   * @param {boolean} good
   */
  async #moveOn(mistake, message, good) {
    this.#desk.changed();
    // A new full stop makes two sentences of one.
    const { found } = await this.#review(isCut(mistake) ? undefined : mistake.from);
    this.#open = [...new Set([...this.#open, ...found])].filter(({ outcome }) => outcome === 'open').sort((a, b) => a.from - b.from);
    const cutsDone = this.#cutsFirst && !this.#open.some(isCut);
    if (cutsDone) this.#cutsFirst = false;
    this.#turnTo(this.#shown.find(({ from }) => cutsDone || from >= mistake.from) ?? this.#shown[0]);
    this.#focus();
    this.#say(message, good);
  }

  /** @param {Mistake} mistake */
  async #refer(mistake) {
    const made = count(this.#desk.work.mistakes, { kind: mistake.kind });
    const kind = (await curriculum()).kinds.find(({ id }) => id === mistake.kind);
    if (!kind || (isCut(mistake) ? mistake.outcome !== 'open' : made < REPEATS)) return;
    const text = isCut(mistake) ? 'Een zin begint met een hoofdletter en eindigt met een punt.' : `${kind.title}: dat ging nu ${made} keer mis.`;
    fill(byId('referral'), element('span', { role: 'status' }, text), button('Doe de korte les', () => showLesson(kind)));
  }

  #mark() {
    const marks = this.#shown.map((mistake) => ({
      from: mistake.from,
      to: mistake.to,
      name: `${mistake.query ? 'query' : 'problem'}${mistake === this.#current ? ' current' : ''}`,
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

  /** @param {Mistake} mistake */
  #textOf({ from, to }) {
    return this.#editor.text.slice(from, to);
  }
}
