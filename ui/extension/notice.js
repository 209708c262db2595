import { element, isolate } from '../src/dom.js';

const CSS = `
:host { display: contents }
[popover] {
  position: fixed; inset: auto 16px 16px auto; margin: 0; box-sizing: border-box; width: min(360px, 100vw - 32px); padding: 14px 16px 8px;
  font: 400 15px/1.45 system-ui, sans-serif; text-align: start; overflow-wrap: anywhere;
  color: #ece8df; background: #2b2a28; border: 1px solid #4a4843; border-radius: 12px; box-shadow: 0 12px 32px #0004;
}
p { margin: 4px 0 6px }
button { margin: 0 8px 0 -8px; padding: 6px 8px; font: inherit; font-weight: 600; color: #7fd1bf; background: none; border: 0; border-radius: 7px; cursor: pointer }
button:hover { background: #fff2 }
`;

/** @type {HTMLElement | undefined} */
let shown;

/** @param {string} problem Why nothing is being checked; empty to take the notice away. */
export function showNotice(problem) {
  shown?.remove();
  if (!problem) return;
  const card = element(
    'div',
    { popover: 'manual', role: 'alert', lang: 'nl', onmousedown: (event) => event.preventDefault() },
    element('strong', {}, 'Je tekst wordt nu niet nagekeken'),
    element('p', {}, problem),
    element('button', { type: 'button', onclick: () => chrome.runtime.sendMessage({ type: 'options' }) }, 'Instellingen'),
    element('button', { type: 'button', onclick: () => showNotice('') }, 'Sluit'),
  );
  shown = document.createElement('meelezer-notice');
  isolate(shown, CSS).append(card);
  // All that is outside a modal dialog is out of reach.
  (document.querySelector('dialog:modal') ?? document.documentElement).append(shown);
  card.showPopover();
}
