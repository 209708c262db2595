import { element, fill } from '../../src/dom.js';
import { button, byId, refill } from '../shared/shell.js';
import { drawParts } from '../shared/zinsdelen.js';
import { followCaret } from './panels.js';

/** @import {Decisions} from '../shared/decisions.js' */
/** @import {Editor} from '../shared/editor.js' */
/** @import {Zinsdelen} from '../shared/zinsdelen.js' */

/** @typedef {{head: number, relation: string, term: string}} Word */
/** @typedef {{words: Word[], differs?: number[]}} Analysis */
/** @typedef {{tokens: {text: string}[], chosen: number, analyses: Analysis[], zinsdelen: Zinsdelen}} Parses */

/** The parser's terms that a schoolbook has too. */
const SCHOOL_TERM = /^(onderwerp|persoonsvorm|bijstelling|\w+ (voorwerp|bepaling)|voorzetselvoorwerp|naamwoordelijk deel|bepaling van .*)$/;

/**
 * Draws the sentence at the caret in its zinsdelen, and lets the author choose if it can be read in more ways.
 * @param {Editor} editor
 * @param {Decisions} decisions
 */
export function showSentence(editor, decisions) {
  const clear = () => {
    fill(byId('analyses'));
    fill(byId('parts'), element('p', { class: 'empty' }, 'Zet de cursor in een zin om te zien hoe die in elkaar zit.'));
  };

  const show = (/** @type {Parses} */ { tokens, chosen, analyses, zinsdelen }) => {
    if (!analyses?.[chosen]) return clear();
    const choices = analyses.map((_, n) => {
      const choose = async () => show(await decisions.decide({ type: 'choose', at: editor.caret(), analysis: n }));
      return button(describe(tokens, analyses, n), choose, { class: 'small', 'aria-pressed': String(n === chosen), 'data-key': `analysis ${n}` });
    });
    refill(byId('analyses'), ...(analyses.length > 1 ? [element('span', { class: 'soft' }, 'Wat bedoel je?'), ...choices] : []));
    fill(byId('parts'), drawParts(zinsdelen));
  };

  clear();
  followCaret(editor, byId('sentence'), async () => {
    try {
      show(await editor.document.request({ type: 'parses', at: editor.caret() }));
    } catch (error) {
      if (/** @type {{code?: string}} */ (error).code !== 'refused') throw error;
      clear();
    }
  });
}

/**
 * Says what sets an analysis apart: "‘van’ hoort bij ‘hoed’".
 * @param {Parses['tokens']} tokens
 * @param {Analysis[]} analyses
 * @param {number} n
 */
function describe(tokens, analyses, n) {
  const { words, differs = [] } = analyses[n];
  let rivals = analyses.filter((_, other) => other !== n);
  const phrases = [];
  for (const i of differs) {
    const sameHead = rivals.filter((rival) => rival.words[i].head === words[i].head);
    const same = sameHead.filter((rival) => rival.words[i].relation === words[i].relation);
    if (same.length === rivals.length) continue;
    const byHead = sameHead.length === same.length && words[i].head >= 0;
    if (!byHead && !SCHOOL_TERM.test(words[i].term)) continue;
    phrases.push(`‘${tokens[i].text}’ ${byHead ? `hoort bij ‘${tokens[words[i].head].text}’` : `is ${words[i].term}`}`);
    rivals = same;
  }
  return phrases.join(', ') || `Lezing ${n + 1}`;
}
