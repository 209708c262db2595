import { RequestError } from '../../src/connection.js';
import { CheckedDocument } from '../../src/document.js';
import { scope } from '../school/curriculum.js';
import { review } from '../school/progress.js';
import { connection } from '../shared/shell.js';

/** @import {Mistake} from '../school/progress.js' */
/** @import {Work} from '../school/work.js' */

/**
 * @typedef {object} Assessment
 * @property {Mistake[]} mistakes All that were made: those on the pupil's record, and those that the pupil never saw.
 * @property {Mistake[]} left Those that are still in the text, also if the pupil has waved them through, and the queries.
 * @property {string} problem Why the text could not be checked; empty if it was.
 */

/**
 * Checks a text afresh, at the level of its assignment. The work itself stays as it is.
 * @param {Work} work
 * @returns {Promise<Assessment>}
 */
export async function assess(work) {
  const mistakes = structuredClone(work.mistakes);
  const document = new CheckedDocument(connection, work.text, { mode: 'school', words: work.assignment.words });
  try {
    const { kinds } = await scope(work.assignment);
    const { found } = await review({ mistakes, waved: work.waved }, document, kinds.map(({ id }) => id), { all: true });
    return { mistakes, left: found, problem: '' };
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    return { mistakes: [], left: [], problem: document.problem || (error.code === 'offline' ? 'er is geen verbinding' : error.message) };
  } finally {
    document.close();
  }
}
