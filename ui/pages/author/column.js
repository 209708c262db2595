import { byId } from '../shared/shell.js';
import { followCaret } from './panels.js';

/** @import {Editor} from '../shared/editor.js' */

/** The column shows about this many characters, from the start of the paragraph at the caret. */
const LENGTH = 1500;

/**
 * Sets the text in a narrow column, where words break as the server says they may.
 * @param {Editor} editor
 */
export function showColumn(editor) {
  const width = byId('column-width', 'input');
  width.addEventListener('input', () => (byId('narrow').style.width = `${width.value}em`));
  followCaret(editor, byId('column'), async () => {
    const { text } = editor;
    const caret = editor.caret();
    const paragraph = text.slice(0, caret).trimEnd().lastIndexOf('\n') + 1;
    const from = caret - paragraph < LENGTH ? paragraph : text.lastIndexOf(' ', caret - LENGTH / 2) + 1;
    const space = text.indexOf(' ', from + LENGTH);
    const reply = await editor.document.request({ type: 'hyphenate', from, to: space < 0 ? text.length : space });
    byId('narrow').textContent = reply.text.trim();
  });
}
