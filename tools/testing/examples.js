// Runs the `js` blocks of every Markdown file, which takes in the doc comments through the package READMEs.
// A line `expression; // => value` is checked, and so is `statement; // throws ErrorClass`.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'tape';
import { listPackages } from '../packages/workspace.js';
import { root, write } from '../shell.js';
import { restoreEngine } from './engines.js';

const markdownIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

const importsPeer = (code) => /from '(?!node:|ndkit|@ndkit)/.test(code);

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
        write(path, withAssertions(code));
        t.equal(await import(pathToFileURL(path)).then(() => undefined, String), undefined, `block ${number + 1}`);
      }
      process.chdir(root);
      rmSync(folder, { recursive: true });
      restoreEngine();
    });
  }
}
