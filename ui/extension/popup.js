import { find, tryServer } from './page.js';
import { load, setListed } from './settings.js';

async function main() {
  find('button', 'options').onclick = () => chrome.runtime.openOptionsPage();
  const preferences = await load();
  tryServer(preferences);

  // Asking the page takes no permission, and shows whether the extension runs there.
  const [tab] = await chrome.tabs.query({ active: true, currentWindow: true });
  const site = await chrome.tabs.sendMessage(tab?.id ?? 0, { type: 'site' }, { frameId: 0 }).catch(() => '');
  const on = find('input', 'on');
  on.checked = !preferences.off.includes(site);
  on.onchange = () => setListed('off', site, !on.checked);
  find('span', 'site').textContent = `Meelezen op ${site}`;
  (site ? find('label', 'here') : find('p', 'absent')).hidden = false;
}

main();
