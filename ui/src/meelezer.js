// The one script tag: <script src="https://server/meelezer.js" data-selector="…" data-token="…" data-enable="style">.
// It works as a classic script and as a module, so it imports the plugin by hand.

(async () => {
  const tag = /** @type {HTMLScriptElement} */ (document.currentScript ?? document.querySelector('script[src*="meelezer.js"]'));
  const { selector = 'textarea:not([spellcheck=false])', token, enable } = tag.dataset;
  const settings = enable ? { enable: enable.split(/[\s,]+/).filter(Boolean) } : {};
  const url = new URL('ws', tag.src);
  if (token) url.searchParams.set('token', token);
  /** @type {typeof import('./index.js')} */
  const { attach, Connection } = await import(new URL('src/index.js', tag.src).href);
  const connection = new Connection(url);

  /** @type {Map<HTMLTextAreaElement, {detach: () => void}>} */
  const attached = new Map();
  // An empty textarea waits for the focus, so a form with dozens opens only those in use.
  const look = () => {
    for (const [textarea, plugin] of attached) {
      if (textarea.isConnected) continue;
      plugin.detach();
      attached.delete(textarea);
    }
    for (const textarea of document.querySelectorAll('textarea')) {
      const inUse = textarea.value !== '' || textarea === document.activeElement;
      if (inUse && !attached.has(textarea) && textarea.matches(selector)) attached.set(textarea, attach(textarea, { connection, ...settings }));
    }
  };
  document.addEventListener('focusin', look);
  new MutationObserver(look).observe(document, { childList: true, subtree: true });
  look();
})();
