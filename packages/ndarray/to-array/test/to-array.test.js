import test from 'tape';
import { ndarray2array } from '@ndkit/ndarray-to-array';
import { zeros } from 'ndkit';
import { arange } from 'ndkit-tools/testing';

test('ndarray2array', (t) => {
  t.deepEqual(ndarray2array(arange([2, 3], { order: 'column-major' })), [
    [0, 2, 4],
    [1, 3, 5],
  ]);
  t.deepEqual([zeros([3, 0]), zeros([])].map(ndarray2array), [[], []]);
  t.throws(() => ndarray2array([1]), TypeError);
  t.end();
});
