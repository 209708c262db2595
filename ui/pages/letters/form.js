// The controls for a template's fields and blocks.

import { element, fill } from '../../src/dom.js';
import { button, byId, capitalised, refill } from '../shared/shell.js';

/** @typedef {{name: string, label: string, kind: string, options?: string[], default?: string, example?: string, optional?: boolean}} Field */
/** @typedef {{id: string, title: string, text: string, optional?: boolean, fields?: string[]}} Block */
/** @typedef {{id: string, title: string, description: string, fields: Field[], blocks: Block[], source?: string}} Template */

/**
 * Shows the fields, but no slot that only blocks left out would use.
 * @param {Template} template
 * @param {string[]} blocks
 * @param {Record<string, string>} values
 * @param {(name: string, value: string) => void} set
 */
export function showFields(template, blocks, values, set) {
  const needed = (/** @type {Field} */ { name }) => {
    const users = template.blocks.filter((block) => block.fields?.includes(name));
    return users.length === 0 || users.some(({ id }) => blocks.includes(id));
  };
  const controls = template.fields.filter(needed).map((field) => control(field, values[field.name] ?? '', (value) => set(field.name, value)));
  refill(byId('fields'), ...controls);
}

/**
 * @param {Field} field
 * @param {string} value
 * @param {(value: string) => void} set
 */
function control(field, value, set) {
  const { name, label, kind, example } = field;
  const options = field.options ?? [];
  const chosen = value || field.default || options[0];
  const caption = element('span', { class: 'caption' }, capitalised(label));
  const oninput = (/** @type {{target: HTMLInputElement}} */ event) => set(event.target.value);
  if (kind !== 'choice') {
    const list = `options-${name}`;
    const placeholder = field.default || (example && `bijv. ${example}`);
    const input = element('input', { type: 'text', value, placeholder, list, autocomplete: 'off', oninput, 'data-key': name });
    return element('label', {}, caption, input, element('datalist', { id: list }, ...options.map((option) => element('option', { value: option }))));
  }
  if (options.join('').length > 12) {
    const select = element('select', { oninput, 'data-key': name }, ...options.map((option) => element('option', { selected: option === chosen }, option)));
    return element('label', {}, caption, select);
  }
  const press = (/** @type {string} */ option) => {
    buttons.forEach((other, i) => (other.ariaPressed = String(options[i] === option)));
    set(option);
  };
  const buttons = options.map((option) => button(option, () => press(option), { 'aria-pressed': String(option === chosen), 'data-key': `${name} ${option}` }));
  return element('div', { role: 'group', 'aria-label': capitalised(label) }, caption, element('div', { class: 'segments' }, ...buttons));
}

/**
 * @param {Block[]} blocks Those to show.
 * @param {string[]} chosen
 * @param {(id: string, on: boolean) => void} toggle
 */
export function showBlocks(blocks, chosen, toggle) {
  const rows = blocks.map(({ id, title, text }) => {
    const box = element('input', { type: 'checkbox', checked: chosen.includes(id), onchange: (event) => toggle(id, event.target.checked) });
    return element('li', {}, element('label', {}, box, title, element('small', { 'aria-hidden': 'true' }, text.replace(/\{[^}]*\}/g, '…').replace(/^[\s…,]*$/, ''))));
  });
  fill(byId('blocks'), ...rows, rows.length === 0 && element('li', { class: 'empty' }, 'Geen bouwsteen gevonden.'));
}
