import { deepStrictEqual } from 'node:assert';
import { encodeNpy } from '@ndkit/npy-encode';
import { copy, decodeNpy, zeros } from 'ndkit';
import { bytesOf, forSeeds, randomShape, randomView, readFixtures, TYPED_DTYPES } from 'ndkit-tools/testing';
import test from 'tape';

test('encodeNpy writes the header text and the payload that NumPy does', (t) => {
  const partsOf = (file) => {
    const end = file.indexOf(10, 10) + 1;
    return [end % 64, file.toString('latin1', file.indexOf('{'), end).trim(), [...file.subarray(end)]];
  };
  for (const { npy } of readFixtures('files').filter(({ dtype }) => dtype)) {
    const file = Buffer.from(npy, 'base64');
    if (!file.includes("'>")) t.deepEqual(partsOf(Buffer.from(encodeNpy(decodeNpy(file)))), partsOf(file));
  }
  t.end();
});

test('any view survives a round trip, bit for bit', (t) => {
  forSeeds(t, 300, 'same elements', (random) => {
    const x = randomView(random, random.pick(TYPED_DTYPES), randomShape(random), { broadcasts: true });
    const back = decodeNpy(encodeNpy(x));
    deepStrictEqual([back.shape, back.order, bytesOf(back.data)], [x.shape, x.order, bytesOf(copy(x).data)]);
  });
  t.throws(() => encodeNpy(zeros([1], { dtype: 'generic' })), /TypeError: .*generic/);
  t.end();
});

test('strings are written as NumPy writes them', (t) => {
  const file = Buffer.from(readFixtures('files').find(({ strings }) => strings).npy, 'base64');
  const x = decodeNpy(file);
  const written = Buffer.from(encodeNpy(x));
  t.ok(written.includes("'<U7', 'fortran_order': True"));
  t.deepEqual(written.subarray(-112), file.subarray(-112));
  t.throws(() => encodeNpy(x.set(0, 0, 'a\0')), /would drop the zero character/);
  t.equal(
    decodeNpy(Buffer.concat([file, encodeNpy(zeros([1]))])).get(0, 0),
    'a',
    'of several arrays, the first is read',
  );
  t.end();
});
