import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { caretAfter, eventually, marked } from './harness.js';

/** Selects the first occurrence of some words, and types over them. */
export async function retype(page, words, text) {
  await page.locator('#text').evaluate((field, words) => {
    const at = field.value.indexOf(words);
    field.focus();
    field.setSelectionRange(at, at + words.length);
  }, words);
  await page.keyboard.type(text);
}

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
    assert.match(await page.textContent('#steps .strokes'), /Mijn broer onderwerp/);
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
    await eventually(() => page.locator('#chart tbody :is(th, td)').allTextContents(), ['Verleden tijd', '3', '2', '0', '1', 'Les']);
    await page.emulateMedia({ media: 'print' });
    assert.deepEqual([await page.isVisible('#chart'), await page.isVisible('#text')], [true, false]);
  });

  test('a rare word is queried, never counted, and can be remembered', async (t) => {
    const { page, button } = await write(t, 'Ik ben blei met mijn kameleon.');
    await button('Controleer tekst').click();
    await eventually(() => marked(page, 'query'), ['blei']);
    assert.match(await page.textContent('#reply'), /een vraag/);
    await button('Dit woord is goed').click();
    await eventually(() => page.textContent('#reply'), /Ik sla ‘blei’ voortaan over/);
    await button('Controleer tekst').click();
    await eventually(() => page.textContent('#reply'), 'Ik heb je tekst nagekeken op de punten hieronder.');
    assert.match(await page.textContent('#help'), /Hier heb ik op gelet.*Verleden tijd.*ik zie niet alles/);
    assert.doesNotMatch(await page.textContent('aside'), /geen fout/);
  });

  test('another word, or no word, is not a mended error', async (t) => {
    const { page, field, button } = await write(t, 'Mijn broer word morgen tien. Ik fietsde naar het zwembat. Hij werkde hard.');
    await button('Controleer tekst').click();
    await eventually(() => marked(page, 'problem'), ['word', 'fietsde', 'zwembat', 'werkde']);
    await attempt(page, 'banaan');
    await eventually(() => page.textContent('#reply'), /niet wat ik verwachtte|nog niet/);
    assert.match(await field.inputValue(), /broer word morgen/);

    await retype(page, 'fietsde', 'liep');
    await button('Controleer zin').click();
    await eventually(() => page.textContent('#reply'), /^1 fout is weggehaald of anders geschreven/);
    await button('Dit woord is goed').click();
    await eventually(() => page.textContent('#reply'), /Je leraar ziet/);
    await field.fill('Klaar.');
    await button('Controleer tekst').click();
    await eventually(() => page.textContent('#reply'), /^2 fouten zijn weggehaald/);
    await button('Overzicht').click();
    await eventually(() => page.textContent('#chart'), /Ik vond 4 fouten. Je verbeterde er 0 zonder hulp en 0 met hulp.*zelf hebt goedgekeurdzwembat/);
  });

  test('an error counts once, however it is moved, respelled or brought back, and help is told apart', async (t) => {
    const { page, field, button } = await write(t, 'Hij werkde hard. Wij gaan naar het het park.Dat is leuk. ');
    const check = async (reply) => {
      await button('Controleer tekst').click();
      await eventually(() => page.textContent('#reply'), reply);
    };
    await check(/3 fouten/);
    await page.click('#more');
    await page.getByRole('heading', { name: 'Verleden tijd' }).waitFor();
    await field.evaluate((textarea) => textarea.setSelectionRange(0, 17));
    await page.click('#cut');
    await check(/^1 fout is weggehaald/);
    await caretAfter(field, 'leuk. ');
    await page.click('#paste');
    await retype(page, 'werkde', 'werkdte');
    await page.click('#undo');
    await check(/^Ik zie in je tekst 3 fouten/);
    await retype(page, 'werkde', 'werktte');
    await check(/^Ik zie in je tekst 3 fouten/);
    await retype(page, 'werktte', 'werkte');
    await retype(page, 'het het', 'het');
    await caretAfter(field, 'park.');
    await page.keyboard.type(' ');
    await check(/^Goed zo! Je hebt 3 fouten verbeterd, waarvan 1 met hulp/);
    await page.click('#undo');
    await check(/^Ik zie in je tekst 1 fout/);
    await button('Overzicht').click();
    await eventually(() => page.textContent('#chart p'), 'Ik vond 3 fouten. Je verbeterde er 1 zonder hulp en 1 met hulp.');
  });

  test('an unclosed bracket is shown, and mended in the text', async (t) => {
    const { page, field, button } = await write(t, 'Mijn oma (zij is tachtig woont in Ede.');
    await button('Controleer tekst').click();
    await eventually(() => marked(page, 'problem'), ['(']);
    assert.equal(await page.locator('#attempt').count(), 0);
    await caretAfter(field, 'tachtig');
    await page.keyboard.type(')');
    await button('Controleer tekst').click();
    await eventually(() => page.textContent('#reply'), /1 fout verbeterd/);
  });

  test('a story without full stops is first cut into sentences', async (t) => {
    const story = 'gisteren gingen we naar het strand we hadden een grote bal bij ons mijn broer bouwde een kasteel daarna gingen we met de trijn naar huis';
    const { page, field, button } = await write(t, story, '?niveau=1');
    await button('Controleer tekst').click();
    await eventually(() => marked(page, 'problem'), ['strand we', 'ons mijn', 'kasteel daarna', 'huis']);
    await button('Doe de korte les').click();
    await eventually(() => page.textContent('#lesson-title'), 'Les: zinnen maken');
    await page.keyboard.press('Escape');
    await attempt(page, 'strand. We');
    await eventually(() => marked(page, 'problem'), ['ons mijn', 'kasteel daarna', 'huis']);
    for (const [wrong, right] of [[' mijn', '. Mijn'], [' daarna', '. daarna'], ['huis', 'huis.']]) await retype(page, wrong, right);
    await button('Controleer tekst').click();
    await eventually(() => page.textContent('#reply'), /3 fouten verbeterd/);
    await eventually(() => marked(page, 'problem'), ['gisteren', 'daarna', 'trijn']);
    assert.match(await field.inputValue(), /strand\. We hadden/);
  });

  test('the pupil practises on sentences without errors, and the first answer counts', async (t) => {
    const { page, button } = await write(t, 'Ik fietsde allweer.');
    await button('Oefen').click();
    await eventually(() => page.textContent('#practice-body'), /nog geen oefening/);
    await page.keyboard.press('Escape');

    await page.fill('#text', 'De hond blaft.');
    await button('Oefen').click();
    const body = page.locator('#practice-body');
    const total = Number(/van (\d)/.exec(await body.getByText('Oefening 1').textContent())[1]);
    const answers = { meervoud: 'De honden blaffen.', 'Vul': 'blaft', 'verleden tijd': 'De hond blafte.' };
    const done = [];
    for (let n = 0; n < total; n++) {
      const task = await body.textContent();
      const [kind, answer] = Object.entries(answers).find(([words]) => task.includes(words)) ?? ['zinsdelen'];
      if (kind === 'meervoud') {
        await body.getByRole('textbox').fill('De honden blaft.');
        await page.keyboard.press('Enter');
        await body.getByText('Dat is het nog niet').waitFor();
      }
      if (answer) await body.getByRole('textbox').fill(answer);
      else for (const word of task.includes('onderwerp aan') ? ['De', 'hond'] : ['blaft.']) await body.getByRole('button', { name: word, exact: true }).click();
      await body.locator('.primary').first().click();
      await body.getByText('Goed zo').waitFor();
      await button('Volgende').click();
      done.push(kind);
    }
    assert.deepEqual([...new Set(done)].sort(), ['Vul', 'meervoud', 'verleden tijd', 'zinsdelen']);
    assert.equal(await body.textContent(), `Je had ${total - 1} van de ${total} oefeningen in één keer goed.`);
  });

  test('a sentence is taken apart in the terms of the level', async (t) => {
    for (const [level, parts] of [[2, ['De kat onderwerp', 'vangt persoonsvorm', 'een muis.']], [4, ['De kat onderwerp', 'vangt persoonsvorm', 'een muis. lijdend voorwerp']]]) {
      const { page, button } = await write(t, 'De kat vangt een muis.', `?niveau=${level}`);
      await button('Ontleed zin').click();
      await eventually(async () => (await page.locator('#help .part').allTextContents()).map((part) => part.trim()), parts);
    }
  });

  test('only a Dutch voice that needs no network reads aloud', async (t) => {
    const { page, field, button } = await write(t, 'Het regent. De kat slaapt. Ik lees.');
    // This browser has no voices, so the test supplies them.
    const offer = (voices) =>
      page.evaluate((voices) => {
        window.SpeechSynthesisUtterance = class {
          constructor(text) {
            this.text = text;
          }
        };
        Object.assign(speechSynthesis, { getVoices: () => voices, speak: ({ text, voice }) => (window.spoken = [text, voice.name]) });
        speechSynthesis.dispatchEvent(new Event('voiceschanged'));
      }, voices);
    const unfit = [{ name: 'cloud', lang: 'nl-NL', localService: false }, { name: 'English', lang: 'en-GB', localService: true }];
    await offer(unfit);
    assert.equal(await page.isVisible('#read'), false);
    await offer([...unfit, { name: 'own', lang: 'nl-BE', localService: true }]);
    await caretAfter(field, 'De kat');
    await button('Lees voor').click();
    assert.deepEqual(await page.evaluate(() => window.spoken), ['De kat slaapt.', 'own']);
  });

  test('a link limits what is reported, and its level holds', async (t) => {
    for (const [query, errors] of [['?niveau=1', ['allweer']], ['?soorten=rare,capitals,past', ['fietsde']]]) {
      const { page, button } = await write(t, 'Ik fietsde allweer naar huis.', query);
      await page.goto(`${server.url}/`);
      await page.getByRole('link', { name: 'School' }).click();
      await page.waitForSelector('[data-meelezer-status=checking]');
      await button('Controleer tekst').click();
      await eventually(() => marked(page, 'problem'), errors);
      assert.equal(new URL(page.url()).search, query);
      assert.deepEqual(await page.getByRole('link').allTextContents(), ['Naar de tekst']);
    }
  });

  test('the draft of storage version 1 opens whole, and only once', async (t) => {
    const { school } = JSON.parse(readFileSync(new URL('../testdata/storage-v1.json', import.meta.url)));
    const page = await open(t, '/pages/shared/icon.svg', { stored: { school: { ...school, text: `${school.text} Daar is Flurp de flurpel.` } } });
    await page.evaluate(() => sessionStorage.setItem('meelezer.remembered', '{"version":1,"words":["flurpel"]}'));
    for (let visit = 0; visit < 2; visit++) await page.goto(`${server.url}/school`);
    await page.waitForSelector('[data-meelezer-status=checking]');
    assert.equal(await page.inputValue('#text'), 'Ik fietsde naar huis. Daar is Flurp de flurpel.');
    await page.click('#show-overview');
    await eventually(() => page.locator('#chart tbody :is(th, td)').allTextContents(), ['Verleden tijd', '2', '0', '0', '1', '1', 'Les']);
    await page.keyboard.press('Escape');
    await retype(page, 'fietsde', 'fietste');
    await page.click('#check-text');
    await eventually(() => page.textContent('#reply'), /1 fout verbeterd.*1 woord heb je zelf goedgekeurd/);
    await page.click('#open');
    assert.equal(await page.locator('#works li').count(), 1);
  });

  test('two tabs keep their own texts, and a full storage loses none', async (t) => {
    const { page, button } = await write(t, 'Van de eerste.');
    await button('Bewaar').click();
    await page.fill('#save-name', 'Leerling A');
    await page.keyboard.press('Enter');
    const second = await page.context().newPage();
    t.after(() => second.close());
    await second.goto(page.url());
    await second.fill('#new-name', 'Leerling B');
    await second.keyboard.press('Enter');
    await second.fill('#text', 'Van de tweede.');
    await second.reload();
    await page.reload();
    assert.deepEqual([await page.inputValue('#text'), await second.inputValue('#text')], ['Van de eerste.', 'Van de tweede.']);

    await page.evaluate(() => (Storage.prototype.setItem = () => null.full));
    await page.fill('#text', 'Dit past er niet meer bij.');
    await eventually(() => page.textContent('#notice'), /niet onthouden/);
    await button('Stop').click(); // the question whether to close it anyway is answered with no
    assert.equal(await page.inputValue('#text'), 'Dit past er niet meer bij.');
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
