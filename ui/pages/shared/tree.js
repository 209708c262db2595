/**
 * A word or a phrase with its role.
 * @typedef {object} Node
 * @property {string} text
 * @property {string} term
 * @property {number} head The index of the node that it hangs from; -1 for the top.
 * @property {boolean} [focus]
 */

const LINE = 13;
const GAP = 8;
const SMALLEST_SCALE = 0.82;
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement('canvas').getContext('2d'));

/**
 * Draws a dependency tree: the words in a row, and above each its role, as high as it is near the top.
 * @param {Node[]} nodes
 * @param {{width: number, height: number}} room The tree is fitted into it as far as it stays legible.
 */
export function drawTree(nodes, room) {
  const style = getComputedStyle(document.documentElement);
  const measure = (/** @type {string} */ text, /** @type {string} */ size, /** @type {string} */ family) => {
    ruler.font = `${size} ${style.getPropertyValue(family)}`;
    return ruler.measureText(text).width;
  };
  /** @type {(node: Node) => number} */
  const depthOf = (node) => (node.head < 0 ? 0 : depthOf(nodes[node.head]) + 1);
  const deepest = Math.max(...nodes.map(depthOf));
  const level = Math.max(21, Math.min(56, (room.height - 76) / Math.max(deepest, 1)));
  const wordsAt = 18 + deepest * level + 42;

  let width = 2;
  const boxes = nodes.map((node) => {
    const lines = twoLines(node.term);
    const boxWidth = Math.max(...lines.map((line) => measure(line, '500 11.5px', '--sans'))) + 14;
    const column = Math.max(boxWidth, measure(node.text, '700 17px', '--serif')) + GAP;
    width += column;
    return { lines, width: boxWidth, height: lines.length * LINE + 8, x: width - column / 2, y: 18 + depthOf(node) * level };
  });

  const branches = nodes.flatMap(({ head, focus }, i) => {
    if (head < 0) return [];
    const [from, to] = [boxes[head], boxes[i]];
    const top = to.y - to.height / 2;
    const bend = Math.min(12, top - from.y);
    const d = `M${from.x} ${from.y}H${to.x - Math.sign(to.x - from.x) * bend}Q${to.x} ${from.y} ${to.x} ${from.y + bend}V${top}`;
    return [shape('path', { d, class: focus ? 'focus' : '' })];
  });
  const labels = nodes.map((node, i) => {
    const { x, y, lines, ...box } = boxes[i];
    return shape(
      'g',
      { class: `${node.head < 0 ? 'top' : ''} ${node.focus ? 'focus' : ''}` },
      shape('path', { class: 'drop', d: `M${x} ${y}V${wordsAt - 13}` }),
      shape('rect', { x: x - box.width / 2, y: y - box.height / 2, rx: 6, ...box }),
      ...lines.map((line, n) => shape('text', { class: 'term', x, y: y + (n - (lines.length - 1) / 2) * LINE }, line)),
      shape('text', { class: 'word', x, y: wordsAt }, node.text),
    );
  });
  const spoken = nodes.map(({ text, term, head }) => `${text}: ${term}${head < 0 ? '' : ` bij ${nodes[head].text}`}`).join('. ');
  const height = wordsAt + 14;
  const scale = Math.max(SMALLEST_SCALE, Math.min(1, room.width / width, room.height / height));
  const size = { width: Math.floor(width * scale), height: Math.floor(height * scale), viewBox: `0 0 ${width} ${height}` };
  branches.sort((a, b) => a.classList.length - b.classList.length); // those in focus on top
  return shape('svg', { ...size, role: 'img', 'aria-label': `Zinsboom. ${spoken}.` }, ...branches, ...labels);
}

/**
 * Breaks a long term at the space nearest its middle.
 * @param {string} term
 */
function twoLines(term) {
  const offCentre = (/** @type {number} */ at) => Math.abs(at - term.length / 2);
  const [space] = [...term.matchAll(/ /g)].map((match) => match.index).sort((a, b) => offCentre(a) - offCentre(b));
  return space ? [term.slice(0, space), term.slice(space + 1)] : [term];
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Element | string)} children
 */
function shape(tag, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}
