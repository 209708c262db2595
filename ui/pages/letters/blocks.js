// The list in which blocks are found, chosen and ordered.

import { element } from '../../src/dom.js';
import { button, byId, connection, refill, reporting } from '../shared/shell.js';
import { letter, origin } from './draft.js';

/** @import {Composer} from './composer.js' */
/** @import {Template} from './form.js' */

/**
 * Returns the IDs of the chosen blocks, and of all: each other one after the one that it follows in the template.
 * @param {string[] | undefined} chosen
 * @param {Template} template
 */
function arrange(chosen, { blocks }) {
  chosen ??= blocks.filter(({ optional }) => !optional).map(({ id }) => id);
  const all = [...chosen];
  blocks.forEach(({ id }, i) => all.includes(id) || all.splice(all.indexOf(blocks[i - 1]?.id) + 1, 0, id));
  return { chosen, all };
}

/** @param {Composer} composer */
export function setUpBlocks(composer) {
  const search = byId('search', 'input');
  let shape = '';

  /**
   * @param {string} id
   * @param {boolean} on
   */
  const toggle = (id, on) =>
    composer.sync({
      blocks(ids, template) {
        const { chosen, all } = arrange(ids, template);
        return all.filter((other) => (other === id ? on : chosen.includes(other)));
      },
    });

  /**
   * @param {string} id
   * @param {number} by
   */
  const move = (id, by) =>
    composer.sync({
      blocks(ids, template) {
        const { chosen } = arrange(ids, template);
        const at = chosen.indexOf(id);
        return at < 0 ? chosen : chosen.toSpliced(at, 1).toSpliced(Math.max(0, at + by), 0, id);
      },
    });

  async function list() {
    const { current } = composer;
    const query = search.value.trim();
    if (!current) return;
    const { chosen, all } = arrange(letter().blocks, current.template);
    /** @type {string[]} */
    const ids = query ? (await connection.request({ type: 'blocks', ...origin(letter().source), query })).blocks : all;
    const blocks = ids.flatMap((id) => current.template.blocks.find((block) => block.id === id) ?? []);
    if (query !== search.value.trim() || current !== composer.current || shape === JSON.stringify([blocks, chosen, !query])) return;
    shape = JSON.stringify([blocks, chosen, !query]);
    const rows = blocks.map(({ id, title, text }) => {
      const at = chosen.indexOf(id);
      const box = element('input', { type: 'checkbox', checked: at >= 0, disabled: at >= 0 && chosen.length === 1, 'data-key': id });
      box.addEventListener('change', () => reporting(() => toggle(id, box.checked).catch((error) => ((box.checked = at >= 0), Promise.reject(error)))));
      const arrow = (/** @type {string} */ sign, /** @type {string} */ way, /** @type {number} */ by) =>
        button(sign, () => move(id, by), { class: 'quiet small', 'aria-label': `Zet ‘${title}’ ${way}`, 'data-key': `${id} ${way}`, 'aria-disabled': String(!chosen[at + by]) });
      const start = element('small', { 'aria-hidden': 'true' }, text.replace(/\{[^}]*\}/g, '…').replace(/^[\s…,]*$/, ''));
      return element('li', {}, element('label', {}, box, title, start), ...(at >= 0 && !query ? [arrow('↑', 'hoger', -1), arrow('↓', 'lager', 1)] : []));
    });
    refill(byId('blocks'), ...rows, rows.length === 0 && element('li', { class: 'empty' }, 'Geen bouwsteen gevonden.'));
  }

  search.addEventListener('input', () => reporting(list));
  composer.addEventListener('composed', () => reporting(list));
}
