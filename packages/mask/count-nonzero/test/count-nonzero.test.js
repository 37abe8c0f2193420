import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import { array, countNonzero } from 'ndkit';
import { forSeeds, onEachKernelSet, testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('countNonzero');

test('every byte but 0 counts, in rows of any length', (t) => {
  forSeeds(t, 30, 'same counts', (random) => {
    const length = random.between(1, random.pick([9, 70, 300]));
    const rows = Math.ceil(random.pick([3000, 70_000]) / length);
    const bytes = Uint8Array.from({ length: rows * length }, () => random.pick([0, 0, 0, 1, 0x7f, 0x80, 0xff]));
    const countRow = (_, row) => bytes.subarray(row * length, (row + 1) * length).filter(Boolean).length;
    const expected = Int32Array.from({ length: rows }, countRow);
    onEachKernelSet(() => {
      deepStrictEqual(countNonzero(array(bytes, { shape: [rows, length] }), { axis: 1 }).data, expected);
    });
  });
  t.end();
});
