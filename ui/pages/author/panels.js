import { walkWithArrows } from '../../src/dom.js';
import { byId, debounced, reporting } from '../shared/shell.js';

/** @import {Editor} from '../shared/editor.js' */

export function setUpTabs() {
  const tabs = [...byId('tabs').querySelectorAll('button')];
  const select = (/** @type {HTMLElement} */ chosen) => {
    for (const tab of tabs) {
      const panel = byId(tab.getAttribute('aria-controls') ?? '');
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      panel.hidden = tab !== chosen;
      panel.dispatchEvent(new Event('toggle'));
    }
  };
  for (const tab of tabs) for (const type of ['click', 'focus']) tab.addEventListener(type, () => select(tab));
  walkWithArrows(byId('tabs'));
  select(tabs[0]);
}

/**
 * Keeps a panel up to date with the text and the caret. It asks the server nothing while it is
 * out of sight or the author is typing.
 * @param {Editor} editor
 * @param {HTMLElement} panel It is in sight unless it is hidden or closed, and gets `toggle` when that changes.
 * @param {() => Promise<void>} refresh
 * @returns {() => void} Refreshes the panel for another reason.
 */
export function followCaret(editor, panel, refresh) {
  let shown = { text: '', caret: -1 };
  const update = () => {
    const inSight = panel instanceof HTMLDetailsElement ? panel.open : !panel.hidden;
    if (!inSight || (shown.text === editor.text && shown.caret === editor.caret())) return;
    shown = { text: editor.text, caret: editor.caret() };
    // After a failure, the edit or the reconnection behind it brings the next try.
    reporting(refresh, () => (shown.caret = -1));
  };
  const force = () => {
    shown.caret = -1;
    update();
  };
  const updateSoon = debounced(200, update);
  editor.onChange(updateSoon);
  editor.onCaret(updateSoon);
  editor.document.addEventListener('open', force);
  panel.addEventListener('toggle', force);
  return force;
}
