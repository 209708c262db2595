// The shared view of the zinsdelen, drawn from the server's replies.

import assert from 'node:assert/strict';
import { test } from 'node:test';

export default ({ open }) => {
  /** Asks the server about a text, and puts what the view makes of the reply in a page of its own. */
  async function draw(t, text, request) {
    const page = await open(t, '/school');
    await page.evaluate(
      async ([text, request]) => {
        const view = await import('/pages/shared/zinsdelen.js');
        const socket = new WebSocket(`ws://${location.host}/ws`);
        await new Promise((opened) => (socket.onopen = opened));
        socket.send(JSON.stringify({ type: 'open', doc: 'a', version: 1, mode: 'school', text }));
        socket.send(JSON.stringify({ doc: 'a', ...request }));
        const reply = JSON.parse((await new Promise((received) => (socket.onmessage = received))).data);
        socket.close();
        window.answers = [];
        const box = Object.assign(document.createElement('div'), { id: 'view' });
        box.append(reply.exercises ? view.pointOut(reply.exercises[0], (right) => window.answers.push(right)) : view.drawParts(reply));
        document.body.append(box);
      },
      [text, request],
    );
    return page.locator('#view');
  }

  test('a sentence is drawn in the parts that the level knows, each with its question', async (t) => {
    const view = await draw(t, 'Mijn zus heeft een boek gelezen.', { type: 'zinsdelen', at: 0, level: 2 });
    assert.deepEqual(await view.locator('.strokes .text').allTextContents(), ['Mijn zus', 'heeft', 'een boek', 'gelezen.']);
    assert.deepEqual(await view.locator('.strokes .term').allTextContents(), ['onderwerp', 'persoonsvorm', '', 'werkwoordelijk deel']);
    assert.equal(await view.locator('.gezegde').textContent(), 'Werkwoordelijk gezegde: heeft gelezen');
    await view.getByRole('button', { name: 'Mijn zus' }).click();
    assert.match(await view.locator('.details').textContent(), /^Wie of wat heeft gelezen\? Mijn zus.*zus zelfstandig naamwoord/);
  });

  test('of a sentence that is not sure, only that is said', async (t) => {
    const view = await draw(t, 'Een mooie dag in mei.', { type: 'zinsdelen', at: 0 });
    assert.match(await view.textContent(), /^Ik zie hier geen persoonsvorm/);
    assert.equal(await view.getByRole('button').count(), 0);
  });

  test('a part is pointed out only when all its words are', async (t) => {
    const view = await draw(t, 'Mijn zus slaapt.', { type: 'exercises', kinds: ['parts'] });
    for (const [word, verdict] of [['', /^Klik eerst/], ['zus', /^Er hoort nog meer bij.*Wie of wat slaapt\?/], ['Mijn', /^Goed zo!$/]]) {
      if (word) await view.getByRole('button', { name: word }).click();
      await view.getByRole('button', { name: 'Klopt het?' }).click();
      assert.match(await view.getByRole('status').textContent(), verdict);
    }
    assert.deepEqual(await view.evaluate(() => window.answers), [false, true]);
  });
};
