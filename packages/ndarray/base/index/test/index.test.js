import test from 'tape';
import { ndindex } from '@ndkit/ndarray-base-index';
import { array } from 'ndkit';

test('base ndindex', (t) => {
  const index = ndindex(array([1], { dtype: 'int32' }));
  t.deepEqual([index.kind, index.toJSON().data.data], ['', [1]]);
  t.throws(() => ndindex(array([true], { dtype: 'bool' }), 'linear'), TypeError);
  t.end();
});
