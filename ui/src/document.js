import { RequestError } from './connection.js';
import { applyEdits, invertEdits, mapFinding, mapIntact, mapPosition, overlap } from './edits.js';

/** @import {Connection} from './connection.js' */
/** @import {Edit, Finding, Message, Settings, Span} from './protocol.js' */

/** How long after the last keystroke the server may report on a sentence that is half typed. */
const PAUSE_MS = 1500;

/**
 * A text that a server checks. This side owns it: edits count at once, with or without a server,
 * and the document opens itself again whenever the two may differ.
 *
 * Events: `edit` (a CustomEvent with `{edits, before}`), `findings` when the server or `ignore`
 * has changed them or the status, `ignore`, and `open` each time the text has been sent anew.
 */
export class CheckedDocument extends EventTarget {
  #connection;
  #name = Math.random().toString(36).slice(2);
  #text;
  #settings;
  #version = 0;
  /** The version that was last opened. Errors about edits before it are old news. */
  #opened = 0;
  /** @type {{version: number, edits: Edit[]}[]} What the newest findings message had not yet seen. */
  #inFlight = [];
  /** @type {Finding[]} */
  #findings = [];
  #checked = false;
  #problem = '';
  #closed = new AbortController();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #pause;

  /**
   * The places at which the writer has dismissed a rule. They move along with edits.
   * @type {(Span & {rule: string})[]}
   */
  ignored = [];

  /**
   * @param {Connection} connection
   * @param {string} text
   * @param {Settings & {mode?: 'school'}} [settings]
   */
  constructor(connection, text, settings = {}) {
    super();
    this.#connection = connection;
    this.#text = text;
    this.#settings = settings;
    const { signal } = this.#closed;
    connection.addEventListener('online', () => this.#open(), { signal });
    connection.addEventListener('offline', () => this.#announce(), { signal });
    connection.addEventListener('message', (event) => this.#receive(/** @type {MessageEvent} */ (event).data), { signal });
    this.#open();
  }

  get text() {
    return this.#text;
  }

  /** The findings that are not ignored, in the order of the text as it is now. */
  get findings() {
    return this.#findings.filter((f) => !this.ignored.some((place) => place.rule === f.rule && overlap(place, f)));
  }

  /** @returns {'offline' | 'refused' | 'checking' | 'checked'} */
  get status() {
    if (!this.#connection.online) return 'offline';
    if (this.#problem) return 'refused';
    return this.#checked ? 'checked' : 'checking';
  }

  /** Why the server refuses the document, in Dutch; empty if it does not. */
  get problem() {
    return this.#problem;
  }

  /** @returns {Readonly<Settings>} */
  get settings() {
    return this.#settings;
  }

  /**
   * @param {Edit[]} edits
   * @param {number} [cursor] Where the writer is typing, in the new text; findings there wait for a pause.
   */
  edit(edits, cursor) {
    const before = this.#text;
    this.#text = applyEdits(before, edits);
    this.#findings = this.#findings.flatMap((finding) => mapFinding(finding, edits) ?? []);
    this.ignored = this.ignored.flatMap((place) => mapIntact(place, edits) ?? []);
    this.#sendEdits(edits, cursor);
    clearTimeout(this.#pause);
    this.#pause = cursor === undefined && !this.#problem ? undefined : setTimeout(() => this.rest(), PAUSE_MS);
    this.dispatchEvent(new CustomEvent('edit', { detail: { edits, before } }));
  }

  /** Says that the writer has stopped typing, so that what was held back may come. */
  rest() {
    if (this.#pause === undefined) return;
    clearTimeout(this.#pause);
    this.#pause = undefined;
    if (this.#problem) return this.#open();
    this.#checked = false;
    this.#send({ type: 'cursor', cursor: null });
  }

  /** @param {Settings} settings Replaces the settings that it names. */
  configure(settings) {
    this.#settings = { ...this.#settings, ...settings };
    if (this.#problem) return this.#open();
    this.#checked = false;
    this.#send({ type: 'configure', ...settings, id: `v${this.#version}` });
  }

  /** @param {Finding} finding */
  ignore({ from, to, rule }) {
    this.ignored.push({ from, to, rule });
    this.dispatchEvent(new Event('ignore'));
    this.#announce();
  }

  /**
   * Asks the server about this document. If the text changes before the reply comes, it rejects
   * with the code `stale`, so a reply's offsets always fit the text.
   * @param {Message} message
   * @param {Edit[]} [supposing] Ask about the text as it would be after these edits.
   * @returns {Promise<any>}
   */
  async request(message, supposing) {
    if (this.#problem) throw new RequestError('refused', this.#problem);
    const text = this.#text;
    if (supposing) this.#sendEdits(supposing);
    const reply = this.#connection.request({ ...message, doc: this.#name, version: this.#version });
    if (supposing) this.#sendEdits(invertEdits(text, supposing));
    const answer = await reply;
    if (text !== this.#text) throw new RequestError('stale', 'De tekst is intussen veranderd. Probeer het nog eens.');
    return answer;
  }

  close() {
    clearTimeout(this.#pause);
    this.#send({ type: 'close' });
    this.#closed.abort();
  }

  #open() {
    if (!this.#connection.online) return;
    this.#opened = ++this.#version;
    this.#inFlight = [];
    this.#checked = false;
    this.#problem = '';
    const version = this.#version;
    this.#send({ ...this.#settings, type: 'open', id: `v${version}`, version, text: this.#text, stream: true });
    this.dispatchEvent(new Event('open'));
    this.#announce();
  }

  /**
   * @param {Edit[]} edits
   * @param {number} [cursor]
   */
  #sendEdits(edits, cursor) {
    if (!this.#connection.online || this.#problem) return;
    const base = this.#version;
    const version = ++this.#version;
    this.#checked = false;
    if (this.#settings.mode !== 'school') this.#inFlight.push({ version, edits });
    // The server applies changes one by one; from the last to the first, no offset shifts.
    const changes = edits.map(({ from, to, insert }) => ({ from, to, insert })).reverse();
    this.#send({ type: 'edit', id: `v${version}`, base, version, changes, cursor });
  }

  /** @param {Message} message */
  #send(message) {
    this.#connection.send({ ...message, doc: this.#name });
  }

  /** @param {Message} message */
  #receive(message) {
    if (message.doc !== this.#name) return;
    if (message.type === 'findings' && message.version >= this.#opened) this.#merge(message);
    if (message.type !== 'error' || this.#problem || !(Number(message.id?.slice(1)) >= this.#opened)) return;
    if (message.request === 'edit') return this.#open();
    this.#problem = message.message;
    this.#findings = [];
    this.#announce();
  }

  /** @param {Message} message */
  #merge(message) {
    this.#inFlight = this.#inFlight.filter(({ version }) => version > message.version);
    let { from, to } = message;
    /** @type {Finding[]} */
    let arrived = message.findings;
    for (const { edits } of this.#inFlight) {
      from = mapPosition(from, edits, 'before');
      to = mapPosition(to, edits, 'after');
      arrived = arrived.flatMap((finding) => mapFinding(finding, edits) ?? []);
    }
    const kept = this.#findings.filter((finding) => !overlap(finding, { from, to }));
    this.#findings = [...kept, ...arrived].sort((a, b) => a.from - b.from || a.to - b.to);
    this.#checked = message.version === this.#version && !message.more;
    this.#announce();
  }

  #announce() {
    this.dispatchEvent(new Event('findings'));
  }
}
