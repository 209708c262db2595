import { Decoration, EditorView, ViewPlugin } from '@codemirror/view';
import { Assistant } from './assistant.js';
import { UNDERLINES, lookOf } from './categories.js';

/** @import {ViewUpdate} from '@codemirror/view' */
/** @import {Options, Surface} from './assistant.js' */
/** @import {Edit} from './protocol.js' */

/**
 * Returns a CodeMirror 6 extension that underlines errors and offers fixes.
 * @param {Options} [options]
 * @returns {import('@codemirror/state').Extension}
 */
export function meelezer(options = {}) {
  const plugin = ViewPlugin.define((view) => new Underliner(view, options), {
    decorations: (underliner) => underliner.decorations,
    eventObservers: {
      click(event) {
        this.assistant.click(event);
      },
      keydown(event) {
        this.assistant.keydown(event);
      },
      blur() {
        this.assistant.document.rest();
      },
    },
  });
  return [plugin, EditorView.baseTheme({ ...UNDERLINES, '&dark': { colorScheme: 'dark' } })];
}

class Underliner {
  decorations = Decoration.none;
  #outdated = false;

  /**
   * @param {EditorView} view
   * @param {Options} options
   */
  constructor(view, options) {
    this.assistant = new Assistant(surfaceOf(view), view.state.doc.toString(), options);
    view.dom.append(this.assistant.popover.host);
    this.assistant.document.addEventListener('findings', () => {
      this.#outdated = true;
      view.dispatch({});
    });
  }

  /** @param {ViewUpdate} update */
  update(update) {
    const { document } = this.assistant;
    if (update.docChanged) {
      /** @type {Edit[]} */
      const edits = [];
      update.changes.iterChanges((from, to, _from, _to, text) => edits.push({ from, to, insert: text.toString() }));
      const typed = update.transactions.some((tr) => tr.isUserEvent('input.type') || tr.isUserEvent('delete'));
      document.edit(edits, typed ? update.state.selection.main.head : undefined);
    } else if (!this.#outdated) {
      return;
    }
    this.#outdated = false;
    const marks = document.findings
      .filter(({ from, to }) => from < to)
      .map((finding) => Decoration.mark({ class: `meelezer-${lookOf(finding)}` }).range(finding.from, finding.to));
    this.decorations = Decoration.set(marks, true);
    update.view.dom.dataset.meelezerStatus = document.status;
  }

  destroy() {
    this.assistant.close();
  }
}

/**
 * @param {EditorView} view
 * @returns {Surface}
 */
function surfaceOf(view) {
  return {
    caret: () => view.state.selection.main.head,
    editable: () => !view.state.readOnly && view.state.facet(EditorView.editable),
    focus: () => view.focus(),
    reveal: ({ to }) => view.dispatch({ selection: { anchor: to }, scrollIntoView: true }),
    replace: (changes) => view.dispatch({ changes, userEvent: 'input.complete' }),
    rectOf({ from }) {
      const place = view.coordsAtPos(from);
      return place ? new DOMRect(place.left, place.top, 0, place.bottom - place.top) : undefined;
    },
  };
}
