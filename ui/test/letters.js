import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { caretAfter, downloaded, eventually, marked, upload } from './harness.js';

export default function ({ open }) {
  async function start(t, options) {
    const page = await open(t, '/brieven', options);
    const field = page.locator('#text');
    await eventually(() => field.inputValue(), /Geachte/);
    return { page, field, text: () => field.inputValue(), button: (name) => page.getByRole('button', { name, exact: true }) };
  }

  /** Starts with a payment reminder whose form is filled in. */
  function startFilled(t, more) {
    const values = { naam: 'Jansen', bedrag: '€ 980', datum: '1 mei', rekeningnummer: 'NL00 BANK 0123', ondertekening: 'Kim', ...more?.values };
    return start(t, { stored: { letters: { template: 'betalingsherinnering', letters: { betalingsherinnering: { composed: '', text: '', ...more, values } } } } });
  }

  const select = (field, words) => field.evaluate((area, words) => {
    area.focus();
    area.setSelectionRange(area.value.indexOf(words), area.value.indexOf(words) + words.length);
  }, words);

  test('on a phone the page opens at the top, with the form', async (t) => {
    const { page } = await start(t, { viewport: { width: 390, height: 760 } });
    assert.equal(await page.evaluate(() => scrollY), 0);
  });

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
    await button('Download').click();
    await eventually(() => page.textContent('#asking'), /nog niet af.*Nog invullen: Bedrag/s);
    const file = await downloaded(page, () => button('Download toch').click());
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
    await eventually(() => field.inputValue(), /^Beste/);
    await button('u').click();
    await eventually(() => field.inputValue(), text);
  });

  test('own sentences follow the form, the toolbar is the form, and undo takes both back', async (t) => {
    const { page, field, text, button } = await startFilled(t);
    const pressed = () => page.locator('.segments [aria-pressed=true]').allTextContents();
    await caretAfter(field, 'is € 980.');
    await page.keyboard.insertText(' U krijgt van ons een week.');
    await button('Spreek de lezer aan met jij').click();
    await eventually(text, /^Beste Jansen,.*Jij krijgt van ons een week/s);
    await button('ik').click();
    await eventually(text, /Jij krijgt van mij een week/);
    assert.deepEqual(await pressed(), ['ik', 'jij', 'ik', 'jij']);
    await page.click('#undo');
    await eventually(pressed, ['wij', 'jij', 'wij', 'jij']);
    await select(field, '980');
    await page.keyboard.insertText('12,50');
    await page.click('[data-key=datum]');
    await eventually(() => page.inputValue('[data-key=bedrag]'), '€ 12,50');
  });

  test('a refused value is explained at its field, and the other fields go on', async (t) => {
    const { page, text, button } = await startFilled(t);
    await page.fill('[data-key=zaak]', 'nota');
    await eventually(text, /onze nota/);
    await page.fill('[data-key=zaak]', 'blorp');
    await page.fill('[data-key=bedrag]', '€ 5');
    await eventually(text, /onze nota.*€ 5\./s);
    assert.match(await page.textContent('#why-zaak'), /blorp/);
    await button('Download').click();
    await eventually(() => page.textContent('#asking-text'), /‘blorp’ kon niet/);
  });

  test('own templates live side by side, also with the one of the first release', async (t) => {
    const file = readFileSync(new URL('../../spreadsheet/letter/templates/opzegging.brief', import.meta.url), 'utf8');
    const own = (sentence) => file.replace('{aanhef}', `{aanhef}\n\n    ${sentence}`);
    const { page, field, text, button } = await start(t, { stored: { letters: { template: 'eigen-sjabloon', source: own('Het is lente.'), letters: {} } } });
    await caretAfter(field, 'lente.');
    await page.keyboard.insertText(' De zon schijnt.');
    await upload(page, button('Open een eigen sjabloon'), 'eigen.brief', own('Het is herfst.'));
    await eventually(text, /Het is herfst/);
    assert.doesNotMatch(await text(), /lente|zon/);
    await page.selectOption('#template', 'eigen-sjabloon');
    await eventually(text, /Het is lente\. De zon schijnt\./);
    await button('Verwijder dit sjabloon').click();
    await button('Verwijder').click();
    await eventually(() => page.locator('#template optgroup option').allTextContents(), ['Opzegging (2)']);
  });

  test('a pasted letter is marked, ordered and saved as a template', async (t) => {
    const { page, field, text, button } = await start(t);
    await page.selectOption('#template', 'lege-brief');
    await eventually(text, /^Geachte.*\n\nMet vriendelijke/);
    await field.fill('Geachte heer Kok,\n\nOnze monteur komt op 3 mei bij u langs.\n\nDat kost u niets.\n\nMet vriendelijke groeten,');
    for (const [words, kind, label] of [['3 mei', /Een veld/, 'Dag'], ['monteur', /Een partij/, 'Wie komt']]) {
      await select(field, words);
      await button('Markeer').click();
      await page.getByRole('radio', { name: kind }).check();
      await page.fill('#label', label);
      await page.keyboard.press('Enter');
      await eventually(() => page.getByLabel(label, { exact: true }).inputValue(), words);
    }
    await button('Zet ‘Dat kost u niets.’ hoger').click();
    await eventually(text, /niets\.\n\nOnze/);
    await button('Bewaar als sjabloon').click();
    await page.fill('#title', 'Bezoek');
    await button('Bewaar').click();
    await eventually(() => page.locator('#template option:checked').textContent(), 'Bezoek');
    await eventually(() => page.textContent('#notice'), /eigen sjablonen/);
    await page.reload();
    await page.getByLabel('Wie komt', { exact: true }).fill('monteurs');
    await page.getByLabel('Dag', { exact: true }).fill('9 juni');
    await button('je').click();
    await eventually(text, 'Beste Kok,\n\nDat kost je niets.\n\nOnze monteurs komen op 9 juni bij je langs.\n\nHartelijke groeten,');
    const saved = await downloaded(page, () => button('Download dit sjabloon').click());
    assert.match(`${saved.name} ${saved.buffer}`, /^bezoek\.brief meelezer-brief: 2.*\[partij wie-komt\].*op \{dag\} bij/s);
  });

  test('a Word document is the template', async (t) => {
    const { page, text, button } = await start(t);
    await upload(page, button('Open een eigen sjabloon'), 'kantoor.docx', readFileSync(new URL('../../spreadsheet/letter/testdata/kantoor.docx', import.meta.url)));
    await eventually(text, /\[Bedrag\] aan de balie/);
    await page.reload();
    await button('je').click();
    await eventually(text, /Je krijgt/);
    await button('Download').click();
    await eventually(() => page.textContent('#asking-text'), /Kenmerk/);
    const file = await downloaded(page, () => button('Download toch').click());
    assert.equal(file.name, 'kantoor.docx');
    assert.ok(file.buffer.includes('word/header'));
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

  test('the example list merges, keeps a formula as text, and a bad row is named', async (t) => {
    const source = 'meelezer-brief: 1\n[veld som]\nvoorbeeld: =SUM(1)\n[blok a]\n {aanhef}\n\n Ik tel {som} op.';
    const { page, button } = await start(t, { stored: { letters: { template: 'eigen-sjabloon', source, letters: {} } } });
    await button('Voor een hele lijst').click();
    const list = String((await downloaded(page, () => button('Download een voorbeeldlijst').click())).buffer);
    assert.ok(list.includes(';"\t=SUM(1)"'));
    await upload(page, button('Kies een lijst'), 'lijst.csv', list + list.split('\r\n')[1].replace(/^"[^"]*"/, '"niemand"'));
    await eventually(() => page.textContent('#merge-notes'), /Rij 3: .*niemand/);
    assert.match(await page.textContent('#leaf'), /Ik tel =SUM\(1\) op/);
    await page.selectOption('#packing', 'text each');
    assert.match(String((await downloaded(page, () => button('Download 1 brief').click())).buffer), /^PK.*Ik tel =SUM\(1\) op/s);
  });

  test('the clerk maps the columns, and sees each value that is not from the list', async (t) => {
    const { page, field, button } = await startFilled(t);
    const shown = (id) => () => page.textContent(id);
    await caretAfter(field, 'is € 980.');
    await page.keyboard.insertText(' U hoort van ons over die € 980.');
    await button('Voor een hele lijst').click();
    await upload(page, button('Kies een lijst'), 'lijst.csv', 'Naam;Aanspreekvorm;Te betalen\nSmit;je;€ 12\nBakker;u;\n');
    await eventually(shown('#elsewhere'), /Bedrag € 980/);
    assert.match(await page.textContent('#merge-notes'), /niet in de brief: Te betalen/);
    await page.selectOption('[data-key="column bedrag"]', { label: 'Te betalen: € 12' });
    await eventually(shown('#leaf'), /Beste Smit.*is € 12\. Je hoort van ons/);
    assert.match(await page.textContent('#merge-notes'), /Rij 3: niet ingevuld: bedrag.*‘€ 980’ staat ook als gewone tekst/);
    await page.check('#borrow');
    await button('Rij 3: Bedrag wordt ‘€ 980’').click();
    assert.match(await page.textContent('#elsewhere'), /Bedrag € 980 \(de cel is leeg\)/);
    assert.ok((await page.locator('#leaf mark').allTextContents()).includes('€ 980'));
    assert.equal((await downloaded(page, () => button('Download 2 brieven').click())).name, 'betalingsherinnering.docx');
  });

  test('a merge prints a page a letter, with the address in the window', async (t) => {
    const { page, button } = await startFilled(t, { post: true, values: { huisnummer: '99' } });
    await button('Voor een hele lijst').click();
    await upload(page, button('Kies een lijst'), 'lijst.csv', 'Ontvanger;Adres;Postcode;Plaats\nA. Smit;Kerkweg 1;1234 AB;Ede\nB. Bos;Laan 2;5678 CD;Epe\n');
    await page.evaluate(() => (window.print = () => {}));
    await button('Druk alle af of PDF').click();
    assert.doesNotMatch(await page.textContent('#printed'), /99|Jansen/);
    await page.emulateMedia({ media: 'print' });
    const millimetres = await page.locator('#printed .address').first().evaluate((address) => {
      const range = new Range();
      range.selectNodeContents(address);
      const { top, bottom, left } = range.getBoundingClientRect();
      return [top + scrollY, bottom + scrollY, left].map((pixels) => 25 + (pixels * 25.4) / 96);
    });
    assert.ok(millimetres[0] > 53 && millimetres[1] < 69 && millimetres[2] === 25, String(millimetres));
    assert.equal(String(await page.pdf({ preferCSSPageSize: true })).match(/\/Type \/Page\b/g).length, 2);
  });
}
