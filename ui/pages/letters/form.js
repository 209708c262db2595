// The controls for a template's fields.

import { element } from '../../src/dom.js';
import { button, capitalised, refill, sentence } from '../shared/shell.js';

/** @import {Values} from './draft.js' */

/** @typedef {{name: string, label: string, kind: string, options: string[], default: string, example: string, optional: boolean, heading: boolean}} Field */
/** @typedef {{id: string, title: string, text: string, optional: boolean}} Block */
/** @typedef {{id: string, title: string, description: string, fields: Field[], blocks: Block[]}} Template */

/** These take several lines. */
const LINES = ['briefhoofd', 'ontvanger'];

/** A part of the form. It keeps its controls while its fields stay the same, so that nobody's typing is disturbed. */
export class Form {
  #parent;
  #set;
  #shape = '';
  /** @type {((values: Values, refused: Values) => void)[]} */
  #updates = [];

  /**
   * @param {HTMLElement} parent
   * @param {(name: string, value: string) => void} set
   */
  constructor(parent, set) {
    this.#parent = parent;
    this.#set = set;
  }

  /**
   * @param {Field[]} fields
   * @param {Values} values
   * @param {Values} refused Why a field's value is not in the letter.
   */
  show(fields, values, refused) {
    if (this.#shape !== JSON.stringify(fields)) {
      this.#shape = JSON.stringify(fields);
      this.#updates = [];
      refill(this.#parent, ...fields.map((field) => (field.kind === 'choice' ? this.#choice(field) : this.#text(field))));
    }
    for (const update of this.#updates) update(values, refused);
  }

  /** @param {Field} field */
  #text(field) {
    const { name, label, options } = field;
    const lines = LINES.includes(name) || /adres/.test(name);
    const placeholder = field.default || `bijv. ${field.example}`;
    const attributes = { id: `field-${name}`, placeholder, autocomplete: 'off', 'aria-describedby': `why-${name}`, 'data-key': name };
    const input = lines ? element('textarea', { ...attributes, rows: 1 }) : element('input', { ...attributes, type: 'text', list: `options-${name}` });
    const why = element('p', { id: `why-${name}`, class: 'why', role: 'status' });
    input.addEventListener('input', () => this.#set(name, input.value));
    this.#updates.push((values, refused) => {
      const value = values[name] ?? '';
      if (input.value !== value) input.value = lines ? value : value.replaceAll('\n', ' ');
      const reason = refused[name] ? sentence(refused[name]) : '';
      if (why.textContent !== reason) why.textContent = reason;
      input.ariaInvalid = String(reason !== '');
    });
    const suggestions = options.length === 2 ? this.#segments(field) : element('datalist', { id: `options-${name}` }, ...options.map((value) => element('option', { value })));
    return element(
      'div',
      { class: LINES.includes(name) && 'wide' },
      element('label', { class: 'caption', for: attributes.id }, capitalised(label)),
      element('div', { class: 'control' }, input, suggestions, why),
    );
  }

  /** @param {Field} field */
  #choice(field) {
    const { name, label, options } = field;
    const caption = element('span', { class: 'caption' }, capitalised(label));
    if (options.join('').length <= 12) return element('div', {}, caption, this.#segments(field));
    const select = element('select', { oninput: (event) => this.#set(name, event.target.value), 'data-key': name }, ...options.map((option) => element('option', {}, option)));
    this.#updates.push((values) => (select.value = values[name] || field.default));
    return element('label', {}, caption, select);
  }

  /** @param {Field} field */
  #segments({ name, label, options, default: standard }) {
    const buttons = options.map((option) => button(option, () => this.#set(name, option), { 'data-key': `${name} ${option}` }));
    this.#updates.push((values) => buttons.forEach((one, i) => (one.ariaPressed = String(options[i] === (values[name] || standard)))));
    return element('div', { class: 'segments', role: 'group', 'aria-label': `${capitalised(label)}: keuzes` }, ...buttons);
  }
}
