// The tools for a long text.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ready, writer } from './author.js';
import { caretAfter, clickMark, eventually, marked } from './harness.js';

export default function ({ open }) {
  const write = writer(open);
  const cards = (page) => page.locator('.finding header button').allTextContents();

  test('the list shows one kind, and all of the same are fixed or ignored at once', async (t) => {
    const text = 'Hij word ziek. Dat is belangerijk. Kom onmiddelijk. Zij word beter. Ook dit is belangerijk. Ik word moe.';
    const { page, field, button } = await write(t, text);
    await page.getByLabel('Soort melding').selectOption('Werkwoord (2)');
    assert.deepEqual(await cards(page), ['word', 'word']);
    await button('Verbeter alle 2').first().click();
    assert.equal(await field.inputValue(), text.replaceAll('j word', 'j wordt'));
    await eventually(() => cards(page), ['belangerijk', 'onmiddelijk', 'belangerijk']);
    await button('Maak ongedaan').click();
    assert.equal(await field.inputValue(), text);

    await clickMark(page, 'belangerijk');
    await page.locator('meelezer-popover').getByText('Negeer alle 2').click();
    await eventually(() => marked(page), ['word', 'onmiddelijk', 'word']);
    await button('Woorden en controles').click();
    await button('Meld ‘belangerijk’ weer').click();
    await eventually(() => page.textContent('#count'), '5');
  });

  test('a rule that is switched off from its card stays off, until it is switched on', async (t) => {
    const { page, button } = await write(t, 'Hij word ziek. Dat is derhalve belangerijk.');
    await button('Zet deze controle uit').first().click();
    await eventually(() => marked(page), ['belangerijk']);
    await page.getByRole('switch', { name: 'Duidelijke taal' }).check();
    await page.reload();
    await ready(page);
    await eventually(() => marked(page), ['derhalve', 'belangerijk']);
    await button('Woorden en controles').click();
    await page.locator('#rules-off button').click();
    await eventually(() => marked(page), ['word', 'derhalve', 'belangerijk']);
  });

  test('the list follows the caret, and the words are counted', async (t) => {
    const filler = 'Dat is belangerijk.\n'.repeat(80);
    const { page, field } = await write(t, `${filler}Kom onmiddelijk – nu.\n${filler}`);
    await eventually(() => page.textContent('#words'), '483 woorden');
    assert.ok(!(await cards(page)).includes('onmiddelijk'));
    await caretAfter(field, 'onmidde');
    const current = page.locator('.finding[aria-current]');
    await eventually(() => current.locator('header button').allTextContents(), ['onmiddelijk']);
    const [card, list] = [await current.boundingBox(), await page.locator('#finding-list').boundingBox()];
    assert.ok(card.y >= list.y && card.y + card.height <= list.y + list.height && list.y + list.height <= 800, JSON.stringify([card, list]));
    await field.evaluate((text) => text.setSelectionRange(0, 6));
    await eventually(() => page.textContent('#words'), '2 van 483 woorden');
  });
}
