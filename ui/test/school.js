import assert from 'node:assert/strict';
import { test } from 'node:test';
import { caretAfter, eventually, marked } from './harness.js';

export default function ({ server, open }) {
  async function write(t, text, query = '') {
    const page = await open(t, `/school${query}`);
    await page.waitForSelector('[data-meelezer-status=checking]');
    await page.fill('#text', text);
    return { page, field: page.locator('#text'), button: (name) => page.getByRole('button', { name, exact: true }) };
  }

  async function attempt(page, text) {
    await page.fill('#attempt', text);
    await page.keyboard.press('Enter');
  }

  test('help comes in steps, also across a restart, and the pupil types the answer', async (t) => {
    const { page, field, button } = await write(t, 'Het regent allweer. Mijn broer word morgen tien.');
    assert.deepEqual(await marked(page, 'problem'), []);
    await page.keyboard.press('Control+Enter');
    await eventually(() => marked(page, 'problem'), ['word']);
    assert.doesNotMatch(await page.textContent('aside'), /tijd|werkwoord|wordt/i);

    await button('Wat voor fout is het?').click();
    await page.getByRole('heading', { name: 'Tegenwoordige tijd' }).waitFor();
    await server.kill();
    await page.getByText('Geen verbinding').waitFor();
    await server.start();
    await eventually(() => page.textContent('#connection'), '');

    await button('Leg het uit met mijn zin').click();
    await eventually(() => page.textContent('#steps'), /persoonsvorm\?‘word’.*onderwerp\?‘Mijn broer’.*stam \+ t/s);
    assert.match(await page.locator('#steps svg').getAttribute('aria-label'), /Mijn broer: onderwerp/);
    assert.doesNotMatch(await page.textContent('aside'), /wordt/);
    await page.click('#more');
    await page.locator('.menu').getByText('wordt', { exact: true }).click();
    await attempt(page, 'wort');
    await eventually(() => page.textContent('#reply'), /nog niet/);
    assert.match(await field.inputValue(), /broer word morgen/);
    await attempt(page, 'wordt');
    await eventually(() => page.textContent('#reply'), /Goed zo/);
    assert.equal(await field.inputValue(), 'Het regent allweer. Mijn broer wordt morgen tien.');
  });

  test('a repeated error leads to a lesson, and the overview counts what was mended', async (t) => {
    const { page, field, button } = await write(t, 'Ik fietsde naar huis. Hij werkde hard. Wij fietsden terug.');
    await button('Controleer tekst').click();
    await eventually(() => marked(page, 'problem'), ['fietsde', 'werkde', 'fietsden']);
    await attempt(page, 'fietste');
    await button('Doe de korte les').click();
    await page.locator('#lesson').getByRole('button', { name: 'verhuisde' }).click();
    await page.locator('#lesson').getByText('Goed zo').waitFor();
    await page.keyboard.press('Escape');

    await caretAfter(field, 'werkd');
    await page.keyboard.press('Backspace');
    await page.keyboard.type('t');
    await button('Controleer zin').click();
    await eventually(() => page.textContent('#reply'), /1 fout verbeterd/);
    await page.reload();
    await page.waitForSelector('[data-meelezer-status=checking]');
    await button('Overzicht').click();
    await eventually(() => page.locator('#chart tbody :is(th, td)').allTextContents(), ['Verleden tijd', '3', '2', '', 'Les']);
    await page.emulateMedia({ media: 'print' });
    assert.deepEqual([await page.isVisible('#chart'), await page.isVisible('#text')], [true, false]);
  });

  test('a rare word is queried, never counted, and can be remembered', async (t) => {
    const { page, button } = await write(t, 'Ik ben blei met mijn kameleon.');
    await button('Controleer tekst').click();
    await eventually(() => marked(page, 'query'), ['blei']);
    assert.match(await page.textContent('#reply'), /geen fouten/);
    await button('Dit woord is goed, onthoud het').click();
    await eventually(() => page.textContent('#reply'), /Ik onthoud/);
    await button('Controleer tekst').click();
    await eventually(() => page.textContent('#reply'), 'Ik zie geen fouten in je tekst.');
  });

  test('a teacher’s link limits what is reported', async (t) => {
    const teacher = await write(t, '');
    await teacher.button('Voor de leraar').click();
    await teacher.page.getByLabel('Groep 4 en 5').check();
    await eventually(() => teacher.page.inputValue('#link'), /\/school\?niveau=1$/);
    await teacher.page.getByLabel('Verleden tijd').check();
    await teacher.page.getByLabel('Woorden spellen').uncheck();
    await eventually(() => teacher.page.inputValue('#link'), /soorten=sentences,rare,capitals,past$/);

    for (const [query, errors] of [['?niveau=1', ['allweer']], [new URL(await teacher.page.inputValue('#link')).search, ['fietsde']]]) {
      const { page, button } = await write(t, 'Ik fietsde allweer naar huis.', query);
      await button('Controleer tekst').click();
      await eventually(() => marked(page, 'problem'), errors);
    }
  });

  test('the commands go by arrow keys, and cut and paste', async (t) => {
    const { page, field } = await write(t, 'een twee ');
    await field.evaluate((textarea) => textarea.setSelectionRange(0, 4));
    await page.focus('#check-sentence');
    for (const key of ['ArrowRight', 'ArrowRight', 'Enter', 'End']) await page.keyboard.press(key);
    await page.click('#paste');
    assert.equal(await field.inputValue(), 'twee een ');
  });
}
