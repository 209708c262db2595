import { element, fill } from '../../src/dom.js';
import { button, byId, sentence } from '../shared/shell.js';
import { followCaret } from './panels.js';

/** @import {Span} from '../../src/protocol.js' */
/** @import {Editor} from '../shared/editor.js' */

/**
 * @typedef {object} Report
 * @property {number} words
 * @property {number} sentenceLength
 * @property {number} hardWords
 * @property {number} passives
 * @property {number | null} score
 * @property {string} source
 * @property {string} limits
 * @property {(Span & {text: string, reasons: string[]})[]} hardest
 */

/** A hard sentence is shown up to about this many characters. */
const SHOWN = 140;

/**
 * Shows how hard the text is to read, and its hardest sentences.
 * @param {Editor} editor
 */
export function showReadability(editor) {
  /** @type {string | undefined} */
  let measured;
  followCaret(editor, byId('readability'), async () => {
    const { text } = editor;
    if (text === measured) return;
    /** @type {Report} */
    const report = await editor.document.request({ type: 'readability' });
    measured = text;
    if (report.words === 0) fill(byId('measures'), element('p', { class: 'soft' }, 'Er is nog geen tekst om te meten.'));
    else fill(byId('measures'), ...figures(report), ...hardest(editor, report));
  });
}

/** @param {Report} report */
function figures({ words, sentenceLength, hardWords, passives, score, source, limits }) {
  const percent = (/** @type {number} */ share) => share.toLocaleString('nl', { style: 'percent' });
  const rows = [
    ['Woorden', words.toLocaleString('nl')],
    ['Woorden per zin', sentenceLength.toLocaleString('nl', { maximumFractionDigits: 1 })],
    ['Moeilijke woorden', percent(hardWords)],
    ['Zinnen in de lijdende vorm', percent(passives)],
    ['Leesgemak', score === null ? '–' : String(Math.round(score))],
  ];
  return [
    element('dl', { class: 'card' }, ...rows.flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)])),
    element('p', { class: 'soft' }, score === null ? 'Het leesgemak is pas te meten vanaf 100 woorden.' : `${source} ${limits}`),
  ];
}

/**
 * @param {Editor} editor
 * @param {Report} report
 */
function hardest(editor, report) {
  const cards = report.hardest.map(({ from, to, text, reasons }) => {
    const start = text.length > SHOWN ? `${text.slice(0, SHOWN).replace(/\s\S*$/, '')} …` : text;
    const select = () => {
      editor.reveal({ from, to });
      editor.focus();
      editor.textarea.setSelectionRange(from, to);
    };
    return element('li', { class: 'card stack' }, button(start, select, { title: 'Toon in de tekst' }), element('p', { class: 'soft' }, sentence(reasons.join('; '))));
  });
  return cards.length > 0 ? [element('h3', {}, 'De moeilijkste zinnen'), element('ol', { class: 'stack' }, ...cards)] : [];
}
