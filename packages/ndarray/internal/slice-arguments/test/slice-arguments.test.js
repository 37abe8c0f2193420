import test from 'tape';
import { readSliceTerms } from '@ndkit/ndarray-internal-slice-arguments';
import { MultiSlice } from 'ndkit';
import { errorOf } from 'ndkit-tools/testing';

test('calling styles cannot be mixed', (t) => {
  t.deepEqual(
    [[[0, 1]], [MultiSlice(0, 1)], [0, 1], [new Int32Array([0, 1])]].map(readSliceTerms),
    Array(4).fill([0, 1]),
  );
  t.deepEqual(
    [[[0], 1], [MultiSlice(0), 1], [1, MultiSlice(0)], [1.5], ['1'], [new Date()]].map((args) =>
      errorOf(() => readSliceTerms(args)),
    ),
    [Error, Error, TypeError, TypeError, TypeError, TypeError],
  );
  t.end();
});
