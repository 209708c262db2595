import { element } from '../../src/dom.js';
import { button, byId, refill } from '../shared/shell.js';
import { followCaret } from './panels.js';

/** @import {Message, Span} from '../../src/protocol.js' */
/** @import {Decisions} from '../shared/decisions.js' */
/** @import {Editor} from '../shared/editor.js' */

/** @typedef {Span & {text: string, confirmed: boolean}} Mention */
/** @typedef {{label: string, mentions: Mention[]}} Chain */

/** In a long text, the panel shows the links within this many characters of the caret. */
const REACH = 2000;

/**
 * Shows which words refer to the same thing, and lets the author confirm, break and add links.
 * @param {Editor} editor
 * @param {Decisions} decisions
 */
export function showLinks(editor, decisions) {
  const panel = byId('links');
  /** @type {(Span & {text: string}) | undefined} The word that waits for the one it refers to. */
  let pronoun;

  const decide = async (/** @type {Message} */ message) => {
    pronoun = undefined;
    show(await decisions.decide(message));
  };
  const near = (/** @type {Span} */ span) => Math.abs(span.from - editor.caret()) < REACH;

  /** @type {(span: Span, state: string, ...actions: (HTMLElement | false)[]) => HTMLElement} */
  const row = (span, state, ...actions) => {
    const reveal = () => (editor.reveal(span), editor.focus());
    const word = button(editor.text.slice(span.from, span.to), reveal, { class: 'mention quiet', title: 'Toon in de tekst' });
    const before = /(?<!\p{L})\p{L}{1,10} $/u.exec(editor.text.slice(Math.max(0, span.from - 12), span.from));
    const after = /^ \p{L}{1,10}(?!\p{L})/u.exec(editor.text.slice(span.to, span.to + 12));
    if (before) word.prepend(element('span', {}, before[0]));
    if (after) word.append(element('span', {}, after[0]));
    return element('li', {}, word, element('small', {}, state), ...actions);
  };
  /** @type {(label: string, span: Span, message: Message) => HTMLElement} */
  const action = (label, span, message) =>
    button(label, () => decide({ at: span.from, ...message }), {
      class: 'small quiet',
      'data-key': `link ${span.from}`,
      'aria-label': `${label} de verwijzing van ‘${editor.text.slice(span.from, span.to)}’`,
    });
  /** @type {(title: string, rows: HTMLElement[]) => HTMLElement | false} */
  const card = (title, rows) => rows.length > 0 && element('section', { class: 'chain card stack' }, element('h3', {}, title), element('ul', {}, ...rows));

  const chainCard = (/** @type {Chain} */ { label, mentions: [first, ...others] }) => {
    const rows = others.filter(near).map((mention) =>
      row(
        mention,
        mention.confirmed ? '✓ bevestigd' : '',
        !mention.confirmed && action('Bevestig', mention, { type: 'link', target: first.from }),
        action('Verbreek', mention, { type: 'unlink' }),
      ),
    );
    return card(label, rows.length > 0 ? [row(first, ''), ...rows] : []);
  };

  const show = (/** @type {{chains: Chain[]}} */ { chains }) => {
    const broken = decisions.decided.links.filter((link) => !link.target && near(link.word));
    const cards = [
      ...chains.map(chainCard),
      card('Verbroken', broken.map(({ word }) => row(word, 'verandert niet mee', action('Herstel', word, { type: 'unlink', forget: true })))),
    ].filter(Boolean);
    refill(byId('chains'), ...cards, cards.length === 0 && element('p', { class: 'empty card' }, 'Rond de cursor staan geen verwijzingen.'));
    const caret = editor.caret();
    const here = chains.find(({ mentions }) => mentions.some(({ from, to }) => from <= caret && caret <= to));
    editor.mark('linked', (here?.mentions ?? []).map(({ from, to }) => ({ from, to, name: 'linked' })));
    showLinker();
  };

  const showLinker = () => {
    const word = editor.wordAt();
    const hint = (/** @type {string} */ text) => element('p', { class: 'soft' }, text);
    const choose = (/** @type {typeof pronoun} */ chosen) => () => ((pronoun = chosen), showLinker(), editor.focus());
    if (!pronoun) {
      const start = word.text && button(`Laat ‘${word.text}’ verwijzen naar…`, choose(word));
      return refill(byId('linker'), start || hint('Mis je een verwijzing? Zet de cursor op het woord dat verwijst.'));
    }
    const { from, text } = pronoun;
    const link = () => decide({ type: 'link', at: from, target: word.from });
    refill(
      byId('linker'),
      word.text && word.from !== from
        ? button(`‘${text}’ verwijst naar ‘${word.text}’`, link, { class: 'primary' })
        : hint(`Zet de cursor op het woord waarnaar ‘${text}’ verwijst.`),
      button('Annuleer', choose(undefined), { class: 'quiet' }),
    );
  };

  editor.onChange(() => (pronoun = undefined));
  panel.addEventListener('toggle', () => editor.mark('linked', []));
  followCaret(editor, panel, async () => show(await editor.document.request({ type: 'links' })));
}
