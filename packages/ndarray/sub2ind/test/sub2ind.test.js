import test from 'tape';
import { sub2ind } from '@ndkit/ndarray-sub2ind';
import { errorOf } from 'ndkit-tools/testing';

test('sub2ind', (t) => {
  t.deepEqual([sub2ind([2, 2], 1, 0), sub2ind([2, 2], 1, 0, { order: 'column-major' })], [2, 1]);
  t.deepEqual(
    [
      sub2ind([2, 2], -2, 0, { mode: 'wrap' }),
      sub2ind([2, 2], 10, 10, { mode: 'clamp' }),
      sub2ind([2, 2], -1, 0, { mode: 'normalize' }),
    ],
    [0, 3, 2],
  );
  t.equal(sub2ind([2, 2, 2], -2, 10, -1, { mode: ['wrap', 'clamp'] }), 3);
  t.equal(sub2ind([3, 3, 3], 1, 2, 1, { order: 'column-major' }), 16);
  t.end();
});

test('sub2ind is exact below 2^53, and refuses the rest', (t) => {
  t.equal(sub2ind([2 ** 27, 2 ** 26], 2 ** 27 - 1, 2 ** 26 - 1), 2 ** 53 - 1);
  const calls = [
    [[2 ** 27, 2 ** 27], 2 ** 26, 1],
    [[2, 2], 1],
    [[2, 2], 1, 2],
    [[0], 0, { mode: 'wrap' }],
    [[2], 0.5],
    [[2], 0, 0],
    [[]],
    [[2], 0, { mode: [] }],
  ];
  t.deepEqual(
    calls.map((args) => errorOf(() => sub2ind(...args))),
    [...Array(4).fill(RangeError), ...Array(4).fill(TypeError)],
  );
  t.end();
});
