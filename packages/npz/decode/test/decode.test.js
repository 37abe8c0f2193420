import test from 'tape';
import { decodeNpz } from '@ndkit/npz-decode';
import { encodeNpy, encodeNpz, zeroTo } from 'ndkit';
import { arange } from 'ndkit-tools/testing';
import { writeZip } from '@ndkit/npz-internal-zip';

const zipOf = (members, compress = true) => writeZip(Object.entries(members), compress);

const member = encodeNpy(arange([100]));

/** A copy of a one-member archive with a field of its directory entry changed. */
function withField(file, offset, value) {
  const changed = Buffer.from(file);
  changed.writeUInt32LE(value, changed.lastIndexOf('PK\x01\x02') + offset);
  return changed;
}

test('the unpacked size is capped, and cannot be lied about', (t) => {
  const file = zipOf({ 'a.npy': member });
  t.equal(decodeNpz(file, { maxBytes: member.length }).a.length, 100);
  t.throws(() => decodeNpz(file, { maxBytes: member.length - 1 }), /RangeError: .*raise maxBytes/);
  t.throws(() => decodeNpz(withField(file, 24, 2 ** 31)), /over the cap of 1073741824/);
  t.throws(() => decodeNpz(withField(file, 24, 2 ** 29)), /promises 536870912 bytes/);
  t.throws(() => decodeNpz(withField(file, 24, 200)), /fails its checksum/);
  t.throws(() => decodeNpz(file, { maxBytes: '1' }), TypeError);
  t.end();
});

test('cut or damaged archives give an error, never other values', (t) => {
  for (const compress of [false, true]) {
    const file = zipOf({ 'a.npy': member }, compress);
    const outcomes = new Set();
    for (let at = 0; at < file.length; at++) {
      for (const damaged of [file.subarray(0, at), file.with(at, file[at] ^ 0x11)]) {
        try {
          outcomes.add(
            Object.values(decodeNpz(damaged))
              .map((x) => x.data.join())
              .join(),
          );
        } catch (error) {
          outcomes.add(/npz|Cannot read '|archive/.test(error.message) ? 'refused' : error.message);
        }
      }
    }
    t.deepEqual([...outcomes].sort(), [zeroTo(100).join(), 'refused']);
  }
  t.end();
});

test('members', (t) => {
  t.deepEqual(
    Object.keys(
      decodeNpz(zipOf({ 'a.npy': member, 'folder/': new Uint8Array(0), '__MACOSX/._a.npy': new Uint8Array(3) })),
    ),
    ['a'],
  );
  t.throws(() => decodeNpz(zipOf({ 'notes.txt': new Uint8Array(30) })), /In 'notes\.txt': This is not a \.npy file/);
  t.throws(() => decodeNpz(zipOf({ 'a.npy': member, a: member })), /two arrays named 'a'/);
  t.deepEqual(Object.keys(decodeNpz(encodeNpz({}))), []);
  t.end();
});
