import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'tape';
import { derive, findStale } from '../derive.js';
import { umbrellaPlaces } from '../layers.js';
import { readExports } from '../source.js';
import { listPackages } from '../workspace.js';
import { write } from '../../shell.js';

const source = (name, imports = '') =>
  `${imports}\n/**\n * Does it.\n * @example\n * ${name}();\n */\nexport function ${name}(): void {}\nexport default ${name};\n`;

test('the package check finds imports against the layering, cycles, unknown imports and stale files', async (t) => {
  const workspace = mkdtempSync(join(tmpdir(), 'ndkit-workspace-'));
  t.teardown(() => rmSync(workspace, { recursive: true }));
  const add = (path, text) => {
    write(join(workspace, 'packages', path, 'src/index.ts'), text);
    write(join(workspace, 'packages', path, 'test/a.test.js'), '');
  };
  add('ndarray/base/low', source('low'));
  add('ndarray/high', source('high', "import '@ndkit/ndarray-base-low';"));
  const { files, problems } = await derive(workspace);
  t.deepEqual(problems, []);
  for (const [path, text] of files) write(path, text);
  t.deepEqual(findStale((await derive(workspace)).files), []);

  add('ndarray/base/low', source('low', "import '@ndkit/ndarray-high';\nimport '@stdlib/ndarray';"));
  const broken = await derive(workspace);
  t.match(broken.problems[0], /base layer and imports @ndkit\/ndarray-high from the public layer/);
  t.match(broken.problems[1], /imports @stdlib\/ndarray/);
  t.equal(findStale(broken.files).length, 2, 'its manifest and its references');

  const problemsAfter = async (path, text) => (add(path, text), (await derive(workspace)).problems.join('\n'));
  add('ndarray/base/low', source('low'));
  add('ndarray/internal/own', source('own'));
  t.match(
    await problemsAfter('array/other', source('other', "import '@ndkit/ndarray-internal-own';")),
    /internal to ndarray/,
  );
  t.match(
    await problemsAfter('core/deep', source('deep', "import '@ndkit/ndarray-base-low';")),
    /core layer and imports/,
  );
  add('core/deep', source('deep'));
  t.equal(await problemsAfter('array/other', source('other', "import '@ndkit/ndarray-base-low';")), '');
  t.match(
    await problemsAfter('ndarray/high', source('high', "import '@ndkit/array-other';")),
    /^These folders import one another: array -> ndarray -> array/,
  );
  write(join(workspace, 'packages/core/deep/src/part.ts'), "import type { deep } from './index.js';");
  t.match(
    await problemsAfter('core/deep', source('deep', "import './part.js';")),
    /files import one another: core.deep.src.index.ts -> core.deep.src.part.ts/,
  );
});

test('each package exports its function by name, as the default, and from require()', async (t) => {
  const require = createRequire(import.meta.url);
  for (const { name, folder } of listPackages()) {
    const { main } = readExports(folder);
    if (!main) continue;
    const namespace = await import(name);
    t.ok(namespace.default === namespace[main.name] && require(name) === namespace.default, name);
    t.equal(require(name)[main.name], namespace.default, `${name}, by name from require()`);
  }
});

test('each public package is at its path in the umbrella', async (t) => {
  const require = createRequire(import.meta.url);
  for (const { name, path } of listPackages().filter(({ path }) => umbrellaPlaces(path).length > 0)) {
    t.deepEqual({ ...(await import(`ndkit/${path}`)) }, { ...(await import(name)) }, path);
    t.equal(require(`ndkit/${path}`), require(name));
  }
});
