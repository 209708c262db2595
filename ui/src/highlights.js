import { HIGHLIGHT_CSS } from './categories.js';
import { adopt, styleSheet } from './dom.js';

const ENDS = /** @type {const} */ (['startOffset', 'endContainer', 'endOffset']);

/** Underlines in an element that leave its DOM alone: the browser paints them, from CSS custom highlights. */
export class Highlights {
  #element;
  #window;
  #sheet;
  /** @type {Map<Node, {name: string, range: StaticRange}[]>} By the node in which they start. */
  #drawn = new Map();

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
    // The element may be in a frame, which has highlights and style sheets of its own.
    this.#window = element.ownerDocument.defaultView ?? window;
    this.#sheet = styleSheet(HIGHLIGHT_CSS, this.#window);
  }

  /** @param {{name: string, bounds: StaticRangeInit}[]} marks They replace the earlier ones. */
  draw(marks) {
    const { CSS, Highlight, StaticRange } = this.#window;
    const stale = this.#drawn;
    this.#drawn = new Map();
    for (const { name, bounds } of marks) {
      // A range that stays as it is costs no painting.
      const others = stale.get(bounds.startContainer) ?? [];
      const at = others.findIndex((mark) => mark.name === name && ENDS.every((end) => mark.range[end] === bounds[end]));
      const [mark = { name, range: new StaticRange(bounds) }] = at < 0 ? [] : others.splice(at, 1);
      this.#drawn.set(bounds.startContainer, [...(this.#drawn.get(bounds.startContainer) ?? []), mark]);
      // All fields of a page share the highlight of a name.
      if (!CSS.highlights.has(name)) CSS.highlights.set(name, new Highlight());
      if (at < 0) CSS.highlights.get(name)?.add(mark.range);
    }
    for (const { name, range } of [...stale.values()].flat()) CSS.highlights.get(name)?.delete(range);
    if (marks.length > 0) adopt(this.#element, this.#sheet);
  }

  remove() {
    this.draw([]);
    adopt(this.#element, this.#sheet, false);
  }
}
