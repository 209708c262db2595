/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Builds an element. Strings become text nodes, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} [attributes]
 *   A function is a listener (`onclick`); false and undefined leave the attribute out.
 * @param {...Child} children
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) node.setAttribute(name, value === true ? '' : String(value));
  }
  fill(node, ...children);
  return node;
}

/**
 * Replaces an element's children, leaving out those that are false or missing.
 * @param {Element} parent
 * @param {...Child} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => child || []));
}

/**
 * Returns a constructed sheet, which needs no exception in the page's Content-Security-Policy.
 * @param {string} css
 * @param {typeof globalThis} [view] The window that will use it.
 */
export function styleSheet(css, view = window) {
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/**
 * Lets a sheet hold, or no longer hold, in the document or the shadow root that an element is in.
 * @param {Element} element
 * @param {CSSStyleSheet} sheet
 * @param {boolean} [holds]
 */
export function adopt(element, sheet, holds = true) {
  const root = /** @type {Document | ShadowRoot} */ (element.isConnected ? element.getRootNode() : element.ownerDocument);
  const sheets = [...root.adoptedStyleSheets];
  if (sheets.includes(sheet) !== holds) root.adoptedStyleSheets = holds ? [...sheets, sheet] : sheets.filter((other) => other !== sheet);
}

/**
 * Gives an element a shadow root with its own style, which the page's cannot disturb.
 * @param {HTMLElement} host
 * @param {string} css
 */
export function isolate(host, css) {
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [styleSheet(css)];
  return root;
}

/**
 * Lets the arrow keys, Home and End walk over the enabled buttons in an element.
 * @param {HTMLElement} group
 */
export function walkWithArrows(group) {
  group.addEventListener('keydown', (event) => {
    const buttons = [...group.querySelectorAll('button')].filter((button) => !button.disabled);
    const at = buttons.findIndex((button) => button === event.target);
    const next = { ArrowRight: at + 1, ArrowDown: at + 1, ArrowLeft: at - 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (at < 0 || next === undefined) return;
    event.preventDefault();
    buttons.at(next % buttons.length)?.focus();
  });
}
