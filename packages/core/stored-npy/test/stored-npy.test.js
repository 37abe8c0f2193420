import { peekNpyHeader } from '@ndkit/core-stored-npy';
import { encodeNpy, zeros } from 'ndkit';
import test from 'tape';

test('a header is read once if the first bytes hold it, and otherwise twice', async (t) => {
  const file = encodeNpy(zeros([100]));
  for (const [firstBytes, expected] of [
    [512, [512]],
    [16, [16, 128]],
  ]) {
    const lengths = [];
    const peek = async (start, length) => (lengths.push(length), file.subarray(start, start + length));
    t.deepEqual(await peekNpyHeader(peek, firstBytes), file.subarray(0, 128));
    t.deepEqual(lengths, expected);
  }
});
