import test from 'tape';
import { listMembers, unpack, writeZip } from '@ndkit/npz-internal-zip';
import { zeroTo } from 'ndkit';
import { readFixtures } from 'ndkit-tools/testing';
import { unzipSync } from 'fflate';

test('fflate reads the archives that we write', (t) => {
  const members = [
    ['größe', Uint8Array.from(zeroTo(200))],
    ['empty', new Uint8Array(0)],
  ];
  for (const compress of [false, true]) t.deepEqual(Object.entries(unzipSync(writeZip(members, compress))), members);
  t.throws(() => writeZip([['x'.repeat(70_000), new Uint8Array(0)]], false), RangeError);
  t.end();
});

test("the directory's 64-bit extension is read", (t) => {
  const { npz } = readFixtures('files').find(({ isZip64 }) => isZip64);
  const [member] = listMembers(Buffer.from(npz, 'base64'));
  t.deepEqual([member.name, unpack(member).length], ['a.npy', 128 + 6 * 8]);
  t.end();
});
