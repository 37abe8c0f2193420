import test from 'tape';
import { dtypes } from '@ndkit/ndarray-dtypes';
import { zeros } from 'ndkit';

test('dtypes', (t) => {
  t.deepEqual(dtypes('signed_integer'), ['int16', 'int32', 'int64', 'int8']);
  t.deepEqual(
    [dtypes('mask_index_and_generic'), dtypes('all_and_generic').length, dtypes('constructor')],
    [['uint8', 'generic'], 17, []],
  );
  t.equal(zeros([1], { dtype: dtypes.int8 }).dtype, 'int8');
  t.end();
});
