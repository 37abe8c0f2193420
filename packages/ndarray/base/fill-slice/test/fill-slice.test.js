import test from 'tape';
import { fillSlice } from '@ndkit/ndarray-base-fill-slice';
import { MultiSlice, zeros } from 'ndkit';
import { valuesOf } from 'ndkit-tools/testing';

test('base fillSlice', (t) => {
  t.deepEqual(valuesOf(fillSlice(zeros([2]), 7, MultiSlice(1), true)), [0, 7]);
  t.deepEqual(valuesOf(fillSlice(zeros([2]), 7, MultiSlice(2), false)), [0, 0]);
  t.end();
});
