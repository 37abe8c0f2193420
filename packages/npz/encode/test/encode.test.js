import test from 'tape';
import { encodeNpz } from '@ndkit/npz-encode';
import { broadcastArray, decodeNpz, get, zeros } from 'ndkit';
import { arange, errorOf, valuesOf } from 'ndkit-tools/testing';

test('encodeNpz stores or compresses named arrays, the same way each time', (t) => {
  const arrays = new Map([
    ['__proto__', zeros([1000])],
    ['a/b', get(arange([3]), '::-1')],
  ]);
  const [stored, compressed] = [false, true].map((compress) => encodeNpz(arrays, { compress }));
  t.ok(compressed.length < stored.length / 10);
  for (const file of [stored, compressed]) {
    t.deepEqual(
      [Object.keys(decodeNpz(file)), valuesOf(decodeNpz(file)['a/b'])],
      [
        ['__proto__', 'a/b'],
        [2, 1, 0],
      ],
    );
  }
  t.ok(
    Object.values(decodeNpz(stored)).every((x) => x.data.buffer === stored.buffer),
    'stored arrays are aligned, and so are not copied',
  );
  t.deepEqual(encodeNpz(Object.fromEntries(arrays)), stored);
  t.deepEqual(
    [[zeros([1])], { a: [1] }].map((value) => errorOf(() => encodeNpz(value))),
    [TypeError, TypeError],
  );
  const [half, huge] = [3e8, 1e9].map((length) => broadcastArray(zeros([]), [length]));
  t.throws(() => encodeNpz({ a: huge }, { compress: true }), /RangeError: An archive holds less than 4 GiB/);
  t.throws(() => encodeNpz({ a: half, b: half }), /RangeError: An archive holds less than 4 GiB/);
  t.end();
});
