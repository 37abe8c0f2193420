// Runs the tests once on each engine. Arguments: --coverage, --peers, --delivery, and words that a test file's path must hold.
import { fork } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { enable } from '@ndkit/native';
import { installPeers } from '../peers/install.js';
import { root, run } from '../shell.js';

const args = process.argv.slice(2);
const totals = { passed: 0, failed: 0 };

function fail(message) {
  console.error(message);
  totals.failed += 1;
}

function runSuite(suite) {
  // ndkit must work without eval. stdlib and some tools need it.
  const execArgv =
    suite === 'peers' || suite === 'delivery' ? [] : ['--disallow-code-generation-from-strings', '--expose-gc'];
  const child = fork(new URL('suite.js', import.meta.url), [suite, ...args], { execArgv });
  let counts;
  child.on('message', (message) => (counts = message));
  return new Promise((resolve) => {
    child.on('close', (code, signal) => {
      if (counts) {
        console.log(`${suite}: ${counts.passed} of ${counts.passed + counts.failed} tests pass`);
        totals.passed += counts.passed;
        totals.failed += counts.failed;
      } else {
        fail(`The ${suite} run ended early (${signal ?? `exit code ${code}`}).`);
      }
      resolve();
    });
  });
}

const suites = ['javascript', 'wasm'];
if (enable()) suites.push('native');
else if (process.env.CI) fail('The add-on did not load. Run `npm run task:addon` to see why.');
else console.log('The add-on is not built, so the tests run on the other engines alone.');

if (args.includes('--peers')) {
  installPeers();
  suites.push('peers');
}
if (args.includes('--delivery')) suites.push('delivery');
rmSync(join(root, '.nyc_output'), { recursive: true, force: true });
await Promise.all(suites.map(runSuite));

if (args.includes('--coverage')) {
  try {
    console.log(run('nyc', ['report', '--nycrc-path', 'etc/nycrc.json']));
  } catch (error) {
    fail(error.message);
  }
}
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
