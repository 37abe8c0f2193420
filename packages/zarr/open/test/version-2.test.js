// Stores that Python's zarr wrote.
import test from 'tape';
import * as zarr from 'zarrita';
import { Float16Array, openZarr, read, write } from 'ndkit';
import { readFixtures, rejectionOf, storeOfFixture, valuesOf } from 'ndkit-tools/testing';

const textOf = async (x) =>
  valuesOf(await read(x))
    .flat()
    .map(String);

test("fill values, text, byte orders and filters give what Python's zarr reads, or are refused by name", async (t) => {
  if (!globalThis.Float16Array) {
    globalThis.Float16Array = Float16Array;
    t.teardown(() => delete globalThis.Float16Array);
  }
  for (const { name, store: files, values, takesWrites, refusal } of readFixtures('zarr-features')) {
    const store = storeOfFixture(files);
    const touched = [];
    const watched = { get: (key) => (touched.push(key), store.get(key)), set: (key, bytes) => store.set(key, bytes) };
    const open = async (from) => openZarr(await zarr.open.v2(from, { kind: 'array' }));
    const x = await open(watched);
    if (refusal) {
      for (const action of [read(x), write(x, 0)]) {
        t.match(await rejectionOf(action), new RegExp(`Cannot use .*${refusal}`));
      }
      t.deepEqual(
        touched.filter((key) => !key.startsWith('/.z')),
        [],
        'no chunk is touched',
      );
      continue;
    }
    const expected = values.map((value) => String(x.dtype.startsWith('float') ? Number(value) : value));
    t.deepEqual([await textOf(x), await textOf(x)], [expected, expected], name);
    t.deepEqual(
      await textOf(await open(await zarr.withConsolidatedMetadata(store))),
      expected,
      `${name}, consolidated`,
    );
    if (takesWrites) {
      // One element of a stored chunk, and one of a missing chunk.
      await write(x, await read(x, '0, 1, None'), [1, 3], 0);
      t.deepEqual(
        await textOf(await open(store)),
        expected.with(3, expected[1]).with(9, expected[1]),
        `${name}, written`,
      );
    } else {
      t.match(await rejectionOf(write(x, await read(x, 0, 0))), /can only be read|nothing was stored/, name);
      t.deepEqual(store, storeOfFixture(files));
    }
  }
});

test('text that is cut short, and floats that a delta filter would change, are errors', async (t) => {
  const storeWith = (part) =>
    storeOfFixture(readFixtures('zarr-features').find(({ name }) => name.includes(part)).store);
  const text = storeWith('VLenUTF8');
  text.set('/0.0', text.get('/0.0').subarray(0, -1));
  t.match(await rejectionOf(read(openZarr(await zarr.open(text)))), /chunk at \[0, 0\] is cut short/);
  const floats = openZarr(await zarr.open(storeWith("Delta(dtype='<f8')")));
  t.match(await rejectionOf(write(floats, NaN, 0, 0)), /^Error: The delta filter .* would not give these floats back/);
  t.equal(await read(floats, 0, 1), 6);
});
