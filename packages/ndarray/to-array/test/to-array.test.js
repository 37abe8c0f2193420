import test from 'tape';
import { ndarray2array } from '@ndkit/ndarray-to-array';
import { ndarray, zeros } from 'ndkit';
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

test('a typed array with accessors is read through them', (t) => {
  class Tenths extends Uint8Array {
    get(i) {
      return this[i] / 10;
    }
    set(value, i) {
      this[i] = value * 10;
    }
  }
  t.deepEqual(ndarray2array(ndarray('generic', new Tenths([5, 15]), [1, 2], [2, 1], 0, 'row-major')), [[0.5, 1.5]]);
  t.end();
});
