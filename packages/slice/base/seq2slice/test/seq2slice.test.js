import test from 'tape';
import { seq2slice } from '@ndkit/slice-base-seq2slice';

test('seq2slice', (t) => {
  const cases = {
    ':': [0, 4, 1],
    '::-1': [3, null, -1],
    '10:': [4, 4, 1],
    'end:': [4, 4, 1],
    '-10::-1': [0, 0, -1],
    ':10:-1': [3, 4, -1],
    'end/2::-1': [1, null, -1],
    ':end-1': [0, 3, 1],
  };
  for (const [text, data] of Object.entries(cases)) t.deepEqual(seq2slice(text, 4, false).toJSON().data, data, text);
  t.deepEqual(
    ['1', '::0', '4:'].map((text) => seq2slice(text, 4, true).code),
    ['ERR_SLICE_INVALID_SUBSEQUENCE', 'ERR_SLICE_INVALID_INCREMENT', 'ERR_SLICE_OUT_OF_BOUNDS'],
  );
  t.end();
});
