import test from 'tape';
import { ix } from '@ndkit/ndarray-ix';
import { array, get } from 'ndkit';
import { arange, errorOf, valuesOf } from 'ndkit-tools/testing';

test('ix', (t) => {
  const terms = ix(new Int32Array([1, 0]), array([false, true, true], { dtype: 'bool' }), [3]);
  t.deepEqual(
    terms.map((term) => term.shape),
    [
      [2, 1, 1],
      [1, 2, 1],
      [1, 1, 1],
    ],
  );
  t.deepEqual(valuesOf(get(arange([2, 3, 4]), ...terms)), [
    [[19], [23]],
    [[7], [11]],
  ]);
  t.deepEqual(
    [[[0]], [0.5], 1].map((list) => errorOf(() => ix(list))),
    [RangeError, TypeError, TypeError],
  );
  t.end();
});
