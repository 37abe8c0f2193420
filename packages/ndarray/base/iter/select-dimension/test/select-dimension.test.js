import test from 'tape';
import { nditerSelectDimension } from '@ndkit/ndarray-base-iter-select-dimension';
import { arange, valuesOf } from 'ndkit-tools/testing';

test('base nditerSelectDimension gives rank-0 views of a vector', (t) => {
  t.deepEqual([...nditerSelectDimension(arange([2]), 0, false, false)].map(valuesOf), [0, 1]);
  t.end();
});
