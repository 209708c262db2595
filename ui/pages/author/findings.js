import { UNDERLINE_CSS, categoryLabel, lookOf } from '../../src/categories.js';
import { element, fill } from '../../src/dom.js';
import { repairs } from '../../src/popover.js';
import { personalWords } from '../../src/storage.js';
import { button, byId, debounced, refill, sentence } from '../shared/shell.js';

/** @import {Finding} from '../../src/protocol.js' */
/** @import {Editor} from '../shared/editor.js' */

const PAGE = 50;

/**
 * Lists the findings and the author's own words.
 * @param {Editor} editor
 */
export function showFindings(editor) {
  const underlines = new CSSStyleSheet();
  underlines.replaceSync(UNDERLINE_CSS);
  document.adoptedStyleSheets = [underlines];
  let limit = PAGE;
  let listed = '';

  const update = () => {
    const { findings, status, problem } = editor.document;
    byId('count').textContent = findings.length > 0 ? String(findings.length) : '';
    if (findings.length > 0 || status !== 'checking') byId('verdict').textContent = findings.length > 0 ? '' : verdict(editor, problem);
    // Typing moves most findings but changes few, and the cards hold no places.
    const cards = findings.slice(0, limit);
    const wanted = JSON.stringify([findings.length > limit, cards.map((f) => [f.text, f.message, repairs(f).map((fix) => fix.label)])]);
    if (wanted === listed) return;
    listed = wanted;
    const more = () => ((limit *= 4), update());
    refill(
      byId('finding-list'),
      ...cards.map((finding, i) => card(editor, finding, i)),
      findings.length > limit && element('li', {}, button('Toon meer meldingen', more, { 'data-key': 'more' })),
    );
  };
  editor.onChange(debounced(0, update));
  editor.document.addEventListener('findings', () => (update(), showOwnWords(editor)));
}

/**
 * @param {Editor} editor
 * @param {string} problem
 */
function verdict(editor, problem) {
  if (editor.document.status === 'offline') return 'Meelezer leest verder zodra er verbinding is.';
  if (problem) return sentence(problem);
  return /\S/.test(editor.text) ? 'Geen fouten gevonden.' : 'Begin maar, Meelezer leest mee.';
}

/**
 * @param {Editor} editor
 * @param {Finding} finding
 * @param {number} index
 */
function card(editor, finding, index) {
  const now = () => editor.document.findings[index];
  const text = finding.text.trim() || 'spaties';
  const fixes = repairs(finding).slice(0, 3).map(({ label }, n) =>
    button(label, () => editor.replace(repairs(now())[n].edits), { class: 'small', 'data-key': `fix ${index} ${n}`, 'aria-label': `Verbeter ‘${text}’: ${label}` }),
  );
  return element(
    'li',
    { class: 'finding card stack' },
    element(
      'header',
      {},
      button(text, () => editor.assistant.show(now()), { class: `meelezer-${lookOf(finding)}`, 'data-key': `show ${index}`, title: 'Toon in de tekst' }),
      element('small', {}, categoryLabel(lookOf(finding))),
    ),
    element('p', {}, finding.message),
    element('div', { class: 'row' }, ...fixes, button('Negeer', () => editor.document.ignore(now()), { class: 'small quiet', 'data-key': `ignore ${index}` })),
  );
}

/** @param {Editor} editor */
function showOwnWords(editor) {
  const { words = [] } = editor.document.settings;
  const list = byId('own-word-list');
  byId('own-words').hidden = words.length === 0;
  if (list.children.length === words.length) return;
  const remove = (/** @type {string} */ word) => {
    personalWords.write({ words: (personalWords.read().words ?? []).filter((other) => other !== word) });
    editor.document.configure({ words: words.filter((other) => other !== word) });
    showOwnWords(editor);
  };
  fill(list, ...words.map((word) => element('li', {}, button(`${word} ✕`, () => remove(word), { class: 'small', 'aria-label': `Haal ‘${word}’ uit mijn woorden` }))));
}
