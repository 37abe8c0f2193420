import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import { decodeNpy, decodeNpz, from } from 'ndkit';
import { readFixtures } from 'ndkit-tools/testing';
import { listSamples } from '../fixtures/released.js';

test('what the first release stored opens whole', (t) => {
  const { json, npy, npz } = readFixtures('released-1');
  const samples = listSamples([...new Set(Object.values(json).map(({ dtype }) => dtype))]);
  const archives = npz.map((text) => decodeNpz(Buffer.from(text, 'base64')));
  t.deepEqual([samples.length, ...archives.map((arrays) => Object.keys(arrays).length)], [34, 32, 32]);
  for (const { name, dtype, order, values } of samples) {
    const check = (x, expected) => {
      const elements = values.map((_, i) => (dtype.startsWith('complex') ? { ...x.iget(i) } : x.iget(i)));
      t.doesNotThrow(
        () => deepStrictEqual([x.dtype, x.order, x.shape, elements], [expected, order, [2, 3], values]),
        name,
      );
    };
    check(from(json[name]), dtype);
    if (dtype === 'generic') continue;
    for (const x of [decodeNpy(Buffer.from(npy[name], 'base64')), ...archives.map((arrays) => arrays[name])]) {
      check(x, dtype.replace(/uint8c|binary/, 'uint8'));
    }
  }
  t.end();
});
