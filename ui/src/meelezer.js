// The one script tag: <script src="https://server/meelezer.js" data-selector="…" data-token="…" data-enable="style">.
// It works as a classic script and as a module, so it imports the plugin by hand.

(async () => {
  const tag = /** @type {HTMLScriptElement} */ (document.currentScript ?? document.querySelector('script[src*="meelezer.js"]'));
  const { selector, token, enable } = tag.dataset;
  const settings = enable ? { enable: enable.split(/[\s,]+/).filter(Boolean) } : {};
  const url = new URL('ws', tag.src);
  if (token) url.searchParams.set('token', token);
  const load = (/** @type {string} */ name) => import(new URL(`src/${name}.js`, tag.src).href);
  /** @type {[typeof import('./attach.js'), typeof import('./connection.js'), typeof import('./fields.js')]} */
  const [{ attach, attachOnly }, { Connection }, { holdsProse, isSecret, kindOf, watchSecrets }] = await Promise.all([load('attach'), load('connection'), load('fields')]);
  const connection = new Connection(url);

  /** @type {Map<HTMLElement, import('./attach.js').Attached>} */
  const attached = new Map();
  /** @param {HTMLElement} field */
  const wanted = (field) => {
    if (attached.has(field)) return true;
    // Only a textarea with text does not wait for the focus, so a form with dozens of fields opens those in use.
    if (field !== document.activeElement && !(field instanceof HTMLTextAreaElement && field.value !== '')) return false;
    return selector ? field.matches(selector) && kindOf(field) && !isSecret(field) : !field.matches('[spellcheck=false]') && holdsProse(field);
  };
  const look = () => {
    const fields = /** @type {HTMLElement[]} */ ([...document.querySelectorAll('textarea, input, [contenteditable]')]);
    attachOnly(attached, fields.filter(wanted), (field) => attach(field, { connection, ...settings }));
  };
  watchSecrets();
  document.addEventListener('focusin', look);
  document.addEventListener('input', look);
  new MutationObserver(look).observe(document, { childList: true, subtree: true });
  look();
})();
