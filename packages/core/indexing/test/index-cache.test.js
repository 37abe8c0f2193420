import { setImmediate } from 'node:timers/promises';
import test from 'tape';
import { IndexObject } from '@ndkit/core-indexing';
import { ArrayIndex, array2fancy } from 'ndkit';

async function collectGarbage() {
  await setImmediate();
  globalThis.gc();
  await setImmediate();
}

test('an index that is never used is collected, but not one that persists or whose key is in use', async (t) => {
  const make = (options) => {
    const data = [1, 0];
    return { id: ArrayIndex(data, options).id, data: new WeakRef(data) };
  };
  const [unused, persistent, key] = [make(), make({ persist: true }), String(ArrayIndex([1]))];
  await collectGarbage();
  t.deepEqual([unused.data.deref(), IndexObject.get(unused.id)], [undefined, null]);
  t.deepEqual(IndexObject.get(persistent.id).data, [1, 0]);
  t.deepEqual([...array2fancy([5, 6])[key]], [6]);
  IndexObject.free(persistent.id);
  await collectGarbage();
  t.equal(persistent.data.deref(), undefined);
});

test('only a bounded number of indices are held for their keys', async (t) => {
  const watched = Array.from({ length: 200 }, () => {
    const index = ArrayIndex([0]);
    String(index);
    return new WeakRef(index);
  });
  await collectGarbage();
  t.equal(watched.filter((reference) => reference.deref()).length, 64);
});
