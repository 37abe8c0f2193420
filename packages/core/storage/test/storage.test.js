import { openSource } from '@ndkit/core-sources';
import { storedNpy } from '@ndkit/core-storage';
import test from 'tape';
import { copy, encodeNpy, get, openNpy, read } from 'ndkit';
import { arange, expectLikeMemory, forSeedsInTurn, randomView, TYPED_DTYPES } from 'ndkit-tools/testing';

test('a flat file reads and writes as memory does, however its ranges are merged and batched', async (t) => {
  await forSeedsInTurn(t, 300, 'same results and errors', async (random) => {
    const shape = Array.from({ length: random.between(0, 4) }, () =>
      random.pick([1, 2, 3, 5, 9, 9, random.chance(0.1) ? 0 : 4]),
    );
    const twin = copy(
      randomView(random, random.pick(TYPED_DTYPES.filter((dtype) => !/uint8c|binary/.test(dtype))), shape),
    );
    const bytes = encodeNpy(twin);
    const costs = {
      gap: random.pick([0, 8, 64, 1e6]),
      mostBytes: random.pick([1, 40, 300, 1e6]),
      mostRanges: random.pick([1, 3, 99]),
    };
    const source = await openSource(bytes, undefined, [], async (_, opened) => ({ ...opened, ...costs }));
    await expectLikeMemory(random, storedNpy(bytes, source, 0, bytes.length), twin);
  });
});

test('the bytes read follow the selection', async (t) => {
  const twin = arange([100, 5000]);
  const bytes = encodeNpy(twin);
  let lengths;
  const handle = {
    stat: async () => ({ size: bytes.length }),
    read: async (length, position) => (lengths?.push(length), bytes.subarray(position, position + length)),
  };
  const x = await openNpy(handle);
  for (const [index, expected] of [
    ['10:20', [400_000]],
    [':3, 7', [8, 8, 8]],
    ['[50, 3, 50, 4]', [80_000, 40_000]],
    ['0, 9:0:-4', [72]],
  ]) {
    lengths = [];
    t.deepEqual([await read(x, index), lengths], [copy(get(twin, index)), expected], index);
  }
});
