import test from 'tape';
import { readArrayOptions } from '@ndkit/ndarray-internal-options';

test('array options are checked, and submode defaults to mode', (t) => {
  t.deepEqual(readArrayOptions({ mode: 'wrap' }), { mode: 'wrap', submode: ['wrap'], readonly: false });
  for (const options of [{ mode: 'a' }, { submode: [] }, { submode: 'wrap' }, { readonly: 1 }]) {
    t.throws(() => readArrayOptions(options), TypeError);
  }
  t.end();
});
