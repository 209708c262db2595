// Runs the real program and a real Chromium, both on this machine only.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { chromium } from 'playwright-core';

export const ui = fileURLToPath(new URL('..', import.meta.url));

/** Only a test that fails waits this long. */
export const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 120000);

/** Waits until `read` gives the expected value or matches the expression. */
export async function eventually(read, expected) {
  const fits = (value) => (expected instanceof RegExp ? expected.test(value) : isDeepStrictEqual(value, expected));
  const deadline = Date.now() + PATIENCE_MS;
  let value;
  while (!fits((value = await read())) && Date.now() < deadline) await sleep(25);
  if (expected instanceof RegExp) assert.match(value, expected);
  else assert.deepEqual(value, expected);
}

class Server {
  #process;
  url = '';

  constructor(program, origin) {
    Object.assign(this, { program, origin });
  }

  /** Starts on a free port the first time, and on the same port after that. */
  async start() {
    const address = this.url ? new URL(this.url).host : '127.0.0.1:0';
    const child = spawn(this.program, ['serve', '--addr', address, '--allow-origin', this.origin]);
    this.#process = child;
    let output = '';
    this.url = await new Promise((resolve, reject) => {
      const read = (data) => {
        const url = /http:\/\/127\.0\.0\.1:\d+/.exec((output += data).replaceAll(this.origin, ''));
        if (url) resolve(url[0]);
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.on('error', reject).on('exit', () => reject(new Error(`the server stopped: ${output}`)));
    });
  }

  /** Ends the server without warning, as a crash would. */
  async kill() {
    const child = this.#process;
    this.#process = undefined;
    if (child?.kill('SIGKILL')) await once(child, 'exit');
  }

  get running() {
    return this.#process !== undefined;
  }
}

/** Serves a folder as somebody else's site. In its pages, SERVER stands for Meelezer's address. */
async function startSite(folder, serverUrl) {
  const site = createServer((request, response) => {
    const file = join(folder, new URL(request.url, 'http://site').pathname);
    const type = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript' }[extname(file)];
    if (!type || !existsSync(file)) return response.writeHead(204).end();
    const content = readFileSync(file, 'utf8');
    response.writeHead(200, { 'Content-Type': type }).end(extname(file) === '.html' ? content.replaceAll('SERVER', serverUrl()) : content);
  });
  await once(site.listen(0, '127.0.0.1'), 'listening');
  return site;
}

export function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((dir) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(dir, name)));
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  assert.ok(found, 'the browser tests need chromium on PATH, or its path in CHROMIUM');
  return found;
}

/** Starts the server, a second site and the browser. */
export async function launch() {
  const folder = mkdtempSync(join(tmpdir(), 'meelezer-ui-'));
  const program = process.env.MEELEZER ?? join(folder, process.platform === 'win32' ? 'meelezer.exe' : 'meelezer');
  if (!process.env.MEELEZER) execFileSync('go', ['build', '-o', program, './cmd/meelezer'], { cwd: join(ui, '..'), stdio: 'inherit' });
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  const site = await startSite(folder, () => server.url);
  const siteUrl = `http://127.0.0.1:${site.address().port}`;
  const server = new Server(program, siteUrl);
  process.on('exit', () => server.kill());
  await server.start();

  // One tab serves all tests, since a new one costs more than most tests do.
  const context = await browser.newContext();
  context.setDefaultTimeout(PATIENCE_MS);
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && !message.text().startsWith('WebSocket connection') && faults.push(message.text()));
  page.on('request', (request) => [server.url, siteUrl].includes(new URL(request.url()).origin) || faults.push(request.url()));

  /**
   * Opens a page with nothing in the browser's storage but `stored`. The test fails if the page throws,
   * logs an error (as a breach of its Content-Security-Policy does), or asks anything of a third host.
   */
  async function open(t, path, { stored = {}, viewport = { width: 1280, height: 800 }, colorScheme = 'light' } = {}) {
    if (!server.running) await server.start();
    await page.goto(`${server.url}/pages/shared/icon.svg`);
    await page.evaluate(async (stored) => {
      for (const { name } of await indexedDB.databases()) await new Promise((done) => (indexedDB.deleteDatabase(name).onsuccess = done));
      localStorage.clear();
      sessionStorage.clear();
      for (const [name, value] of Object.entries(stored)) localStorage.setItem(`meelezer.${name}`, JSON.stringify({ version: 1, ...value }));
    }, stored);
    await page.setViewportSize(viewport);
    await page.emulateMedia({ media: null, colorScheme });
    t.after(() => assert.deepEqual(faults.splice(0), []));
    await page.goto(new URL(path, server.url).href);
    return page;
  }

  async function close() {
    await browser.close();
    await server.kill();
    site.close();
    rmSync(folder, { recursive: true, force: true });
  }

  return { server, siteUrl, siteFolder: folder, open, close };
}

/** Returns the texts under the marks that have a class. */
export const marked = (page, name = 'meelezer-') => page.locator(`meelezer-marks span[class*="${name}"], .cm-content span[class*="${name}"]`).allTextContents();

/** Clicks on the text under a mark, which itself lets clicks through. */
export async function clickMark(page, text) {
  const mark = page.locator('meelezer-marks span, .cm-content span').getByText(text, { exact: true }).first();
  await eventually(async () => {
    const box = await mark.boundingBox();
    if (box) await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
    return box !== null;
  }, true);
}

/** Puts the caret in a textarea, after the first occurrence of a text. */
export function caretAfter(textarea, text) {
  return textarea.evaluate((field, text) => {
    const at = field.value.indexOf(text) + text.length;
    field.focus();
    field.setSelectionRange(at, at);
  }, text);
}

/** Returns the name and the bytes of the file that an action downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

/** Clicks a button that asks for a file, and gives it one. */
export async function upload(page, button, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}
