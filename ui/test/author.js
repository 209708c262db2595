import assert from 'node:assert/strict';
import { test } from 'node:test';
import { caretAfter, clickMark, downloaded, eventually, marked, upload } from './harness.js';

/** Waits until the author's page has its document, checked. */
export async function ready(page) {
  await page.waitForSelector('main:not([inert])');
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.waitForSelector('[data-meelezer-status=checked]');
  return { page, field: page.locator('#text'), button: (name) => page.getByRole('button', { name, exact: true }) };
}

/** Returns a function that opens the author's page on a text. */
export const writer = (open) => async (t, text, draft) => ready(await open(t, '/', { stored: { draft: { text, ...draft } } }));

export default function ({ server, open }) {
  const write = writer(open);

  test('the example shows errors of three kinds, and the list mends them', async (t) => {
    const page = await open(t, '/');
    await eventually(() => page.locator('.finding small').allTextContents(), ['Spelling', 'Werkwoord', 'Bij elkaar passen']);
    for (let left = 2; left >= 0; left--) {
      await page.locator('.finding .row button').first().click();
      await eventually(() => page.locator('.finding').count(), left);
    }
    await page.getByText('Geen fouten gevonden.').waitFor();
  });

  test('the draft, an ignored finding and an added word survive a reload', async (t) => {
    const { page, field, button } = await write(t, 'Mijn flurpel is belangerijk.');
    await clickMark(page, 'flurpel');
    await button('Voeg toe aan mijn woorden').click();
    await eventually(() => marked(page), ['belangerijk']);
    await button('Negeer').click();
    await caretAfter(field, 'belangerijk.');
    await page.keyboard.type(' Kom onmiddelijk.');
    await page.reload();
    await eventually(() => marked(page), ['onmiddelijk']);
    await button('Woorden en controles').click();
    await button('Haal ‘flurpel’ uit mijn woorden').click();
    await eventually(() => marked(page), ['flurpel', 'onmiddelijk']);
  });

  test('one switch turns the advice on plain language on and off, and is remembered', async (t) => {
    const { page, field, button } = await write(t, 'Wij retourneren uw oude paspoort. De zaal is derhalve dicht.');
    const plain = page.getByRole('switch', { name: 'Duidelijke taal' });
    await page.getByText('Geen fouten gevonden.').waitFor();
    await plain.check();
    await eventually(() => marked(page), ['retourneren', 'derhalve']);
    await button('Verbeter ‘retourneren’: Schrijf ‘terugsturen’').click();
    await eventually(() => field.inputValue(), 'Wij sturen uw oude paspoort terug. De zaal is derhalve dicht.');
    await page.reload();
    await eventually(() => marked(page), ['derhalve']);
    await plain.uncheck();
    await eventually(() => marked(page), []);
  });

  test('readability follows the text, and points at the hardest sentence', async (t) => {
    const hard = 'Het bedrag wordt derhalve onverwijld betaald.';
    const { page, field, button } = await write(t, `Wij lazen uw brief. ${hard}`);
    await page.getByText('Leesbaarheid', { exact: true }).click();
    await eventually(() => page.locator('#measures dd').allTextContents(), ['10', '5', '20%', '50%', '–']);
    await button(hard).click();
    assert.equal(await field.evaluate((f) => f.value.slice(f.selectionStart, f.selectionEnd)), hard);
    await field.fill('');
    await page.getByText('Er is nog geen tekst om te meten.').waitFor();
  });

  test('the others follow a typed word, and one undo takes it all back', async (t) => {
    const text = 'Het blauwe boek ligt op tafel.';
    const { page, field } = await write(t, text);
    await page.getByRole('switch', { name: 'Pas de rest aan' }).check();
    await caretAfter(field, 'boek');
    await page.evaluate(() => [...'en'].forEach((letter) => document.execCommand('insertText', false, letter))); // with no pause between
    await eventually(() => field.inputValue(), 'De blauwe boeken liggen op tafel.');
    await eventually(() => marked(page, 'followed'), ['De', 'liggen']);
    await page.keyboard.press('ControlOrMeta+z');
    assert.equal(await field.inputValue(), text);
    await page.keyboard.press('ControlOrMeta+Shift+z');
    assert.equal(await field.inputValue(), 'De blauwe boeken liggen op tafel.');
  });

  test('the others follow while the author types on elsewhere', async (t) => {
    const { page, field } = await write(t, 'De hond slaapt.', { follow: true });
    await caretAfter(field, 'hond');
    await page.keyboard.insertText('en');
    await page.keyboard.press('End');
    await page.keyboard.type(' Het is stil.');
    await eventually(() => field.inputValue(), 'De honden slapen. Het is stil.');
  });

  test('ik becomes wij and u becomes jij', async (t) => {
    const { field, button } = await write(t, 'Ik stuur mijn boek. U krijgt het morgen.');
    await button('Zet de tekst in de wij-vorm').click();
    await eventually(() => field.inputValue(), 'Wij sturen ons boek. U krijgt het morgen.');
    await button('Spreek de lezer aan met jij').click();
    await eventually(() => field.inputValue(), /^Wij sturen ons boek. J(ij|e) krijgt het morgen.$/);
    await button('Maak ongedaan').click();
    assert.equal(await field.inputValue(), 'Wij sturen ons boek. U krijgt het morgen.');
  });

  test('a broken link holds through a restart, and through saving and opening', async (t) => {
    const text = 'De buurman wast zijn auto. Hij zingt.';
    const { page, field, button } = await write(t, text, { follow: true });
    await page.getByRole('tab', { name: 'Verwijzen' }).click();
    await button('Bevestig de verwijzing van ‘zijn’').click();
    await page.getByText('✓ bevestigd').waitFor();
    await button('Verbreek de verwijzing van ‘Hij’').click();
    await button('Herstel de verwijzing van ‘Hij’').waitFor();

    await button('Download').click();
    const file = await downloaded(page, () => button('Als Meelezer-document').click());
    await button('Nieuw').click();
    await upload(page, button('Open'), file.name, file.buffer);
    await eventually(() => field.inputValue(), text);

    await server.kill();
    await page.getByText('Geen verbinding').waitFor();
    await server.start();
    await page.waitForSelector('[data-meelezer-status=checked]');
    await caretAfter(field, 'buurman');
    await page.keyboard.insertText('nen');
    await eventually(() => field.inputValue(), 'De buurmannen wassen hun auto. Hij zingt.');
  });

  test('the author links a pronoun to another word', async (t) => {
    const { page, field, button } = await write(t, 'De bakker groet de slager. Hij lacht.');
    await page.getByRole('tab', { name: 'Verwijzen' }).click();
    await caretAfter(field, 'Hi');
    await button('Laat ‘Hij’ verwijzen naar…').click();
    await caretAfter(field, 'sla');
    await button('‘Hij’ verwijst naar ‘slager’').click();
    await eventually(() => marked(page, 'linked'), ['slager', 'Hij']);
  });

  test('an ambiguous sentence offers its readings, and the choice stays', async (t) => {
    const { page } = await write(t, 'Zij nam haar hoed van de kapstok.');
    assert.equal(await page.isVisible('#parts'), false);
    await page.getByText('Zinsbouw', { exact: true }).click();
    await eventually(() => page.textContent('#parts'), /Zij onderwerp.*nam persoonsvorm.*haar hoed.* lijdend voorwerp/);
    const other = await page.locator('#analyses [aria-pressed=false]').first().textContent();
    await page.getByRole('button', { name: other }).click();
    await eventually(() => page.textContent('#analyses [aria-pressed=true]'), other);
    await page.reload();
    await page.getByText('Zinsbouw', { exact: true }).click();
    await eventually(() => page.textContent('#analyses [aria-pressed=true]'), other);
  });

  test('the dictionary follows the cursor, and the column breaks words', async (t) => {
    const { page, field, button } = await write(t, 'De minister heeft gelogen over de verkiezingen.');
    await page.getByRole('tab', { name: 'Woord' }).click();
    await caretAfter(field, 'gelo');
    await eventually(() => page.textContent('#entries'), /liegen.*loog/s);
    await caretAfter(field, 'minis');
    await button('ministers').click();
    await eventually(() => field.inputValue(), /^De ministers hebben gelogen/);
    await page.getByRole('searchbox').fill('garisma');
    await button('charisma').click();
    await eventually(() => page.locator('.entry h3').first().textContent(), /charisma/);
    await page.getByRole('tab', { name: 'Afbreken' }).click();
    await eventually(async () => (await page.textContent('#narrow')).replaceAll('\u00ad', '-'), /ver-kie-zin-gen/);
  });

  test('a synonym fits into its sentence, and a few letters find a word', async (t) => {
    const { page, field, button } = await write(t, 'Het bericht was gunstig.');
    await page.getByRole('tab', { name: 'Woord' }).click();
    await caretAfter(field, 'beri');
    await button('boodschap').click();
    await eventually(() => field.inputValue(), 'De boodschap was gunstig.');
    await page.getByRole('searchbox').fill('wrdnbk');
    await button('woordenboek').click();
    await eventually(() => page.locator('.entry h3').first().textContent(), 'het woordenboek');
  });

  test('the dictionary shows a guess as a guess, and a separable verb apart', async (t) => {
    const { page } = await write(t, 'Dag.');
    await page.getByRole('tab', { name: 'Woord' }).click();
    for (const [word, want] of /** @type {const} */ ([
      ['hont', /^‘hont’ staat niet in het woordenboek. Bedoel je ‘hond’\?de hond/],
      ['fnurkelen', /staat niet in het woordenboek.*Dit is een gok/],
      ['opbellen', /ikbel op.*in een bijzinopbel, opbelt/],
    ])) {
      await page.getByRole('searchbox').fill(word);
      await eventually(() => page.textContent('#entries'), want);
    }
  });

  test('in 20,000 words, a keystroke sends one letter and redraws one line', async (t) => {
    const paragraph = 'De kat zit op de mat en kijkt naar buiten. Dat vindt zij elke dag weer heel erg belangerijk hoor.\n';
    const { page, field } = await write(t, `Het begint hier.\n${paragraph.repeat(1000)}`);
    assert.equal(await page.textContent('#count'), '1000');
    await page.evaluate(() => {
      window.work = { sent: 0, lines: 0 };
      const { send } = WebSocket.prototype;
      WebSocket.prototype.send = function (data) {
        window.work.sent = Math.max(window.work.sent, data.length);
        send.call(this, data);
      };
      const lines = document.querySelector('meelezer-marks').shadowRoot.firstChild;
      new MutationObserver((changes) => (window.work.lines += changes.length)).observe(lines, { childList: true });
    });
    await caretAfter(field, 'begint');
    await page.keyboard.type('t');
    await eventually(() => page.locator('meelezer-marks span').first().textContent(), 'begintt');
    const work = await page.evaluate(() => window.work);
    assert.ok(work.sent < 300 && work.lines <= 2, JSON.stringify(work));
  });
}
