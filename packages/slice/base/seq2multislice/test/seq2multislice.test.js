import test from 'tape';
import { seq2multislice } from '@ndkit/slice-base-seq2multislice';

test('seq2multislice', (t) => {
  t.equal(String(seq2multislice('9, ..., 1:', [3, 2, 4], false)), 'MultiSlice(9,Slice(0,2,1),Slice(1,4,1))');
  const codes = {
    '9,:': 'OUT_OF_BOUNDS',
    '...,...': 'INVALID_ELLIPSIS',
    1: 'INSUFFICIENT_DIMENSIONS',
    '1,1,1': 'TOO_MANY_DIMENSIONS',
    '1,': 'INVALID_SUBSEQUENCE',
  };
  for (const [text, code] of Object.entries(codes)) {
    t.equal(seq2multislice(text, [3, 4], true).code, `ERR_SLICE_${code}`);
  }
  t.end();
});
