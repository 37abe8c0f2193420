// Runs every test file in this one process, on the engine named by the first argument.
// `peers` instead runs the tests that need other libraries, and `delivery` those of packing, bundles and browsers.
import { register } from 'node:module';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import tape from 'tape';
import { listFiles, listPackages } from '../packages/workspace.js';
import { root, write } from '../shell.js';

const [suite, ...args] = process.argv.slice(2);
const words = args.filter((arg) => !arg.startsWith('--'));
const packages = listPackages();

if (args.includes('--coverage')) register('./instrument.js', import.meta.url);
// Loading every package first makes an untested one count against coverage.
for (const { name } of packages) await import(name);
process.env.NDKIT_TEST_ENGINE = suite;
(await import('ndkit-tools/testing')).restoreEngine();

const ownFolders = [...packages.map(({ folder }) => join(folder, 'test')), join(root, 'tools/test')];
const folders = suite === 'peers' || suite === 'delivery' ? [join(root, 'tools', suite, 'test')] : ownFolders;
const files = folders
  .flatMap((folder) => listFiles(folder, '.test.js'))
  .filter((file) => words.length === 0 || words.some((word) => file.includes(word)));

const results = new PassThrough({ objectMode: true });
tape.wait();
tape.getHarness({ objectMode: true, stream: results });
for (const file of files) await import(pathToFileURL(file));

const tests = new Map();
results.on('data', (event) => {
  if (event.type === 'test') tests.set(event.id, { name: event.name, assertions: 0, failures: 0 });
  if (event.type !== 'assert') return;
  const current = tests.get(event.test);
  current.assertions += 1;
  if (event.ok) return;
  current.failures += 1;
  if (current.failures > 5) return;
  const values = inspect({ expected: event.expected, actual: event.actual }, { depth: 5, breakLength: 120 });
  console.error(`FAIL [${suite}] ${current.name}: ${event.name}\n  ${event.at}\n  ${values}`);
});
results.on('end', () => {
  const empty = [...tests.values()].filter(({ assertions }) => assertions === 0);
  for (const { name } of empty) console.error(`FAIL [${suite}] ${name}: asserts nothing`);
  const failed = empty.length + [...tests.values()].filter(({ failures }) => failures > 0).length;
  if (globalThis.__coverage__) write(join(root, `.nyc_output/${suite}.json`), JSON.stringify(globalThis.__coverage__));
  process.send({ passed: tests.size - failed, failed }, () => process.exit());
});
if (files.length > 0) tape.run();
else results.end();
