import test from 'tape';
import { restoreEngine } from 'ndkit-tools/testing';

// Runs every `js` block of every Markdown file, which takes in the doc comments through the package READMEs.
// A line `expression; // => value` is checked, and so is `statement; // throws ErrorClass`.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listPackages } from '../packages/workspace.js';
import { root, write } from '../shell.js';

const markdownIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

function withAssertions(code) {
  const checked = code
    .replace(/^( *)(\S.*); \/\/ => (.*)$/gm, '$1t.deepEqual($2, $3);')
    .replace(/^( *)(\S.*); \/\/ throws (\w+).*$/gm, '$1t.throws(() => { $2; }, $3);');
  return `const { t } = globalThis.ndkitExample; const console = { log() {} }; ${checked}`;
}

for (const file of [root, join(root, 'docs'), ...listPackages().map(({ folder }) => folder)].flatMap(markdownIn)) {
  const blocks = [...readFileSync(file, 'utf8').matchAll(/^```js\n([^]*?)^```$/gm)].map((match) => match[1]);
  if (blocks.length === 0) continue;
  test(`the examples in ${relative(root, file)} run`, async (t) => {
    // Below tools/, examples can import the other libraries that the docs mention.
    mkdirSync(join(root, 'tools/build'), { recursive: true });
    const folder = mkdtempSync(join(root, 'tools/build/example-'));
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
