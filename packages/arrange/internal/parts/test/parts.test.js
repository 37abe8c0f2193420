import test from 'tape';
import * as nd from 'ndkit';
import { arange, valuesOf } from 'ndkit-tools/testing';

const { concatenate, copy, flip, get, rescale, stack, take, zeros } = nd;

test('an out that overlaps an input gets the result of the input as it was', (t) => {
  const calls = [
    [(out) => concatenate([get(out, '2:'), get(out, ':2')], { out }), [2, 3, 0, 1]],
    [(out) => stack([get(out, '2:'), get(out, ':2')], { out: nd.reshape(out, [2, 2]) }), [2, 3, 0, 1]],
    [(out) => take(out, [3, 2, 1, 0], { out }), [3, 2, 1, 0]],
    [(out) => take(Int32Array.of(5, 6, 7, 8), flip(out), { out }), [8, 7, 6, 5]],
    [(out) => copy(flip(out), { out }), [3, 2, 1, 0]],
    [(out) => rescale(flip(out), 2, get(out, '1:2'), { out, dtype: 'int32' }), [7, 5, 3, 1]],
    [(out) => rescale(out, 2, 1, { out, dtype: 'int32' }), [1, 3, 5, 7]],
  ];
  for (const [call, expected] of calls) {
    const out = nd.arange(4);
    call(out);
    t.deepEqual(valuesOf(out), expected, String(call));
  }
  t.end();
});

test('out follows the rules for writes, and an error leaves it alone', (t) => {
  const out = nd.full([2], 9, { dtype: 'int8' });
  t.throws(() => take(Int8Array.of(1, 2), [0, 2], { out }), /Index 2 is out of bounds/);
  t.throws(() => concatenate([[1], [2]], { out }), /Cannot safely cast float64 to int8/);
  t.throws(() => copy(zeros([2]), { out }), TypeError);
  t.throws(() => rescale([1, 2], 1, 0, { out }), TypeError);
  t.throws(() => stack([Int8Array.of(1, 2)], { out }), /Expected out to have the result's shape \[1, 2\]/);
  t.throws(() => copy(out, { out: nd.broadcastArray(out, [2]) }), /read-only/);
  t.deepEqual(valuesOf(out), [9, 9]);
  t.deepEqual(valuesOf(copy(nd.array([1.9, 300]), { out, dtype: 'int8' })), [1, 44]);
  t.deepEqual(valuesOf(copy(nd.array([1.9, 300]), { out: zeros([2]), dtype: 'int8' })), [1, 44]);
  t.deepEqual(valuesOf(rescale(out, 0.1, 0, { out: zeros([2]) })), [0.1, 4.4]);
  t.deepEqual(valuesOf(rescale(out, 0.1, 0, { out: zeros([2]), dtype: 'uint8' })), [0, 4]);
  t.end();
});

test('views share their data, and are writable unless they repeat it', (t) => {
  const x = arange([1, 4]);
  const views = [flip(x), nd.squeeze(x), nd.expandDims(x, 0), nd.moveaxis(x, 0, 1), ...nd.unstack(x)];
  for (const view of views) t.deepEqual([view.data === x.data, view.flags.READONLY], [true, false]);
  for (const view of [nd.slidingWindow(x, 2, { axis: 1 }), ...nd.broadcastArrays([x, x])]) {
    t.deepEqual([view.data === x.data, view.flags.READONLY], [true, true]);
  }
  t.ok(flip(nd.broadcastArray(x, [2, 4])).flags.READONLY);
  t.end();
});

test('no axis means the flattened array, and generic arrays move as any other', (t) => {
  const x = nd.transpose(arange([2, 2]));
  t.deepEqual(valuesOf(concatenate([x, [9]], { axis: null })), [0, 2, 1, 3, 9]);
  t.deepEqual(valuesOf(nd.takeAlongAxis(x, [1], { axis: null })), [2]);
  t.deepEqual(valuesOf(nd.putAlongAxis(x, [1], 7, { axis: null })), [
    [0, 7],
    [1, 3],
  ]);
  t.deepEqual(
    [
      nd.roll(['a', 'b'], 1),
      nd.pad(['a'], 1, { value: '' }),
      stack([true, false]),
      take(['a', 'b'], [5n], { mode: 'wrap' }),
    ].map(valuesOf),
    [['b', 'a'], ['', 'a', ''], [true, false], ['b']],
  );
  t.deepEqual(valuesOf(nd.arange(2n ** 63n, 2n ** 63n + 2n, { dtype: 'uint64' })), [2n ** 63n, 2n ** 63n + 1n]);
  t.end();
});

test('bad input is named, and a result too large is refused at once', (t) => {
  t.throws(
    () => concatenate([zeros([2, 3]), zeros([2, 4])]),
    /arrays\[1\] of shape \[2, 4\]: they differ along axis 1/,
  );
  t.throws(() => concatenate([[true], [1]]), /Cannot mix/);
  t.throws(() => concatenate([]), /at least one array/);
  t.throws(() => concatenate([[1]], 0), TypeError);
  t.throws(() => take([1], [0.5]), /indices to hold integers/);
  t.throws(() => take([1], [true]), /with nonzero/);
  t.throws(() => nd.takeAlongAxis([[1]], [0]), /indices to have 2 axes/);
  t.throws(() => nd.putAlongAxis([1], [0], 2), /an ndarray or a typed array/);
  t.throws(() => nd.pad(new Uint8Array(1), 1, { value: -1 }), /does not fit uint8/);
  t.throws(() => nd.pad([1], 1, { mode: 'edge', value: 1 }), TypeError);
  t.throws(() => nd.pad([1], [1, 2, 3]), /widths to be one value, one pair/);
  t.throws(() => nd.arange(0.5), TypeError);
  t.throws(() => nd.arange(300, { dtype: 'uint8' }), /RangeError: .*dtype/);
  t.throws(() => rescale([{ re: 0, im: 1 }], 1, 0), /takes no complex numbers/);
  const huge = [
    () => nd.tile([1], [1e9, 1e9]),
    () => nd.repeat([1, 2], [1e15, 1]),
    () => nd.pad([[1]], 1e9),
    () => nd.full([1e15], 0),
    () => nd.arange(1e15, { dtype: 'int64' }),
    () => nd.unstack(nd.broadcastArray(zeros([1]), [1e8, 1])),
  ];
  for (const action of huge) t.throws(action, RangeError);
  t.end();
});
