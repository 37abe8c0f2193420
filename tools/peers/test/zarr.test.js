// Here because zarrita's Blosc, LZ4 and Zstandard codecs need eval, which the packages' own tests forbid.
import test from 'tape';
import * as zarr from 'zarrita';
import { Float16Array, ix, openZarr, read, write } from 'ndkit';
import {
  expectLikeMemory,
  forSeedsInTurn,
  readFixtures,
  rejectionOf,
  storeOfFixture,
  valuesOf,
} from 'ndkit-tools/testing';

test("stores that Python's zarr wrote give what its oindex and vindex do, and take writes", async (t) => {
  if (!globalThis.Float16Array) {
    globalThis.Float16Array = Float16Array;
    t.teardown(() => delete globalThis.Float16Array);
  }
  for (const { dtype, store: files, outer, points } of readFixtures('zarr')) {
    const store = storeOfFixture(files);
    const x = openZarr(await zarr.open.v2(store, { kind: 'array' }));
    const textOf = async (...terms) =>
      valuesOf(await read(x, ...terms))
        .flat(2)
        .map(String);
    t.equal(x.dtype, dtype);
    if (dtype === 'generic') {
      t.deepEqual(
        [await textOf([0, 4], 1, [3, 2]), await rejectionOf(write(x, 'a'))],
        [points.slice(1), 'Error: Cannot write to a read-only stored array. Text can only be read.'],
      );
      continue;
    }
    t.deepEqual(
      [await textOf(...ix([6, 0, 4], [4, 1]), '1::2'), await textOf([6, 0, 4], [4, 1, 1], [0, 3, 2])],
      [outer.map(String), points.map(String)],
      dtype,
    );

    const twin = await read(x);
    await forSeedsInTurn(t, 2, dtype, (random) => expectLikeMemory(random, x, twin));
    const whole = storeOfFixture(files).get(store.has('/0.0.0') ? '/0.0.0' : '/0/0/0');
    for (const length of [0, 5, whole.length - 9, whole.length - 1]) {
      store.set(store.has('/0.0.0') ? '/0.0.0' : '/0/0/0', whole.subarray(0, length));
      t.match(await rejectionOf(read(x, 0, 0, 0)), /cut short or malformed/, `${dtype} in ${length} bytes`);
    }
  }
});
