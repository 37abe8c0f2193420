import test from 'tape';
import { nditerStacks } from '@ndkit/ndarray-iter-stacks';
import { get, slice, zeros } from 'ndkit';
import { arange, errorOf, valuesOf } from 'ndkit-tools/testing';

test('nditerStacks', (t) => {
  const cube = arange([3, 3, 3]);
  const seconds = [
    [1, 2],
    [0, 2],
    [0, 1],
  ].map((dims) => valuesOf([...nditerStacks(cube, dims)][1])[2]);
  t.deepEqual(seconds, [
    [15, 16, 17],
    [21, 22, 23],
    [19, 22, 25],
  ]);
  t.deepEqual([...nditerStacks(get(arange([2, 2, 2]), '::-1'), [-2])].map(valuesOf), [
    [4, 6],
    [5, 7],
    [0, 2],
    [1, 3],
  ]);
  t.deepEqual([[...nditerStacks(zeros([2, 0]), [1])], [...nditerStacks(zeros([0, 2]), [1])]], [[], []]);
  t.throws(() => nditerStacks(cube, [1, 2]).next().value.set(0, 0, 10), /read-only/);
  nditerStacks(cube, [1, 2], { readonly: false }).next().value.set(0, 0, 10);
  t.equal(cube.get(0, 0, 0), 10);
  t.deepEqual(
    [[0, 1, 2], [], [1, 0], [1, 1], [5]].map((dims) => errorOf(() => nditerStacks(cube, dims))),
    [TypeError, TypeError, Error, Error, RangeError],
  );
  t.throws(() => nditerStacks(slice(cube, 0, null, null), [0], { readonly: false }), /read-only/);
  t.end();
});
