// Runs the tests once on each engine. Arguments: --coverage, --stdlib, and words that a test file's path must hold.
import { fork } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { enable } from '@ndkit/native';
import { root, run } from '../shell.js';

const args = process.argv.slice(2);
const totals = { passed: 0, failed: 0 };

function fail(message) {
  console.error(message);
  totals.failed += 1;
}

function runSuite(engine) {
  const execArgv = ['--disallow-code-generation-from-strings', '--expose-gc'];
  const child = fork(new URL('suite.js', import.meta.url), [engine, ...args], { execArgv });
  let counts;
  child.on('message', (message) => (counts = message));
  return new Promise((resolve) => {
    child.on('close', (code, signal) => {
      if (counts) {
        console.log(`${engine} engine: ${counts.passed} of ${counts.passed + counts.failed} tests pass`);
        totals.passed += counts.passed;
        totals.failed += counts.failed;
      } else {
        fail(`The ${engine} run ended early (${signal ?? `exit code ${code}`}).`);
      }
      resolve();
    });
  });
}

const engines = ['javascript'];
if (enable()) engines.push('native');
else if (process.env.CI) fail('The add-on did not load. Run `npm run task:addon` to see why.');
else console.log('The add-on is not built, so the tests run on the JavaScript engine alone.');

if (args.includes('--stdlib')) (await import('../peers/install.js')).installPeers();
rmSync(join(root, '.nyc_output'), { recursive: true, force: true });
await Promise.all(engines.map(runSuite));

if (args.includes('--coverage')) {
  try {
    console.log(run('nyc', ['report', '--nycrc-path', 'etc/nycrc.json']));
  } catch (error) {
    fail(error.message);
  }
}
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
