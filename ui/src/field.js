import { Assistant } from './assistant.js';
import { lookOf } from './categories.js';
import { applyEdits, difference, mapCovering, mapPosition } from './edits.js';
import { isSecret } from './fields.js';
import { Overlay } from './overlay.js';

/** @import {Options} from './assistant.js' */
/** @import {Mark} from './overlay.js' */
/** @import {Edit, Span} from './protocol.js' */

/** No event tells that a script has set the value or that the layout has moved, so look now and then. */
const LOOK_EVERY_MS = 500;

/** A textarea or an input with underlines. The element itself keeps the text, the focus and the undo history. */
export class Field {
  /** @type {Map<string, Mark[]>} */
  #layers = new Map();
  #overlay;
  #frame = 0;
  #detached = new AbortController();
  /** @type {Edit[] | undefined} The exact edits behind the input that `replace` is causing. */
  #replacing;

  /**
   * @param {HTMLTextAreaElement} textarea
   * @param {Options} options
   */
  constructor(textarea, options) {
    this.textarea = textarea;
    this.#overlay = new Overlay(textarea);
    this.assistant = new Assistant(this, textarea.value, options);
    this.document = this.assistant.document;
    this.#overlay.host.after(this.assistant.popover.host);

    const { signal } = this.#detached;
    const align = () => this.#overlay.align();
    textarea.addEventListener('input', () => this.#read(true), { signal });
    textarea.addEventListener('scroll', align, { signal });
    textarea.addEventListener('blur', () => this.document.rest(), { signal });
    textarea.addEventListener('click', (event) => this.assistant.click(event), { signal });
    textarea.addEventListener('keydown', (event) => this.assistant.keydown(event), { signal });
    this.document.addEventListener('edit', (event) => this.#moveMarks(/** @type {CustomEvent} */ (event).detail.edits), { signal });
    this.document.addEventListener('findings', () => this.#redrawSoon(), { signal });

    const resizes = new ResizeObserver(align);
    resizes.observe(textarea);
    const looking = setInterval(() => (this.#read(false), align()), LOOK_EVERY_MS);
    const { spellcheck } = textarea;
    textarea.spellcheck = false;
    signal.addEventListener('abort', () => {
      resizes.disconnect();
      clearInterval(looking);
      textarea.spellcheck = spellcheck;
      delete textarea.dataset.meelezerStatus;
    });
  }

  caret() {
    return this.textarea.selectionEnd;
  }

  editable() {
    return !this.textarea.readOnly && !this.textarea.disabled;
  }

  focus() {
    this.textarea.focus({ preventScroll: true });
  }

  /** @param {Span} span */
  rectOf(span) {
    this.#redraw();
    const rect = this.#overlay.rectOf(span);
    const box = this.textarea.getBoundingClientRect();
    return rect && rect.bottom > box.top && rect.top < box.bottom ? rect : undefined;
  }

  /** @param {Span} span */
  reveal(span) {
    this.textarea.setSelectionRange(span.to, span.to);
    this.textarea.scrollIntoView({ block: 'nearest' });
    this.#redraw();
    const rect = this.#overlay.rectOf(span);
    const box = this.textarea.getBoundingClientRect();
    if (rect && (rect.top < box.top || rect.bottom > box.bottom)) this.textarea.scrollTop += rect.top - box.top - box.height / 3;
    if (rect && (rect.left < box.left || rect.right > box.right)) this.textarea.scrollLeft += rect.left - box.left - box.width / 3;
    this.#overlay.align();
  }

  /** @param {Edit[]} edits */
  replace(edits) {
    const { textarea } = this;
    const before = this.document.text;
    if (textarea.value !== before) return this.#read(false); // the edits are about a text that is gone
    const caret = mapPosition(this.caret(), edits, 'after');
    const { scrollTop } = textarea;
    const after = applyEdits(before, edits);
    if (after === before) return;
    // The browser would cut the new text short.
    if (textarea.maxLength >= 0 && after.length > textarea.maxLength) return this.assistant.popover.say('De verbetering past niet in dit veld.');
    this.#replacing = edits;
    this.write(difference(before, after));
    this.#replacing = undefined;
    textarea.setSelectionRange(caret, caret);
    textarea.scrollTop = scrollTop;
  }

  /**
   * Makes one edit in the textarea, with an `input` event.
   * @param {Edit} edit
   */
  write({ from, to, insert }) {
    this.focus();
    this.textarea.setSelectionRange(from, to);
    // execCommand is the only way into a textarea's own undo history.
    if (document.execCommand(insert ? 'insertText' : 'delete', false, insert)) return;
    this.textarea.setRangeText(insert, from, to);
    this.textarea.dispatchEvent(new Event('input', { bubbles: true }));
  }

  /**
   * Shows marks besides the findings, in place of the earlier ones of that layer. They move along with edits.
   * @param {string} layer
   * @param {Mark[]} marks
   */
  mark(layer, marks) {
    if (marks.length === 0 && !this.#layers.get(layer)?.length) return;
    this.#layers.set(layer, marks);
    this.#redrawSoon();
  }

  detach() {
    this.#detached.abort();
    cancelAnimationFrame(this.#frame);
    this.assistant.close();
    this.#overlay.host.remove();
  }

  /** @param {boolean} typed */
  #read(typed) {
    const before = this.document.text;
    const value = isSecret(this.textarea) ? '' : this.textarea.value;
    if (value === before) return;
    if (this.#replacing && applyEdits(before, this.#replacing) === value) this.document.edit(this.#replacing);
    else if (typed) this.document.edit([difference(before, value, this.caret())], this.caret());
    else this.document.edit([difference(before, value)]);
  }

  /** @param {Edit[]} edits */
  #moveMarks(edits) {
    for (const [layer, marks] of this.#layers) this.#layers.set(layer, marks.map((mark) => mapCovering(mark, edits)));
    this.#redrawSoon();
  }

  #redrawSoon() {
    this.#frame ||= requestAnimationFrame(() => this.#redraw());
  }

  #redraw() {
    if (!this.#frame) return;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { text, findings, status } = this.document;
    const underlines = findings.map((finding) => ({ from: finding.from, to: finding.to, name: `meelezer-${lookOf(finding)}` }));
    this.#overlay.align();
    this.#overlay.draw(text, [...underlines, ...[...this.#layers.values()].flat()]);
    this.textarea.dataset.meelezerStatus = status;
  }
}
