// Keeps the form and the text in step. What the clerk types goes into the letter's own template
// (`revise`), and the letter is then written from that (`letter`). So it is one text, whoever wrote a sentence.

import { RequestError } from '../../src/connection.js';
import { Decisions } from '../shared/decisions.js';
import { connection } from '../shared/shell.js';
import { wordEdits } from './difference.js';
import { draft, letter, origin, own, readPaper } from './draft.js';

/** @import {Span} from '../../src/protocol.js' */
/** @import {Editor} from '../shared/editor.js' */
/** @import {Spreadsheet} from '../shared/spreadsheet.js' */
/** @import {Letter, Values} from './draft.js' */
/** @import {Template} from './form.js' */

/** @typedef {{sender: string, address: string, details: string}} Heading */
/** @typedef {{text: string, slots: (Span & {name: string})[], values: Values, doubts: string[], heading?: Heading}} Written `values` has the fields that it uses. */
/** @typedef {Written & {template: Template, missing: string[], refused: Values}} Composed */

/**
 * @typedef {object} Step What to do besides following the form.
 * @property {(chosen: string[] | undefined, template: Template) => string[]} [blocks] Chooses the blocks.
 * @property {(text: string) => string} [marked] Puts a field's [label] in the text.
 * @property {object[]} [add] New fields.
 * @property {Values} [values]
 * @property {boolean} [reset] Takes the clerk's own words out.
 * @property {boolean} [look] Leaves a text alone that was typed in.
 */

/** How many changes of the form an undo takes back along with the text. */
const REMEMBERED = 200;

/** Event: `composed`. */
export class Composer extends EventTarget {
  /** @type {Composed | undefined} */
  current;
  #editor;
  #spreadsheet;
  #decisions;
  #queue = Promise.resolve();
  /** @type {Promise<void> | undefined} A plain step that has not started yet. */
  #waiting;
  /** @type {Map<string, Letter>} The letter's state, by the text that it had. */
  #states = new Map();

  /**
   * @param {Editor} editor
   * @param {Spreadsheet} spreadsheet
   */
  constructor(editor, spreadsheet) {
    super();
    this.#editor = editor;
    this.#spreadsheet = spreadsheet;
    this.#decisions = new Decisions(editor);
    editor.onChange(({ source }) => {
      letter().text = editor.text;
      const state = source === 'history' && this.#states.get(editor.text);
      if (!state) return;
      const heading = Object.entries(letter().values).filter(([name]) => this.field(name)?.heading);
      Object.assign(letter(), state, { values: { ...state.made, ...Object.fromEntries(heading) }, post: letter().post });
      this.sync({ look: true }).catch(() => {});
    });
  }

  /** Whether something was typed that the form does not know of yet. */
  get edited() {
    return this.#editor.text !== letter().composed && this.#editor.text.trim() !== '';
  }

  /** @param {string} name */
  field(name) {
    return this.current?.template.fields.find((field) => field.name === name);
  }

