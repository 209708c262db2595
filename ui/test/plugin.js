import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { eventually, ui } from './harness.js';
import { clickUnderlined, compose, underlined } from './writer.js';

/** Makes an empty project, and installs the packed plugin, CodeMirror and ProseMirror in it. */
function installPackage(folder) {
  const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const tarball = run(`npm pack --silent --pack-destination "${folder}"`, ui).trim();
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  run(`npm install --offline --no-audit --no-fund ./${tarball}`, folder);

  const imports = {};
  const add = (name, source) => {
    const target = join(folder, 'node_modules', name);
    if (source) cpSync(join(source, name), target, { recursive: true });
    const { module, exports, dependencies = {} } = JSON.parse(readFileSync(join(target, 'package.json')));
    const main = module ?? exports.import;
    if (main) imports[name] = `/node_modules/${name}/${main}`;
    else for (const [path, file] of Object.entries(exports)) imports[name + path.slice(1)] = `/node_modules/${name}/${file.default}`;
    for (const dependency of Object.keys(dependencies)) if (!imports[dependency]) add(dependency, source);
  };
  add('meelezer');
  add('@codemirror/commands', join(ui, 'node_modules'));
  add('prosemirror-view', join(ui, 'node_modules'));
  cpSync(join(ui, 'test/site'), folder, { recursive: true });
  const page = join(folder, 'index.html');
  writeFileSync(page, readFileSync(page, 'utf8').replace('IMPORTS', JSON.stringify({ imports })));
}

