import { element, fill } from '../../src/dom.js';
import { button, byId, refill } from '../shared/shell.js';
import { drawTree } from '../shared/tree.js';
import { followCaret } from './panels.js';

/** @import {Decisions} from '../shared/decisions.js' */
/** @import {Editor} from '../shared/editor.js' */

/** @typedef {{lemma: string, tag: string, head: number, relation: string, term: string}} Word */
/** @typedef {{grammaticality: number, words: Word[], differs?: number[]}} Analysis */
/** @typedef {{from: number, tokens: {from: number, text: string}[], chosen: number, analyses: Analysis[]}} Parses */

/**
 * Draws the sentence at the caret, and lets the author choose if it can be read in more ways.
 * @param {Editor} editor
 * @param {Decisions} decisions
 */
export function showSentence(editor, decisions) {
  const clear = () => {
    fill(byId('grammaticality'));
    fill(byId('analyses'));
    fill(byId('tree'), element('p', { class: 'empty' }, 'Zet de cursor in een zin om te zien hoe die in elkaar zit.'));
  };

  const show = (/** @type {Parses} */ { tokens, chosen, analyses }) => {
    const analysis = analyses?.[chosen];
    const nodes = analysis ? nodesOf(tokens, analysis) : [];
    if (nodes.length === 0) return clear();
    const figure = analysis.grammaticality.toLocaleString('nl', { maximumSignificantDigits: 2 });
    byId('grammaticality').textContent = `Grammaticaliteit ${figure}: ${analysis.grammaticality < 1 ? 'er klopt iets niet' : 'alles past bij elkaar'}`;
    const choices = analyses.map((_, n) => {
      const choose = async () => show(await decisions.decide({ type: 'choose', at: editor.caret(), analysis: n }));
      return button(describe(tokens, analyses, n), choose, { class: 'small', 'aria-pressed': String(n === chosen), 'data-key': `analysis ${n}` });
    });
    refill(byId('analyses'), ...(analyses.length > 1 ? [element('span', { class: 'soft' }, 'Wat bedoel je?'), ...choices] : []));
    const tree = byId('tree');
    fill(tree, drawTree(nodes, { width: tree.clientWidth, height: tree.clientHeight }));
    // A tree that does not fit shows its words, around the one at the caret.
    const word = tree.querySelectorAll('.word')[Math.max(0, nodes.findLastIndex(({ from }) => from <= editor.caret()))];
    tree.scrollBy(word.getBoundingClientRect().left - tree.getBoundingClientRect().left - tree.clientWidth / 2, tree.scrollHeight);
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
 * Returns the words of an analysis, without the punctuation marks.
 * @param {Parses['tokens']} tokens
 * @param {Analysis} analysis
 */
function nodesOf(tokens, { words, differs = [] }) {
  const kept = [...words.keys()].filter((i) => words[i].relation !== 'punct' || words.some((word) => word.head === i));
  return kept.map((i) => ({ ...tokens[i], term: termOf(words[i]), head: kept.indexOf(words[i].head), focus: differs.includes(i) }));
}

/** @param {Word} word */
function termOf({ relation, tag, term }) {
  return relation === 'det' && tag.startsWith('LID') ? 'lidwoord' : term;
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
    phrases.push(`‘${tokens[i].text}’ ${byHead ? `hoort bij ‘${tokens[words[i].head].text}’` : `is ${termOf(words[i])}`}`);
    rivals = same;
  }
  return phrases.join(', ') || `Lezing ${n + 1}`;
}