  /** Shows the letter of the draft's template. Undo must not bring one template's letter into another's. */
  show() {
    this.#states.clear();
    this.current = undefined;
    if (this.#editor.text === letter().text) this.#editor.forgetHistory();
    else this.#editor.start(letter().text);
    for (const layer of ['followed', 'slots']) this.#editor.mark(layer, []);
  }

  /**
   * Brings the form and the text in step, after the steps that were asked for before.
   * @param {Step} [step]
   */
  sync(step) {
    if (!step && this.#waiting) return this.#waiting;
    const { template } = draft;
    const done = this.#queue.then(async () => {
      if (!step) this.#waiting = undefined;
      while ((!step || template === draft.template) && !(await this.#try(step ?? {})));
    });
    this.#queue = done.catch(() => {});
    return step ? done : (this.#waiting = done);
  }

  /** Returns the fields of a message about the letter as it stands. */
  async request() {
    await this.sync();
    const { source, blocks, made = {}, post } = letter();
    const paper = await readPaper();
    if (own()?.paper && !paper) throw new RequestError('storage', 'Je browser heeft het Word-bestand van dit sjabloon niet meer. Open het opnieuw.');
    return { ...origin(source), blocks, values: Object.fromEntries(Object.entries(made).filter(([name]) => this.field(name))), post, paper };
  }

  /**
   * @param {Step} step
   * @returns {Promise<boolean>} False if the text or the template has changed meanwhile, so that nothing was done.
   */
  async #try(step) {
    const state = letter();
    const { text } = this.#editor;
    const overtaken = () => letter() !== state || this.#editor.text !== text;
    const made = state.made ?? { ...state.values };
    const look = step.look && this.edited && state.composed !== '';
    let { source, blocks } = state;
    /** @type {Template | undefined} */
    let template = this.current?.template;
    let typed = { ...step.values };
    if (!state.made && blocks) blocks = await this.#inTemplateOrder(blocks);
    if (step.reset) [source, blocks] = [undefined, undefined];
    // A change of sender takes the clerk's sentences as they stand now, since those may mix ik and wij.
    const own = this.edited || step.marked || (source && text.trim() && made.afzender !== state.values.afzender);
    if (own && state.composed && !look && !step.reset) {
      const revised = await connection.request({ type: 'revise', ...origin(source), blocks, values: made, fallback: {}, text: step.marked?.(text) ?? text, add: step.add });
      ({ source, blocks } = revised);
      const untouched = (/** @type {string} */ name) => state.values[name] === made[name] || this.current?.refused[name];
      typed = { ...Object.fromEntries(Object.entries(revised.values).filter(([name, value]) => value !== made[name] && untouched(name))), ...typed };
      template = undefined;
    }
    if (step.blocks) blocks = step.blocks(blocks, template ?? (await connection.request({ type: 'templates', source })).templates[0]);
    const values = { ...state.values, ...typed };
    const reply = await connection.request({ type: 'letter', ...origin(source), blocks, values, fallback: made, post: state.post });
    if (overtaken()) return false;
    this.current = reply;
    if (!look) {
      this.#remember();
      for (const name of Object.keys(reply.refused)) values[name] = reply.values[name] ?? '';
      this.#write(reply, { source, blocks, made: values, values: { ...state.values, ...typed } });
    } else if (!state.made) {
      Object.assign(state, { blocks, made });
    }
    this.dispatchEvent(new Event('composed'));
    return true;
  }

  /** @param {string[]} chosen The first release stored them in the order in which they were ticked. */
  async #inTemplateOrder(chosen) {
    const { blocks } = await connection.request({ type: 'blocks', ...origin(undefined), query: '' });
    const ordered = /** @type {string[]} */ (blocks).filter((id) => chosen.includes(id));
    return ordered.length > 0 ? ordered : undefined;
  }

  /**
   * @param {Composed & object} reply
   * @param {Partial<Letter>} state
   */
  #write(reply, state) {
    const editor = this.#editor;
    const first = !letter().composed;
    // The caret may be waiting on a last empty line.
    const composed = reply.text + (first ? '' : (/\n+$/.exec(editor.text)?.[0] ?? ''));
    const early = first && editor.text.trim() ? `${editor.text.trimEnd()}\n\n` : ''; // typed before there was a connection
    Object.assign(letter(), state, { composed });
    if (first) editor.start(early + composed);
    else if (editor.text !== composed) this.#spreadsheet.highlight(wordEdits(editor.text, composed));
    this.#remember();
    if (early) return;
    editor.mark('slots', reply.slots.filter(({ name }) => this.field(name)).map(({ from, to }) => ({ from, to, name: 'slot' })));
    this.#decisions.replace(/** @type {any} */ (reply));
  }

  #remember() {
    const { source, blocks, made, composed, text } = letter();
    this.#states.delete(text);
    if (composed) this.#states.set(text, { source, blocks, made, composed, text, values: {} });
    if (this.#states.size > REMEMBERED) this.#states.delete(/** @type {string} */ (this.#states.keys().next().value));
  }
}
