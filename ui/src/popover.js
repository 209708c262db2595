import { UNDERLINE_CSS, categoryLabel, lookOf } from './categories.js';
import { element, fill, isolate, walkWithArrows } from './dom.js';

/** @import {Edit, Finding, Fix} from './protocol.js' */

const CSS = `${UNDERLINE_CSS}
:host { display: contents }
[popover] {
  position: fixed; inset: auto; margin: 0; box-sizing: border-box; width: min(22rem, 100vw - 16px); max-height: calc(100vh - 16px); padding: 14px 16px 8px;
  font: 400 15px/1.45 var(--meelezer-font, system-ui, sans-serif); text-align: start; white-space: normal; overflow-wrap: anywhere;
  color: light-dark(#22201c, #ece8df); background: light-dark(#fff, #2b2a28);
  border: 1px solid light-dark(#d9d3c7, #4a4843); border-radius: 12px; box-shadow: 0 12px 32px #0003;
}
h2 { margin: 0; font-size: 13px; font-weight: 650; color: var(--mark) }
p { margin: 8px 0 12px }
div > div { display: flex; flex-wrap: wrap; gap: 6px }
button { font: inherit; color: inherit; background: none; border: 0; border-radius: 7px; cursor: pointer; text-align: start }
button:hover { background: #8882 }
button:focus-visible { outline: 2px solid light-dark(#1f5fc4, #8ab8ff); outline-offset: 2px }
.fixes button { padding: 5px 12px; border: 1px solid #8886 }
.fixes button:first-child {
  font-weight: 600; border-color: transparent;
  color: light-dark(#fff, #10231f); background: var(--meelezer-accent, light-dark(#17594f, #7fd1bf));
}
div > .dismiss { row-gap: 0; margin: 10px -8px 0 }
.dismiss button { padding: 6px 8px; font-size: 14px; color: light-dark(#625d53, #b3aea3) }
[role=status] { position: fixed; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
`;

/**
 * Returns the ways to mend a finding, best first. A suggestion that needs edits elsewhere too is
 * offered with them, and never on its own.
 * @param {Finding} finding
 * @returns {Fix[]}
 */
export function repairs({ from, to, suggestions, fixes = [] }) {
  const ranked = suggestions.slice(0, 5).map((insert) => {
    const whole = fixes.find((fix) => fix.edits.some((e) => e.from === from && e.to === to && e.insert === insert));
    return whole ?? { label: insert.trim() || (insert ? 'Eén spatie' : 'Haal weg'), edits: [{ from, to, insert }] };
  });
  return [...new Set([...ranked, ...fixes])];
}

/**
 * @typedef {object} Actions
 * @property {(edits: Edit[]) => void} [repair] Absent if the text is read-only.
 * @property {() => void} ignore
 * @property {() => void} [addWord] Absent unless the finding is an unknown word.
 * @property {{label: string, run: () => void}[]} [more]
 * @property {() => void} leave Gives the focus back to the text.
 */

/** The card with a finding's reason and fixes. */
export class Popover {
  host = document.createElement('meelezer-popover');
  #card = element('div', { popover: 'manual', role: 'dialog', lang: 'nl', 'aria-labelledby': 'kind', 'aria-describedby': 'reason' });
  #spoken = element('div', { role: 'status', lang: 'nl' });
  /** @type {AbortController | undefined} */
  #shown;

  constructor() {
    isolate(this.host, CSS).append(this.#card, this.#spoken);
    walkWithArrows(this.#card);
    // Some editors close or save when they lose the focus.
    this.#card.addEventListener('mousedown', (event) => event.preventDefault());
  }

  get open() {
    return this.#shown !== undefined;
  }

  /**
   * @param {Finding} finding
   * @param {() => DOMRect | undefined} place Where the finding is on the screen, if it is.
   * @param {Actions} actions
   * @param {boolean} takeFocus
   */
  show(finding, place, { repair, ignore, addWord, more = [], leave }, takeFocus) {
    this.hide();
    const close = () => {
      this.hide();
      leave();
    };
    const button = (/** @type {string} */ label, /** @type {() => void} */ action) =>
      element('button', { type: 'button', onclick: () => (close(), action()) }, label);
    fill(
      this.#card,
      element('h2', { id: 'kind', class: `meelezer-${lookOf(finding)}` }, categoryLabel(lookOf(finding))),
      element('p', { id: 'reason' }, finding.message),
      repair && element('div', { class: 'fixes' }, ...repairs(finding).map((fix) => button(fix.label, () => repair(fix.edits)))),
      element('div', { class: 'dismiss' }, button('Negeer', ignore), addWord && button('Voeg toe aan mijn woorden', addWord), ...more.map(({ label, run }) => button(label, run))),
    );
    this.#shown = new AbortController();
    const options = { signal: this.#shown.signal, capture: true };
    const follow = () => this.#moveTo(place());
    addEventListener('scroll', follow, options);
    addEventListener('resize', follow, options);
    addEventListener('pointerdown', (event) => event.composedPath().includes(this.host) || this.hide(), options);
    addEventListener('focusin', (event) => event.relatedTarget === this.host && event.target !== this.host && this.hide(), options);
    addEventListener('keydown', (event) => event.key === 'Escape' && (event.preventDefault(), event.stopPropagation(), close()), options);
    this.#card.showPopover();
    follow();
    if (takeFocus) this.#card.querySelector('button')?.focus({ preventScroll: true });
    else this.say(`${finding.message} Druk op Control en punt om te verbeteren.`);
  }

  hide() {
    if (this.#shown && this.#card.isConnected) this.#card.hidePopover();
    this.#shown?.abort();
    this.#shown = undefined;
  }

  /** @param {string} text For screen readers. */
  say(text) {
    this.#spoken.textContent = text;
  }

  /** @param {DOMRect | undefined} place */
  #moveTo(place) {
    if (!place) return this.hide();
    const gap = 8;
    const { offsetWidth: width, offsetHeight: height, style } = this.#card;
    const { clientWidth } = document.documentElement;
    const fitsBelow = place.bottom + gap + height <= innerHeight || place.top < gap + height;
    style.left = `${Math.max(gap, Math.min(place.left - 2 * gap, clientWidth - width - gap))}px`;
    // In a low frame it fits on neither side, and then lies over the text.
    style.top = `${fitsBelow ? Math.min(place.bottom + gap, innerHeight - height) : place.top - gap - height}px`;
  }
}
