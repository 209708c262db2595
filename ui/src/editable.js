import { Assistant } from './assistant.js';
import { lookOf } from './categories.js';
import { DomText } from './domtext.js';
import { applyEdits, difference, growth, mapPosition } from './edits.js';
import { Highlights } from './highlights.js';

/** @import {Options} from './assistant.js' */
/** @import {Edit, Span} from './protocol.js' */

/** @typedef {ReturnType<DomText['fit']>[number]} Step An edit within one run of text. */

const SETTLE_MS = 20;
const LONGEST_WAIT_MS = 512;

const pause = (/** @type {number} */ ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A contenteditable element with underlines. Nothing in it changes, but for the fixes that the writer chooses. */
export class Editable {
  #element;
  #prose;
  #highlights;
  #caret = 0;
  #frame = 0;
  /** @type {Set<MutationRecordType>} What has changed since the last reading. */
  #changed = new Set();
  #changes = new MutationObserver((records) => records.forEach(({ type }) => this.#noteChange(type)));
  #detached = new AbortController();
  /** @type {Edit[] | undefined} The exact edit behind the change that `replace` is causing. */
  #replacing;

  /**
   * @param {HTMLElement} element
   * @param {Options} options
   */
  constructor(element, options) {
    this.#element = element;
    this.#prose = new DomText(element);
    this.#highlights = new Highlights(element);
    this.assistant = new Assistant(this, this.#prose.text, options);
    this.document = this.assistant.document;
    outside(element).after(this.assistant.popover.host);

    const listening = { signal: this.#detached.signal, capture: true };
    element.addEventListener('focus', () => this.#noteChange('attributes'), listening);
    element.addEventListener('blur', () => (this.caret(), this.document.rest()), listening);
    element.addEventListener('click', (event) => (this.#read(), this.assistant.click(event)), listening);
    element.addEventListener('keydown', (event) => (this.#read(), this.assistant.keydown(event)), listening);
    this.document.addEventListener('findings', () => this.#redrawSoon(), listening);
    this.#changes.observe(element, { subtree: true, childList: true, characterData: true, attributeFilter: ['class', 'style', 'hidden', 'contenteditable'] });
  }

  caret() {
    this.#read();
    return this.#readCaret();
  }

  editable() {
    return this.#element.isContentEditable;
  }

  focus() {
    this.#element.focus({ preventScroll: true });
  }

  /** @param {Span} span */
  rectOf(span) {
    const element = this.#element;
    const rect = [...(this.#rangeOf(span)?.getClientRects() ?? [])].at(-1);
    const box = element.getBoundingClientRect();
    const clips = element !== element.ownerDocument.body && getComputedStyle(element).overflowY !== 'visible';
    if (!rect || (clips && (rect.bottom <= box.top || rect.top >= box.bottom))) return undefined;
    for (const frame of framesAround(element)) {
      const { left, top } = frame.getBoundingClientRect();
      rect.x += left + frame.clientLeft;
      rect.y += top + frame.clientTop;
    }
    return rect;
  }

  /** @param {Span} span */
  reveal(span) {
    this.#select({ from: span.to, to: span.to });
    const range = this.#rangeOf(span);
    for (let box = range?.endContainer.parentElement; range && box; box = box.parentElement) {
      const { top, height } = box === box.ownerDocument.scrollingElement ? { top: 0, height: box.clientHeight } : box.getBoundingClientRect();
      const rect = range.getBoundingClientRect();
      if (rect.top < top || rect.bottom > top + height) box.scrollBy({ top: rect.top - top - height / 3, behavior: 'instant' });
    }
  }

  /** @param {Edit[]} edits */
  async replace(edits) {
    const before = this.document.text;
    const caret = mapPosition(this.caret(), edits, 'after');
    if (this.document.text !== before) return; // the edits are about a text that is gone
    // What adds text goes first, so a fix that an editor breaks off loses no word.
    let steps = this.#prose.fit(edits).sort((a, b) => growth(b) - growth(a));
    while (steps.length > 0) {
      const [step, ...rest] = steps;
      if (!(await this.#make(step))) return;
      const moved = (/** @type {Span} */ { from, to }) => ({ from: from + growth(step), to: to + growth(step) });
      steps = rest.map((next) => (next.run.from < step.run.from ? next : { ...next, ...moved(next), run: { ...next.run, ...moved(next.run) } }));
    }
    this.#select({ from: caret, to: caret });
  }

  detach() {
    this.#detached.abort();
    this.#changes.disconnect();
    cancelAnimationFrame(this.#frame);
    this.assistant.close();
    this.#highlights.remove();
  }

  /**
   * Makes an edit, and reports whether the text has become what it should.
   * @param {Step} step
   */
  async #make(step) {
    this.#replacing = [{ from: step.from, to: step.to, insert: step.insert.replaceAll('\u00a0', ' ') }];
    const expected = applyEdits(this.document.text, this.#replacing);
    await this.#type(step);
    // An editor with a model of its own takes the change in, or draws it, a moment later.
    for (let wait = 1; wait <= LONGEST_WAIT_MS; wait *= 2) {
      await pause(wait);
      this.#read();
      if (this.document.text === expected) break;
    }
    this.#replacing = undefined;
    return this.document.text === expected;
  }

  /**
   * Types an edit as the writer would, which puts it in the undo history. An editor with a model
   * of its own takes the `beforeinput` and does the rest; the browser does so for any other.
   * @param {Step} step
   */
  async #type({ from, to, insert, run }) {
    // Typed text takes after the letter before it, but stays out of a link. So at the edge of a run, a letter is typed over too.
    const first = from === to && to === run.from ? (/^\S\p{M}*/u.exec(run.text)?.[0] ?? '') : '';
    const last = from === to && to === run.to ? (/\S\p{M}*$/u.exec(run.text)?.[0] ?? '') : '';
    const span = { from, to: to + first.length };
    const { text } = this.document;
    this.#select(span);
    // An editor that has just drawn a change takes no notice of a new selection at once.
    await pause(SETTLE_MS);
    const range = this.#select(span);
    if (!range || this.caret() !== span.to || this.document.text !== text || this.#detached.signal.aborted) return;

    const data = insert + first;
    const input = { inputType: data ? 'insertText' : 'deleteContentBackward', data: data || null, targetRanges: [new StaticRange(range)] };
    if (!this.#element.dispatchEvent(new InputEvent('beforeinput', { ...input, bubbles: true, cancelable: true, composed: true }))) return;

    const meant = this.#prose.charAt(from - 1) + insert + this.#prose.charAt(to);
    if (last) this.#select({ from: from - last.length, to });
    this.#element.ownerDocument.execCommand(data ? 'insertText' : 'delete', false, last + data);
    // The browser's own spelling check ends with this event, on which TinyMCE makes a step in its history.
    this.#element.dispatchEvent(new InputEvent('input', { inputType: 'insertReplacementText', bubbles: true, composed: true }));
    this.#read();
    for (const { index } of meant.matchAll(/ /g)) this.#prose.letBreak(from - 1 + index);
  }

  /** @param {Span} span */
  #select(span) {
    const range = this.#rangeOf(span);
    if (!range) return undefined;
    this.#selection?.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
    // The browser's own event comes too late for an editor that keeps track of the selection.
    this.#element.ownerDocument.dispatchEvent(new Event('selectionchange'));
    this.#readCaret();
    return range;
  }

  /** Chromium hides a selection in a shadow root from the document. */
  get #selection() {
    const root = /** @type {Partial<Document>} */ (this.#element.getRootNode());
    return root.getSelection?.() ?? this.#element.ownerDocument.getSelection();
  }

  /** @param {Span} span */
  #rangeOf(span) {
    this.#read();
    const bounds = this.#prose.boundsOf(span);
    if (!bounds) return undefined;
    const range = this.#element.ownerDocument.createRange();
    range.setStart(bounds.startContainer, bounds.startOffset);
    range.setEnd(bounds.endContainer, bounds.endOffset);
    return range;
  }

  /** Returns where the caret is, or where it last was. */
  #readCaret() {
    const { focusNode, focusOffset = 0 } = this.#selection ?? {};
    if (focusNode && this.#element.contains(focusNode)) this.#caret = this.#prose.positionOf(focusNode, focusOffset);
    return this.#caret;
  }

  #read() {
    for (const { type } of this.#changes.takeRecords()) this.#noteChange(type);
    if (this.#changed.size === 0 || this.#detached.signal.aborted) return;
    this.#prose = new DomText(this.#element, this.#changed.has('attributes') || this.#changed.has('childList') ? undefined : this.#prose);
    this.#changed.clear();
    const before = this.document.text;
    const { text } = this.#prose;
    if (text === before) return;
    const caret = this.#element.matches(':focus') ? this.#readCaret() : undefined;
    if (this.#replacing && applyEdits(before, this.#replacing) === text) this.document.edit(this.#replacing);
    else this.document.edit([difference(before, text, caret)], caret);
  }

  /** @param {MutationRecordType} type */
  #noteChange(type) {
    this.#changed.add(type);
    this.#redrawSoon();
  }

  #redrawSoon() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#read();
      this.#frame = 0;
      const marks = this.document.findings.flatMap((finding) => {
        const bounds = this.#prose.boundsOf(finding);
        return bounds ? [{ name: `meelezer-${lookOf(finding)}`, bounds }] : [];
      });
      this.#highlights.draw(marks);
    });
  }
}

/**
 * Returns the frames between an element and this page, from the inside out.
 * @param {Element} element
 * @returns {Element[]}
 */
function framesAround({ ownerDocument }) {
  const frame = ownerDocument !== document && ownerDocument.defaultView?.frameElement;
  return frame ? [frame, ...framesAround(frame)] : [];
}

/**
 * Returns the element of this page after which the card can stand without being in any editor.
 * @param {HTMLElement} element
 */
function outside(element) {
  let outermost = framesAround(element).at(-1) ?? element;
  for (let above = outermost.parentElement; above?.parentElement; above = above.parentElement) {
    if (above.isContentEditable) outermost = above;
  }
  return outermost;
}
