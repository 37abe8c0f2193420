import { PassThrough } from 'node:stream';
import { inspect } from 'node:util';
import tape from 'tape';

const MOST_REPORTED = 5;

/** Runs the tests that `load` defines, prints their failures under a `label`, and gives `{ passed, failed }`. */
export async function runTests(label, load) {
  const results = new PassThrough({ objectMode: true });
  tape.wait();
  tape.getHarness({ objectMode: true, stream: results });
  await load();

  const tests = new Map();
  results.on('data', (event) => {
    if (event.type === 'test' && !event.skip) tests.set(event.id, { name: event.name, assertions: 0, failures: 0 });
    if (event.type !== 'assert' || !tests.has(event.test)) return;
    const current = tests.get(event.test);
    current.assertions += 1;
    if (event.ok || ++current.failures > MOST_REPORTED) return;
    const values = inspect({ expected: event.expected, actual: event.actual }, { depth: 5, breakLength: 120 });
    console.error(`FAIL [${label}] ${current.name}: ${event.name}\n  ${event.at}\n  ${values}`);
  });
  await new Promise((resolve) => {
    results.on('end', resolve);
    tape.run();
  });

  const empty = [...tests.values()].filter(({ assertions }) => assertions === 0);
  for (const { name } of empty) console.error(`FAIL [${label}] ${name}: asserts nothing`);
  const failed = empty.length + [...tests.values()].filter(({ failures }) => failures > 0).length;
  return { passed: tests.size - failed, failed };
}
