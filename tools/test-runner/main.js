// Runs the packages' tests once on each engine, and the other suites once. CONTRIBUTING.md lists the options.
import { fork } from 'node:child_process';
import { rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { enable } from '@ndkit/native';
import { fetchNode } from '../delivery/fetch-node.js';
import { installPeers } from '../peers/install.js';
import { root, run } from '../shell.js';
import { readTestOptions } from './options.js';
import { ENGINES, listTestFiles, nodeFlagsFor } from './suites.js';

const options = readTestOptions(process.argv.slice(2));
const totals = { passed: 0, failed: 0 };

function fail(message) {
  console.error(message);
  totals.failed += 1;
}

/** Runs a suite on this Node, or on another major `version`. Coverage is measured on this one. */
function runSuite(suite, version) {
  const execPath = version ? fetchNode(version) : process.execPath;
  const label = version ? `${suite} on Node ${version}` : suite;
  const args = [suite, ...(options.coverage && !version ? ['--coverage'] : []), ...options.words];
  const child = fork(new URL('suite.js', import.meta.url), args, {
    execPath,
    execArgv: nodeFlagsFor(suite),
    env: { ...process.env, PATH: [dirname(execPath), process.env.PATH].join(delimiter) },
  });
  let counts;
  child.on('message', (message) => (counts = message));
  return new Promise((resolve) => {
    child.on('close', (code, signal) => {
      if (counts) {
        console.log(`${label}: ${counts.passed} of ${counts.passed + counts.failed} tests pass`);
        totals.passed += counts.passed;
        totals.failed += counts.failed;
      } else {
        fail(`The run of ${label} ended early (${signal ?? `exit code ${code}`}).`);
      }
      resolve();
    });
  });
}

function chooseSuites() {
  if (options.engine) return [options.engine];
  const hasAddon = enable();
  if (!hasAddon && process.env.CI) fail('The add-on did not load. Run `npm run task:addon` to see why.');
  else if (!hasAddon) console.log('The add-on is not built, so the tests run on the other engines alone.');
  return [...ENGINES.filter((engine) => hasAddon || engine !== 'native'), 'workspace', 'types'];
}

const suites = [...chooseSuites(), ...['peers', 'delivery'].filter((suite) => options[suite])].filter(
  (suite) => listTestFiles(suite, options.words).length > 0,
);
if (suites.length === 0) fail(`No test file's path holds ${options.words.join(' or ')}.`);
if (suites.includes('peers')) installPeers();

rmSync(join(root, '.nyc_output'), { recursive: true, force: true });
await Promise.all(suites.map((suite) => runSuite(suite)));

const dependOnNode = suites.filter((suite) => ENGINES.includes(suite) || suite === 'workspace');
for (const version of options.node.filter((major) => major !== process.versions.node.split('.')[0])) {
  await Promise.all(dependOnNode.map((suite) => runSuite(suite, version)));
}

if (options.coverage) {
  try {
    console.log(run('nyc', ['report', '--nycrc-path', 'etc/nycrc.json']));
  } catch (error) {
    fail(error.message);
  }
}

console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
