// The one part that talks to the server for the pages. So a page's Content-Security-Policy has no say,
// and the server sees the extension's origin and needs to trust no site.

import { explain, openSocket } from './server.js';
import { load } from './settings.js';

/** @typedef {chrome.runtime.MessageSender} Sender */

/** @type {Set<WebSocket>} */
const sockets = new Set();

chrome.runtime.onInstalled.addListener(({ reason }) => reason === 'install' && chrome.runtime.openOptionsPage());

chrome.storage.local.onChanged.addListener(({ server, token }) => (server || token) && sockets.forEach((socket) => socket.close()));

chrome.runtime.onMessage.addListener((message, sender, reply) => {
  if (message.type === 'options') chrome.runtime.openOptionsPage();
  if (message.type === 'refused') tell(sender, message.problem);
  if (message.type !== 'allowed') return false;
  load().then(({ off }) => reply(allowed(sender, off)));
  return true;
});

chrome.runtime.onConnect.addListener(async (port) => {
  const { sender = {} } = port;
  let gone = false;
  port.onDisconnect.addListener(() => (gone = true));
  const preferences = await load();
  if (gone || !allowed(sender, preferences.off)) return port.disconnect();

  const socket = openSocket(preferences);
  let opened = false;
  sockets.add(socket);
  port.onMessage.addListener((data) => socket.send(data));
  port.onDisconnect.addListener(() => socket.close());
  socket.onmessage = ({ data }) => gone || port.postMessage(data);
  socket.onopen = () => {
    opened = true;
    port.postMessage(null);
    report(sender, '');
  };
  socket.onclose = async () => {
    sockets.delete(socket);
    if (!opened && !gone) await report(sender, await explain(preferences));
    port.disconnect();
  };
});

/**
 * A frame is left alone if its own site is switched off, or that of its tab.
 * @param {Sender} sender
 * @param {string[]} off
 */
function allowed({ tab, url, origin = '' }, off) {
  // A frame that a script has written has no site in its address, and a sandboxed one has none in its origin.
  return [tab?.url, URL.canParse(origin) ? origin : url].every((address) => address !== undefined && !off.includes(new URL(address).hostname));
}

/**
 * Shows on the extension's button what is wrong, if anything. A site says it once until the server has been back.
 * @param {Sender} sender
 * @param {string} problem
 */
async function report(sender, problem) {
  chrome.action.setBadgeBackgroundColor({ color: '#b02a22' });
  chrome.action.setBadgeText({ text: problem && '!' });
  chrome.action.setTitle({ title: problem || 'Meelezer' });
  const key = `${new URL(sender.tab?.url ?? '').hostname} ${problem}`;
  if (!problem) await chrome.storage.session.clear();
  else if ((await chrome.storage.session.get(key))[key]) return;
  else await chrome.storage.session.set({ [key]: true });
  tell(sender, problem);
}

/**
 * Has the top of the sender's tab show a notice, since a frame may be too small for it.
 * @param {Sender} sender
 * @param {string} problem Empty to take the notice away.
 */
function tell({ tab }, problem) {
  if (tab?.id) chrome.tabs.sendMessage(tab.id, { type: 'notice', problem }, { frameId: 0 }).catch(() => {});
}
