import { element } from '../../src/dom.js';
import { button, byId, debounced, refill, reporting } from '../shared/shell.js';
import { followCaret } from './panels.js';

/** @import {Edit} from '../../src/protocol.js' */
/** @import {Editor} from '../shared/editor.js' */
/** @import {Spreadsheet} from '../shared/spreadsheet.js' */

/**
 * @typedef {object} Entry
 * @property {string} lemma
 * @property {string} class
 * @property {string} [article]
 * @property {boolean} [new]
 * @property {boolean} [guess]
 * @property {string[]} [syllables]
 * @property {string} [pronunciation]
 * @property {string[]} [definitions]
 * @property {string[]} [synonyms]
 * @property {{form: string, label: string, apart?: string}[]} forms
 */

/** @typedef {{word: string, entries: Entry[], meant?: string, suggestions?: string[], replacements?: {form: string, edits: Edit[]}[]}} Lookup */
/** @typedef {{feature: string, label: string, form: string}} Option */

const GUESS = 'Dit is een gok. Als het woord bestaat, gaat het waarschijnlijk zo.';
const BY_RULE = 'Dit woord staat niet in de woordenlijst; de vormen volgen uit de regels.';

/**
 * Shows the word at the caret, or the one in the search field.
 * @param {Editor} editor
 * @param {Spreadsheet} spreadsheet
 */
export function showDictionary(editor, spreadsheet) {
  const search = byId('search', 'input');
  const note = (/** @type {string} */ text) => element('p', { class: 'empty' }, text);
  /** @type {(title: string, ...content: HTMLElement[]) => HTMLElement | false} */
  const section = (title, ...content) => content.length > 0 && element('section', {}, element('h4', {}, title), element('div', { class: 'row' }, ...content));

  const lookUp = async (word = search.value.trim()) => {
    if (!word) return refresh();
    if (word !== search.value.trim()) search.value = word;
    const [found, { matches }] = await Promise.all([
      editor.document.request({ type: 'lookup', word }),
      editor.document.request({ type: 'search', letters: word }),
    ]);
    const near = new Set([...(found.suggestions ?? []).slice(0, 4), ...matches]);
    near.delete(word);
    if (word === search.value.trim()) show({ ...found, suggestions: [...near] }, []);
  };
  const links = (/** @type {string[]} */ words = []) => words.slice(0, 12).map((word) => button(word, () => (search.focus(), lookUp(word)), { class: 'small' }));

  /** @type {(found: Lookup, options: Option[]) => void} */
  const show = ({ word, entries, meant, suggestions, replacements = [] }, options) => {
    const { text } = editor;
    const synonyms = replacements.slice(0, 12).map(({ form, edits }) =>
      button(form, () => editor.text === text && spreadsheet.apply(edits), { class: 'small' }),
    );
    const changes = options.map(({ feature, label, form }) =>
      button(form === editor.wordAt().text ? label.toLowerCase() : form, () => spreadsheet.change({ at: editor.caret(), feature }), {
        class: 'small',
        title: label,
        'data-key': feature,
      }),
    );
    const cards = entries.map((entry, i) =>
      element(
        'article',
        { class: 'entry card stack' },
        heading(entry),
        entry.new && element('p', { class: 'caveat' }, entry.guess ? GUESS : BY_RULE),
        ...(entry.definitions ?? []).slice(0, 3).map((text) => element('p', { class: 'meaning' }, text)),
        i === 0 && section('Verander in de tekst; de zin gaat mee', ...changes),
        (i === 0 && section('Vervang door een synoniem', ...synonyms)) || section('Synoniemen', ...links(entry.synonyms)),
        entry.forms.length > 1 && section('Vormen', formsOf(entry)),
      ),
    );
    const near = section('Zoek je misschien', ...links(suggestions));
    const unknown = meant || entries.every(({ guess }) => guess);
    const verdict = unknown && note(`‘${word}’ staat niet in het woordenboek.${meant ? ` Bedoel je ‘${meant}’?` : ''}`);
    refill(byId('entries'), verdict, ...cards, near && element('div', { class: 'entry' }, near));
  };

  const refresh = followCaret(editor, byId('word'), async () => {
    if (document.activeElement === editor.textarea) search.value = '';
    if (search.value.trim()) return;
    if (!editor.wordAt().text) return refill(byId('entries'), note('Zet de cursor op een woord, of zoek er een.'));
    const at = editor.caret();
    const [found, features] = await Promise.all([
      editor.document.request({ type: 'lookup', at }).catch((error) => {
        if (error.code !== 'refused') throw error;
        return editor.document.request({ type: 'lookup', word: editor.wordAt().text }); // it stands in markup
      }),
      editor.document.request({ type: 'features', at }).catch(() => ({})), // most words have none
    ]);
    if (!search.value.trim()) show(found, features.options ?? []);
  });
  search.addEventListener('input', debounced(120, () => reporting(lookUp)));
}

/** @param {Entry} entry */
function heading({ article, lemma, syllables = [], pronunciation, ...entry }) {
  const facts = [entry.class, syllables.length > 1 && syllables.join('·'), pronunciation && `/${pronunciation}/`];
  return element('header', {}, element('h3', {}, article && element('span', {}, `${article} `), lemma), element('p', { class: 'soft' }, facts.filter(Boolean).join(', ')));
}

/** @param {Entry} entry */
function formsOf(entry) {
  const forms = [
    ...entry.forms.map(({ form, label, apart }) => ({ form: apart ?? form, label })),
    ...entry.forms.filter(({ apart }) => apart).map(({ form }) => ({ form, label: 'in een bijzin' })),
  ];
  const labels = [...new Set(forms.map(({ label }) => label))];
  const texts = (/** @type {string} */ label) => [...new Set(forms.filter((form) => form.label === label).map(({ form }) => form))].join(', ');
  return element('dl', {}, ...labels.flatMap((label) => [element('dt', {}, label), element('dd', {}, texts(label))]));
}
