import { allocateMemory, allocateTyped, createPlainArray, tabulate, typedCopy } from '@ndkit/core-allocate';
import test from 'tape';

test('memory is exactly as large as asked, and zero unless the caller overwrites it all', (t) => {
  for (const count of [0, 3, 5000]) {
    t.equal(allocateMemory(count, 4, true).byteLength, 4 * count);
    t.deepEqual(new Uint8Array(allocateMemory(count, 4, false)), new Uint8Array(4 * count));
  }
  t.deepEqual(typedCopy(Int16Array, [1, -2]), Int16Array.of(1, -2));
  t.deepEqual(
    tabulate(Int32Array, 3, (i) => i * i),
    Int32Array.of(0, 1, 4),
  );
  t.deepEqual(createPlainArray(2), [0, 0]);
  t.end();
});

test('what cannot fit is a RangeError that gives the count', (t) => {
  t.throws(() => allocateMemory(2 ** 52, 8, true), /RangeError: An array of 4503599627370496 elements is too large/);
  t.throws(() => allocateTyped(Float64Array, 2 ** 52), /RangeError: An array of 4503599627370496 elements/);
  t.throws(() => createPlainArray(2e8), /RangeError: An array of 200000000 elements is too large for the heap/);
  t.end();
});
