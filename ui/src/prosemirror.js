import { Plugin, TextSelection } from 'prosemirror-state';
import { Decoration, DecorationSet } from 'prosemirror-view';
import { Assistant } from './assistant.js';
import { UNDERLINE_CSS, lookOf } from './categories.js';
import { adopt, styleSheet } from './dom.js';
import { applyEdits, difference } from './edits.js';
import { RichText } from './richtext.js';

/** @import {Mark, Node} from 'prosemirror-model' */
/** @import {EditorState} from 'prosemirror-state' */
/** @import {EditorView} from 'prosemirror-view' */
/** @import {Options} from './assistant.js' */
/** @import {Edit, Span} from './protocol.js' */

/**
 * Returns a ProseMirror plugin that underlines errors and offers fixes.
 * @param {Options} [options]
 * @returns {Plugin}
 */
export function meelezer(options = {}) {
  /** @type {Plugin<DecorationSet>} */
  const plugin = new Plugin({
    state: {
      init: () => DecorationSet.empty,
      apply: (tr, underlines) => tr.getMeta(plugin) ?? underlines.map(tr.mapping, tr.doc),
    },
    props: { decorations: (state) => plugin.getState(state), attributes: { spellcheck: 'false' } },
    view: (view) => new Underliner(view, plugin, options),
  });
  return plugin;
}

/** @param {Node} doc */
function read(doc) {
  /** @type {RichText<{position: number, marks: readonly Mark[]}>} */
  const prose = new RichText();
  doc.descendants((node, position) => {
    const { type, marks, text } = node;
    const code = type.spec.code || marks.some((mark) => mark.type.spec.code || mark.type.name === 'code');
    if (node.isBlock) prose.endParagraph();
    if (text && !code) prose.add(text, { position, marks }, marks.length);
    else if (type.spec.linebreakReplacement || /^hard_?break$/i.test(type.name)) prose.endLine();
    else if (code || node.isAtom) prose.addPlaceholder();
    return !code && !node.isAtom;
  });
  return prose;
}

/** The plugin's part in one view, and the assistant's surface there. */
class Underliner {
  #view;
  #plugin;
  #prose;
  #assistant;
  #sheet = styleSheet(UNDERLINE_CSS);
  #frame = 0;
  #destroyed = new AbortController();
  /** @type {Edit[] | undefined} The exact edits behind the transaction that `replace` dispatches. */
  #replacing;

  /**
   * @param {EditorView} view
   * @param {Plugin<DecorationSet>} plugin
   * @param {Options} options
   */
  constructor(view, plugin, options) {
    this.#view = view;
    this.#plugin = plugin;
    this.#prose = read(view.state.doc);
    const assistant = (this.#assistant = new Assistant(this, this.#prose.text, options));
    const listening = { signal: this.#destroyed.signal, capture: true };
    view.dom.addEventListener('click', (event) => assistant.click(event), listening);
    view.dom.addEventListener('keydown', (event) => assistant.keydown(event), listening);
    view.dom.addEventListener('blur', () => assistant.document.rest(), listening);
    assistant.document.addEventListener('findings', () => this.#redrawSoon(), listening);
  }

  /**
   * @param {EditorView} view
   * @param {EditorState} previous
   */
  update(view, previous) {
    if (view.state.doc === previous.doc) return;
    this.#prose = read(view.state.doc);
    this.#redrawSoon();
    const { document } = this.#assistant;
    const { text } = this.#prose;
    if (text === document.text) return;
    const caret = view.hasFocus() ? this.#positionOf(view.state.selection.head) : undefined;
    if (this.#replacing && applyEdits(document.text, this.#replacing) === text) document.edit(this.#replacing);
    else document.edit([difference(document.text, text, caret)], caret);
    this.#replacing = undefined;
  }

  destroy() {
    this.#destroyed.abort();
    cancelAnimationFrame(this.#frame);
    this.#assistant.close();
    adopt(this.#view.dom, this.#sheet, false);
  }

  caret() {
    // Right after a click or a key, the state may not have the new selection yet.
    const view = this.#view;
    const { focusNode, focusOffset = 0 } = view.dom.ownerDocument.getSelection() ?? {};
    return this.#positionOf(focusNode && view.dom.contains(focusNode) ? view.posAtDOM(focusNode, focusOffset) : view.state.selection.head);
  }

  editable() {
    return this.#view.editable;
  }

  focus() {
    this.#view.focus();
  }

  /** @param {Span} span */
  rectOf(span) {
    const { left, top, bottom } = this.#view.coordsAtPos(this.#place(span).from);
    const box = this.#view.dom.getBoundingClientRect();
    return bottom > box.top && top < box.bottom ? new DOMRect(left, top, 0, bottom - top) : undefined;
  }

  /** @param {Span} span */
  reveal(span) {
    const { doc, tr } = this.#view.state;
    this.focus(); // or the view would neither show the selection nor scroll to it
    this.#view.dispatch(tr.setSelection(TextSelection.create(doc, this.#place(span).to)).scrollIntoView());
  }

  /** @param {Edit[]} edits */
  replace(edits) {
    const { schema, tr } = this.#view.state;
    const fitted = this.#prose.fit(edits);
    for (const { from, to, insert, run } of fitted.toReversed()) {
      const shift = run.source.position - run.from;
      tr.replaceWith(from + shift, to + shift, insert ? schema.text(insert, run.source.marks) : []);
    }
    this.#replacing = fitted.map(({ from, to, insert }) => ({ from, to, insert }));
    // This is what closeHistory does, for which prosemirror-history would have to be installed.
    this.#view.dispatch(tr.setMeta('closeHistory$', true));
  }

  /** @param {number} position In the editor's document. */
  #positionOf(position) {
    const run = this.#prose.lastRun(({ source }) => source.position <= position);
    return run ? Math.min(run.from + position - run.source.position, run.to) : 0;
  }

  /** @param {Span} span Of the prose; the result is in the editor's document. */
  #place(span) {
    const [from, to] = [this.#prose.locate(span.from, 'after'), this.#prose.locate(span.to, 'before')].map((at) => (at ? at.run.source.position + at.offset : 0));
    return { from, to };
  }

  #redrawSoon() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      // A new underline would break into the text that an input method is composing.
      if (this.#view.composing) this.#redrawSoon();
      else this.#redraw();
    });
  }

  #redraw() {
    const { dom, state } = this.#view;
    const { document, popover } = this.#assistant;
    // A framework may put the editor in the page after making it, or move it.
    if (popover.host.parentNode !== dom.parentNode) dom.after(popover.host);
    adopt(dom, this.#sheet);
    const marks = document.findings.map((finding) => ({ ...this.#place(finding), spec: { class: `meelezer-${lookOf(finding)}` } }));
    const summary = (/** @type {typeof marks} */ list) => list.map(({ from, to, spec }) => `${from} ${to} ${spec.class}`).sort().join();
    if (summary(marks) === summary(this.#plugin.getState(state)?.find() ?? [])) return;
    const underlines = marks.map(({ from, to, spec }) => Decoration.inline(from, to, spec, spec));
    this.#view.dispatch(state.tr.setMeta(this.#plugin, DecorationSet.create(state.doc, underlines)));
  }
}
