/** @import {Message} from './protocol.js' */

/**
 * What a connection uses of a WebSocket.
 * @typedef {object} Socket
 * @property {number} readyState
 * @property {(data: string) => void} send
 * @property {() => void} close
 * @property {((event: any) => void) | null} onopen
 * @property {((event: any) => void) | null} onmessage
 * @property {((event: any) => void) | null} onclose
 * @property {((event: any) => void) | null} [onerror]
 */

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 5000;
const HEARTBEAT_MS = 20000;

/** A request that failed. `message` is Dutch; `code` is the server's, or `offline`. */
export class RequestError extends Error {
  /**
   * @param {string} code
   * @param {string} message
   */
  constructor(code, message) {
    super(message);
    this.name = 'RequestError';
    this.code = code;
  }
}

const offline = () => new RequestError('offline', 'Er is even geen verbinding met Meelezer. Je tekst blijft gewoon staan.');

/**
 * A websocket to a Meelezer server that reconnects by itself. Documents can share one.
 * Events: `online`, `offline`, and `message` (a MessageEvent) for all that is no reply to `request`.
 */
export class Connection extends EventTarget {
  #dial;
  /** @type {Socket | undefined} */
  #socket;
  /** @type {Map<number, {resolve: (reply: Message) => void, reject: (error: Error) => void}>} */
  #waiting = new Map();
  #lastId = 0;
  #retryMs = FIRST_RETRY_MS;
  #heard = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {string | URL | (() => Socket)} [url] The server's websocket; by default `/ws` on the page's
   *   own origin. A function opens another way there, anew for each attempt.
   */
  constructor(url = '/ws') {
    super();
    const address = typeof url === 'function' ? '' : new URL(url, globalThis.location?.href).href.replace(/^http/, 'ws');
    this.#dial = typeof url === 'function' ? url : () => new WebSocket(address);
    this.#connect();
  }

  get online() {
    return this.#socket?.readyState === 1;
  }

  /**
   * Sends a message, or drops it when offline.
   * @param {Message} message
   */
  send(message) {
    if (this.online) this.#socket?.send(JSON.stringify(message));
  }

  /**
   * Sends a message and returns its reply. It rejects with a RequestError.
   * @param {Message} message
   * @returns {Promise<any>}
   */
  request(message) {
    if (!this.online) return Promise.reject(offline());
    const id = ++this.#lastId;
    this.send({ ...message, id });
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  /** Closes the connection for good. */
  close() {
    this.#drop();
  }

  #connect() {
    const socket = this.#dial();
    this.#socket = socket;
    socket.onopen = () => this.dispatchEvent(new Event('online'));
    socket.onmessage = (/** @type {{data: string}} */ event) => this.#receive(JSON.parse(event.data));
    socket.onclose = socket.onerror = () => this.#reconnect();
    this.#heard = true;
    this.#watch();
  }

  // A browser can take minutes to notice a dead network, so a ping must get an answer.
  // The pings also keep the extension's worker awake, which sleeps after 30 quiet seconds.
  #watch() {
    this.#timer = setTimeout(() => {
      if (!this.#heard) return this.#reconnect();
      this.#heard = false;
      this.send({ type: 'ping' });
      this.#watch();
    }, HEARTBEAT_MS);
  }

  /** @param {Message} message */
  #receive(message) {
    this.#heard = true;
    if (message.type !== 'error') this.#retryMs = FIRST_RETRY_MS;
    const waiting = this.#waiting.get(message.id);
    this.#waiting.delete(message.id);
    if (!waiting) this.dispatchEvent(new MessageEvent('message', { data: message }));
    else if (message.type === 'error') waiting.reject(new RequestError(message.code, message.message));
    else waiting.resolve(message);
  }

  #reconnect() {
    this.#drop();
    // The random part keeps a whole class from knocking at once after a restart.
    this.#timer = setTimeout(() => this.#connect(), this.#retryMs * (0.5 + Math.random()));
    this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
    this.dispatchEvent(new Event('offline'));
  }

  #drop() {
    clearTimeout(this.#timer);
    const socket = this.#socket;
    this.#socket = undefined;
    if (socket) {
      socket.onopen = socket.onmessage = socket.onclose = socket.onerror = null;
      socket.close();
    }
    for (const { reject } of this.#waiting.values()) reject(offline());
    this.#waiting.clear();
  }
}
