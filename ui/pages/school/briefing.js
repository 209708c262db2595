// What the teacher has written: the task above the text, and the comments beside it.

import { element, fill } from '../../src/dom.js';
import { byId, connection, refill, reporting } from '../shared/shell.js';
import { hasTask, toLink } from './assignment.js';
import { scope } from './curriculum.js';
import { wordsIn } from './versions.js';

/** @import {Editor} from '../shared/editor.js' */
/** @import {Desk} from './desk.js' */
/** @import {Comment} from './work.js' */

/**
 * @param {Editor} editor
 * @param {Desk} desk
 */
export function setUpBriefing(editor, desk) {
  /** @type {Comment | undefined} */
  let current;

  const showLevel = async () => {
    const { title } = await scope(desk.work.assignment);
    byId('level').textContent = desk.work.assignment.level || desk.work.assignment.kinds.length ? title : '';
  };
  const showName = () => (byId('pupil').textContent = desk.work.name);
  const showWords = () => {
    const used = new Set(wordsIn(editor.text.toLowerCase()));
    fill(byId('class-words'), ...desk.work.assignment.words.map((word) => element('li', { class: used.has(word.toLowerCase()) && 'used' }, word)));
  };
  const showTask = () => {
    const { assignment } = desk.work;
    byId('task').hidden = !hasTask(assignment);
    byId('task-title').textContent = assignment.title || 'De opdracht';
    byId('task-text').textContent = assignment.task;
    // In an assignment there is nowhere else to go.
    byId('pages').hidden = Boolean(toLink(assignment));
  };

  const entry = (/** @type {Comment} */ comment) => {
    const point = () => {
      current = comment;
      showComments();
      editor.reveal(comment);
      editor.focus();
    };
    const tick = () => {
      comment.done = !comment.done;
      desk.changed();
      showComments();
    };
    const about = comment.quote ? `‘${comment.quote}’` : 'Over je hele tekst';
    return element(
      'li',
      { class: `comment${comment === current ? ' current' : ''}` },
      comment.from < comment.to ? element('button', { type: 'button', class: 'quiet about', title: 'Wijs aan in mijn tekst', onclick: point }, about) : element('p', { class: 'about' }, about),
      element('p', {}, comment.text),
      element('label', { class: 'row' }, element('input', { type: 'checkbox', checked: comment.done, 'data-key': comment.id, onchange: tick }), 'Verwerkt'),
    );
  };
  const showComments = () => {
    const comments = desk.work.comments.toSorted((a, b) => a.from - b.from);
    const waiting = comments.filter(({ done }) => !done);
    byId('comments').hidden = comments.length === 0;
    byId('comments-title').textContent = `Van je leraar: ${comments.length - waiting.length} van de ${comments.length} verwerkt`;
    byId('comments-done').hidden = waiting.length > 0;
    refill(byId('comment-list'), ...comments.map(entry));
    editor.mark('comments', waiting.map((comment) => ({ from: comment.from, to: comment.to, name: comment === current ? 'remark pointed' : 'remark' })));
  };

  desk.addEventListener('open', () => {
    showTask();
    showName();
    showWords();
    showComments();
    byId('comments', 'details').open = desk.work.comments.some(({ done }) => !done);
    reporting(showLevel, () => {});
  });
  desk.addEventListener('named', showName);
  connection.addEventListener('online', () => reporting(showLevel, () => {}));
  editor.onChange(() => (showWords(), showComments()));
  editor.textarea.addEventListener('click', () => {
    current = desk.work.comments.find(({ from, to, done }) => !done && from < to && from <= editor.caret() && editor.caret() <= to);
    showComments();
  });
}
