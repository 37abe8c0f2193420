import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import { forSeeds, onEachKernelSet, randomView, valuesOf } from 'ndkit-tools/testing';

/** NaN is the greatest. */
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : Number.isNaN(a) - Number.isNaN(b));

test('long and short lines in any layout give what a stable sort gives', (t) => {
  forSeeds(t, 150, 'same indices', (random) => {
    const dtype = random.pick([...nd.dtypes('real'), ...Array(8).fill('float32')]);
    const shape = random.pick([
      [2, 9001],
      [21, 1100],
      [131, 70],
      [400, random.between(2, 40)],
      [3, 5],
    ]);
    const x = random.chance(0.5)
      ? randomView(random, dtype, shape)
      : nd.copy(randomView(random, 'int8', shape), { dtype, order: 'row-major' });
    if (dtype.startsWith('float') && random.chance(0.3)) x.set(1, shape[1] - 2, NaN);
    const axis = random.between(0, 1);
    const lines = valuesOf(nd.moveaxis(x, axis, -1));
    const sorted = (sign) => lines.map((line) => [...line.keys()].sort((i, j) => sign * compare(line[i], line[j])));
    const [up, down] = [sorted(1), sorted(-1)];
    const k = random.between(1, Math.min(shape[axis], 60));
    const along = (indices) => valuesOf(nd.moveaxis(indices, axis, -1));
    deepStrictEqual(along(nd.argsort(x, { axis })), up);
    deepStrictEqual(
      along(nd.topk(x, k, { axis }).indices),
      down.map((order) => order.slice(0, k)),
    );
    deepStrictEqual(
      along(nd.topk(x, k, { axis, largest: false }).indices),
      up.map((order) => order.slice(0, k)),
    );
    onEachKernelSet(() => {
      deepStrictEqual(
        valuesOf(nd.argmax(x, { axis })),
        down.map(([first]) => first),
      );
      deepStrictEqual(
        valuesOf(nd.argmin(x, { axis })),
        lines.map((line, i) => (line.includes(NaN) ? down : up)[i][0]),
      );
      deepStrictEqual(
        valuesOf(nd.countNonzero(x, { axis })),
        lines.map((line) => line.filter((value) => Number(value) !== 0).length),
      );
    });
  });
  t.end();
});

test('down columns side by side, the first of equal extremes wins at every row of every height', (t) => {
  const columns = 30;
  for (const [dtype, other, winner, seek] of [
    ['int32', 1, 2, nd.argmax],
    ['uint8', 2, 1, nd.argmin],
    ['int64', 1n, 2n, nd.argmax],
    ['float64', 1, NaN, nd.argmax],
    ['float32', 1, NaN, nd.argmin],
    ['generic', 'a', 'b', nd.argmax],
  ]) {
    for (let height = 1; height <= columns; height++) {
      const firsts = Array.from({ length: columns }, (_, column) => column % height);
      const rows = Array.from({ length: height }, (_, row) => firsts.map((first) => (row < first ? other : winner)));
      deepStrictEqual(valuesOf(seek(nd.array(rows, { dtype }), { axis: 0 })), firsts);
    }
    t.pass(dtype);
  }
  t.end();
});

test('bad input is named, and an index too large for int32 says what to pass', (t) => {
  t.throws(() => nd.argmax(nd.zeros([2, 0]), { axis: 1 }), /RangeError: .*axis 1, which is empty/);
  t.throws(() => nd.argmax([1], { axis: 1 }), /axis 1 is out of bounds .* Use -1 to 0/);
  t.throws(() => nd.topk([1, 2], 3), /k to be from 0 to 2, the size of axis 0/);
  t.throws(() => nd.argsort([{ re: 0, im: 1 }]), /no order/);
  t.throws(() => nd.searchsorted([[1]], 1), RangeError);
  const long = nd.broadcastArray(nd.zeros([1]), [2 ** 40]);
  t.throws(() => nd.searchsorted(long, 1), /RangeError: .*dtype: 'int64'/);
  t.equal(nd.searchsorted(long, 1, { dtype: 'int64' }), 2n ** 40n);
  t.deepEqual(
    [nd.argmax(5), nd.searchsorted(new Float32Array([0.1]), 0.1, { side: 'right' }), nd.argmin(['b', 'a'])],
    [0, 0, 1],
  );
  t.end();
});
