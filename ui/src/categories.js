/** @import {Category, Finding} from './protocol.js' */

/**
 * Each category has a line of its own as well as a colour, so colour is never the only sign.
 * `unknown` is no category of the server's: it is the fainter look of a word that is merely unknown.
 * @type {Record<Category | 'unknown', {label: string, line: string, light: string, dark: string}>}
 */
const CATEGORIES = {
  spelling: { label: 'Spelling', line: 'wavy 1.5px', light: '#c62f28', dark: '#ff8a80' },
  capitals: { label: 'Hoofdletters', line: 'solid 1px', light: '#a8530a', dark: '#f5b066' },
  verb: { label: 'Werkwoord', line: 'double 1.5px', light: '#1f5fc4', dark: '#8ab8ff' },
  agreement: { label: 'Bij elkaar passen', line: 'solid 3px', light: '#8040b5', dark: '#cfa3f5' },
  confusion: { label: 'Verwisseld woord', line: 'dashed 2px', light: '#b3266e', dark: '#f994c4' },
  grammar: { label: 'Zinsbouw', line: 'dashed 3px', light: '#1d7a46', dark: '#7fd6a2' },
  punctuation: { label: 'Leestekens', line: 'dotted 3px', light: '#0b7285', dark: '#66d1e0' },
  style: { label: 'Stijl', line: 'dotted 1.5px', light: '#5c6b21', dark: '#bccb7a' },
  unknown: { label: 'Onbekend woord', line: 'dashed 1px', light: '#6b7280', dark: '#a8b0bc' },
};

/**
 * Returns the category whose label and underline a finding gets.
 * @param {Pick<Finding, 'category' | 'rule' | 'suggestions'>} finding
 */
export function lookOf({ category, rule, suggestions }) {
  return rule === 'unknown-word' && suggestions.length === 0 ? 'unknown' : category;
}

/** @param {Category | 'unknown'} category */
export function categoryLabel(category) {
  return CATEGORIES[category]?.label ?? category;
}

/** For each category the class `meelezer-CATEGORY`, which a page recolours with `--meelezer-CATEGORY`. */
export const UNDERLINES = Object.fromEntries(
  Object.entries(CATEGORIES).map(([category, { line, light, dark }]) => [
    `.meelezer-${category}`,
    {
      '--mark': `var(--meelezer-${category}, light-dark(${light}, ${dark}))`,
      'text-decoration': `underline ${line} var(--mark)`,
      'text-decoration-skip-ink': 'none',
      'text-underline-offset': '0.22em',
    },
  ]),
);

/** UNDERLINES as a style sheet. */
export const UNDERLINE_CSS = Object.entries(UNDERLINES)
  .map(([selector, rules]) => `${selector} { ${Object.entries(rules).map((rule) => rule.join(': ')).join('; ')} }`)
  .join('\n');

/** The same lines for the custom highlights `meelezer-CATEGORY`, which cannot have a property such as `--mark` of their own. */
export const HIGHLIGHT_CSS = Object.entries(UNDERLINES)
  .map(([selector, rules]) => `::highlight(${selector.slice(1)}) {
    text-decoration: ${rules['text-decoration'].replace('var(--mark)', rules['--mark'])}; text-decoration-skip-ink: none; text-underline-offset: 0.22em }`)
  .join('\n');
