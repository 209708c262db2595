import { Stored } from '../../src/storage.js';
import { byId } from './shell.js';

/** @import {Editor} from './editor.js' */

/** @type {Stored<{on: boolean}>} The writer's choice holds on all pages. */
const stored = new Stored('plain');

/**
 * Lets the switch turn the advice on style on and off. Until the writer has used it, the server's settings hold.
 * @param {Editor} editor
 */
export function setUpPlainLanguage(editor) {
  const input = byId('plain', 'input');
  const configure = () => {
    const others = (editor.document.settings.disable ?? []).filter((name) => name !== 'style');
    editor.document.configure(input.checked ? { enable: ['style'], disable: others } : { enable: [], disable: [...others, 'style'] });
  };
  const { on } = stored.read();
  input.checked = on === true;
  if (typeof on === 'boolean') configure();
  input.addEventListener('change', () => {
    stored.write({ on: input.checked });
    configure();
  });
}
