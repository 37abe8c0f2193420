import { inspect } from 'node:util';
import test from 'tape';
import { ndarray } from '@ndkit/ndarray-base-ctor';
import { Complex128Array, Slice, array, broadcastArray, scalar2ndarray, slice, zeros } from 'ndkit';
import { arange, detach } from 'ndkit-tools/testing';

test("console.log shows a view's own elements, aligned", (t) => {
  t.equal(
    inspect(slice(arange([3, 6]), Slice(1, null), Slice(null, null, 3))),
    'ndarray float64 [2, 2]\n[[ 6,  9],\n [12, 15]]',
  );
  t.equal(inspect(arange([2, 1, 2], { dtype: 'int64' })), 'ndarray int64 [2, 1, 2]\n[[[0, 1]],\n\n [[2, 3]]]');
  t.equal(inspect(array([0.1, NaN], { dtype: 'float32' })), 'ndarray float32 [2]\n[0.1, NaN]');
  t.equal(inspect(array([0.1, 2048], { dtype: 'float16' })), 'ndarray float16 [2]\n[ 0.1, 2048]');
  t.equal(inspect(array(new Complex128Array([1, -2, 3, 4]))), 'ndarray complex128 [2]\n[1-2i, 3+4i]');
  t.equal(inspect(scalar2ndarray('a')), "ndarray generic []\n'a'");
  t.equal(inspect(zeros([0, 3])), 'ndarray float64 [0, 3]\n[]');
  t.ok(
    inspect(arange([200]))
      .split('\n')
      .every((line) => line.length <= 80),
  );
  t.end();
});

test('a large array is shortened, and reads a bounded number of elements', (t) => {
  t.equal(inspect(arange([1001])), 'ndarray float64 [1001]\n[   0,    1,    2, ...,  998,  999, 1000]');
  for (const shape of [[1e6, 1e6], Array(40).fill(2), Array(8).fill(50)]) {
    let reads = 0;
    const counter = { length: 1, get: () => ++reads, set() {} };
    inspect(broadcastArray(ndarray('generic', counter, [], [0], 0, 'row-major'), shape));
    t.ok(reads <= 3000, `${reads} reads`);
  }
  t.end();
});

test('printing an array on a detached buffer says so', (t) => {
  const x = zeros([2]);
  detach(x.data);
  t.match(inspect(x), /detached/);
  t.end();
});
