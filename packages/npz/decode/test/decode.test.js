import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import test from 'tape';
import { decodeNpz } from '@ndkit/npz-decode';
import { decodeNpy, encodeNpy, encodeNpz, zeroTo } from 'ndkit';
import { arange, readFixtures } from 'ndkit-tools/testing';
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
  t.throws(
    () => decodeNpz(zipOf({ 'notes.txt': new Uint8Array(30) }))['notes.txt'],
    /In 'notes\.txt': This is not a \.npy file/,
  );
  t.throws(() => decodeNpz(zipOf({ 'a.npy': member, a: member })), /two arrays named 'a'/);
  t.deepEqual(Object.keys(decodeNpz(encodeNpz({}))), []);
  t.end();
});

const archive = (name) => Buffer.from(readFixtures('archives')[name], 'base64');

test('bytes before an archive, and a count that is too low, lose nothing', (t) => {
  t.equal(decodeNpz(archive('piped')).a.get(), 2n);
  const wide = Buffer.from(readFixtures('files').find(({ isZip64 }) => isZip64).npz, 'base64');
  t.deepEqual(decodeNpz(Buffer.concat([Buffer.from('#!/bin/sh\n'), wide])).a.shape, [3, 2]);
  const file = Buffer.from(zipOf({ 'a.npy': member, 'b.npy': member }));
  file.writeUInt32LE(0x10001, file.length - 14);
  t.deepEqual(Object.keys(decodeNpz(file)), ['a', 'b']);
  t.end();
});

test('text loads, and a member that cannot be read spoils no other', (t) => {
  const arrays = decodeNpz(archive('mixed'));
  t.deepEqual([Object.keys(arrays), arrays.name.get(), arrays.x.get(0)], [['x', 'name'], 'a', 1n]);
  const causes = { pickled: /pickled/, records: /structured/, long: /long doubles/, 'meta.json': /not a \.npy file/ };
  for (const [name, cause] of Object.entries(causes)) t.throws(() => arrays[name], cause);
  const sparse = decodeNpz(encodeNpz(decodeNpz(archive('sparse'))));
  t.deepEqual([sparse.format.get(), [...sparse.data.data]], ['csr', [5n, 7n]]);
  t.end();
});

test('a name comes back, or is refused', (t) => {
  const x = arange([1]);
  for (const name of ['__MACOSX/a', '__MACOSX/._a', '.DS_Store', '\ufeffa', '', 'a/', 'a.npy', '😀']) {
    t.deepEqual(Object.keys(decodeNpz(encodeNpz({ [name]: x }))), [name]);
  }
  for (const arrays of [{ 'a\0b': x }, { '\ud800': x }, { a: x, 'a.npy': x }]) {
    t.throws(() => encodeNpz(arrays), RangeError);
  }
  t.deepEqual(Object.keys(decodeNpz(encodeNpz(runInNewContext('new Map([["a", x]])', { x })))), ['a']);
  t.end();
});

test('entries that share bytes, or inflate past their size, are refused', (t) => {
  const file = Buffer.from(zipOf({ 'a.npy': member, 'b.npy': member }));
  t.throws(() => decodeNpz(withField(file, 42, 0)), /overlaps what follows it/);
  // The stream is cut, so reading it to its end would give another error.
  const bomb = zipOf({ 'a.npy': new Uint8Array(2 ** 25) });
  t.throws(() => decodeNpz(withField(withField(bomb, 24, 129), 20, 30_000)), /fails its checksum/);
  t.end();
});

test('a file of another format is named', (t) => {
  for (const decode of [decodeNpy, decodeNpz]) {
    t.throws(() => decode(gzipSync(member)), /a gzip file. Decompress it first/);
  }
  t.throws(() => decodeNpz(member), /but a \.npy file/);
  t.throws(() => decodeNpz(new Uint8Array(40)), /lacks the signature/);
  t.end();
});
