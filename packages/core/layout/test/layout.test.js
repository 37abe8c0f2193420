import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import { isNdarray, layoutOf, reshapedStrides } from '@ndkit/core-layout';
import { forSeeds, positionsOf, product, randomGeometry } from 'ndkit-tools/testing';

test('reshapedStrides finds strides that keep the elements in order', (t) => {
  let found = 0;
  forSeeds(t, 500, 'views agree', (random) => {
    const shape = Array.from({ length: random.between(1, 4) }, () => random.pick([1, 2, 3, 4]));
    const x = { shape, ...randomGeometry(random, shape) };
    const reshaped = random.chance(0.5) ? random.shuffle(shape) : [shape[0], 1, product(shape.slice(1))];
    const strides = reshapedStrides(x, reshaped, 'row-major');
    if (strides) deepStrictEqual(positionsOf({ shape: reshaped, strides, offset: x.offset }), positionsOf(x));
    if (strides) found++;
  });
  t.ok(found > 200);
  t.end();
});

test("another library's ndarray is accepted only with whole-number geometry", (t) => {
  const foreign = {
    dtype: 'generic',
    data: [1, 2],
    shape: [2],
    strides: [1],
    offset: 0,
    order: 'row-major',
    flags: { READONLY: true },
    get() {},
  };
  t.equal(layoutOf(foreign).readonly, true);
  t.deepEqual([foreign, { ...foreign, strides: [0.5] }, { ...foreign, get: 1 }, [1]].map(isNdarray), [
    true,
    false,
    false,
    false,
  ]);
  t.end();
});
