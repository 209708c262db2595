import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseAddress, socketUrl } from '../extension/server.js';
import { applyEdits } from '../src/edits.js';
import { RichText } from '../src/richtext.js';

/** Makes a rich text of pieces, of which every second one is formatted. */
function rich(pieces) {
  const prose = new RichText();
  pieces.forEach((piece, i) => (piece === '\ufffc' ? prose.addPlaceholder() : piece && prose.add(piece, i, i % 2)));
  return prose;
}

/** Replaces `wrong` in a text whose formatted pieces stand between stars. */
function fixed(marked, wrong, insert) {
  const pieces = marked.split('*');
  const prose = rich(pieces);
  const from = prose.text.indexOf(wrong);
  for (const { run, ...edit } of prose.fit([{ from, to: from + wrong.length, insert }])) {
    pieces[run.source] = applyEdits(run.text, [{ ...edit, from: edit.from - run.from, to: edit.to - run.from }]);
  }
  return pieces.join('*');
}

test('a fix leaves each letter its formatting', () => {
  for (const [marked, wrong, insert, want] of [
    ['Hij *word* ziek', 'word', 'wordt', 'Hij *wordt* ziek'],
    ['een *eel* stuk', 'eel', 'heel', 'een *heel* stuk'],
    ['als hij *komt* ga ik', 'komt', 'komt,', 'als hij *komt*, ga ik'],
    ['ko*nse*kwent', 'konsekwent', 'consequent', 'co*nse*quent'],
    ['dat hij *is* ziek.', 'is ziek', 'ziek is', 'dat hij ziek *is*.'],
    ['dat hij is *ziek*.', 'is ziek', 'ziek is', 'dat hij *ziek* is.'],
    ['dat hij kocht *\ufffc* gisteren.', 'kocht \ufffc gisteren', '\ufffc gisteren kocht', 'dat hij *\ufffc* gisteren kocht.'],
    ['ik\u00a0hep\u00a05', 'ik hep 5', 'Ik heb 5', 'Ik\u00a0heb\u00a05'],
  ]) {
    assert.equal(fixed(marked, wrong, insert), want);
  }
});

test('a fitted fix gives the same text, by one edit at most in each run', () => {
  let seed = 7;
  const next = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const letters = (most) => Array.from({ length: next(most + 1) }, () => ['a', 'b', 'e', ' ', ' ', ',', '😀'][next(7)]).join('');
  for (let round = 0; round < 2000; round++) {
    const prose = rich(['a', letters(4), letters(4), letters(4), letters(4)]);
    const points = [...prose.text];
    const cuts = Array.from({ length: 4 }, () => points.slice(0, next(points.length + 1)).join('').length).sort((a, b) => a - b);
    const edits = [0, 2].map((i) => ({ from: cuts[i], to: cuts[i + 1], insert: letters(6) })).slice(0, cuts[1] < cuts[2] ? 2 : 1);
    const fitted = prose.fit(edits);
    assert.equal(applyEdits(prose.text, fitted), applyEdits(prose.text, edits));
    assert.ok(fitted.every(({ from, to, run }, i) => run.from <= from && to <= run.to && run.source > (fitted[i - 1]?.run.source ?? -1)));
  }
});

test('the extension uses the default server until another is named', () => {
  assert.equal(socketUrl({ server: '', token: '' }), 'http://127.0.0.1:8081/ws');
  assert.equal(socketUrl({ server: 'https://taal.example', token: 'a;b' }), 'https://taal.example/ws?token=a%3Bb');
});

test('the extension reads an address as people write it', () => {
  for (const [typed, server, token = ''] of [
    [' localhost:9000 ', 'http://localhost:9000'],
    ['https://Taal.example/meelezer/', 'https://taal.example/meelezer'],
    ['wss://taal.example/ws?token=a%3Bb', 'https://taal.example', 'a;b'],
    ['http://[::1]:9000/school', 'http://[::1]:9000'],
    ['localhost:8081/leraar', 'http://localhost:8081'],
  ]) {
    assert.deepEqual(parseAddress(typed), { server, token });
  }
  for (const typed of ['', 'meelezer serve', 'ftp://taal.example', 'localhost:poort', 'ik@taal.example']) assert.equal(parseAddress(typed), undefined, typed);
});
