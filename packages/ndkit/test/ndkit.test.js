import test from 'tape';
import * as ndkit from 'ndkit';

test('the umbrella has public functions at the top, and base variants in `base`', async (t) => {
  t.equal(ndkit.sliceAssign, (await import('@ndkit/ndarray-slice-assign')).default);
  t.equal(ndkit.base.sliceAssign, (await import('@ndkit/ndarray-base-slice-assign')).default);
  t.equal(ndkit.native.enable, (await import('@ndkit/native')).enable);
  t.notOk('transfer' in ndkit || 'transfer' in ndkit.base, 'helpers stay out');
});
