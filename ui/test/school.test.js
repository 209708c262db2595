// What the school pages do without a browser: the link, the file and the CSV.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { NO_ASSIGNMENT, fromLink, toLink } from '../pages/school/assignment.js';
import { fileName, keepVersion, merge, moveComments, readWork, writeWork } from '../pages/school/work.js';
import { toCsv } from '../pages/teacher/csv.js';

const fixture = readFileSync(new URL('../testdata/work-v1.school.json', import.meta.url), 'utf8');
const work = () => readWork(fixture, 'werk');
const quoted = ({ text, comments }) => comments.map(({ from, to }) => text.slice(from, to));

test('an assignment comes out of its link as it went in, and its text is not sent', () => {
  const assignment = { title: 'Één & twee', task: '100% #1?\nSchrijf a+b, of c.', level: 2, kinds: ['past', 'rare'], words: ['zo’n', 'enz.'] };
  const link = new URL(`school${toLink(assignment)}`, 'http://localhost');
  assert.deepEqual(fromLink(link), assignment);
  assert.equal(link.search, '?niveau=2&soorten=past,rare');
  assert.doesNotMatch(link.href, /\.$/);
  assert.equal(fromLink({ search: '?niveau=-1e9', hash: '#text' }), undefined);
  assert.deepEqual(fromLink({ search: '', hash: '#woorden=a/b,%2B,kat' }), { ...NO_ASSIGNMENT, words: ['kat'] });
});

test('a file of version 1 is read whole', () => {
  assert.equal(`${writeWork(work(), 1)}\n`, fixture);
});

test('a file that cannot be opened is named, with the reason', () => {
  for (const [content, reason] of [['', /is leeg/], ['null', /geen werk/], ['Hallo', /geen werk/], [fixture.slice(0, -9), /beschadigd/], [fixture.replace('"version": 1', '"version": 2'), /nieuwere/]]) {
    assert.throws(() => readWork(content, 'a.json'), ({ message }) => message.startsWith('‘a.json’') && reason.test(message));
  }
});

test('damage to any field of a file is noticed', () => {
  const file = JSON.parse(fixture);
  const damage = (parent) => {
    for (const [key, value] of Object.entries(parent)) {
      for (parent[key] of [null, -1.5]) assert.throws(() => readWork(JSON.stringify(file), 'a'), { name: 'RequestError' }, key);
      parent[key] = value;
      if (typeof value === 'object') damage(value);
    }
  };
  damage(file);
});

test('of two copies the later text stands, with the comments of both and the other text in its history', () => {
  const returned = { ...work(), text: `${work().text} Einde.` };
  const own = { ...work(), changed: '2026-12-02T08:00:00.000Z', text: 'Papa werd boos. Dag.', comments: [] };
  for (const merged of [merge(own, returned), merge(returned, own)]) {
    assert.deepEqual([merged.text, quoted(merged)], [own.text, ['boos']]);
    assert.deepEqual([merged.versions.length, merged.versions.at(-1).text], [3, returned.text]);
    assert.deepEqual(merge(merged, returned), merged);
  }
  assert.deepEqual(merge({ ...own, text: 'Iets anders.' }, returned).comments.map(({ from, to, text }) => [from, to, text]), [[0, 0, 'Waarom?']]);
});

test('a comment follows a passage that is cut and pasted', () => {
  const { text, comments } = work();
  moveComments(comments, [{ from: 54, to: text.length, insert: '' }], text.slice(0, 54));
  const pasted = text.slice(54) + text.slice(0, 54);
  moveComments(comments, [{ from: 0, to: 0, insert: text.slice(54) }], pasted);
  assert.deepEqual(quoted({ text: pasted, comments }), ['boos']);
});

test('the history is bounded, and keeps the first text, the last, and all that were handed in', () => {
  const long = work();
  for (let i = 0; i < 100; i++) keepVersion(Object.assign(long, { text: `Tekst ${i}` }), 'checked');
  assert.equal(long.versions.length, 21);
  assert.deepEqual([...long.versions.slice(0, 2), long.versions.at(-1).text], [...work().versions, 'Tekst 99']);
});

test('a name cannot spoil the name of a file', () => {
  assert.equal(fileName({ ...work(), name: '../Zoë: "3/4"' }, '.txt'), 'Zoë 3 4 - Het uitje.txt');
});

test('in CSV, text stays text', () => {
  for (const text of ['=1+1', ' +31', '-Hoi, zei hij', '@a', '\tx', '007', '1-2', '3 mei', '1e5', 'WAAR']) assert.equal(toCsv([[text]]), `\ufeff"'${text}"\r\n`);
  assert.equal(toCsv([['a;"b"\nc', 3, ''], ['Groep 7', '3 katten']]), '\ufeff"a;""b""\nc";3;\r\n"Groep 7";"3 katten"\r\n');
});
