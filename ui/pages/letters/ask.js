import { element, fill } from '../../src/dom.js';
import { byId } from '../shared/shell.js';

/**
 * Asks the clerk whether to go on.
 * @param {string} title
 * @param {string[]} lines
 * @param {string} yes The label of the button that goes on.
 * @returns {Promise<boolean>}
 */
export function ask(title, lines, yes) {
  const dialog = byId('asking', 'dialog');
  fill(byId('asking-title'), title);
  fill(byId('asking-text'), ...lines.map((line) => element('p', {}, line)));
  fill(byId('yes'), yes);
  dialog.returnValue = '';
  byId('yes').onclick = () => dialog.close('yes');
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes'), { once: true }));
}
