import { acceleratorFor } from '@ndkit/core-engine';
import test from 'tape';
import { disable, enable } from '@ndkit/wasm';
import { restoreEngine } from 'ndkit-tools/testing';
import { MODULE } from '../dist/generated/module.js';
import { loadWorkspace } from '../dist/workspace.js';

test('enable checks its options, and disable switches back', async (t) => {
  t.teardown(restoreEngine);
  for (const options of [{ minElements: -1 }, { least: 1 }]) {
    t.ok((await enable(options).catch((error) => error)) instanceof TypeError);
  }
  t.equal(await enable({ minElements: 5 }), true);
  t.deepEqual([acceleratorFor(4), acceleratorFor(5).minElements], [undefined, 5]);
  disable();
  t.equal(acceleratorFor(Infinity), undefined);
});

test("the module's memory cannot grow", async (t) => {
  const { heap, kernels } = await loadWorkspace(MODULE);
  t.ok(heap.length < 14e6);
  t.throws(() => kernels.memory.grow(1), RangeError);
});
