import test from 'tape';
import * as values from '@ndkit/core-packed-arrays';
import * as ndkit from 'ndkit';

test('the classes that the machinery makes are the public ones', (t) => {
  for (const name of Object.keys(values)) t.equal(values[name], ndkit[name], name);
  t.ok(ndkit.zeros([1], { dtype: 'bool' }).data instanceof ndkit.BooleanArray);
  t.end();
});
