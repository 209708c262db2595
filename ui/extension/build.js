// Builds the extension into a folder that a browser can load: npm run extension -- [--out FOLDER] [--version v1.2.3]

import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const json = (name) => JSON.parse(readFileSync(here(name), 'utf8'));

const { values } = parseArgs({ options: { out: { type: 'string' }, version: { type: 'string' } } });
const out = resolve(values.out ?? here('../dist/extension'));
const release = (values.version ?? json('../package.json').version).replace(/^v/, '');
const version = /^\d+\.\d+\.\d+/.exec(release)?.[0];
if (!version) throw new Error(`${values.version} is no version such as v1.2.3`);

// A content script cannot be a module, hence the bundler.
const entryPoints = ['content.js', 'worker.js', 'options.js', 'popup.js', 'page.css'].map(here);
await build({ entryPoints, outdir: out, absWorkingDir: here('..'), bundle: true, logLevel: 'warning' });
for (const name of ['options.html', 'popup.html', 'icon-32.png', 'icon-128.png']) copyFileSync(here(name), join(out, name));
copyFileSync(here('../../LICENSE'), join(out, 'LICENSE'));
writeFileSync(join(out, 'manifest.json'), `${JSON.stringify({ ...json('manifest.json'), version, version_name: release }, null, 2)}\n`);
console.log(`The extension is in ${out}. Load that folder at chrome://extensions, in developer mode.`);
