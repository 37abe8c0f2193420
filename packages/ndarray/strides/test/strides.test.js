import test from 'tape';
import { strides } from '@ndkit/ndarray-strides';
import { zeros } from 'ndkit';

test('strides', (t) => {
  const inputs = [zeros([2, 3]), zeros([]), { shape: [2, 3], order: 'column-major' }, { shape: [] }, { strides: [4] }];
  t.deepEqual(inputs.map(strides), [[3, 1], [0], [1, 2], [0], [4]]);
  for (const x of [null, {}, { strides: ['a'] }]) t.throws(() => strides(x), TypeError);
  t.end();
});