export default function ({ server, siteUrl, siteFolder, open }) {
  before(() => installPackage(siteFolder));

  test('the packed types check in an empty project', () => {
    const tsc = join(ui, 'node_modules/typescript/bin/tsc');
    execSync(`node "${tsc}" --noEmit --strict --skipDefaultLibCheck --target es2022 --module nodenext use.ts`, { cwd: siteFolder, stdio: 'inherit' });
  });

  test('the packed plugin attaches and detaches', async (t) => {
    const page = await open(t, `${siteUrl}/index.html#textarea`);
    await eventually(() => underlined(page), ['belangerijk']);
    await page.evaluate(() => window.plugin.detach());
    assert.equal(await page.locator('meelezer-marks, meelezer-popover').count(), 0);
  });

  const editors = {
    'a textarea with one script tag': {
      path: '/form.html',
      focus: async (page) => (await page.click('#bericht'), page.waitForSelector('#bericht + meelezer-marks', { state: 'attached' })),
      text: (page) => page.inputValue('#bericht'),
    },
    'a contenteditable with one script tag': {
      path: '/form.html',
      focus: async (page) => (await page.click('#notitie'), page.waitForSelector('#notitie + meelezer-popover', { state: 'attached' })),
      text: (page) => page.locator('#notitie').evaluate((field) => field.innerText.replaceAll('\u00a0', ' ')),
    },
    CodeMirror: {
      path: '/index.html',
      focus: (page) => page.click('.cm-content'),
      text: (page) => page.evaluate(() => window.view.state.doc.toString()),
    },
  };

  for (const [name, { path, focus, text }] of Object.entries(editors)) {
    test(`${name}: fix by mouse, undo, fix by keyboard`, async (t) => {
      const page = await open(t, siteUrl + path);
      await focus(page);
      await page.keyboard.insertText('😀 Dat is belangerijk.\nHij word ziek.');
      await eventually(() => underlined(page), ['belangerijk', 'word']);
      await clickUnderlined(page, 'belangerijk');
      await page.getByRole('button', { name: 'belangrijk', exact: true }).click();
      await eventually(() => text(page), '😀 Dat is belangrijk.\nHij word ziek.');
      await page.keyboard.press('ControlOrMeta+z');
      await eventually(() => text(page), '😀 Dat is belangerijk.\nHij word ziek.');

      await eventually(() => underlined(page), ['belangerijk', 'word']);
      await page.keyboard.press('ControlOrMeta+End');
      await page.keyboard.press('Shift+F8');
      await page.locator('button:focus', { hasText: 'wordt' }).waitFor();
      await page.keyboard.press('F8');
      await page.locator('button:focus', { hasText: 'belangrijk' }).waitFor();
      await page.keyboard.press('ArrowRight');
      await page.keyboard.press('Escape');
      await page.keyboard.press('F8');
      await page.locator('button:focus', { hasText: 'wordt' }).waitFor();
      await page.keyboard.press('Enter');
      await eventually(() => text(page), '😀 Dat is belangerijk.\nHij wordt ziek.');
      await eventually(() => underlined(page), ['belangerijk']);
    });

    test(`${name}: the server restarts in mid-typing`, async (t) => {
      const page = await open(t, siteUrl + path);
      await focus(page);
      await page.keyboard.type('Dat is belangerijk. ');
      await eventually(() => underlined(page), ['belangerijk']);
      await Promise.all([page.keyboard.type('Kom onmidd'), server.kill()]);
      await page.keyboard.type('elijk. ');
      await Promise.all([page.keyboard.type('Het regent allweer.'), server.start()]);
      await eventually(() => underlined(page), ['belangerijk', 'onmiddelijk', 'allweer']);
      assert.equal(await text(page), 'Dat is belangerijk. Kom onmiddelijk. Het regent allweer.');
    });
  }

  test('a word that the server would refuse cannot be added', async (t) => {
    const page = await open(t, `${siteUrl}/form.html`);
    await editors['a textarea with one script tag'].focus(page);
    await page.keyboard.insertText(`Dat is ${'blork'.repeat(21)} en snirpel.`);
    await eventually(async () => (await underlined(page)).length, 2);
    const offers = () => page.getByRole('button', { name: 'Voeg toe aan mijn woorden' }).count();
    await page.keyboard.press('Shift+F8');
    await eventually(offers, 1);
    await page.keyboard.press('F8');
    await eventually(offers, 0);
    assert.equal(await page.getByRole('button', { name: 'Negeer' }).count(), 1);
  });

  test('an input: marks lie on their words when it has scrolled, and a fix is undone and submits nothing', async (t) => {
    const page = await open(t, `${siteUrl}/form.html`);
    const text = 'De kat zit op de mat en kijkt naar buiten, want dat is belangerijk voor haar.';
    await page.click('#onderwerp');
    await page.keyboard.insertText(text);
    await eventually(() => underlined(page), ['belangerijk']);
    await clickUnderlined(page, 'belangerijk');
    const caret = await page.locator('#onderwerp').evaluate((field) => field.selectionStart);
    assert.ok(Math.abs(caret - text.indexOf('erijk')) <= 1, `the click came at ${caret}`);
    const [field, mark] = await Promise.all(['#onderwerp', 'meelezer-marks span'].map((selector) => page.locator(selector).boundingBox()));
    assert.ok(Math.abs(field.y + field.height / 2 - mark.y - mark.height / 2) <= 1);
    assert.equal(await page.locator('#onderwerp + label').count(), 1);

    await page.keyboard.press('ControlOrMeta+.');
    await page.locator('button:focus', { hasText: 'belangrijk' }).waitFor();
    await page.keyboard.press('Enter');
    await eventually(() => page.inputValue('#onderwerp'), text.replace('belangerijk', 'belangrijk'));
    await page.keyboard.press('ControlOrMeta+z');
    await eventually(() => page.inputValue('#onderwerp'), text);
    assert.equal(page.url(), `${siteUrl}/form.html`);
  });

  test('an input: paste and an input method work, and a fix is not cut to its maxlength', async (t) => {
    const page = await open(t, `${siteUrl}/form.html`);
    await page.locator('#code').selectText();
    await page.keyboard.press('ControlOrMeta+c');
    await page.click('#onderwerp');
    await page.keyboard.press('ControlOrMeta+v');
    await eventually(async () => (await underlined(page)).at(-1), 'gespeldd');
    await page.fill('#onderwerp', 'Hij word ');
    await compose(page, 'zi', 'ziek.');
    await eventually(() => underlined(page), ['word']);
    await page.locator('#onderwerp').evaluate((field) => (field.maxLength = field.value.length));
    await clickUnderlined(page, 'word');
    await page.getByRole('button', { name: 'wordt', exact: true }).click();
    await page.getByText('De verbetering past niet in dit veld.').waitFor({ state: 'attached' });
    assert.equal(await page.inputValue('#onderwerp'), 'Hij word ziek.');
  });

  test('a password field is refused, and an input that becomes one is read no longer', async (t) => {
    const page = await open(t, `${siteUrl}/index.html#textarea`);
    await page.evaluate(() => (window.other = window.attach(document.querySelector('input'), { url: window.url })));
    assert.equal(await page.evaluate(() => window.other.document.text), 'Een regel');
    await page.locator('input').evaluate((field) => (field.type = 'password'));
    await page.locator('input').pressSequentially('geheim');
    assert.equal(await page.evaluate(() => window.other.document.text), '');
    await assert.rejects(page.evaluate(() => window.attach(document.querySelector('input'), { url: window.url })), /no password field/);
  });

  test('marks lie on their words in a scrolled textarea, also after a script sets its value', async (t) => {
    const page = await open(t, `${siteUrl}/form.html`);
    const text = `${'De kat zit op de mat en kijkt naar de vogels in de tuin. '.repeat(12)}\n\nDat is belangerijk voor haar.`;
    await editors['a textarea with one script tag'].focus(page);
    await page.locator('#bericht').evaluate((field, text) => ((field.value = text), (field.scrollTop = 1e4)), text);
    await eventually(() => underlined(page), ['belangerijk']);
    await clickUnderlined(page, 'belangerijk');
    const caret = await page.locator('#bericht').evaluate((field) => field.selectionStart);
    assert.ok(Math.abs(caret - text.indexOf('erijk')) <= 1, `the click came at ${caret}`);
  });
}
