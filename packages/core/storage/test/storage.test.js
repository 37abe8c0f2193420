import { deepStrictEqual, fail } from 'node:assert';
import { openSource } from '@ndkit/core-sources';
import { storedNpy } from '@ndkit/core-stored-npy';
import test from 'tape';
import { copy, encodeNpy, get, openNpy, read, set, write, zeros } from 'ndkit';
import {
  arange,
  expectLikeMemory,
  forSeedsInTurn,
  randomView,
  TYPED_DTYPES,
  errorOf,
  randomTerms,
} from 'ndkit-tools/testing';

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
    await expectLikeMemory(
      random,
      storedNpy(bytes, source, 0, bytes.length, { isExclusive: random.chance(0.5) }),
      twin,
    );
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

test('a write stores only the bytes that it selects, unless it is exclusive', async (t) => {
  await forSeedsInTurn(t, 300, 'no other byte is stored', async (random) => {
    const shape = Array.from({ length: random.between(1, 4) }, () => random.between(1, 7));
    const twin = zeros(shape, { dtype: 'int16', order: random.pick(['row-major', 'column-major']) });
    const bytes = encodeNpy(twin);
    const terms = randomTerms(random, shape);
    if (errorOf(() => set(twin, -1, ...terms))) return;
    const session = {
      read: () => fail('something was read'),
      write: async (_, ranges) =>
        ranges.forEach((position, i) => i % 3 === 0 && bytes.fill(255, position, position + ranges[i + 1])),
    };
    const source = {
      gap: 4096,
      mostBytes: random.pick([6, 1e6]),
      mostRanges: 9,
      size: bytes.length,
      begin: async () => session,
    };
    await write(storedNpy(bytes, source, 0, bytes.length, {}), -1, ...terms);
    deepStrictEqual(bytes, encodeNpy(twin));
  });
});
