import test from 'tape';
import { nditerStacks } from '@ndkit/ndarray-base-iter-stacks';
import { broadcastArray, zeros } from 'ndkit';

test('base nditerStacks is lazy, and follows the iterator protocol', (t) => {
  const views = nditerStacks(broadcastArray(zeros([2]), [1e15, 2]), [1], false);
  t.notEqual(views.next().value, views.next().value);
  t.deepEqual(
    [views.return(5), views.next(), views.return()],
    [{ value: 5, done: true }, { done: true }, { done: true }],
  );
  t.equal(views[Symbol.iterator]().next().done, false);
  t.end();
});
