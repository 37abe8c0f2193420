import test from 'tape';
import { ndarraylike2scalar } from '@ndkit/ndarray-base-ndarraylike2scalar';
import { scalar2ndarray, slice } from 'ndkit';
import { arange } from 'ndkit-tools/testing';

test('ndarraylike2scalar reads at the offset', (t) => {
  t.equal(ndarraylike2scalar(slice(arange([3]), 2)), 2);
  t.equal(ndarraylike2scalar(scalar2ndarray(true)), true);
  t.end();
});
