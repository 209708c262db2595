import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { caretAfter, downloaded, eventually, marked, upload } from './harness.js';

export default function ({ open }) {
  async function start(t) {
    const page = await open(t, '/brieven');
    const field = page.locator('#text');
    await eventually(() => field.inputValue(), /Geachte/);
    return { page, field, button: (name) => page.getByRole('button', { name, exact: true }) };
  }

  test('the letter follows the parties, and keeps what the writer typed', async (t) => {
    const { page, field, button } = await start(t);
    await button('ik').click();
    await eventually(() => field.inputValue(), /\b[Ii]k\b/);
    await caretAfter(field, ',\n\n');
    await page.keyboard.insertText('Het is lente.\n\n');
    await button('wij').click();
    await eventually(async () => /\bik\b/i.test(await field.inputValue()), false);
    assert.ok((await marked(page, 'followed')).length > 0);
    await page.fill('[data-key=naam]', '<b>Bos</b>');
    await page.selectOption('[data-key=geadresseerde]', 'mevrouw');
    await eventually(() => field.inputValue(), /Geachte mevrouw <b>Bos<\/b>,\n\nHet is lente\./);

    const text = await field.inputValue();
    await page.selectOption('#template', 'uitnodiging');
    await eventually(async () => (await field.inputValue()).includes('lente'), false);
    await page.reload();
    await page.selectOption('#template', { index: 0 });
    await eventually(() => field.inputValue(), text);
    await page.selectOption('#format', 'text');
    const file = await downloaded(page, () => button('Download').click());
    assert.equal(String(file.buffer).trim(), text.trim());
  });

  test('what is typed before the first connection stays', async (t) => {
    const page = await open(t, '/brieven', { stored: { letters: { template: '', letters: { '': { values: {}, composed: '', text: 'Het is lente.' } } } } });
    await eventually(() => page.inputValue('#text'), /Het is lente.*Geachte/s);
  });

  test('the spreadsheet works in the letter, and a bad template is refused', async (t) => {
    const { page, field, button } = await start(t);
    const text = await field.inputValue();
    await button('Spreek de lezer aan met jij').click();
    await eventually(async () => /\buw?\b/i.test(await field.inputValue()), false);
    await upload(page, button('Open een eigen sjabloon'), 'leeg.brief', 'dit is geen sjabloon');
    await eventually(() => page.textContent('#notice'), /meelezer-brief|regel 1/i);
    await button('Herstel sjabloon').click();
    assert.equal(await field.inputValue(), text);
  });

  test('a template of the writer’s own is used', async (t) => {
    const { page, field, button } = await start(t);
    const file = new URL('../../spreadsheet/letter/templates/opzegging.brief', import.meta.url);
    await upload(page, button('Open een eigen sjabloon'), 'eigen.brief', readFileSync(file, 'utf8').replace('{aanhef}', '{aanhef}\n\n    Het is lente.'));
    await eventually(() => field.inputValue(), /Het is lente/);
  });

  test('a block is found by searching, and goes in and out', async (t) => {
    const { page, field } = await start(t);
    const text = await field.inputValue();
    const all = await page.locator('#blocks li').count();
    const title = await page.locator('#blocks label:has(:not(:checked)[type=checkbox])').first().evaluate((label) => label.childNodes[1].data);
    await page.getByRole('searchbox').fill(title);
    await eventually(async () => (await page.locator('#blocks li').count()) < all, true);
    await page.getByRole('checkbox', { name: title, exact: true }).check();
    await eventually(async () => (await field.inputValue()).length > text.length, true);
    await page.getByRole('checkbox', { name: title, exact: true }).uncheck();
    await eventually(() => field.inputValue(), text);
  });

  test('the example list merges, and a bad row is named', async (t) => {
    const { page, button } = await start(t);
    await button('Voor een hele lijst').click();
    const list = String((await downloaded(page, () => button('Download een voorbeeldlijst').click())).buffer);
    const badRow = list.split('\r\n')[1].replace(/^"[^"]*"/, '"niemand"');
    const zip = await downloaded(page, () => upload(page, button('Kies een lijst'), 'lijst.csv', list + badRow));
    assert.equal(String(zip.buffer.subarray(0, 2)), 'PK');
    assert.match(await page.textContent('#merged'), /1 brief gemaakt.*Rij 3: .*niemand/s);
  });
}
