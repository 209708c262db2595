import { UNDERLINE_CSS, categoryLabel, lookOf } from '../../src/categories.js';
import { element } from '../../src/dom.js';
import { repairs } from '../../src/popover.js';
import { button, byId, debounced, refill, sentence } from '../shared/shell.js';
import { likeness } from './remedies.js';

/** @import {Finding} from '../../src/protocol.js' */
/** @import {Editor} from '../shared/editor.js' */
/** @typedef {ReturnType<typeof import('./remedies.js').remedies>} Remedies */

/** The list shows this many cards around the caret, until the author asks for more. */
const PAGE = 50;
/** After an edit that adds this many characters, the last verdict says nothing of the text. */
const NEW_TEXT = 200;

/** The findings as cards, of all kinds or of one. The list follows the caret. */
export class FindingList {
  #editor;
  #remedies;
  /** @type {ReturnType<typeof lookOf> | ''} */
  #kind = '';
  /** @type {Finding[]} Those of the chosen kind. */
  #findings = [];
  #from = 0;
  #to = PAGE;
  #drawn = '';

  /**
   * @param {Editor} editor
   * @param {Remedies} remedies
   */
  constructor(editor, remedies) {
    this.#editor = editor;
    this.#remedies = remedies;
    const underlines = new CSSStyleSheet();
    underlines.replaceSync(UNDERLINE_CSS);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, underlines];

