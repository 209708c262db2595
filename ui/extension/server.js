// Where the server is, and why it cannot be reached.

/** @typedef {Pick<import('./settings.js').Preferences, 'server' | 'token'>} Access */

export const DEFAULT_SERVER = 'http://127.0.0.1:8081';

const PATIENCE_MS = 5000;

/**
 * Reads an address as people type or paste it, perhaps with the token in it.
 * @param {string} typed
 * @returns {Access | undefined}
 */
export function parseAddress(typed) {
  const address = typed.trim().replace(/^ws(s?):\/\//i, 'http$1://');
  const whole = address.includes('://') ? address : `http://${address}`;
  if (/\s/.test(whole) || !URL.canParse(whole)) return undefined;
  const { protocol, origin, username, pathname, searchParams } = new URL(whole);
  if (!/^https?:$/.test(protocol) || username) return undefined;
  return { server: origin + pathname.replace(/(\/(ws|v2|school|leraar|brieven))?\/*$/, ''), token: searchParams.get('token') ?? '' };
}

/**
 * Returns the address of the websocket, with `http:` for `ws:`.
 * @param {Access} access
 */
export function socketUrl({ server, token }) {
  return `${server || DEFAULT_SERVER}/ws${token && `?${new URLSearchParams({ token })}`}`;
}

/** @param {Access} access */
export function openSocket(access) {
  return new WebSocket(socketUrl(access).replace(/^http/, 'ws'));
}

/** @param {Access} access */
export function hostOf({ server }) {
  return new URL(server || DEFAULT_SERVER).host;
}

/**
 * Tries the server. It returns what is wrong, in Dutch, or '' if Meelezer answers.
 * @param {Access} access
 * @returns {Promise<string>}
 */
export async function trouble(access) {
  const socket = openSocket(access);
  const answers = await new Promise((resolve) => {
    socket.onopen = () => socket.send('{"type": "ping"}');
    socket.onmessage = ({ data }) => resolve(String(data).includes('"pong"'));
    socket.onclose = () => resolve(false);
    setTimeout(resolve, PATIENCE_MS, false);
  });
  socket.close();
  return answers ? '' : explain(access);
}

/**
 * Says why the websocket did not open. A browser keeps that to itself, but does tell a plain request.
 * @param {Access} access
 */
export async function explain(access) {
  const host = hostOf(access);
  /** @param {RequestMode} mode */
  const ask = (mode) => fetch(socketUrl(access), { mode, credentials: 'omit', cache: 'no-store', signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => {});
  const status = (await ask('cors'))?.status;
  if (status === 401) return access.token ? `De toegangscode voor ${host} klopt niet.` : `Meelezer op ${host} vraagt een toegangscode.`;
  if (status === 400 || status === 503) return `Meelezer op ${host} neemt nu geen verbinding aan. Probeer het straks opnieuw.`;
  if (status || (await ask('no-cors'))) return `Op ${host} draait een ander programma, of een Meelezer die deze extensie niet toelaat.`;
  return `Meelezer draait niet op ${host}. Start het met de opdracht ‘meelezer serve’.`;
}
