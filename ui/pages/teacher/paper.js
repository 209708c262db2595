import { element, fill } from '../../src/dom.js';
import { newId } from '../../src/storage.js';
import { RESULTS, resultOf } from '../school/progress.js';
import { downloadWork } from '../school/shelf.js';
import { listVersions, moment, wordsIn } from '../school/versions.js';
import { button, counted, notify } from '../shared/shell.js';

/** @import {Span} from '../../src/protocol.js' */
/** @import {Kind} from '../school/curriculum.js' */
/** @import {Mistake} from '../school/progress.js' */
/** @import {Comment, Work} from '../school/work.js' */
/** @import {Assessment} from './assess.js' */

const NOWHERE = { from: 0, to: 0 };

/** One pupil's text on the teacher's page: its remaining findings, its history, and the comments on it. */
export class Paper {
  /** @type {Assessment | undefined} */
  assessment;
  /** @type {Kind[]} */
  #kinds = [];
  #store;
  /** @type {Span} What the comment that is being written is about. */
  #about = NOWHERE;
  #heading = element('div');
  // Editable only so that a keyboard can select in it; it takes no input.
  #text = element('div', {
    class: 'written', contenteditable: 'true', inputmode: 'none', spellcheck: 'false', role: 'textbox', 'aria-readonly': 'true', 'aria-multiline': 'true',
    onbeforeinput: (event) => event.preventDefault(),
  });
  #facts = element('div', { class: 'stack' });
  #comments = element('ol', { class: 'stack' });
  #label = element('span');
  #input = element('textarea', { rows: 2, onkeydown: (event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && this.addComment() });

  /**
   * @param {Work} work
   * @param {{store: (work: Work) => void, remove: () => void}} actions
   */
  constructor(work, { store, remove }) {
    this.work = work;
    this.#store = () => store(this.work);
    const giveBack = () => notify(`Geef ‘${this.giveBack()}’ aan ${this.name}. Het staat bij je downloads.`);
    const onsubmit = (/** @type {Event} */ event) => (event.preventDefault(), this.addComment());
    this.view = element(
      'article',
      { id: `werk-${work.id}`, class: 'paper card' },
      element('header', { class: 'row' }, this.#heading, button('Geef terug', giveBack), button('Haal weg', remove, { class: 'quiet' })),
      element('div', { class: 'stack' }, this.#text, this.#comments, element('form', { onsubmit }, element('label', {}, this.#label, this.#input), element('button', {}, 'Voeg opmerking toe'))),
      this.#facts,
    );
    this.show();
  }

  get name() {
    return this.work.name || 'Zonder naam';
  }

  /** @param {Work} work Another copy of the same work. */
  replace(work) {
    if (work.changed !== this.work.changed) [this.assessment, this.#about] = [undefined, NOWHERE];
    this.work = work;
    this.show();
  }

  /** @returns {string} The name of the file. */
  giveBack() {
    this.addComment();
    return downloadWork(this.work, ' - nagekeken');
  }

  /** Adds the comment that has been typed, if any. */
  addComment() {
    const text = this.#input.value.trim();
    if (!text) return;
    this.work.comments.push({ id: newId(), ...this.#about, quote: this.#slice(this.#about), text, done: false });
    this.#input.value = '';
    this.#about = NOWHERE;
    this.#store();
    this.show();
  }

  /** @param {Range} range If it starts in this text, the next comment is about it. */
  select(range) {
    if (!this.#text.contains(range.startContainer)) return;
    const before = new Range();
    before.setStart(this.#text, 0);
    before.setEnd(range.startContainer, range.startOffset);
    const start = String(before).length;
    const selected = this.work.text.slice(start, start + String(range).length);
    const from = start + selected.length - selected.trimStart().length;
    this.#about = selected.trim() ? { from, to: from + selected.trim().length } : NOWHERE;
    this.#showLabel();
  }

  /** @param {Kind[]} [kinds] */
  show(kinds = this.#kinds) {
    this.#kinds = kinds;
    const { work } = this;
    const comments = work.comments.toSorted((a, b) => a.from - b.from);
    const facts = [work.assignment.title, counted(wordsIn(work.text).length, 'woord', 'woorden'), moment(work.changed)];
    this.view.ariaLabel = this.name;
    this.#text.ariaLabel = `De tekst van ${this.name}`;
    fill(this.#heading, element('h2', {}, this.name), element('p', { class: 'soft' }, facts.filter(Boolean).join(' · ')));
    fill(this.#text, ...this.#marked(comments));
    fill(this.#comments, ...comments.map((comment, i) => this.#comment(comment, i + 1)));
    fill(this.#facts, ...this.#findings(), ...this.#history(), listVersions(work.versions));
    this.#showLabel();
  }

  #showLabel() {
    const quote = this.#slice(this.#about).replace(/^([^]{60})[^]+/u, '$1…');
    this.#label.textContent = quote ? `Opmerking bij ‘${quote}’` : 'Opmerking over de hele tekst (of selecteer eerst een stukje)';
  }

  /** @param {Comment[]} comments */
  #marked(comments) {
    const left = this.assessment?.left ?? [];
    const cuts = [...new Set([0, this.work.text.length, ...[...left, ...comments].flatMap(({ from, to }) => [from, to])])].sort((a, b) => a - b);
    return cuts.slice(1).map((to, i) => {
      const covers = (/** @type {Span} */ span) => span.from <= cuts[i] && to <= span.to;
      const error = left.find(covers);
      const notes = comments.flatMap((comment, n) => (covers(comment) && comment.to === to ? n + 1 : [])).join();
      const attributes = { class: `${error ? (error.query ? 'query' : 'error') : ''} ${comments.some(covers) ? 'remark' : ''}`, title: error && this.#titleOf(error), 'data-notes': notes || undefined };
      return element('span', attributes, this.#slice({ from: cuts[i], to }));
    });
  }

  /**
   * A tick is only the pupil's word, so it also says whether the passage has changed.
   * @param {Comment} comment
   * @param {number} number
   */
  #comment(comment, number) {
    const remove = () => {
      this.work.comments = this.work.comments.filter((other) => other !== comment);
      this.#store();
      this.show();
    };
    const now = this.#slice(comment);
    const state = [
      comment.done && 'Door de leerling afgevinkt.',
      comment.quote && (now === comment.quote ? comment.done && 'Deze woorden zijn niet veranderd.' : now ? `Er staat nu: ‘${now}’.` : 'Deze woorden staan er niet meer.'),
    ].filter(Boolean).join(' ');
    return element(
      'li',
      { class: 'comment' },
      element('p', { class: 'about' }, `${number}. ${comment.quote ? `‘${comment.quote}’` : 'Over de hele tekst'}`),
      element('p', {}, comment.text),
      state && element('p', { class: 'soft' }, state),
      button('✕', remove, { class: 'quiet small', 'aria-label': `Wis opmerking ${number}` }),
    );
  }

  #findings() {
    if (!this.assessment) return [element('p', { class: 'soft' }, 'Nog niet nagekeken.')];
    const { left, problem } = this.assessment;
    if (problem) return [element('p', { class: 'problem' }, `Niet nagekeken: ${problem}`)];
    const found = grouped(left.map((mistake) => [this.#titleOf(mistake), `‘${this.#slice(mistake)}’`]));
    return [element('h3', {}, 'Nog in de tekst'), found || element('p', {}, 'Geen meldingen bij de soorten fouten van deze opdracht.')];
  }

  #history() {
    const { waved, practice, assignment, text } = this.work;
    const settled = (this.assessment?.mistakes ?? []).filter(({ query, outcome, written }) => !query && written && ['mended', 'changed'].includes(outcome));
    const used = new Set(wordsIn(text.toLowerCase()));
    const tried = practice.right + practice.wrong;
    const history = grouped([
      ...settled.map((mistake) => [RESULTS[resultOf(mistake)], `‘${mistake.written}’${mistake.now && mistake.now !== mistake.written ? ` → ‘${mistake.now}’` : ''}`]),
      ...waved.map((word) => [RESULTS.waved, `‘${word}’`]),
      ...assignment.words.filter((word) => used.has(word.toLowerCase())).map((word) => ['Woorden van de klas', word]),
      ...(tried > 0 ? [['Oefeningen', `${practice.right} van de ${tried} in één keer goed`]] : []),
    ]);
    return history ? [element('h3', {}, 'Wat de leerling deed'), history] : [];
  }

  /** @param {Mistake} mistake */
  #titleOf({ kind, query }) {
    return (this.#kinds.find(({ id }) => id === kind)?.title ?? kind) + (query ? ' (niet geteld)' : '');
  }

  /** @param {Span} span */
  #slice({ from, to }) {
    return this.work.text.slice(from, to);
  }
}

/** @param {string[][]} pairs Each is a heading and an item. */
function grouped(pairs) {
  const group = (/** @type {string} */ heading) => [element('dt', {}, heading), element('dd', {}, pairs.flatMap(([own, item]) => (own === heading ? item : [])).join(', '))];
  return pairs.length > 0 && element('dl', {}, ...[...new Set(pairs.map(([heading]) => heading))].flatMap(group));
}
