import test from 'tape';
import { array } from '@ndkit/ndarray-array';
import { copy, ndarray2array, zeros } from 'ndkit';
import { ALL_DTYPES, errorOf } from 'ndkit-tools/testing';

test('array makes every dtype from plain arrays', (t) => {
  for (const dtype of ALL_DTYPES) {
    const x = array(dtype === 'bool' ? [[false], [true]] : [[0], [1]], { dtype });
    t.deepEqual([x.dtype, x.shape, copy(x, { dtype: 'float64' }).get(1, 0)], [dtype, [2, 1], 1]);
  }
  t.end();
});

test('array shares buffers unless it must copy', (t) => {
  const data = new Float32Array([1, 2, 3, 4]);
  t.equal(array(data, { shape: [2, 2] }).data, data);
  t.equal(array(array({ buffer: data }), { shape: [1, 4] }).data, data);
  t.notEqual(array(data, { copy: true }).data, data);
  t.deepEqual(ndarray2array(array(data, { shape: [2, 2], order: 'column-major', dtype: 'float64' })), [
    [1, 3],
    [2, 4],
  ]);
  t.equal(array(Buffer.from([1])).dtype, 'binary');
  t.end();
});

test('array options', (t) => {
  const nested = [
    [1, 2],
    [3, 4],
  ];
  for (const dtype of ['float64', 'generic']) {
    t.deepEqual([...array(nested, { order: 'column-major', dtype }).data], [1, 3, 2, 4]);
  }
  t.deepEqual(array(nested, { flatten: false, dtype: 'generic' }).get(1), [3, 4]);
  t.deepEqual(array(nested, { shape: [2], dtype: 'generic' }).get(1), [3, 4]);
  t.deepEqual(
    [array([1, 2], { ndmin: 3 }).strides, array({ shape: [2] }).get(1), array([true]).get(0)],
    [[2, 2, 1], 0, 1],
  );
  t.equal(array([300], { dtype: 'uint8', casting: 'unsafe' }).get(0), 44);
  const byColumn = zeros([2, 2], { order: 'column-major' });
  t.deepEqual(
    [
      array(byColumn, { order: 'same' }),
      array(zeros([2], { order: 'column-major' }), { order: 'any' }),
      array([1], { order: 'any' }),
    ].map((x) => x.order),
    ['column-major', 'row-major', 'row-major'],
  );
  t.end();
});

test('array refuses what it would get wrong', (t) => {
  t.throws(() => array([[1, 2], [3]]), /ragged/);
  t.throws(() => array([1, [2]]), /ragged/);
  t.throws(() => array(['a']), /'a' does not fit float64/);
  t.throws(() => array([1.5], { dtype: 'int8' }), /1.5 does not fit int8/);
  t.throws(() => array(new Float64Array(1), { dtype: 'float32' }), /Cannot cast float64 to float32/);
  t.deepEqual([() => array(5), () => array({}), () => array([1, 2], { shape: [3] })].map(errorOf), [
    TypeError,
    Error,
    RangeError,
  ]);
  t.end();
});
