import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { eventually, marked } from './harness.js';

/** What the first release left in the browser's storage. */
const stored = JSON.parse(readFileSync(new URL('../testdata/storage-v1.json', import.meta.url)));

export default function ({ open }) {
  for (const [path, text] of [['/', /flurpel/], ['/school', /fietsde/], ['/brieven', /Het is lente/]]) {
    test(`${path} reads a stored draft, fits a phone, and names its controls`, async (t) => {
      const page = await open(t, path, { stored, viewport: { width: 360, height: 740 } });
      await page.waitForSelector('[data-meelezer-status^=check]');
      if (path === '/brieven') await page.waitForSelector('#blocks li');
      await eventually(() => page.inputValue('#text'), text);
      assert.equal(await page.getAttribute('#theme', 'aria-pressed'), 'true');
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      const nameless = /^\s*- (button|textbox|searchbox|combobox|checkbox|switch|slider|tab|link|img)(?! ")\b.*/gm;
      assert.deepEqual((await page.locator('body').ariaSnapshot()).match(nameless), null);
    });
  }

  test('text that looks like markup stays text', async (t) => {
    const text = 'Zie <img src=x> en <b>dit</b> &amp; meer. Dat is belangerijk.';
    const page = await open(t, '/', { stored: { draft: { text } } });
    await eventually(async () => (await marked(page)).includes('belangerijk'), true);
    await page.getByText('Zinsbouw', { exact: true }).first().click();
    await page.waitForSelector('#parts .zinsdelen');
    await page.getByRole('tab', { name: 'Afbreken' }).click();
    await eventually(async () => (await page.textContent('#narrow')).replaceAll('\u00ad', ''), text);
    assert.equal(await page.locator('img, b').count(), 0);
  });
}
