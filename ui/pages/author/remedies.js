// What the author can do about more than one finding at a time.

import { overlap } from '../../src/edits.js';
import { repairs } from '../../src/popover.js';
import { counted } from '../shared/shell.js';

/** @import {Edit, Finding} from '../../src/protocol.js' */
/** @import {Editor} from '../shared/editor.js' */

/**
 * Findings are the same if this is: the rule, the word, and what it should become.
 * @param {Finding} finding
 */
export const likeness = (finding) => [finding.rule, finding.text, repairs(finding)[0]?.label].join('\n');

/**
 * Returns the further actions for a finding's card.
 * @param {Editor} editor
 * @param {(what: string) => void} offerUndo
 * @param {(rule: string) => void} switchOff
 */
export function remedies(editor, offerUndo, switchOff) {
  const like = (/** @type {Finding} */ finding) => {
    const wanted = likeness(finding);
    return editor.document.findings.filter((other) => other.text === finding.text && likeness(other) === wanted);
  };

  /** @type {(finding: Finding, label: string) => void} */
  const fixAll = (finding, label) => {
    /** @type {Edit[]} */
    const edits = [];
    let fixed = 0;
    for (const other of like(finding)) {
      const own = repairs(other).find((fix) => fix.label === label)?.edits;
      if (!own || own.some((edit) => edits.some((taken) => taken.from === edit.from || overlap(taken, edit)))) continue;
      edits.push(...own);
      fixed++;
    }
    editor.replace(edits.sort((a, b) => a.from - b.from));
    offerUndo(`‘${finding.text.trim() || 'spaties'}’ is op ${counted(fixed, 'plaats', 'plaatsen')} verbeterd.`);
  };
  const ignoreAll = (/** @type {Finding} */ finding) =>
    editor.setIgnored([...editor.document.ignored, ...like(finding).map(({ from, to, rule }) => ({ from, to, rule }))]);

  /**
   * @param {Finding} finding
   * @param {number} times How often it occurs.
   * @returns {{label: string, run: () => void}[]}
   */
  return (finding, times = like(finding).length) => {
    const fixes = times > 1 ? repairs(finding).slice(0, 3) : [];
    return [
      ...fixes.map(({ label }) => ({ label: fixes.length > 1 ? `Alle ${times}: ${label}` : `Verbeter alle ${times}`, run: () => fixAll(finding, label) })),
      ...(times > 1 ? [{ label: `Negeer alle ${times}`, run: () => ignoreAll(finding) }] : []),
      { label: 'Zet deze controle uit', run: () => switchOff(finding.rule) },
    ];
  };
}
