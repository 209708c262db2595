import { mapCovering } from '../../src/edits.js';
import { reporting } from './shell.js';

/** @import {Editor} from './editor.js' */
/** @import {Edit, Message, Span} from '../../src/protocol.js' */

/** @typedef {{word: Span, target: Span | null}} Link A null target is a broken link. */
/** @typedef {{word: Span, head: Span | null, relation: string}} Choice */
/** @typedef {{links: Link[], choices: Choice[]}} Decided */

/**
 * The links and analyses that the author has decided on. The server forgets them with the
 * connection, so they are kept here and given back. Event: `change`.
 */
export class Decisions extends EventTarget {
  /** @type {Decided} */
  decided = { links: [], choices: [] };
  #document;

  /** @param {Editor} editor */
  constructor(editor) {
    super();
    this.#document = editor.document;
    editor.onChange(({ edits }) => {
      const { links, choices } = this.decided;
      this.decided = { links: moved(links, 'target', edits), choices: moved(choices, 'head', edits) };
    });
    editor.document.addEventListener('open', () => {
      if (this.decided.links.length + this.decided.choices.length > 0) this.#restore();
    });
  }

  /** @param {Partial<Decided>} decided */
  replace({ links, choices }) {
    const had = this.decided.links.length + this.decided.choices.length;
    this.decided = { links: links ?? [], choices: choices ?? [] };
    if (had + this.decided.links.length + this.decided.choices.length > 0) this.#restore();
  }

  /** @param {Message} message A request that changes the decisions. */
  async decide(message) {
    const reply = await this.#document.request(message);
    this.decided = { links: reply.links ?? [], choices: reply.choices ?? [] };
    this.dispatchEvent(new Event('change'));
    return reply;
  }

  #restore() {
    // When offline, the next `open` tries again.
    reporting(() => this.#document.request({ type: 'restore', ...this.decided }), () => {});
  }
}

/**
 * Moves decisions along, and drops those whose words are gone.
 * @template {Link | Choice} T
 * @param {T[]} decisions
 * @param {keyof T} other The field with the second word.
 * @param {Edit[]} edits
 */
function moved(decisions, other, edits) {
  return decisions.flatMap((decision) => {
    const word = mapCovering(decision.word, edits);
    const second = decision[other] ? mapCovering(/** @type {any} */ (decision[other]), edits) : null;
    return word.from === word.to || (second && second.from === second.to) ? [] : [{ ...decision, word, [other]: second }];
  });
}
