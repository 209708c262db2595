// Letters as they look on paper.

import { element, fill } from '../../src/dom.js';
import { byId } from '../shared/shell.js';

/** @import {Heading, Written} from './composer.js' */

/** @param {Heading} heading */
export const drawHeading = ({ sender, address, details }) => [
  element('div', { class: 'addresses' }, element('p', { class: 'address' }, address), element('p', { class: 'sender' }, sender)),
  element('p', { class: 'details' }, details),
];

/**
 * @param {Pick<Written, 'text' | 'heading' | 'slots'>} letter
 * @param {(name: string) => boolean} [marks] Whether to mark the value of a slot.
 */
export function drawLetter({ text, heading, slots }, marks = () => false) {
  let from = 0;
  const paragraphs = text.trimEnd().split('\n\n').map((paragraph) => {
    const [p, to] = [element('p'), from + paragraph.length];
    for (const slot of slots.filter((slot) => slot.from < to && slot.to > from && marks(slot.name))) {
      const start = Math.max(from, slot.from);
      p.append(text.slice(from, start), element('mark', {}, text.slice(start, (from = Math.min(to, slot.to)))));
    }
    p.append(text.slice(from, to));
    from = to + 2;
    return p;
  });
  return element('article', { class: 'letter' }, ...(heading ? drawHeading(heading) : []), ...paragraphs);
}

/** @param {Parameters<typeof drawLetter>[0][]} letters The browser's own dialog prints them, or saves them as PDF. */
export function printLetters(letters) {
  fill(byId('printed'), ...letters.map((letter) => drawLetter(letter)));
  window.print();
}

/** @param {() => Parameters<typeof drawLetter>[0]} current What the browser's own command prints. */
export function setUpPrinting(current) {
  addEventListener('beforeprint', () => byId('printed').firstChild || fill(byId('printed'), drawLetter(current())));
  addEventListener('afterprint', () => fill(byId('printed')));
}
