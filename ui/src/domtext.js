import { RichText } from './richtext.js';

/** @import {Span} from './protocol.js' */

/** What a writer does not mean as prose, or cannot change. */
const NO_PROSE = `code, kbd, samp, tt, var, pre, math, svg, img, video, audio, canvas, iframe, object, input, select, textarea,
  [contenteditable=false i], [spellcheck=false i]`;

/** Editors put characters without width where the caret needs a foothold. */
const PRESERVED = /[^\u200b\ufeff]+/g;
const COLLAPSED = /(?:[^ \t\n\r\u200b\ufeff]| (?![ \t\n\r])(?<=[^ \t\n\r] ))+|([ \t\n\r])[ \t\n\r]*/g;

/**
 * The prose in an element, as it shows: a block is a paragraph, and white space that collapses is one space.
 * @extends {RichText<{node: Text, offset: number}>}
 */
export class DomText extends RichText {
  #root;
  /** @type {Map<Element, ReturnType<typeof roleOf>>} */
  #roles;

  /**
   * @param {HTMLElement} root
   * @param {DomText} [earlier] A reading since which only letters have changed. It saves looking at the styles again.
   */
  constructor(root, earlier) {
    super();
    this.#root = root;
    this.#roles = earlier ? earlier.#roles : new Map();
    this.#readChildren(root, 0);
  }

  /**
   * Returns the ends of a span in the DOM, unless the element has no text.
   * @param {Span} span
   * @returns {StaticRangeInit | undefined}
   */
  boundsOf({ from, to }) {
    const start = this.locate(from, from < to ? 'after' : 'before');
    const end = this.locate(to, 'before');
    if (!start || !end) return undefined;
    return {
      startContainer: start.run.source.node,
      startOffset: start.run.source.offset + start.offset,
      endContainer: end.run.source.node,
      endOffset: end.run.source.offset + end.offset,
    };
  }

  /**
   * Returns the position in the prose of a point in the DOM.
   * @param {Node} node
   * @param {number} offset
   */
  positionOf(node, offset) {
    const point = this.#root.ownerDocument.createRange();
    point.setStart(node, offset);
    const run = this.lastRun(({ source }) => point.comparePoint(source.node, source.offset) <= 0);
    if (!run) return 0;
    return run.source.node === node ? Math.min(run.from + offset - run.source.offset, run.to) : run.to;
  }

  /**
   * Returns the character that the DOM has at a position of the prose, or a line end if it has none.
   * @param {number} position
   */
  charAt(position) {
    const run = this.lastRun(({ from }) => from <= position);
    return run?.text[position - run.from] ?? '\n';
  }

  /**
   * Makes a no-break space between two words an ordinary one. Browsers put them next to what is typed at the edge of a node.
   * @param {number} position
   */
  letBreak(position) {
    const at = this.locate(position, 'after');
    if (!at || this.charAt(position) !== '\u00a0' || !/^\S \S$/.test(this.text.substring(position - 1, position + 2))) return;
    at.run.source.node.replaceData(at.run.source.offset + at.offset, 1, ' ');
  }

  /**
   * @param {Element} parent
   * @param {number} depth
   */
  #readChildren(parent, depth) {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === Node.TEXT_NODE) this.#readText(/** @type {Text} */ (node), this.#roleOf(parent).whiteSpace, depth);
      else if (node.nodeType === Node.ELEMENT_NODE) this.#readElement(/** @type {Element} */ (node), depth);
    }
  }

  /**
   * @param {Element} element
   * @param {number} depth
   */
  #readElement(element, depth) {
    const { hidden, block, prose, formatting } = this.#roleOf(element);
    if (hidden) return;
    if (element.localName === 'br') return this.endLine();
    if (block) this.endParagraph();
    if (prose && !isNoteMark(element)) this.#readChildren(element, block ? 0 : depth + formatting);
    else if (element.localName !== 'span' || element.firstChild) this.addPlaceholder(); // an empty span is an editor's own marker
    if (block) this.endParagraph();
  }

  /** @param {Element} element */
  #roleOf(element) {
    const role = this.#roles.get(element) ?? roleOf(element);
    this.#roles.set(element, role);
    return role;
  }

  /**
   * @param {Text} node
   * @param {string} whiteSpace
   * @param {number} depth
   */
  #readText(node, whiteSpace, depth) {
    const preserved = whiteSpace === 'preserve' || whiteSpace === 'break-spaces';
    for (const { 0: text, 1: space, index: offset } of node.data.matchAll(preserved ? PRESERVED : COLLAPSED)) {
      if (!space) this.add(text, { node, offset }, depth);
      else if (whiteSpace === 'preserve-breaks' && text.includes('\n')) text.match(/\n/g)?.forEach(() => this.endLine());
      else if (!this.spaced) this.add(' ', { node, offset }, depth);
    }
  }
}

/** @param {Element} element */
function roleOf(element) {
  const style = getComputedStyle(element);
  return {
    hidden: style.display === 'none',
    block: !/^(inline|contents|ruby|math|$)/.test(style.display),
    whiteSpace: style.getPropertyValue('white-space-collapse'),
    prose: !element.matches(NO_PROSE),
    // Some editors put even plain text in a span, with or without a style.
    formatting: element.localName === 'span' ? Number(element.matches('[class], [style]')) : 2,
  };
}

/** @param {Element} element */
function isNoteMark(element) {
  return element.localName === 'sup' && !/\p{L}/u.test(element.textContent ?? '');
}
