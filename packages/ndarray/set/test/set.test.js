import test from 'tape';
import { set } from '@ndkit/ndarray-set';
import { array, get, slice, zeros } from 'ndkit';
import { errorOf, valuesOf } from 'ndkit-tools/testing';

test('set takes scalars, nested arrays, typed arrays and ndarrays', (t) => {
  const x = zeros([4, 2], { dtype: 'int64' });
  [1, [2, 3n], new Int8Array([4, 5]), array([[[6]]], { dtype: 'uint8' })].forEach((value, row) => set(x, value, row));
  t.deepEqual([...x.data], [1n, 1n, 2n, 3n, 4n, 5n, 6n, 6n]);
  t.deepEqual([...set(zeros([2], { dtype: 'uint8' }), Buffer.from([1, 2])).data], [1, 2]);
  t.deepEqual([...set(zeros([1], { dtype: 'binary' }), new Uint8Array([3])).data], [3]);
  t.equal(String(set(zeros([2], { dtype: 'complex64' }), new Float64Array([1, 2]), [1, 0]).data), '2 + 0i,1 + 0i');
  t.end();
});

test('in a generic array, what is nested deeper than the selection is an element', (t) => {
  const x = zeros([3], { dtype: 'generic' });
  set(x, [1, 2], 0);
  set(x, [[3], [4, 5]], '1:');
  t.deepEqual(x.data, [[1, 2], [3], [4, 5]]);
  t.end();
});

test('the value and the index may overlap the target', (t) => {
  const ints = (values) => array(values, { dtype: 'int32' });
  const [a, b, flags] = [ints([1, 2, 3, 0]), ints([1, 2, 3, 0]), array([true, true, false], { dtype: 'bool' })];
  t.deepEqual(valuesOf(set(a, [7, 8, 9, 6], a)), [6, 7, 8, 9]);
  t.deepEqual(valuesOf(set(b, b, [3, 2, 1, 0])), [0, 3, 2, 1]);
  t.deepEqual(valuesOf(set(flags, [false, true], get(flags, '::-1'))), [true, false, true]);
  t.deepEqual(valuesOf(set(zeros([2]), [1, 2, 3], [0, 0, 0])), [3, 0], 'the last of repeated indices wins');
  t.end();
});

test('a bad index or value anywhere means that nothing is written', (t) => {
  const x = zeros([3], { dtype: 'int8' });
  const calls = [
    [1, [0, 3]],
    [1, new Int32Array([0, -4])],
    [
      [1, 300],
      [0, 1],
    ],
    [[1, 2, 1.5], ':'],
    [[1, 2], ':'],
    [new Float32Array(3).fill(1), ':'],
    [1, 3],
    [1, '0;1'],
  ];
  t.deepEqual(
    calls.map((args) => errorOf(() => set(x, ...args))),
    [RangeError, RangeError, TypeError, TypeError, Error, TypeError, RangeError, Error],
  );
  t.throws(() => set(slice(x, null), 1, 0), /read-only/);
  t.deepEqual([...x.data], [0, 0, 0]);
  t.end();
});
