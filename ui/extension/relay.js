/** Stands in for a WebSocket in a page. The worker holds the real one, and sends `null` when that has opened. */
export class Relay {
  readyState = 0;
  /** @type {((event: any) => void) | null} */
  onopen = null;
  /** @type {((event: any) => void) | null} */
  onmessage = null;
  /** @type {((event: any) => void) | null} */
  onclose = null;
  /** There is no runtime once the extension has been removed or updated. */
  #port = chrome.runtime?.id ? chrome.runtime.connect() : undefined;
  #closed = new AbortController();

  constructor() {
    this.#port?.onMessage.addListener((data) => {
      this.readyState = 1;
      if (data === null) this.onopen?.({});
      else this.onmessage?.({ data });
    });
    this.#port?.onDisconnect.addListener(() => (void chrome.runtime?.lastError, this.onclose?.({})));
    // The browser closes the port of a page in its back/forward cache without a word.
    addEventListener('pageshow', ({ persisted }) => persisted && this.onclose?.({}), { signal: this.#closed.signal });
  }

  /** @param {string} data */
  send(data) {
    try {
      this.#port?.postMessage(data);
    } catch {
      queueMicrotask(() => this.onclose?.({}));
    }
  }

  close() {
    this.readyState = 3;
    this.#closed.abort();
    if (chrome.runtime?.id) this.#port?.disconnect();
  }
}
