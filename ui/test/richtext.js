import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { build } from 'esbuild';
import { eventually, ui } from './harness.js';
import { choose, clickUnderlined, compose, underlined } from './writer.js';

const EDITORS = ['contenteditable', 'ProseMirror', 'TipTap', 'TipTap as any contenteditable', 'Lexical as any contenteditable'];

/** Returns the editor's own content, with *bold*, _italics_, [links], "- " for an item and "|" after a block. */
function content(page) {
  return page.evaluate(() => {
    const signs = { 'b, strong': '**', 'i, em': '__', a: '[]' };
    const write = (node) => {
      if (node.nodeType === Node.TEXT_NODE) return node.data;
      const inner = [...node.childNodes].map(write).join('');
      const [open, close] = Object.entries(signs).find(([selector]) => node.matches(selector) && !node.parentElement.matches(selector))?.[1] ?? ['', ''];
      return node.matches('li') ? `- ${inner}|` : node.matches(':not(li) > p') ? `${inner}|` : open + inner + close;
    };
    return write(new DOMParser().parseFromString(window.read(), 'text/html').body);
  });
}

export default function ({ server, siteUrl, siteFolder, open }) {
  before(async () => {
    await build({ entryPoints: [join(ui, 'test/editors.js')], outdir: siteFolder, bundle: true, minify: true, conditions: ['production'] });
    const body = '<p id="source">Kom <b>onmiddelijk</b> terug.</p><div id="editor"></div><script src="editors.js"></script>';
    writeFileSync(join(siteFolder, 'editors.html'), `<!doctype html><title>Editors</title>${body}`);
  });

  async function start(t, name, html) {
    const page = await open(t, `${siteUrl}/editors.html`);
    await page.evaluate(([name, html, url]) => void (window.read = window.editors[name](document.querySelector('#editor'), html, { url })), [name, html, `${server.url}/ws`]);
    return page;
  }

  async function caretToEnd(page) {
    const last = page.locator('#editor :is(p, li)').last();
    await last.click({ position: { x: (await last.boundingBox()).width - 5, y: 8 } });
    // Editors hear of the new selection by an event that may come after the next key.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  }

  for (const name of EDITORS) {
    test(`${name}: a fix keeps bold, italics, links and lists, and is undone in one step`, async (t) => {
      const html = '<p>Dat is <b>belan</b>gerijk. Hij <a href="#x">word</a> ziek. Morgen <i>hij</i> komt naar huis.</p>' +
        '<ul><li>Ik heb <b>heb</b> een fiets.</li><li>Als hij <a href="#y">komt</a> ga ik weg. <b>de</b> kat slaapt.</li></ul>';
      const page = await start(t, name, html);
      let text = 'Dat is *belan*gerijk. Hij [word] ziek. Morgen _hij_ komt naar huis.|- Ik heb *heb* een fiets.|- Als hij [komt] ga ik weg. *de* kat slaapt.|';
      await eventually(() => underlined(page), ['belangerijk', 'word', 'hij komt', 'heb heb', 'komt', 'de']);
      // Without a plugin of its own an editor takes a fix as typing: TipTap always lets a link grow, and Lexical never.
      for (const [wrong, label, from, to] of [
        ['belangerijk', 'belangrijk', '*belan*gerijk', '*belan*grijk'],
        ['hij komt', 'komt hij', '_hij_ komt', 'komt _hij_'],
        ['heb heb', 'heb', 'heb *heb*', '*heb*'],
        ['komt', 'komt,', '[komt]', name.startsWith('TipTap as') ? '[komt,]' : '[komt],'],
        ['de', 'De', '*de*', '*De*'],
        ['word', 'wordt', '[word]', name.startsWith('Lexical') ? '[word]t' : '[wordt]'],
      ]) {
        await choose(page, wrong, label);
        await eventually(() => content(page), (text = text.replace(from, to)));
      }
      await eventually(() => underlined(page), []);
      await page.keyboard.press('ControlOrMeta+z');
      await eventually(() => content(page), text.replace(/\[word(t]|]t)/, '[word]'));
      await eventually(() => underlined(page), ['word']);
    });

    test(`${name}: new items, paste and an input method keep working`, async (t) => {
      const page = await start(t, name, '<ul><li>Dat is belangerijk.</li></ul>');
      await eventually(() => underlined(page), ['belangerijk']);
      await page.locator('#source').selectText();
      await page.keyboard.press('ControlOrMeta+c');
      await caretToEnd(page);
      await page.keyboard.press('Enter');
      await page.keyboard.press('ControlOrMeta+v');
      await eventually(() => underlined(page), ['belangerijk', 'onmiddelijk']);
      await page.keyboard.press('Enter');
      await page.keyboard.type('Het regent');

      // The server's answer comes while the word is still open, and must not end or double it.
      await page.evaluate(() => addEventListener('compositionstart', () => (window.starts = (window.starts ?? 0) + 1), true));
      const answered = () => page.waitForFunction(() => window.answered).then(() => page.evaluate(() => new Promise(requestAnimationFrame)));
      await page.evaluate(() => {
        const { send } = WebSocket.prototype;
        WebSocket.prototype.send = function (data) {
          this.addEventListener('message', (event) => (window.answered ||= event.data.includes('"allweer"')));
          send.call(this, data);
        };
      });
      await compose(page, ' allweer in', ' allweer in België.', answered);
      await eventually(() => underlined(page), ['belangerijk', 'onmiddelijk', 'allweer']);
      assert.equal(await page.evaluate(() => window.starts), 1);

      await page.keyboard.press('Shift+F8');
      await page.locator('button:focus', { hasText: 'alweer' }).waitFor();
      await page.keyboard.press('Shift+F8');
      await page.locator('button:focus', { hasText: 'onmiddellijk' }).waitFor();
      await page.keyboard.press('Enter');
      await eventually(async () => (await content(page)).replaceAll('\u00a0', ' '), '- Dat is belangerijk.|- Kom *onmiddellijk* terug.|- Het regent allweer in België.|');
    });
  }

  test('contenteditable: underlines show, and nothing in the element changes', async (t) => {
    const page = await open(t, `${siteUrl}/editors.html`);
    const editor = page.locator('#editor');
    await editor.evaluate((element) => {
      window.editors.contenteditable(element, '<p>Dat is <b>belangerijk</b>.</p>');
      window.changes = 0;
      new MutationObserver((records) => (window.changes += records.length)).observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
    });
    const picture = () => page.screenshot({ caret: 'initial', clip: { x: 0, y: 0, width: 300, height: 100 } });
    const bare = await picture();
    await editor.evaluate((element, url) => void (window.plugin = window.attach(element, { url })), `${server.url}/ws`);
    await eventually(() => underlined(page), ['belangerijk']);
    assert.ok(!bare.equals(await picture()), 'no underline was painted');
    await clickUnderlined(page, 'belangerijk');
    await page.getByRole('dialog').waitFor();
    await page.keyboard.press('Escape');
    await page.evaluate(() => window.plugin.detach());
    assert.deepEqual(await underlined(page), []);
    assert.deepEqual(await page.evaluate(() => [window.changes, document.adoptedStyleSheets.length, document.querySelector('meelezer-popover')]), [0, 0, null]);
  });

  test('contenteditable: the text is read as it shows', async (t) => {
    const html = `<h1>Kop</h1>\n  <p> Een\n   regel <b> met</b>&nbsp;wit<sup>1</sup><br>en <code>coode</code> <span hidden>weg</span>er\u200bin.</p>
      <table><tr><td>a</td><td>b</td></tr></table><div style="white-space: pre-wrap">twee  spaties\nhier</div><p><span contenteditable="false">@Jan</span> komt.</p>`;
    const page = await start(t, 'contenteditable', html);
    assert.equal(await page.evaluate(() => window.plugin.document.text), 'Kop\n\nEen regel met wit\ufffc\nen \ufffc erin.\n\na\n\nb\n\ntwee  spaties\nhier\n\n\ufffc komt.');
  });

  test('contenteditable: a fix in several places, spaces, and a fix while an input method is busy', async (t) => {
    const page = await start(t, 'contenteditable', '<p>De <b>kinderen</b> speelt\n   buiten. Ik koop een auto\n   <i>band</i>.</p><p>Hij word</p>');
    await caretToEnd(page);
    await page.keyboard.type('  ziek. Zo');
    await choose(page, 'speelt', 'Zet ‘kinderen’ in het enkelvoud');
    await eventually(() => content(page), /^Het \*kind\* /);
    await choose(page, 'auto\n   band', 'autoband');
    await eventually(() => content(page), /auto_band/);
    await choose(page, '  ', 'Eén spatie');
    await eventually(() => content(page), /word ziek/);
    await caretToEnd(page);
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', { text: ' gaat dat', selectionStart: 9, selectionEnd: 9 });
    await session.detach();
    await choose(page, 'word', 'wordt');
    await eventually(async () => (await content(page)).replace(/[\n ]+/g, ' '), 'Het *kind* speelt buiten. Ik koop een auto_band_.|Hij wordt ziek. Zo gaat dat|');
  });

  test('contenteditable: a word that moves is not lost in an editor that is slow, or that refuses a step', async (t) => {
    for (const [refused, want] of [['', 'Morgen komt _hij_ naar huis.|'], ['insertText', 'Morgen _hij_ komt naar huis.|']]) {
      const page = await start(t, 'contenteditable', '<p>Morgen <i>hij</i> komt naar huis.</p>');
      await page.evaluate((refused) => {
        addEventListener('beforeinput', (event) => {
          event.preventDefault();
          const [{ startContainer, startOffset, endOffset }] = event.getTargetRanges();
          const draw = () => event.inputType === refused || startContainer.replaceData(startOffset, endOffset - startOffset, event.data ?? '');
          setTimeout(() => (draw(), (window.drawn = true)), 40);
        });
      }, refused);
      await choose(page, 'hij komt', 'komt hij');
      await page.waitForFunction(() => window.drawn);
      await eventually(() => content(page), want);
    }
  });

  test('contenteditable: F8 scrolls to a finding, in a shadow root and in a frame', async (t) => {
    const page = await open(t, `${siteUrl}/editors.html`);
    const html = `${'<p>De kat slaapt.</p>'.repeat(30)}<p>Dat is belangerijk.</p>`;
    for (const where of ['shadow', 'frame']) {
      const editor = await page.evaluateHandle(
        ([where, html, url]) => {
          window.plugin?.detach();
          const host = document.createElement(where === 'frame' ? 'iframe' : 'div');
          document.querySelector('#editor').replaceChildren(host);
          host.style.margin = '50px';
          const element = host.contentDocument?.body ?? host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
          if (where === 'shadow') element.style.cssText = 'height: 150px; overflow: auto';
          window.read = window.editors.contenteditable(element, html, { url });
          element.focus();
          return element;
        },
        [where, html, `${server.url}/ws`],
      );
      await page.waitForFunction(() => window.plugin.document.status === 'checked');
      await page.keyboard.press('F8');
      await page.locator('button:focus', { hasText: 'belangrijk' }).waitFor();
      const [card, line] = [await page.getByRole('dialog').boundingBox(), await (await editor.getProperty('lastChild')).boundingBox()];
      assert.ok(line.y < 300 && Math.abs(card.y - line.y - line.height - 8) < 3, `${where}: the card is at ${card.y}, its line at ${line.y}`);
      await page.keyboard.press('Enter');
      await eventually(async () => (await content(page)).split('|').at(-2), 'Dat is belangrijk.');
    }
  });

  test('ProseMirror: code is left alone, and a destroyed view leaves nothing behind', async (t) => {
    const page = await start(t, 'ProseMirror', '<pre><code>Dat is onmiddelijk.</code></pre><p>Typ <code>allweer</code> in.<br>Dat is belangerijk.</p>');
    await eventually(() => underlined(page), ['belangerijk']);
    await page.evaluate(() => window.view.destroy());
    assert.deepEqual(await page.evaluate(() => [document.adoptedStyleSheets.length, document.querySelector('meelezer-popover')]), [0, null]);
  });
}
