import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wordEdits } from '../pages/letters/difference.js';
import { History } from '../pages/shared/history.js';
import { UNDERLINES, lookOf } from '../src/categories.js';
import { CheckedDocument } from '../src/document.js';
import { applyEdits, difference, invertEdits, mapCovering, mapFinding } from '../src/edits.js';
import { repairs } from '../src/popover.js';

/** Returns a seeded source of whole numbers below a bound. */
function random(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

const edit = (from, to, insert = '') => ({ from, to, insert });
const finding = (from, text, more) => ({ from, to: from + text.length, text, rule: 'r', category: 'verb', suggestions: [], ...more });

class FakeConnection extends EventTarget {
  online = true;
  sent = [];
  send(message) {
    this.sent.push(message);
  }
  async request(message) {
    this.send(message);
    return {};
  }
  receive(message) {
    this.dispatchEvent(new MessageEvent('message', { data: { doc: this.sent[0].doc, ...message } }));
  }
}

function opened(text) {
  const connection = new FakeConnection();
  return { connection, doc: new CheckedDocument(connection, text) };
}

test('a difference rebuilds the text, can be undone, and splits no emoji', () => {
  const next = random(1);
  const text = () => Array.from({ length: next(8) }, () => ['e', ' ', '😀', '😁', '🈀'][next(5)]).join('');
  for (let i = 0; i < 5000; i++) {
    const [before, after] = [text(), text()];
    const change = difference(before, after, next(after.length + 1));
    assert.equal(applyEdits(before, [change]), after);
    assert.equal(applyEdits(after, invertEdits(before, [change])), before);
    assert.ok([before.slice(0, change.from), before.slice(change.to), change.insert].every((part) => part.isWellFormed()));
  }
});

test('the caret tells which of two equal letters was typed', () => {
  assert.deepEqual(difference('ben', 'been', 2), edit(1, 1, 'e'));
  assert.deepEqual(difference('ben', 'been', 3), edit(2, 2, 'e'));
});

test('a finding moves with edits, and goes when its word changes', () => {
  const word = finding(4, 'word', { fixes: [{ label: 'Ik', edits: [edit(0, 3, 'Ik')] }] });
  assert.deepEqual(mapFinding(word, [edit(0, 0, 'O! ')]).fixes[0].edits, [edit(3, 6, 'Ik')]);
  assert.equal(mapFinding(word, [edit(8, 8, ' nu')]).to, 8);
  assert.equal(mapFinding(word, [edit(8, 8, 't')]), null);
  assert.equal(mapFinding(word, [edit(5, 6)]), null);
  assert.deepEqual(mapFinding(word, [edit(0, 1, 'Z')]).fixes, []);
});

test('a covering span stays on its word', () => {
  const covered = (...edits) => {
    const { from, to } = mapCovering({ from: 4, to: 8 }, edits);
    return applyEdits('het boek is', edits).slice(from, to);
  };
  assert.equal(covered(edit(8, 8, 'en')), 'boeken');
  assert.equal(covered(edit(4, 4, 'dag')), 'dagboek');
  assert.equal(covered(edit(4, 4, 'mooie ')), 'boek');
  assert.equal(covered(edit(8, 8, ' hier')), 'boek');
  assert.equal(covered(edit(0, 3, 'de'), edit(4, 8, 'krant'), edit(9, 11, 'was')), 'krant');
  assert.equal(covered(edit(4, 4, 'mooie '), edit(6, 8, 'om')), 'boom');
  assert.equal(covered(edit(2, 10)), '');
});

test('findings that arrive late are moved through the edits in flight', () => {
  const { connection, doc } = opened('Hij word ziek en moee.');
  doc.edit([edit(0, 0, '😀 ')]);
  doc.edit([edit(23, 24)]);
  connection.receive({ type: 'findings', version: 1, from: 0, to: 22, findings: [finding(4, 'word'), finding(17, 'moee')] });
  assert.deepEqual(doc.findings.map((f) => doc.text.slice(f.from, f.to)), ['word']);
  assert.equal(doc.status, 'checking');
  connection.receive({ type: 'findings', version: 3, from: 12, to: 24, findings: [] });
  assert.equal(doc.findings.length, 1);
  assert.equal(doc.status, 'checked');
});

test('what is sent rebuilds the text, also around a supposition', async () => {
  const { connection, doc } = opened('het boek is hier');
  doc.edit([edit(0, 3, 'de'), edit(4, 8, 'boeken'), edit(9, 11, 'zijn')]);
  await doc.request({ type: 'preview' }, [edit(3, 9, 'krant')]);
  let copy = '';
  for (const message of connection.sent) {
    copy = message.text ?? (message.changes ?? []).reduce((text, change) => applyEdits(text, [change]), copy);
    if (message.type === 'preview') assert.equal(copy, 'de krant zijn hier');
  }
  assert.equal(copy, 'de boeken zijn hier');
});

test('a reply about an older text is refused', async () => {
  const { doc } = opened('een');
  const reply = doc.request({ type: 'parses' });
  doc.edit([edit(3, 3, ' twee')]);
  await assert.rejects(reply, { code: 'stale' });
});

test('refused edits open the document once, and a refused document is not sent for ever', () => {
  const { connection, doc } = opened('a');
  doc.edit([edit(1, 1, 'b')]);
  doc.edit([edit(2, 2, 'c')]);
  for (const { id } of connection.sent.slice(1)) connection.receive({ type: 'error', request: 'edit', id });
  assert.deepEqual(connection.sent.slice(3).map(({ type, text }) => [type, text]), [['open', 'abc']]);
  connection.receive({ type: 'error', request: 'open', id: connection.sent[3].id, message: 'te lang' });
  assert.deepEqual([doc.status, doc.problem, connection.sent.length], ['refused', 'te lang', 4]);
  doc.edit([edit(0, 2)]);
  doc.rest();
  assert.deepEqual([connection.sent.at(-1).text, doc.status], ['c', 'checking']);
});

test('a suggestion that needs other edits is offered only with them', () => {
  const whole = { label: 'het kleine', edits: [edit(0, 2, 'het'), edit(3, 8, 'kleine')] };
  const other = { label: 'kinderen', edits: [edit(9, 13, 'kinderen')] };
  assert.deepEqual(repairs(finding(0, 'de', { suggestions: ['het'], fixes: [other, whole] })), [whole, other]);
});

test('undo takes typing back word by word, and redo brings it again', () => {
  const history = new History();
  let text = '';
  const apply = (steps) => steps.reduce((_, edits) => (text = applyEdits(text, edits)), text);
  for (const letter of 'de kat zit') {
    const edits = [edit(text.length, text.length, letter)];
    history.record(text, edits, true);
    apply([edits]);
  }
  assert.deepEqual([1, 2, 3, 4].map(() => apply(history.undo())), ['de kat ', 'de ', '', '']);
  assert.deepEqual([1, 2, 3, 4].map(() => apply(history.redo())), ['de ', 'de kat ', 'de kat zit', 'de kat zit']);
});

test('word edits rebuild any text', () => {
  const next = random(2);
  const text = () => Array.from({ length: next(25) }, () => ['ik', 'wij', 'de', ' ', ' ', '\n', '[naam]', '.'][next(8)]).join('');
  for (let i = 0; i < 2000; i++) {
    const [before, after] = [text(), text()];
    assert.equal(applyEdits(before, wordEdits(before, after)), after);
  }
});

test('a merely unknown word has an underline of its own', () => {
  const unknown = finding(0, 'zwurk', { rule: 'unknown-word', category: 'spelling' });
  assert.equal(lookOf({ ...unknown, suggestions: ['zwerk'] }), 'spelling');
  assert.equal(lookOf(unknown), 'unknown');
  assert.ok(UNDERLINES['.meelezer-unknown']);
});
