// Runs the `js` blocks of every Markdown file, which takes in the doc comments through the package READMEs.
// A line `expression; // => value` is checked, and so is `statement; // throws ErrorClass`.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'tape';
import { listPackages } from '../packages/workspace.js';
import { root, write } from '../shell.js';
import { restoreEngine } from './engines.js';
import { serveFolder, writePythonFolders } from './folders.js';

const markdownIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

const EXAMPLE_SITE = 'https://example.org';

/** An example that opens a URL needs a server, and for Zarr the eval that the packages' own tests forbid. */
const importsPeer = (code) => /from '(?!node:|ndkit|@ndkit)/.test(code) || code.includes(EXAMPLE_SITE);

/** Serves on loopback what the examples look for at their made-up site. */
async function serveExampleSite(t) {
  const [folder] = writePythonFolders();
  renameSync(join(folder, 'climate-3'), join(folder, 'climate.zarr'));
  return (await serveFolder(t, folder)).url;
}

function withAssertions(code) {
  const checked = code
    .replace(/^( *)(\S.*); \/\/ => (.*)$/gm, '$1t.deepEqual($2, $3);')
    .replace(/^( *)(\S.*); \/\/ throws (\w+).*$/gm, '$1t.throws(() => { $2; }, $3);');
  return `const { t } = globalThis.ndkitExample; const console = { log() {} }; ${checked}`;
}

/** Each Markdown file with its examples: either those that import another library, or the rest. */
export function listExamples({ withPeers }) {
  const files = [root, join(root, 'docs'), ...listPackages().map(({ folder }) => folder)].flatMap(markdownIn);
  const blocksIn = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^```js\n([^]*?)^```$/gm)]
      .map((match) => match[1])
      .filter((code) => importsPeer(code) === withPeers);
  return files.map((file) => [file, blocksIn(file)]).filter(([, blocks]) => blocks.length > 0);
}

/** Where examples are written, so that their imports resolve. */
export const exampleFolder = ({ withPeers }) => join(root, withPeers ? 'tools/peers/build' : 'tools/build');

/** Adds a test that runs each file's examples. */
export function testExamples(options) {
  const scratch = exampleFolder(options);
  for (const [file, blocks] of listExamples(options)) {
    test(`the examples in ${relative(root, file)} run`, async (t) => {
      mkdirSync(scratch, { recursive: true });
      const folder = mkdtempSync(join(scratch, 'example-'));
      globalThis.ndkitExample = { t };
      process.chdir(folder);
      for (const [number, code] of blocks.entries()) {
        const path = join(folder, `${number}.js`);
        const site = code.includes(EXAMPLE_SITE) ? await serveExampleSite(t) : EXAMPLE_SITE;
        write(path, withAssertions(code.replaceAll(EXAMPLE_SITE, site)));
        t.equal(await import(pathToFileURL(path)).then(() => undefined, String), undefined, `block ${number + 1}`);
      }
      process.chdir(root);
      rmSync(folder, { recursive: true });
      restoreEngine();
    });
  }
}
