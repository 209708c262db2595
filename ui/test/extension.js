// The built extension, loaded in a Chromium of its own. The first test names the server, before anything connects.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect, createServer as createTap } from 'node:net';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import { PATIENCE_MS, eventually, findChromium, ui } from './harness.js';
import { choose, clickUnderlined, underlined } from './writer.js';

const STRICT = "default-src 'none'; base-uri 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

const PAGES = {
  '/strict': '<input id="subject"><textarea id="plain" cols="40"></textarea><div id="rich" contenteditable><p>Hij <b>word</b> ziek.</p></div>',
  '/mail': '<div id="rich" contenteditable spellcheck="false" role="textbox"><br></div><iframe id="written"></iframe><iframe id="foreign"></iframe>',
  '/secrets': `<input type="password"><input type="password" id="shown"><input autocomplete="current-password"><input name="wachtwoord">
    <label>Passphrase <input></label><textarea style="-webkit-text-security: disc"></textarea><input autocomplete="cc-name"><input type="email">
    <div contenteditable aria-readonly="true"><br></div>
    <textarea spellcheck="false"></textarea><div contenteditable spellcheck="false" role="textbox" style="font-family: monospace"><br></div><textarea id="plain"></textarea>`,
};

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

export default function ({ server, siteFolder }) {
  let context, page, options, site, tapUrl;
  /** Where the tap leads; nowhere stands for a server that does not run. */
  let behindTap;
  /** The messages that have reached the server. */
  let sent = '';
  const lines = new Set();
  const faults = [];

  const pages = createServer(({ url }, response) => {
    response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', ...(url === '/strict' && { 'Content-Security-Policy': STRICT }) });
    response.end(`<!doctype html><title>A site</title>${PAGES[url] ?? ''}`);
  });

  // The extension's server is this tap, which passes all on and notes what is sent over websockets.
  const tap = createTap((client) => {
    if (!behindTap) return client.destroy();
    const upstream = connect(new URL(behindTap).port, '127.0.0.1');
    lines.add(client);
    for (const [from, to] of [[client, upstream], [upstream, client]]) from.on('error', () => {}).on('close', () => to.destroy()).pipe(to);
    let frames = Buffer.alloc(0);
    client.on('data', (data) => {
      if (data.toString('latin1').startsWith('GET /')) return;
      for (frames = Buffer.concat([frames, data]); frames.length >= 6; ) {
        const [length, start] = (frames[1] & 127) < 126 ? [frames[1] & 127, 6] : [frames.readUInt16BE(2), 8];
        if (frames.length < start + length) return;
        sent += Buffer.from(frames.subarray(start, start + length).map((byte, i) => byte ^ frames[start - 4 + (i % 4)]));
        frames = frames.subarray(start + length);
      }
    });
  });

  function leadTo(url) {
    behindTap = url;
    for (const line of lines) line.destroy();
  }

  const ownPage = (name) => new URL(name, options.url()).href;

  async function visit(url) {
    assert.equal(await options.evaluate(async () => (await chrome.storage.local.get()).server), tapUrl);
    await page.bringToFront();
    await page.goto(url);
    sent = '';
  }

  async function write(field, text) {
    await field.click();
    await page.keyboard.insertText(text);
    await field.evaluate(() => new Promise((resolve) => setTimeout(resolve))); // the extension has had its look
  }

  async function connectTo(address) {
    await options.getByLabel('Adres').fill(address);
    await options.getByRole('button', { name: 'Verbind' }).click();
  }

  before(async () => {
    if (!server.running) await server.start();
    const folder = join(siteFolder, 'extension');
    execFileSync(process.execPath, [join(ui, 'extension/build.js'), '--out', folder]);
    site = `http://127.0.0.1:${await listen(pages)}`;
    tapUrl = `http://127.0.0.1:${await listen(tap)}`;
    const args = ['--disable-gpu', '--disable-quic', `--load-extension=${folder}`];
    context = await chromium.launchPersistentContext(join(siteFolder, 'profile'), { executablePath: findChromium(), args, ignoreDefaultArgs: ['--disable-extensions'] });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on('console', (message) => /Content Security Policy|Trusted/.test(message.text()) && faults.push(message.text()));
    await eventually(() => Boolean((options = context.pages().find((page) => page.url().endsWith('/options.html')))), true);
    page = await context.newPage();
  });

  afterEach(() => assert.deepEqual(faults.splice(0), []));

  after(async () => {
    await context?.close();
    leadTo(undefined);
    tap.close();
    pages.close();
  });

  test('the first run shows the steps, says what is wrong with an address, and ends in a field to try', async () => {
    await options.bringToFront();
    const status = () => options.textContent('#status');
    await eventually(() => options.getByLabel('Adres').inputValue(), 'http://127.0.0.1:8081');
    await connectTo('meelezer serve');
    await eventually(status, /geen adres/);
    await connectTo(tapUrl);
    await eventually(status, /draait niet op 127\.0\.0\.1:\d+.*meelezer serve/);
    await connectTo(site);
    await eventually(status, /een ander programma/);
    leadTo(server.url);
    await connectTo(new URL(tapUrl).host);
    await eventually(status, /^Verbonden/);
    await eventually(() => underlined(options), ['word', 'onmiddelijk']);
  });

  test('it checks and fixes on a page with a strict Content-Security-Policy, which the server does not allow', async () => {
    assert.equal((await fetch(`${server.url}/ws`, { headers: { Origin: site } })).status, 403);
    await visit(`${site}/strict`);
    await write(page.locator('#subject'), 'Kom onmiddelijk');
    await eventually(() => underlined(page), ['onmiddelijk']);
    await write(page.locator('#plain'), 'Dat is belangerijk.');
    await eventually(async () => (await underlined(page)).length, 2);
    assert.doesNotMatch(sent, /ziek/, 'a field is read only once the writer is in it');
    await page.click('#rich');
    await choose(page, 'word', 'wordt');
    await eventually(() => page.locator('#rich').evaluate((field) => field.getHTML()), '<p>Hij <b>wordt</b> ziek.</p>');
    await choose(page, 'belangerijk', 'belangrijk');
    await choose(page, 'onmiddelijk', 'onmiddellijk');
    assert.deepEqual([await page.inputValue('#subject'), await page.inputValue('#plain')], ['Kom onmiddellijk', 'Dat is belangrijk.']);
  });

  test('it works in the editors of webmail: with a check of their own, and in a frame that a script writes', async () => {
    await visit(`${site}/mail`);
    await write(page.locator('#rich'), 'Dat is belangerijk.');
    await eventually(() => underlined(page), ['belangerijk']);
    await page.evaluate(() => {
      const inner = document.querySelector('#written').contentDocument;
      inner.write('<!doctype html><body spellcheck="false"><p>Hij word ziek.</p></body>');
      inner.close();
      inner.designMode = 'on';
    });
    const frame = await (await page.$('#written')).contentFrame();
    await frame.click('p');
    await clickUnderlined(page, 'word', frame);
    await frame.getByRole('button', { name: 'wordt', exact: true }).click();
    await eventually(() => frame.evaluate(() => document.body.getHTML()), '<p>Hij wordt ziek.</p>');
  });

  test('it sends nothing of a password field, also when the page shows the password', async () => {
    await visit(`${site}/secrets`);
    await page.locator('#shown').evaluate((field) => (field.type = 'text'));
    for (const field of await page.locator('input, textarea:not(#plain), [contenteditable]').all()) await write(field, 'heel geheim');
    await write(page.locator('#plain'), 'Dat is belangerijk.');
    await eventually(() => underlined(page), ['belangerijk']);
    assert.match(sent, /belangerijk/);
    assert.doesNotMatch(sent, /geheim/);
  });

  test('its button switches it off for a site and the frames in it, and the settings switch it on again', async (t) => {
    await visit(`${site}/mail`);
    await page.locator('#foreign').evaluate((frame, url) => new Promise((resolve) => Object.assign(frame, { onload: resolve, src: url })), `${site.replace('127.0.0.1', 'localhost')}/strict`);
    const frame = await (await page.$('#foreign')).contentFrame();
    await write(page.locator('#rich'), 'Dat is belangerijk.');
    await write(frame.locator('#plain'), 'Kom onmiddelijk.');
    const both = async () => [...(await underlined(page)), ...(await underlined(frame))];
    await eventually(both, ['belangerijk', 'onmiddelijk']);

    const popup = await context.newPage();
    t.after(() => popup.close());
    await page.bringToFront();
    await popup.goto(ownPage('popup.html'));
    await eventually(() => popup.textContent('#status'), /^Verbonden/);
    await popup.getByRole('switch', { name: 'Meelezen op 127.0.0.1' }).uncheck();
    await eventually(both, []);
    await page.reload();
    await write(page.locator('#rich'), 'Dit blijft geheim.');
    await page.fill('#rich', 'Het regent allweer.');

    await options.getByRole('button', { name: 'Zet weer aan op 127.0.0.1' }).click();
    await eventually(() => underlined(page), ['allweer']);
    assert.doesNotMatch(sent, /geheim/);
  });

  test('it says so when no server runs, and goes on by itself when one does, also after its worker has slept', async () => {
    await visit(`${site}/strict`);
    leadTo(undefined);
    await write(page.locator('#plain'), 'Dat is belangerijk.');
    await eventually(() => page.getByRole('alert').textContent(), /niet nagekeken.*Meelezer draait niet op 127\.0\.0\.1/);
    const badge = () => options.evaluate(() => chrome.action.getBadgeText({}));
    assert.equal(await badge(), '!');
    assert.equal(await page.getAttribute('#plain', 'spellcheck'), 'true');
    leadTo(server.url);
    await eventually(() => underlined(page), ['belangerijk']);
    await eventually(async () => [await page.getByRole('alert').count(), await badge()], [0, '']);

    const session = await context.newCDPSession(options);
    await session.send('ServiceWorker.enable');
    await session.send('ServiceWorker.stopAllWorkers');
    await page.keyboard.insertText(' Kom onmiddelijk.');
    await eventually(() => underlined(page), ['belangerijk', 'onmiddelijk']);
  });

  test('stored settings of version 1 hold, and an added word is kept by the extension and not by the site', async () => {
    const stored = JSON.parse(readFileSync(join(ui, 'testdata/extension-v1.json'), 'utf8').replace('SERVER', tapUrl));
    await options.evaluate((stored) => chrome.storage.local.set(stored), stored);
    await visit(`${site}/strict`);
    await write(page.locator('#plain'), 'Derhalve zie ik een snirpel en een flurpel.');
    await eventually(() => underlined(page), ['Derhalve', 'flurpel']);
    await choose(page, 'flurpel', 'Voeg toe aan mijn woorden');
    await eventually(() => options.inputValue('#words'), 'snirpel\nflurpel');
    await eventually(() => underlined(page), ['Derhalve']);
    assert.equal(await page.evaluate(() => localStorage.length), 0);
    assert.match(await options.textContent('#off'), /localhost/);
  });

  test('a server with a token asks for it', async (t) => {
    const guarded = spawn(server.program, ['serve', '--addr', '127.0.0.1:0'], { env: { ...process.env, MEELEZER_TOKEN: 'sesam' } });
    t.after(() => guarded.kill('SIGKILL'));
    let output = '';
    for (const stream of [guarded.stdout, guarded.stderr]) stream.on('data', (data) => (output += data));
    await eventually(() => output, /http:\/\/127\.0\.0\.1:\d+/);
    leadTo(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
    await connectTo(tapUrl);
    await eventually(() => options.textContent('#status'), /vraagt een toegangscode/);
    await connectTo(`${tapUrl}/?token=sesam`);
    await visit(`${site}/strict`);
    await write(page.locator('#plain'), 'Dat is belangerijk.');
    await eventually(() => underlined(page), ['belangerijk']);
  });
}
