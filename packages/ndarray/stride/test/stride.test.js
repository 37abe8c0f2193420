import test from 'tape';
import { stride } from '@ndkit/ndarray-stride';
import { Slice, slice, zeros } from 'ndkit';
import { errorOf } from 'ndkit-tools/testing';

test('stride', (t) => {
  const [S, x] = [Slice, zeros([10, 10, 10, 10])];
  const selections = [
    [null, null, null, null],
    [S(5, 10), 4, S(2, 4), S(null, null, -1)],
    [null, null, 2, null],
    [1, 2, 3, null],
    [1, 3, S(null, null, 2), S(4, null, 2)],
  ];
  t.deepEqual(
    selections.map((terms) => stride(slice(x, terms), 0)),
    [1000, 1000, 1000, 1, 20],
  );
  t.deepEqual(
    [
      [x, 4],
      [x, 0.5],
      [zeros([]), 0],
      [{}, 0],
      [null, 0],
    ].map((args) => errorOf(() => stride(...args))),
    [RangeError, ...Array(4).fill(TypeError)],
  );
  t.end();
});
