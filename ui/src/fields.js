// Which elements of a page hold prose, and which must never be read.

/** Words by which a line of input tells that it wants a secret. */
const SECRET = /pass(?!age|en\b|end)|pwd|\bpw\b|wachtw|secret|geheim|token|api.?key|\bpin\b|pincode|toegangscode|otp\b|\bcv[cv]\b|\bcc-|one-time-code|seed|mnemonic|recovery/i;

/** Words by which it tells that it wants a name, an address or a query. */
const NO_PROSE = /\b(?:(?:user|first|last|full|sur)?name|(?:gebruikers|voor|achter)?naam|login|e-?mail|add?ress?|street|straat|city|plaats|iban|search|zoek\w*|url)\b/i;

/** @type {WeakSet<Element>} A password stays one when the page shows it. */
const secrets = new WeakSet();

/**
 * Reports whether an element is, or was seen to be, a field for a password.
 * @param {Element} element
 * @param {string | null} [type] A type that it had earlier.
 */
export function isSecret(element, type = element.getAttribute('type')) {
  if (type?.toLowerCase() === 'password' || /password/i.test(element.getAttribute('autocomplete') ?? '')) secrets.add(element);
  return secrets.has(element) || /disc|circle|square/.test(getComputedStyle(element).getPropertyValue('-webkit-text-security'));
}

/** Keeps track from now on of password fields that the page turns into plain ones. */
export function watchSecrets() {
  const note = (/** @type {MutationRecord[]} */ records) => records.forEach(({ target, oldValue }) => isSecret(/** @type {Element} */ (target), oldValue));
  new MutationObserver(note).observe(document, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
}

/**
 * Returns how an element holds its text, or undefined if the plugin cannot work in it.
 * @param {Element} element
 */
export function kindOf(element) {
  if (element.localName === 'textarea') return 'plain';
  if (element.localName === 'input') return ['text', 'search'].includes(/** @type {HTMLInputElement} */ (element).type) ? 'plain' : undefined;
  return element.hasAttribute('contenteditable') || /** @type {HTMLElement} */ (element).isContentEditable ? 'rich' : undefined;
}

/**
 * Reports whether a field may be checked though nobody has named it.
 * @param {HTMLElement} element
 */
export function holdsProse(element) {
  // A field in an editor is that editor's business.
  if (!kindOf(element) || element.parentElement?.closest('[contenteditable]:not([contenteditable=false i])')) return false;
  if (isSecret(element)) return false;
  if (element.localName === 'textarea') return true;
  if (element.localName !== 'input') return element.isContentEditable && element.ariaReadOnly !== 'true';
  const input = /** @type {HTMLInputElement} */ (element);
  const labels = [...(input.labels ?? [])].map((label) => label.textContent);
  const about = [input.name, input.id, input.placeholder, input.ariaLabel, input.getAttribute('autocomplete'), ...labels].join(' ').replaceAll('_', ' ');
  const plain = input.matches(':read-write:not([type=search], [role=combobox], [role=searchbox], [list])') && ['', 'text'].includes(input.inputMode);
  // A code or a name to log in with is one word, so a line counts from its second.
  return plain && !SECRET.test(about) && !NO_PROSE.test(about) && /\p{L}\S* +\p{L}/u.test(input.value);
}
