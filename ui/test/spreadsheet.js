import assert from 'node:assert/strict';
import { test } from 'node:test';
import { caretAfter, eventually, marked } from './harness.js';

export default function ({ open }) {
  async function write(t, text) {
    const page = await open(t, '/', { stored: { draft: { text } } });
    const field = page.locator('#text');
    await eventually(() => field.inputValue(), text);
    await page.waitForSelector('[data-meelezer-status^=check]');
    await page.getByRole('switch', { name: 'Pas de rest aan' }).check();
    const select = (words) =>
      field.evaluate((f, words) => {
        f.focus();
        f.setSelectionRange(f.value.indexOf(words), f.value.indexOf(words) + words.length);
      }, words);
    /** Types with no pause between the letters, however busy the machine is. */
    const type = (letters) => page.evaluate((letters) => [...letters].forEach((letter) => document.execCommand('insertText', false, letter)), letters);
    const becomes = (want) => eventually(() => field.inputValue(), want);
    return { page, field, select, type, becomes, button: (name) => page.getByRole('button', { name }) };
  }

  test('the others follow a phrase that is typed over, and one undo takes it all back', async (t) => {
    const text = 'De jongen zoekt zijn jas. Daarna gaat de jongen weg.';
    const { page, select, type, becomes } = await write(t, text);
    await select('De jongen');
    await type('Het meisje');
    await becomes('Het meisje zoekt haar jas. Daarna gaat het meisje weg.');
    await page.keyboard.press('ControlOrMeta+z');
    await becomes(text);
  });

  test('one word becomes a phrase, which may be typed on after the others followed', async (t) => {
    const { page, select, type, becomes } = await write(t, 'Hij zoekt zijn jas.');
    await select('Hij');
    await type('Mijn zus');
    await becomes('Mijn zus zoekt haar jas.');
    await type(' en ik');
    await page.keyboard.press('End');
    await becomes('Mijn zus en ik zoeken onze jas.');
  });

  test('a phrase can be rubbed out and typed anew, and brings its own first word', async (t) => {
    const { page, field, select, type, becomes } = await write(t, 'Daar loopt een oude man. De hond blaft.');
    await caretAfter(field, 'man');
    await page.evaluate(() => [...'een oude man'].forEach(() => document.execCommand('delete')));
    await type('twee vrouwen');
    await page.keyboard.press('End');
    await becomes('Daar lopen twee vrouwen. De hond blaft.');
    await select('hond');
    await type('mijn honden');
    await page.keyboard.press('End');
    await becomes('Daar lopen twee vrouwen. Mijn honden blaffen.');
  });

  test('the text changes its tense, but a quotation does not', async (t) => {
    const text = 'Zij roept: "Ik kom." Hij wacht.';
    const { becomes, button } = await write(t, text);
    await button('Zet de tekst in de verleden tijd').click();
    await becomes('Zij riep: "Ik kom." Hij wachtte.');
    await button('tegenwoordige tijd').click();
    await becomes(text);
  });

  test('what cannot follow is pointed out until the writer deals with it', async (t) => {
    const { page, select, type, becomes, button } = await write(t, 'Ik kook. Mijn man en ik eten. Mijn vrouw belt.');
    await button('Zet de tekst in de wij-vorm').click();
    await becomes('Wij koken. Mijn man en ik eten. Mijn vrouw belt.');
    await eventually(() => marked(page, 'doubt'), ['Mijn man en ik', 'Mijn vrouw']);
    assert.match(await page.textContent('#doubts'), /1 van 2.*Mijn man en ik/);
    await button('Het is goed zo').click();
    await eventually(() => marked(page, 'doubt'), ['Mijn vrouw']);
    await select('vrouw');
    await type('zus');
    await eventually(() => page.textContent('#doubts'), '');
  });

  test('a repeated noun is shown as a link, and stays once that is broken', async (t) => {
    const { page, field, type, becomes, button } = await write(t, 'De koper betaalt. De koper tekent. De koper verhuist.');
    await page.getByRole('tab', { name: 'Verwijzen' }).click();
    await button('Verbreek de verwijzing van ‘koper’').first().click();
    await button('Herstel de verwijzing van ‘koper’').waitFor();
    await caretAfter(field, 'koper');
    await type('s');
    await becomes('De kopers betalen. De koper tekent. De kopers verhuizen.');
  });
}
