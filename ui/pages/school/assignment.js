// An assignment, and the link that carries it.

/**
 * @typedef {object} Assignment
 * @property {string} title
 * @property {string} task
 * @property {number} level 0 is the highest.
 * @property {string[]} kinds The kinds of error to report, if not those of the level.
 * @property {string[]} words The class's words, which count as correct.
 */

/** @type {Assignment} */
export const NO_ASSIGNMENT = { title: '', task: '', level: 0, kinds: [], words: [] };

/** @param {string} text */
export const splitWords = (text) => [...new Set(text.split(/[\s,;]+/).filter(Boolean))];

/** @param {string} word */
export const isWord = (word) => /^[\p{L}\p{N}'’][\p{L}\p{M}\p{N}'’.-]{0,99}$/u.test(word);

/**
 * @param {{search: string, hash: string}} address
 * @returns {Assignment | undefined} Nothing if the address holds no assignment.
 */
export function fromLink({ search, hash }) {
  const [query, fragment] = [new URLSearchParams(search), new URLSearchParams(hash.slice(1))];
  const assignment = {
    title: fragment.get('titel') ?? '',
    task: fragment.get('opdracht') ?? '',
    level: Number(/^[1-9]$/.exec(query.get('niveau') ?? '') ?? 0),
    kinds: splitWords(query.get('soorten') ?? ''),
    words: splitWords(fragment.get('woorden') ?? '').filter(isWord),
  };
  return toLink(assignment) ? assignment : undefined;
}

/**
 * Returns what follows `/school` in the link; equal assignments give equal links. What the teacher
 * wrote stands after the `#`, which a browser does not send, so it gets into no server's log.
 * @param {Assignment} assignment
 */
export function toLink({ title, task, level, kinds, words }) {
  /** @type {(sign: string, fields: Record<string, string>) => string} */
  const part = (sign, fields) => {
    const encoded = String(new URLSearchParams(Object.entries(fields).filter(([, value]) => value)));
    // A mail program takes a full stop at the end of a link for the end of the sentence.
    return encoded && sign + encoded.replaceAll('%2C', ',').replace(/[.,*_-]$/, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  };
  return part('?', { niveau: String(level || ''), soorten: kinds.join() }) + part('#', { titel: title, opdracht: task, woorden: words.join() });
}

/** @param {Assignment} assignment */
export const hasTask = ({ title, task, words }) => Boolean(title || task || words.length);
