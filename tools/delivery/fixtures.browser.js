import * as ndkit from '../../packages/ndkit/bundles/ndkit.js';
import { findFailures, FIXTURE_NAMES } from '../fixtures/check.js';

function allowsEval() {
  try {
    // eslint-disable-next-line no-eval -- This shows that the page's policy is in force.
    return globalThis.eval('true');
  } catch {
    return false;
  }
}

const engine = await ndkit.accelerate();
const hasWasm = await ndkit.wasm.enable({ minElements: 0 });
const outcome = { allowsEval: allowsEval(), engine, hasWasm, count: 0, failures: [] };
for (const name of FIXTURE_NAMES) {
  const fixtures = await (await fetch(`/tools/fixtures/data/${name}.json`)).json();
  outcome.count += fixtures.length;
  outcome.failures.push(...findFailures(ndkit, name, fixtures).slice(0, 3));
}
await fetch('/outcome', { method: 'POST', body: JSON.stringify(outcome) });
