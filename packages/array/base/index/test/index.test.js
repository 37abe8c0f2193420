import test from 'tape';
import { ArrayIndex } from '@ndkit/array-base-index';
import { array2fancy } from 'ndkit';

test('base ArrayIndex shares its cache with the public one', (t) => {
  const index = ArrayIndex(new Int16Array([1]), true);
  t.deepEqual([...array2fancy([5, 6])[index], index.isCached, array2fancy.idx.free(index.id)], [6, true, true]);
  t.end();
});
