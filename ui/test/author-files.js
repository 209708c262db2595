// Files in and out of the author's page.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { moveStyles } from '../pages/author/draft.js';
import { ready, writer } from './author.js';
import { caretAfter, downloaded, eventually, marked, upload } from './harness.js';

const read = (path) => readFileSync(new URL(path, import.meta.url));

async function save({ page, button }, as) {
  await button('Download').click();
  return downloaded(page, () => button(`Als ${as}`).click());
}

/** Opens a file, and waits until it is the document. */
async function load({ page, button }, name, content) {
  await button('Nieuw').click();
  await upload(page, button('Open'), name, content);
  await eventually(() => page.inputValue('#title'), name.split('.')[0]);
  await ready(page);
}

export default function ({ open }) {
  const write = writer(open);

  test('a text file opens in any common encoding, beside the text that was there', async (t) => {
    const author = await write(t, 'Oud.');
    await upload(author.page, author.button('Open'), 'reis.txt', Buffer.from('Belgi\xeb\r\nis mooi.', 'latin1'));
    await eventually(() => author.field.inputValue(), 'België\nis mooi.');
    const file = await save(author, 'tekstbestand');
    assert.deepEqual([file.name, String(file.buffer)], ['reis.txt', 'België\r\nis mooi.']);
    await author.button('Mijn teksten').click();
    await eventually(() => author.page.locator('#document-list strong').allTextContents(), ['reis', 'Oud']);
  });

  test('Markdown is checked and saved as Markdown, and keeps what is ignored when it comes back changed', async (t) => {
    const author = await write(t, 'Oud.');
    const { page, button } = author;
    const text = '# Kop\n\n```\ntoetsenbort\n```\n\n**Hij** word ziek van `fooo`.\n\nDat is belangerijk.\n';
    await load(author, 'lees.md', text);
    await eventually(() => marked(page), ['word', 'belangerijk']);
    await button('Verbeter ‘word’: wordt').click();
    await eventually(() => marked(page), ['belangerijk']);
    await button('Negeer').click();
    const file = await save(author, 'Markdown');
    assert.deepEqual([file.name, String(file.buffer)], ['lees.md', text.replace('word', 'wordt')]);
    await load(author, 'lees (1).md', `Kom onmiddelijk.\n\n${file.buffer}`);
    await eventually(() => marked(page), ['onmiddelijk']);
    await page.getByLabel('Soort tekst').selectOption('Tekst');
    await eventually(async () => (await marked(page)).includes('toetsenbort'), true);
  });

  test('a Meelezer document holds its markup and what is ignored', async (t) => {
    const author = await write(t, 'Oud.');
    const content = read('../testdata/notitie.meelezer.json');
    await load(author, 'notitie.meelezer.json', content);
    await eventually(() => marked(author.page), ['onmiddelijk']);
    assert.deepEqual(JSON.parse((await save(author, 'Meelezer-document')).buffer), JSON.parse(content));
  });

  for (const [name, as] of [['brief.docx', 'Word-bestand'], ['brief.odt', 'LibreOffice-bestand']]) {
    test(`${name} comes back with the accepted fix, also after a reload`, async (t) => {
      const author = await write(t, 'Oud.');
      const { page, field, button } = author;
      await load(author, name, read(`../../internal/file/office/testdata/${name}`));
      const text = await field.inputValue();
      await button('Verbeter ‘word’: wordt').first().click();
      await eventually(() => page.textContent('#stored'), 'Bewaard');
      await page.reload();
      await ready(page);
      const file = await save(author, as);
      await load(author, `terug-${file.name}`, file.buffer);
      assert.equal(await field.inputValue(), text.replace('word ', 'wordt '));
      await caretAfter(field, 'wordt');
      await page.keyboard.insertText('\ufffc');
      await save(author, as);
      await page.getByText('Niet alles staat in het bestand').waitFor();
    });
  }

  test('a Word file is checked as on the command line, and untouched it comes back byte for byte', async (t) => {
    const author = await write(t, 'Oud.');
    const original = read('../../internal/file/office/testdata/verslag.docx');
    await load(author, 'verslag.docx', original);
    await eventually(() => marked(author.page), ['word', 'word', 'vind', 'word', 'word']);
    assert.match(await author.field.inputValue(), /tab \u2028en/);
    assert.match((await marked(author.page, 'notes')).join(''), /^\s*De beheerder/);
    assert.ok((await save(author, 'Word-bestand')).buffer.equals(original));
  });

  test('the styles of such a file move along with edits', () => {
    const styles = [{ from: 2, to: 2, kind: 'item' }, { from: 4, to: 8, kind: 'unspelled' }];
    const after = (from, to, insert) => moveStyles(styles, [{ from, to, insert }]).map((style) => `${style.from}-${style.to}`).join();
    assert.deepEqual(
      [after(0, 0, 'x'), after(2, 2, 'x'), after(5, 5, 'x'), after(8, 8, 'x'), after(1, 2, ''), after(3, 9, 'x'), after(6, 9, '')],
      ['3-3,5-9', '2-2,5-9', '2-2,4-9', '2-2,4-8', '3-7', '2-2', '2-2,4-6'],
    );
  });

  test('a bad or oversized file gets one message and changes nothing', async (t) => {
    const first = await write(t, 'Oud.');
    const second = await first.page.context().newPage(); // the first would count a refusal by the server as a fault
    t.after(() => second.close());
    await second.goto(first.page.url());
    const { page, field, button } = await ready(second);
    for (const [name, content, message] of [
      ['foto.txt', Buffer.from([137, 80, 0, 0]), /geen tekstbestand/],
      ['stuk.docx', read('../../internal/file/office/testdata/brief.docx').subarray(0, 900), /‘stuk.docx’ is niet geopend. .*beschadigd/],
      ['oud.pdf', '%PDF-1.7', /sla het op als/],
      ['raar.json', '{"format": 3}', /‘raar.json’ is niet geopend/],
      ['dik.txt', 'a '.repeat(1_000_001), /meer dan 2.000.000 tekens/],
    ]) {
      await upload(page, button('Open'), name, content);
      await eventually(() => page.textContent('#notice'), message);
    }
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(64 * 2 ** 20 + 1)], 'groot.docx'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    });
    await eventually(() => page.textContent('#notice'), /‘groot.docx’ is groter dan 64 MB/);
    assert.equal(await field.inputValue(), 'Oud.');
    await upload(page, button('Open'), 'leeg.md', '');
    await eventually(() => page.textContent('#notice'), /geen tekst die Meelezer kan nakijken/);
  });

  test('a word list goes in and out, and a bad one names its line and adds nothing', async (t) => {
    const { page, button } = await write(t, 'De flurpels van Zwabberdam zijn belangerijk.');
    await button('Woorden en controles').click();
    await upload(page, button('Lees een woordenlijst in'), 'fout.txt', '# uitleg\nbelangerijk\nflurpel zoals\n');
    await eventually(() => page.textContent('#notice'), /regel 3/);
    await upload(page, button('Lees een woordenlijst in'), 'lijst.txt', Buffer.from('\ufeff# uitleg\r\nde flurpel\r\n\r\nZwabberdam # een dorp\r\n', 'utf16le'));
    await page.getByText('2 woorden toegevoegd').waitFor();
    await eventually(() => marked(page), ['belangerijk']);
    const file = await downloaded(page, () => button('Download mijn woorden').click());
    assert.equal(String(file.buffer), '# meelezer-woordenlijst 1\nde flurpel\nZwabberdam\n');
    await button('Maak ongedaan').click();
    await eventually(async () => (await marked(page)).includes('flurpels'), true);
  });

  test('a personal dictionary of LibreOffice gives its bare words, unless it lists wrong ones', async (t) => {
    const { page, button } = await write(t, 'Oud.');
    const dictionary = (type, ...words) => ['OOoUserDict1', 'lang: <none>', `type: ${type}`, '---', ...words, ''].join('\r\n');
    await button('Woorden en controles').click();
    await upload(page, button('Lees een woordenlijst in'), 'fout.dic', dictionary('negative', 'belangerijk==belangrijk'));
    await eventually(() => page.textContent('#notice'), /juist fout/);
    await upload(page, button('Lees een woordenlijst in'), 'standard.dic', dictionary('positive', 'Zwab=ber=dam', 'flurpel==lepel', 'blorpee[2é]tje', 'snörk'));
    await page.getByText('4 woorden toegevoegd').waitFor();
    const file = await downloaded(page, () => button('Download mijn woorden').click());
    assert.equal(String(file.buffer), '# meelezer-woordenlijst 1\nZwabberdam\nflurpel\nblorpeetje\nsnörk\n');
  });
}
