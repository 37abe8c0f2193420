import { acceleratorFor } from '@ndkit/core-engine';
import test from 'tape';
import { disable, enable } from '@ndkit/wasm';
import { restoreEngine } from 'ndkit-tools/testing';
import { MODULE } from '../dist/generated/module.js';
import { decodeBytes } from '../dist/decode.js';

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
  const { memory } = (await WebAssembly.instantiate(decodeBytes(MODULE.encoded))).instance.exports;
  t.ok(memory.buffer.byteLength < 14e6);
  t.throws(() => memory.grow(1), RangeError);
});
