import { deepStrictEqual, match } from 'node:assert';
import { utimesSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import test from 'tape';
import { copy, decodeNpz, encodeNpz, full, openNpz, read, write } from 'ndkit';
import {
  arange,
  expectLikeMemory,
  forSeedsInTurn,
  randomView,
  readFixtures,
  rejectionOf,
  lacksSockets,
  scratchFolder,
  serveRanges,
  valuesOf,
} from 'ndkit-tools/testing';

test("NumPy's archives, and the first release's, open as they decode", async (t) => {
  const files = [
    ...readFixtures('files').flatMap(({ npz }) => npz ?? []),
    ...Object.values(readFixtures('archives')),
    ...readFixtures('released-1').npz,
  ];
  for (const bytes of files.map((text) => Buffer.from(text, 'base64'))) {
    const [stored, decoded] = [await openNpz(bytes), decodeNpz(bytes)];
    t.deepEqual(
      [Object.getPrototypeOf(stored), Object.getOwnPropertyNames(stored), Object.keys(stored)],
      [null, Object.getOwnPropertyNames(decoded), Object.keys(decoded)],
    );
    for (const name in stored) {
      t.equal(
        JSON.stringify(await read(stored[name], '...')),
        JSON.stringify(copy(decoded[name], { order: 'row-major' })),
        name,
      );
    }
  }
});

test('read is get, on stored and deflated members', async (t) => {
  await forSeedsInTurn(t, 12, 'same results', async (random) => {
    const twin = copy(randomView(random, 'uint16', [20, 9, 300]));
    const { a } = await openNpz(encodeNpz({ first: arange([3]), a: twin }, { compress: random.chance(0.7) }));
    await expectLikeMemory(random, a, twin, { writes: false });
  });
});

test(
  'a deflated member is fetched no further than needed, and its checksum is checked at its end',
  { skip: lacksSockets },
  async (t) => {
    const file = await serveRanges(t, Buffer.from(encodeNpz({ a: arange([400, 1000]) }, { compress: true })));
    const { a } = await openNpz(file.url);
    t.ok(file.requests.length <= 3, `${file.requests.length} requests to open`);
    file.requests = [];
    t.equal(await read(a, 1, 5), 1005);
    t.ok(file.requests.reduce((sum, { length }) => sum + length, 0) < file.bytes.length / 20);
    t.equal(await read(a, -1, -1), 399_999);
    t.match(await rejectionOf(write(a, 0)), /archive can only be read/);

    file.bytes[file.bytes.lastIndexOf('PK\x01\x02') + 16] ^= 1;
    t.match(await rejectionOf(read((await openNpz(file.url)).a, -1)), /fails its checksum/);
    t.match(await rejectionOf(openNpz(file.bytes.subarray(0, -30))), /cut short or damaged/);
  },
);

test('a directory that claims gigabytes is refused before it is read', async (t) => {
  const size = 2 ** 32;
  const tail = Buffer.alloc(22);
  [0x06054b50, 0, 0, size - 22, 0].forEach((field, i) => tail.writeUInt32LE(field, 4 * i));
  const handle = {
    stat: async () => ({ size }),
    read: async (length, position) =>
      position === 0 ? Buffer.alloc(length) : Buffer.concat([Buffer.alloc(length - 22), tail]),
  };
  t.match(await rejectionOf(openNpz(handle)), /RangeError: .*claims 4294967274/);
});

test('a read of all of a stored member is held to its checksum', async (t) => {
  const twin = arange([700, 500], { order: 'column-major' });
  const archive = Buffer.from(encodeNpz({ a: twin, b: arange([2]) }));
  const everything = [[], ['::-1, ::-1'], [Array.from({ length: 1400 }, (_, i) => i % 700)], [full(twin.shape, true)]];
  for (const terms of everything) t.equal((await read((await openNpz(archive)).a, ...terms)).length % twin.length, 0);
  await forSeedsInTurn(t, 8, 'a flipped bit shows', async (random) => {
    const damaged = Buffer.from(archive);
    damaged[random.between(200, 8 * twin.length)] ^= 1 << random.between(0, 7);
    const { a, b } = await openNpz(damaged);
    match(await rejectionOf(read(a, ...random.pick(everything))), /'a.npy' fails its checksum/);
    deepStrictEqual(valuesOf(await read(b)), [0, 1]);
  });
});

test('an archive that is rewritten in place during a read has changed', async (t) => {
  const path = join(scratchFolder(), 'rewritten.npz');
  for (const compress of [false, true]) {
    const [ones, twos] = [1, 2].map((value) => encodeNpz({ a: full([600_000], value) }, { compress }));
    for (const index of ['...', '1:']) {
      writeFileSync(path, ones);
      utimesSync(path, 1, 1);
      const handle = await open(path);
      for (const { a } of [await openNpz(path), await openNpz(handle)]) {
        const onProgress = () => writeFileSync(path, twos);
        t.match(await rejectionOf(read(a, index, { concurrency: 1, onProgress })), /has changed since it was opened/);
        writeFileSync(path, ones);
        utimesSync(path, 1, 1);
      }
      await handle.close();
    }
  }
});
