import { strictEqual } from 'node:assert';
import test from 'tape';
import { ind2sub } from '@ndkit/ndarray-ind2sub';
import { sub2ind } from 'ndkit';
import { errorOf, forSeeds, product } from 'ndkit-tools/testing';

test('ind2sub undoes sub2ind, up to 2^53', (t) => {
  forSeeds(t, 500, 'round trip', (random) => {
    const shape = Array.from({ length: random.between(1, 4) }, () => random.between(1, 9741));
    const options = { order: random.pick(['row-major', 'column-major']) };
    const index = product(shape) - random.between(1, Math.min(product(shape), 1e9));
    strictEqual(sub2ind(shape, ...ind2sub(shape, index, options), options), index);
  });
  t.deepEqual(ind2sub([3, 2 ** 52], 2 ** 53 - 1), [1, 2 ** 52 - 1]);
  t.end();
});

test('ind2sub modes, output arrays and errors', (t) => {
  t.deepEqual(
    ['normalize', 'wrap', 'clamp'].map((mode) => ind2sub([2, 3], -2, { mode })),
    [
      [1, 1],
      [1, 1],
      [0, 0],
    ],
  );
  t.deepEqual(
    [...ind2sub.assign([2, 3], 1, new Int8Array(2)), ...ind2sub.assign([2, 3], 1, { order: 'column-major' }, [])],
    [0, 1, 1, 0],
  );
  const calls = [
    () => ind2sub([2], 2),
    () => ind2sub([2 ** 30, 2 ** 30], 2 ** 55),
    () => ind2sub.assign([2, 2], 0, new Int8Array(1)),
    () => ind2sub([2], 0.5),
    () => ind2sub.assign([2], 0, 5),
  ];
  t.deepEqual(calls.map(errorOf), [RangeError, RangeError, RangeError, TypeError, TypeError]);
  t.end();
});
