// One browser and one server for all the suites, which run one after the other.

import { after, describe } from 'node:test';
import documents from './author-documents.js';
import files from './author-files.js';
import long from './author-long.js';
import author from './author.js';
import extension from './extension.js';
import { launch } from './harness.js';
import letters from './letters.js';
import plugin from './plugin.js';
import quality from './quality.js';
import richtext from './richtext.js';
import school from './school.js';
import spreadsheet from './spreadsheet.js';
import teacher from './teacher.js';
import zinsdelen from './zinsdelen.js';

const world = await launch();
describe('in Chromium', () => {
  after(world.close);
  for (const [name, suite] of Object.entries({ plugin, richtext, extension, author, documents, files, long, spreadsheet, school, teacher, zinsdelen, letters, quality })) describe(name, () => suite(world));
});
