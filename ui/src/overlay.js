import { UNDERLINE_CSS } from './categories.js';
import { element, isolate } from './dom.js';

/** @import {Span} from './protocol.js' */

/** @typedef {Span & {name: string}} Mark `name` is its class, and its part for `::part()`. */

const CSS = `${UNDERLINE_CSS}
:host { all: initial; color-scheme: inherit; position: absolute !important; top: 0; left: 0; overflow: hidden; pointer-events: none; user-select: none }
.lines { box-sizing: border-box; color: transparent; forced-color-adjust: none }
.single { display: grid; grid-template-columns: minmax(0, 1fr); align-content: center; height: 100%; white-space: pre !important }
@media print { :host { display: none } }
`;

/** The properties that decide where a textarea's letters stand. */
const TYPESETTING = `direction font-family font-feature-settings font-kerning font-optical-sizing font-size font-size-adjust
  font-stretch font-style font-variant font-variation-settings font-weight hyphens letter-spacing line-height overflow-wrap
  padding-bottom padding-left padding-right padding-top tab-size text-align text-indent text-rendering text-transform
  white-space word-break word-spacing`.split(/\s+/);

/**
 * An invisible copy of the text in a textarea or an input, which lies over it and carries the marks.
 * Each line is a block of its own, and only those that change are drawn again.
 */
export class Overlay {
  host = document.createElement('meelezer-marks');
  #lines = element('div', { class: 'lines' });
  /** @type {string[]} For each line, what it shows. */
  #drawn = [];
  #textarea;
  #left = 0;
  #top = 0;

  /** @param {HTMLTextAreaElement} textarea */
  constructor(textarea) {
    this.#textarea = textarea;
    this.host.ariaHidden = 'true';
    isolate(this.host, CSS).append(this.#lines);
    this.#lines.classList.toggle('single', this.#single);
    // Forms often style the label that comes right after an input.
    if (this.#single) textarea.parentNode?.append(this.host);
    else textarea.after(this.host);
  }

  get #single() {
    return this.#textarea.localName === 'input';
  }

  /** Takes over the textarea's place, size, type and scroll position. */
  align() {
    const textarea = this.#textarea;
    const computed = getComputedStyle(textarea);
    const box = textarea.getBoundingClientRect();
    const own = this.host.getBoundingClientRect();
    // clientWidth is rounded, and half a pixel can move a word to the next line.
    const fraction = Math.abs(box.width - textarea.offsetWidth) < 1 ? box.width - textarea.offsetWidth : 0;
    const typesetting = TYPESETTING.map((name) => computed.getPropertyValue(name));
    const scrolled = `${-textarea.scrollLeft}px ${-textarea.scrollTop}px`;
    if (box.width > 0) {
      this.#left += box.left + textarea.clientLeft - own.left;
      this.#top += box.top + textarea.clientTop - own.top;
    }
    Object.assign(this.host.style, {
      left: `${this.#left}px`,
      top: `${this.#top}px`,
      width: `${textarea.clientWidth + fraction}px`,
      height: `${textarea.clientHeight}px`,
      zIndex: computed.zIndex,
      visibility: computed.visibility,
      // An input hides its text under the padding at the sides, and may be too low for an underline.
      ...(this.#single && { overflowY: 'visible', overflowX: 'clip', clipPath: `inset(-8px ${computed.paddingRight} -8px ${computed.paddingLeft})` }),
    });
    TYPESETTING.forEach((name, i) => this.#lines.style.setProperty(name, typesetting[i]));
    this.#lines.style.translate = scrolled;
  }

  /**
   * @param {string} text
   * @param {Mark[]} marks They may overlap and come in any order.
   */
  draw(text, marks) {
    const lines = markedLines(text, marks);
    const wanted = lines.map((line) => (line.marks.length > 0 ? `${line.text}\n${JSON.stringify(line.marks)}` : line.text));
    const drawn = this.#drawn;
    const blocks = [...this.#lines.children];
    const shared = Math.min(wanted.length, drawn.length);
    let tail = 0;
    while (tail < shared && wanted.at(-1 - tail) === drawn.at(-1 - tail)) tail++;
    for (let i = 0; i < Math.max(wanted.length, drawn.length) - tail; i++) {
      if (i >= wanted.length - tail) blocks[i].remove();
      else if (i >= drawn.length - tail) this.#lines.insertBefore(block(lines[i]), blocks[drawn.length - tail] ?? null);
      else if (wanted[i] !== drawn[i]) blocks[i].replaceWith(block(lines[i]));
    }
    this.#drawn = wanted;
  }

  /**
   * Returns where a span stands on the screen: its last line, if it has several.
   * @param {Span} span
   */
  rectOf({ from, to }) {
    const range = document.createRange();
    const walker = document.createTreeWalker(this.#lines, NodeFilter.SHOW_TEXT);
    for (let start = 0; start <= to && walker.nextNode(); ) {
      const node = /** @type {Text} */ (walker.currentNode);
      if (from >= start) range.setStart(node, Math.min(from - start, node.length));
      if (to > start || from === to) range.setEnd(node, Math.min(to - start, node.length));
      start += node.length;
    }
    return [...range.getClientRects()].at(-1);
  }
}

/**
 * Cuts a text into lines, each with its own part of the marks.
 * @param {string} text
 * @param {Mark[]} marks
 */
function markedLines(text, marks) {
  const waiting = marks.toSorted((a, b) => b.from - a.from);
  /** @type {Mark[]} */
  let open = [];
  let end = -1;
  return text.split('\n').map((line) => {
    const start = end + 1;
    end = start + line.length;
    open = open.filter((mark) => mark.to > start);
    while (waiting.length > 0 && waiting[waiting.length - 1].from <= end) open.push(...waiting.splice(-1));
    return {
      text: line,
      marks: open.map(({ from, to, name }) => ({ from: Math.max(from, start) - start, to: Math.min(to, end) - start, name })),
    };
  });
}

/** @param {{text: string, marks: Mark[]}} line Its marks ascend by `from`. */
function block({ text, marks }) {
  const cuts = [...new Set([0, text.length, ...marks.flatMap(({ from, to }) => [from, to])])].sort((a, b) => a - b);
  const line = element('div');
  /** @type {Mark[]} */
  let open = [];
  let next = 0;
  for (let i = 1; i < cuts.length; i++) {
    while (marks[next]?.from < cuts[i]) open.push(marks[next++]);
    open = open.filter((mark) => mark.to >= cuts[i]);
    const piece = text.slice(cuts[i - 1], cuts[i]);
    const names = open.map((mark) => mark.name).join(' ');
    line.append(names ? element('span', { class: names, part: names }, piece) : piece);
  }
  line.append('\n');
  return line;
}
