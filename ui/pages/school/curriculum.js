// The levels and the kinds of error, and which of them an assignment asks for.

import { connection } from '../shared/shell.js';

/** @import {Assignment} from './assignment.js' */

/** @typedef {{sentence: string, right: string, wrong: string}} Exercise */
/** @typedef {{id: string, title: string, level: number, lesson: {text: string[], exercises: Exercise[]}}} Kind */
/** @typedef {{levels: {level: number, title: string}[], kinds: Kind[]}} Curriculum */

/** @type {Curriculum | undefined} */
let loaded;

/** @returns {Promise<Curriculum>} */
export async function curriculum() {
  const answer = loaded ?? (await connection.request({ type: 'curriculum' }));
  return (loaded = answer);
}

/**
 * Returns the level of an assignment and the kinds to report. One that names nothing known reports everything.
 * @param {Assignment} assignment
 */
export async function scope(assignment) {
  const { levels, kinds } = await curriculum();
  const { level, title } = levels.find((known) => known.level === assignment.level) ?? levels[levels.length - 1];
  const named = kinds.filter(({ id }) => assignment.kinds.includes(id));
  if (named.length > 0) return { level, title: 'Eigen keuze van de leraar', kinds: named };
  return { level, title, kinds: kinds.filter((kind) => kind.level <= level) };
}
