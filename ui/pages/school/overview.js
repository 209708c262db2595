import { element, fill } from '../../src/dom.js';
import { button, byId, counted } from '../shared/shell.js';
import { showLesson } from './curriculum.js';

/** @import {Kind} from './curriculum.js' */
/** @import {Tally} from './progress.js' */

/**
 * Charts the errors made and mended, by kind.
 * @param {Kind[]} kinds
 * @param {Tally} tally
 */
export function showOverview(kinds, tally) {
  const rows = kinds.map((kind) => ({ kind, ...tally[kind.id] })).filter(({ made }) => made > 0);
  const most = Math.max(...rows.map(({ made }) => made));
  const total = (/** @type {'made' | 'mended'} */ what) => rows.reduce((sum, row) => sum + row[what], 0);
  const date = new Date().toLocaleDateString('nl', { dateStyle: 'long' });

  const body = rows.map(({ kind, made, mended }) => {
    const part = element('span');
    const bar = element('div', { class: 'bar', role: 'img', 'aria-label': `${mended} van de ${made} verbeterd` }, part);
    bar.style.width = `${(100 * made) / most}%`;
    part.style.width = `${(100 * mended) / made}%`;
    const lesson = button('Les', () => showLesson(kind), { class: 'small', 'aria-label': `Les: ${kind.title}` });
    return element('tr', {}, element('th', { scope: 'row' }, kind.title), ...[String(made), String(mended), bar, lesson].map((cell) => element('td', {}, cell)));
  });
  const head = element('tr', {}, ...['Soort fout', 'Gemaakt', 'Verbeterd'].map((title) => element('th', { scope: 'col' }, title)), element('td', { colspan: 2 }));
  const chart = [
    element('p', {}, `Je maakte ${counted(total('made'), 'fout', 'fouten')} en hebt er ${total('mended')} zelf verbeterd.`),
    element('table', {}, element('thead', {}, head), element('tbody', {}, ...body)),
    element('p', { class: 'soft' }, `Effen: verbeterd. Gestreept: niet verbeterd. Stand van ${date}.`),
  ];
  fill(byId('chart'), ...(rows.length > 0 ? chart : [element('p', {}, 'Ik heb nog geen fouten gezien. Controleer eerst een zin of je hele tekst.')]));
  byId('overview', 'dialog').showModal();
}