    const updateSoon = debounced(0, () => this.#update());
    editor.onChange(({ edits }) => {
      if (edits[0].insert.length > NEW_TEXT) byId('verdict').textContent = 'Meelezer leest je tekst…';
      updateSoon();
    });
    editor.document.addEventListener('findings', () => this.#update());
    // A fix from the list moves the caret too, but then the author is reading the list.
    editor.onCaret(debounced(50, () => byId('findings').contains(document.activeElement) || document.activeElement === document.body || this.#follow()));
  }

  /** Goes back to the top, with all kinds. */
  reset() {
    this.#choose('');
    byId('finding-list').scrollTop = 0;
  }

  /** @param {ReturnType<typeof lookOf> | ''} kind */
  #choose(kind) {
    this.#kind = kind;
    this.#update();
    this.#follow();
  }

  #update() {
    const editor = this.#editor;
    const { findings, status } = editor.document;
    const kinds = tally(findings.map(lookOf));
    if (this.#kind && !kinds.has(this.#kind) && status === 'checked') this.#kind = '';
    this.#findings = this.#kind ? findings.filter((finding) => lookOf(finding) === this.#kind) : findings;
    if (this.#from >= this.#findings.length) [this.#from, this.#to] = [Math.max(0, this.#findings.length - PAGE), Math.max(PAGE, this.#findings.length)];
    byId('count').textContent = findings.length > 0 ? String(findings.length) : '';
    if (findings.length > 0 || status !== 'checking') byId('verdict').textContent = findings.length > 0 ? '' : verdict(editor);

    // Typing moves most findings but changes few, and the cards hold no places.
    const times = tally(this.#findings.map(likeness));
    const cards = this.#findings.slice(this.#from, this.#to);
    const more = this.#findings.length > this.#to;
    const wanted = JSON.stringify([this.#kind, [...kinds], this.#from, more, cards.map((f) => [f.rule, f.text, f.message, repairs(f).map((fix) => fix.label), times.get(likeness(f))])]);
    if (wanted !== this.#drawn) {
      this.#drawn = wanted;
      this.#drawKinds(kinds, findings.length);
      const widen = (/** @type {string} */ label, /** @type {() => void} */ change) => element('li', {}, button(label, () => (change(), this.#update()), { 'data-key': label }));
      refill(
        byId('finding-list'),
        this.#from > 0 && widen('Toon eerdere meldingen', () => (this.#from = Math.max(0, this.#from - PAGE))),
        ...cards.map((finding, i) => this.#card(this.#from + i, times.get(likeness(finding)) ?? 1)),
        more && widen('Toon meer meldingen', () => (this.#to += 4 * PAGE)),
      );
    }
    this.#markCurrent();
  }

  /**
   * @param {Map<ReturnType<typeof lookOf>, number>} kinds
   * @param {number} all
   */
  #drawKinds(kinds, all) {
    const sorted = [...kinds].sort(([a], [b]) => categoryLabel(a).localeCompare(categoryLabel(b), 'nl'));
    const select = element(
      'select',
      { 'aria-label': 'Soort melding', 'data-key': 'kind', onchange: (event) => this.#choose(event.target.value) },
      element('option', { value: '' }, `Alle soorten (${all})`),
      ...sorted.map(([kind, n]) => element('option', { value: kind, selected: kind === this.#kind }, `${categoryLabel(kind)} (${n})`)),
    );
    refill(byId('kinds'), (kinds.size > 1 || this.#kind !== '') && select);
  }

  /**
   * @param {number} index
   * @param {number} times
   */
  #card(index, times) {
    const editor = this.#editor;
    const finding = this.#findings[index];
    const now = () => this.#findings[index];
    const text = finding.text.trim() || 'spaties';
    const fixes = repairs(finding).slice(0, 3).map(({ label }, n) =>
      button(label, () => editor.replace(repairs(now())[n].edits), { class: 'small', 'data-key': `fix ${index} ${n}`, 'aria-label': `Verbeter ‘${text}’: ${label}` }),
    );
    return element(
      'li',
      { class: 'finding card stack' },
      element(
        'header',
        {},
        button(text, () => editor.assistant.show(now()), { class: `meelezer-${lookOf(finding)}`, 'data-key': `show ${index}`, title: 'Toon in de tekst' }),
        element('small', {}, categoryLabel(lookOf(finding))),
      ),
      element('p', {}, finding.message),
      element('div', { class: 'row' }, ...fixes, button('Negeer', () => editor.document.ignore(now()), { class: 'small quiet', 'data-key': `ignore ${index}` })),
      element('footer', {}, ...this.#remedies(finding, times).map(({ label, run }) => button(label, run, { 'data-key': `${label} ${index}` }))),
    );
  }

  /** Returns the index of the finding at the caret, or else of the next or the last. */
  #atCaret() {
    const next = this.#findings.findIndex(({ to }) => to >= this.#editor.caret());
    return next < 0 ? this.#findings.length - 1 : next;
  }

  #markCurrent() {
    const at = this.#atCaret();
    const { from, to } = this.#findings[at] ?? {};
    const inside = from <= this.#editor.caret() && this.#editor.caret() <= to;
    const cards = byId('finding-list').querySelectorAll('.finding');
    cards.forEach((card, i) => (card.ariaCurrent = inside && i === at - this.#from ? 'true' : null));
    return cards[at - this.#from];
  }

  #follow() {
    const at = this.#atCaret();
    if (at >= 0 && (at < this.#from || at >= this.#to)) {
      this.#from = Math.max(0, at - PAGE / 5);
      this.#to = this.#from + PAGE;
      this.#update();
    }
    // Only the list scrolls: on a phone, scrollIntoView would take the text out of sight.
    const list = byId('finding-list');
    const [card, box] = [this.#markCurrent()?.getBoundingClientRect(), list.getBoundingClientRect()];
    if (card && (card.top < box.top || card.bottom > box.bottom)) list.scrollTop += card.top - box.top - 4;
  }
}

/**
 * @template T
 * @param {T[]} values
 */
function tally(values) {
  /** @type {Map<T, number>} */
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** @param {Editor} editor */
function verdict({ document: { status, problem, ignored }, text }) {
  if (status === 'offline') return 'Meelezer leest verder zodra er verbinding is.';
  if (problem) return sentence(problem);
  if (!/[^\s\ufffc]/.test(text)) return 'Begin maar, Meelezer leest mee.';
  return ignored.length > 0 ? 'Geen andere fouten gevonden.' : 'Geen fouten gevonden.';
}
