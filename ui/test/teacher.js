import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { downloaded, eventually, marked, upload } from './harness.js';
import { retype } from './school.js';

const fixture = readFileSync(new URL('../testdata/work-v1.school.json', import.meta.url), 'utf8');

export default function ({ server, open }) {
  const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
  const row = (page, name) => page.locator('#summary tr', { hasText: name }).locator('td').allTextContents();

  /** Drops files on the page, as from a file manager. */
  const drop = (page, files) =>
    page.evaluate((files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, content] of files) dataTransfer.items.add(new File([content], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, files.map(({ name, buffer }) => [name, String(buffer)]));

  async function comment(paper, words, text) {
    await paper.locator('.written').evaluate((written, words) => {
      const { firstChild } = [...written.children].find((span) => span.textContent.includes(words));
      const at = firstChild.data.indexOf(words);
      getSelection().setBaseAndExtent(firstChild, at, firstChild, at + words.length);
    }, words);
    await paper.getByLabel(`Opmerking bij ‘${words}’`).fill(text);
    await press(paper, 'Voeg opmerking toe');
  }

  test('the whole round: assign, write on a shared laptop, hand in, comment, work in', async (t) => {
    const page = await open(t, '/school');
    const links = () => page.locator('a').evaluateAll((all) => all.map((a) => a.pathname));
    assert.deepEqual(await links(), ['/school', '/school', '/leraar']);
    await page.getByRole('link', { name: 'Voor de leraar' }).click();
    assert.deepEqual(await links(), ['/leraar', '/school', '/leraar']);
    await page.getByLabel('Groep 7 en 8').check();
    await page.getByLabel('Titel').fill('Het uitje');
    await page.getByLabel('Wat moet de leerling').fill('Vertel waar je was & wat je deed.');
    await page.getByLabel('Woorden van de klas').fill('flurpel, <b>');
    await eventually(() => page.textContent('#link-problem'), /‘<b>’ is geen woord/);
    await page.getByLabel('Woorden van de klas').fill('flurpel, duin');
    const link = await page.inputValue('#link');
    assert.equal(new URL(link).search, '?niveau=3');

    const begin = async (name) => {
      await page.fill('#new-name', name);
      await page.keyboard.press('Enter');
    };
    const handIn = () => downloaded(page, () => press(page, 'Lever in'));
    await page.goto(link);
    await page.waitForSelector('[data-meelezer-status=checking]');
    await begin('Leerling A');
    assert.match(await page.textContent('#task'), /Het uitje.*Vertel waar je was & wat je deed\..*flurpelduin/s);
    await page.fill('#text', 'Ik fietsde naar het zwembat. Daar zag ik een flurpel. Het was leuk.');
    await press(page, 'Controleer tekst');
    await eventually(() => marked(page, 'problem'), ['fietsde', 'zwembat']);
    await page.click('#more');
    await page.getByRole('heading', { name: 'Verleden tijd' }).waitFor();
    await page.fill('#attempt', 'fietste');
    await page.keyboard.press('Enter');
    await press(page, 'Dit woord is goed');
    await eventually(() => page.textContent('#reply'), /Ik sla/);
    await press(page, 'Stop');

    await begin('leerling a');
    await eventually(() => page.textContent('#new-problem'), /Er is hier al werk van/);
    await begin('Leerling B');
    assert.equal(await page.inputValue('#text'), '');
    await page.fill('#text', 'Hij werkde in het zwembat.');
    const second = await handIn();
    await press(page, 'Open');
    await page.getByRole('button', { name: /^Leerling A/ }).click();
    const first = await handIn();
    assert.equal(first.name, 'Leerling A - Het uitje.school.json');
    await retype(page, 'Ik', 'Gisteren was het warm. Ik'); // writing goes on while the teacher reads

    await page.goto(`${server.url}/leraar`);
    await drop(page, [second, first]);
    // Words; spelling, past tense and all errors, as left / made; mended alone, with help; changed; waved through.
    await eventually(() => row(page, 'Leerling A'), ['13', '1 / 1', '0 / 1', '1 / 2', '0', '1', '0', '1']);
    assert.deepEqual(await row(page, 'Leerling B'), ['5', '1 / 1', '1 / 1', '2 / 2', '0', '0', '0', '0']);
    assert.match(await page.textContent('.advice'), /Woorden spellen: 2 fouten in 2 van de 2 teksten.*‘zwembat’ \(2×\).*Verleden tijd.*zelf goedgekeurd‘zwembat’/);
    const paper = page.getByRole('article', { name: 'Leerling A' });
    assert.deepEqual(await paper.locator('.error').allTextContents(), ['zwembat']);
    assert.match(await paper.textContent(), /Verbeterd met hulp‘fietsde’ → ‘fietste’.*Zelf goedgekeurd‘zwembat’.*Gecontroleerd.*Ik fietsde.*Ingeleverd/);
    await comment(paper, 'leuk', 'Wat was er leuk aan?');
    await page.reload();
    await paper.getByLabel('over de hele tekst').fill('Een goed begin.');
    const returned = await downloaded(page, () => press(paper, 'Geef terug'));

    await page.goto(link);
    await page.waitForSelector('[data-meelezer-status=checking]');
    await press(page, 'Open');
    await upload(page, page.locator('#open-work'), returned.name, returned.buffer);
    await eventually(() => marked(page, 'remark'), ['leuk']);
    assert.match(await page.inputValue('#text'), /^Gisteren was het warm/);
    assert.match(await page.textContent('#comments'), /0 van de 2 verwerkt.*Een goed begin\..*‘leuk’Wat was er leuk aan\?/s);
    await retype(page, 'leuk', 'spannend');
    await page.getByLabel('Verwerkt').last().check();
    await retype(page, 'zwembat', 'zwembad');
    const revised = await handIn();

    await page.goto(`${server.url}/leraar`);
    await drop(page, [revised, first]);
    await eventually(() => row(page, 'Leerling A'), ['17', '0 / 1', '0 / 1', '0 / 2', '1', '1', '0', '0']);
    assert.match(await paper.locator('.comment').last().textContent(), /afgevinkt\. Er staat nu: ‘spannend’/);
    assert.equal(await page.locator('article').count(), 2);
  });

  test('thirty files open beside damaged ones, and print and export', async (t) => {
    const page = await open(t, '/leraar', { viewport: { width: 360, height: 740 } });
    const names = ['=SOM(1)', '<img src=x>', ...Array.from({ length: 28 }, (_, i) => `Leerling ${i + 1}`)];
    const files = names.map((name, i) => ({ name: `${i}.json`, buffer: JSON.stringify({ ...JSON.parse(fixture), id: `w${i}`, name }) }));
    files.splice(3, 0, { name: 'half.json', buffer: fixture.slice(0, 300) }, { name: 'foto.png', buffer: '\x89PNG\0\0' });
    await drop(page, files);
    await eventually(() => page.textContent('#status'), 'Het uitje (groep 7 en 8): 30 teksten.');
    assert.match(await page.textContent('#refused'), /^‘half\.json’ is beschadigd\.‘foto\.png’ is geen werk uit Meelezer/);
    await eventually(() => row(page, 'De klas'), ['', '30 / 30', '30 / 30', '0 / 30', '60 / 90', '0', '30', '0', '30']);
    assert.equal(await page.locator('img').count(), 0);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    assert.equal((await page.locator('article').first().ariaSnapshot()).match(/- (button|textbox|checkbox|radio)(?! ")\b/), null);

    const lines = String((await downloaded(page, () => press(page, 'Download CSV'))).buffer).split('\r\n');
    assert.equal(lines.length, 32);
    assert.match(lines[0], /^\ufeff"Leerling";"Opdracht";"Woorden";"Fouten gemaakt";"Nog in de tekst"/);
    assert.match(lines.find((line) => line.includes('SOM')), /^"'=SOM\(1\)";"Het uitje";14;3;2;0;1;0;1;.*"zwembat";.*"Ik fietste naar/);

    await page.evaluate(() => (window.print = () => (window.printed = true)));
    for (const [name, texts] of [['Druk overzicht af', false], ['Druk alles af', true]]) {
      await page.evaluate(() => (window.printed = false));
      await press(page, name);
      await page.waitForFunction(() => window.printed);
      await page.emulateMedia({ media: 'print' });
      assert.deepEqual(await Promise.all(['#summary table', '.written', '#csv', '.paper form'].map((part) => page.locator(part).first().isVisible())), [true, texts, false, false]);
      await page.emulateMedia({ media: null });
    }
  });

  test('the teacher sees a misspelling beside a missing full stop', async (t) => {
    const page = await open(t, '/leraar');
    const work = { ...JSON.parse(fixture), text: 'we gingen naar de winkel toen kochten we sjokola', mistakes: [], comments: [], waved: [] };
    await drop(page, [{ name: 'werk.json', buffer: JSON.stringify(work) }]);
    await eventually(() => page.textContent('article dl'), /‘sjokola’.*‘sjokola’/);
  });

  test('without a server the texts open, and are checked once it is back', async (t) => {
    const page = await open(t, '/leraar');
    await page.waitForLoadState('networkidle');
    await server.kill();
    await page.getByText('Geen verbinding').waitFor();
    await upload(page, page.locator('#add'), 'werk.json', `\ufeff${fixture}`);
    await eventually(() => page.textContent('article'), /Ik fietste naar.*(Nog niet|Niet) nagekeken/);
    await server.start();
    await eventually(() => page.locator('article .error').allTextContents(), ['zwembat', 'word']);
  });
}
