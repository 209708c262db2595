// No text is ever lost: the list of documents, versions, tabs, and storage that fails.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { superfluous } from '../pages/author/library.js';
import { ready, writer } from './author.js';
import { caretAfter, downloaded, eventually, marked } from './harness.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../testdata/${name}`, import.meta.url)));
const saved = (page) => eventually(() => page.textContent('#stored'), 'Bewaard');

async function titles({ page, button }) {
  await button('Mijn teksten').click();
  await page.waitForSelector('#documents[open]');
  const all = await page.locator('#document-list strong').allTextContents();
  await page.keyboard.press('Escape');
  return all;
}

async function choose({ page, button }, title) {
  await button('Mijn teksten').click();
  await page.locator('#document-list strong').getByText(title, { exact: true }).click();
  await page.waitForSelector('#documents', { state: 'hidden' });
}

/** Opens another tab, in which `prepare` runs before the page does. */
async function tab(t, first, prepare) {
  const page = await first.context().newPage();
  t.after(() => page.close());
  if (prepare) await page.addInitScript(prepare);
  await page.goto(first.url());
  return ready(page);
}

export default function ({ server, open }) {
  const write = writer(open);

  test('the single draft of the first release becomes the first document, whole', async (t) => {
    const stored = fixture('storage-v1.json');
    const { page, field } = await ready(await open(t, '/', { stored }));
    assert.equal(await page.evaluate(() => localStorage.getItem('meelezer.draft')), null);
    await page.reload();
    assert.deepEqual(await titles(await ready(page)), ['notitie']);
    assert.deepEqual([await field.inputValue(), await marked(page), await page.isChecked('#follow')], [stored.draft.text, [], true]);
    await page.getByRole('tab', { name: 'Verwijzen' }).click();
    await page.getByText('✓ bevestigd').waitFor();
  });

  test('stored documents, versions, rules and the last words of a closed tab open', async (t) => {
    const stored = fixture('documents-v1.json');
    const author = await ready(await open(t, '/', { stored: stored.localStorage }));
    const { page, button } = author;
    await eventually(() => marked(page), ['belangerijk']);
    await page.evaluate(async ({ documents, versions }) => {
      const { Database } = await import('./pages/shared/database.js');
      await new Database('documents', ['documents', 'versions']).transact('readwrite', (stores) => {
        for (const entry of documents) stores.documents.put(entry, entry.id);
        for (const { key, value } of versions) stores.versions.put(value, key);
      });
    }, stored);
    assert.deepEqual(await titles(author), ['Verslag', 'Op het nippertje']);
    await choose(author, 'Verslag');
    await eventually(() => marked(page), ['onmiddelijk']);
    await button('Versies').click();
    await eventually(() => page.inputValue('#version-text'), 'Een begin.');
  });

  test('Nieuw in a second tab leaves the text of the first, and a shared document stays in step', async (t) => {
    const first = await write(t, 'Mijn eerste tekst.');
    const second = await tab(t, first.page);
    await second.field.fill('Mijn eerste tekst. Met meer.');
    await eventually(() => first.field.inputValue(), 'Mijn eerste tekst. Met meer.');
    await second.button('Nieuw').click();
    await second.field.fill('Iets anders.');
    await second.page.getByLabel('Titel').fill('Boodschappen');
    for (const [{ page, field }, text] of [[second, 'Iets anders.'], [first, 'Mijn eerste tekst. Met meer.']]) {
      await page.reload();
      await eventually(() => field.inputValue(), text);
    }
    assert.deepEqual(await titles(first), ['Boodschappen', 'Mijn eerste tekst']);

    await first.button('Mijn teksten').click();
    await first.button('Verwijder ‘Boodschappen’').click();
    await first.button('Ja, verwijder').click();
    await eventually(() => first.page.locator('#document-list strong').allTextContents(), ['Mijn eerste tekst']);
    await second.page.getByText('in een ander tabblad verwijderd').waitFor();
    assert.equal(await second.field.inputValue(), 'Iets anders.');
  });

  test('two tabs that change one document unawares both keep their text', async (t) => {
    const first = await write(t, 'Begin.', { name: 'Plan' });
    const deaf = await tab(t, first.page, () => (window.BroadcastChannel = class { postMessage() {} }));
    await first.field.fill('Begin. Links.');
    await saved(first.page);
    await deaf.field.fill('Begin. Rechts.');
    await deaf.page.getByText('Beide zijn bewaard').waitFor();
    await deaf.field.fill('Begin. Rechtsaf.');
    await saved(deaf.page);
    assert.deepEqual(await titles(first), ['Plan (kopie)', 'Plan']);
    assert.equal(await first.field.inputValue(), 'Begin. Links.');
    await choose(first, 'Plan (kopie)');
    assert.equal(await first.field.inputValue(), 'Begin. Rechtsaf.');
  });

  test('a text that was typed over comes back after a reload, and so does what replaced it', async (t) => {
    const { page, field, button } = await write(t, 'Dit was er al.');
    await caretAfter(field, 'al.');
    await page.keyboard.type(' En dit.');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('Oeps');
    await page.reload();
    await eventually(() => field.inputValue(), 'Oeps');
    for (const [text, versions] of [['Dit was er al. En dit.', 2], ['Oeps', 3]]) {
      await button('Versies').click();
      await eventually(() => page.locator('#version-list option').count(), versions);
      await button('Zet deze versie terug').click();
      assert.equal(await field.inputValue(), text);
    }
  });

  test('of many versions the first, the last of each day and the newest thirty stay', () => {
    const times = [1, 2].flatMap((day) => Array.from({ length: 40 }, (_, minute) => +new Date(2026, 0, day, 12, minute)));
    const gone = superfluous(times);
    assert.deepEqual(times.filter((time) => !gone.includes(time)), [times[0], times[39], ...times.slice(50)]);
  });

  test('a full storage is reported, and the text is stored once there is room', async (t) => {
    // Chromium remembers for a while that there was room, so this takes a profile of its own.
    const page = await (await open(t, '/pages/shared/icon.svg')).context().browser().newPage();
    t.after(() => page.close());
    await page.goto(`${server.url}/pages/shared/icon.svg`);
    const devtools = await page.context().newCDPSession(page);
    const quota = (quotaSize) => devtools.send('Storage.overrideQuotaForOrigin', { origin: server.url, quotaSize });
    await quota(1);
    await page.goto(server.url);
    const author = await ready(page);
    await author.field.fill('Dit past er niet meer bij.');
    await eventually(() => page.textContent('#unstored'), /opslag van je browser is vol/);
    await author.button('Nieuw').click();
    await choose(author, 'Dit past er niet meer bij');
    await quota(undefined);
    await author.field.fill('Nu past het wel.');
    await saved(page);
    assert.equal(await page.textContent('#unstored'), '');
  });

  test('a blocked storage is reported, and the author can write, download and stay', async (t) => {
    const { page, field, button } = await tab(t, await open(t, '/'), () => {
      const get = () => { throw new DOMException('geweigerd', 'SecurityError'); };
      for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
    });
    assert.match(await page.textContent('#unstored'), /laat Meelezer niets bewaren/);
    await field.fill('Toch belangerijk.');
    await eventually(() => marked(page), ['belangerijk']);
    await button('Download').click();
    assert.equal(String((await downloaded(page, () => button('Als tekstbestand').click())).buffer), 'Toch belangerijk.');
    const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
    assert.equal(question.type(), 'beforeunload');
    await question.dismiss();
  });
}
