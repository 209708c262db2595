import { element, fill } from '../../src/dom.js';
import { toLink } from '../school/assignment.js';
import { curriculum, scope } from '../school/curriculum.js';
import { Shelf, openWork } from '../school/shelf.js';
import { merge } from '../school/work.js';
import { download, onChoose, onDrop } from '../shared/files.js';
import { byId, connection, counted, notify, onClick, reporting } from '../shared/shell.js';
import { assess } from './assess.js';
import { setUpAssignment, showOptions } from './assign.js';
import { toCsv } from './csv.js';
import { Paper } from './paper.js';
import { summary, summaryRows } from './summary.js';

/** @import {Work} from '../school/work.js' */

/** A browser drops downloads that follow each other faster. */
const DOWNLOAD_PAUSE_MS = 150;

const shelf = new Shelf('class');
/** @type {Map<string, Paper>} By the id of the work. */
const papers = new Map();
/** @type {Set<string>} The ids of those that the browser could not store. */
const unstored = new Set();
const chosen = byId('chosen', 'select');

/** @param {Paper} paper */
const linkOf = ({ work }) => toLink(work.assignment) || '?';
const onShow = () => [...papers.values()].filter((paper) => !chosen.value || linkOf(paper) === chosen.value).sort((a, b) => a.name.localeCompare(b.name, 'nl', { numeric: true }));

/** @param {Work} work */
function store(work) {
  if (shelf.put(work)) return void unstored.delete(work.id);
  unstored.add(work.id);
  notify('Deze browser kan de klas niet onthouden. Geef de teksten met je opmerkingen terug voordat je deze pagina sluit.');
}

/** @param {Work} work It takes the place of an earlier copy. */
function place(work) {
  const remove = () => erase([paper], `Het werk van ${paper.name}`);
  /** @type {Paper} */
  const paper = papers.get(work.id) ?? new Paper(work, { store, remove });
  papers.set(work.id, paper);
  paper.replace(work);
}

/**
 * @param {Paper[]} some
 * @param {string} what
 */
function erase(some, what) {
  if (!confirm(`${what} met je opmerkingen van deze pagina halen? De bestanden zelf blijven bestaan.`)) return;
  for (const { work } of some) {
    papers.delete(work.id);
    unstored.delete(work.id);
    shelf.remove(work);
  }
  fill(byId('refused'));
  return refresh();
}

/** @param {File[]} files One that cannot be opened is named, and does not keep the others out. */
async function add(files) {
  fill(byId('refused'));
  let again = 0;
  for (const file of files) {
    const open = async () => {
      const arrived = await openWork(file);
      const own = papers.get(arrived.id)?.work;
      const work = own ? merge(own, arrived) : arrived;
      if (own) again++;
      place(work);
      store(work);
    };
    await reporting(open, ({ message }) => byId('refused').append(element('li', {}, message)));
  }
  if (again > 0 && unstored.size === 0) notify(`Van ${counted(again, 'tekst', 'teksten')} had je al een bestand. De nieuwste versie staat er nu, met je opmerkingen.`);
  byId('making', 'details').open = false;
  chosen.value = '';
  await refresh();
}

let refreshing = Promise.resolve();

/** Shows the class, and checks the texts that have not been. One refresh waits for the other. */
const refresh = () => (refreshing = refreshing.then(() => reporting(showClass, () => fill(byId('status'), 'Ik kijk de teksten na zodra er verbinding is.'))));

async function showClass() {
  byId('dropzone').hidden = papers.size > 0;
  for (const control of document.querySelectorAll('[data-needs-class]')) control.toggleAttribute('hidden', papers.size === 0);
  if (![...papers.values()].some((paper) => linkOf(paper) === chosen.value)) chosen.value = '';
  const views = onShow().map(({ view }) => view);
  // Putting them in again would take the focus from a comment that is being typed.
  if (views.length !== byId('papers').childElementCount || views.some((view, i) => view !== byId('papers').children[i])) fill(byId('papers'), ...views);
  if (papers.size === 0) return (byId('choosing').hidden = true), fill(byId('status')), fill(byId('summary'));

  const { kinds } = await curriculum();
  const waiting = onShow().filter(({ assessment }) => !assessment || assessment.problem);
  for (const [i, paper] of waiting.entries()) {
    fill(byId('status'), `Ik kijk tekst ${i + 1} van ${waiting.length} na…`);
    const { changed } = paper.work;
    const assessment = await assess(paper.work);
    if (changed === paper.work.changed) paper.assessment = assessment;
    paper.show(kinds);
  }
  await showAssignments();
  fill(byId('summary'), ...summary(kinds, onShow()));
}

/** Says what the texts were checked for. With several assignments, the teacher can choose one. */
async function showAssignments() {
  /** @type {Map<string, string>} */
  const titles = new Map();
  for (const paper of papers.values()) {
    const { assignment } = paper.work;
    titles.set(linkOf(paper), `${assignment.title || 'Zonder titel'} (${(await scope(assignment)).title.toLowerCase()})`);
  }
  const { value } = chosen;
  fill(chosen, element('option', { value: '' }, 'Alle opdrachten'), ...[...titles].map(([link, title]) => element('option', { value: link, selected: link === value }, title)));
  byId('choosing').hidden = titles.size < 2;
  const parts = [...titles].flatMap(([link, title]) => {
    const texts = onShow().filter((paper) => linkOf(paper) === link).length;
    return texts > 0 ? `${title}: ${counted(texts, 'tekst', 'teksten')}.` : [];
  });
  fill(byId('status'), parts.join(' '));
}

/** @param {boolean} texts Whether each text follows on a sheet of its own. */
async function printClass(texts) {
  await refresh();
  document.body.classList.toggle('only-class', !texts);
  print();
}

onChoose('add', add);
onDrop(add);
chosen.addEventListener('change', refresh);
onClick('print-class', () => printClass(false));
onClick('print-all', () => printClass(true));
onClick('csv', async () => {
  await refresh();
  download('klas.csv', toCsv(summaryRows((await curriculum()).kinds, onShow())), 'text/csv;charset=utf-8');
});
onClick('return-all', async () => {
  const all = onShow();
  for (const paper of all) {
    paper.giveBack();
    await new Promise((resolve) => setTimeout(resolve, DOWNLOAD_PAUSE_MS));
  }
  notify(`${counted(all.length, 'bestand gaat', 'bestanden gaan')} naar je downloads. Vraagt de browser of dat mag, sta het dan toe.`);
});
onClick('clear', () => erase(onShow(), counted(onShow().length, 'tekst', 'teksten')));
document.addEventListener('selectionchange', () => {
  const selection = getSelection();
  if (selection?.rangeCount) for (const paper of papers.values()) paper.select(selection.getRangeAt(0));
});
addEventListener('beforeunload', (event) => {
  for (const paper of papers.values()) paper.addComment();
  if (unstored.size > 0) event.preventDefault();
});
document.querySelector('.skip')?.setAttribute('href', '#main');

setUpAssignment();
shelf.all().forEach(place);
shelf.onStored((work) => (place(work), refresh()));
byId('making', 'details').open = papers.size === 0;
connection.addEventListener('online', () => (reporting(showOptions, () => {}), refresh()));
refresh();
