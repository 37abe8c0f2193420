// Totals, extremes and searches along lines that are long enough for vectors. Expected values come from plain loops.
import { deepStrictEqual, strictEqual } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import { expectList, forSeeds, onEachKernelSet } from 'ndkit-tools/testing';

const LENGTHS = [31, 127, 128, 129, 135, 136, 160, 191, 700];

const linesOf = (rows, length, valueAt) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length }, () => valueAt(row)));

const total = (line) => line.reduce((sum, value) => sum + value, 0);

test('totals of any number of float32 lines, alone, with themselves, with one other and with one each', (t) => {
  forSeeds(t, 40, 'totals', (random) => {
    const [rows, length] = [random.between(1, 13), random.pick(LENGTHS)];
    // Small integers, so that every total is exact in any order.
    const [lines, others] = [0, 1].map(() => linesOf(rows, length, () => random.between(-50, 50)));
    const [x, y] = [lines, others].map((nested) => nd.array(nested, { dtype: 'float32' }));
    const dots = (otherOf) => lines.map((line, row) => total(line.map((value, i) => value * otherOf(row)[i])));
    const [squares, withFirst, inPairs] = [(row) => lines[row], () => lines[0], (row) => others[row]].map(dots);
    expectList(() => nd.sum(x, { axis: 1 }), lines.map(total), 'sum');
    expectList(() => nd.vecdot(x, x), squares, 'squares');
    expectList(() => nd.vecdot(x, nd.get(x, 0)), withFirst, 'products with its own first line');
    expectList(() => nd.vecdot(nd.get(x, 0), x), withFirst, 'the same, the other way round');
    expectList(() => nd.vecdot(x, y), inPairs, 'products in pairs');
    const weighted = dots((row) => Array(length).fill(others[row][0]));
    expectList(() => nd.vecdot(x, nd.broadcastArrays(nd.get(y, ':, :1'), x)[0]), weighted, 'a weight for each');
  });
  t.end();
});

test('dot products of a large array with a small, repeated one of another dtype', (t) => {
  const dtypes = ['uint8', 'int16', 'int32', 'int64', 'float16', 'float32', 'float64'];
  forSeeds(t, 40, 'totals', (random) => {
    const [rows, length] = random.shuffle([20, 900]);
    const lines = linesOf(rows, length, () => random.between(0, 2));
    const dtype = random.pick(['bool', ...dtypes]);
    const [weights] = linesOf(1, length, () => random.between(0, dtype === 'bool' ? 1 : 2));
    const [x, y] = [nd.copy(nd.array(lines), { dtype: random.pick(dtypes) }), nd.copy(nd.array(weights), { dtype })];
    const expected = lines.map((line) => total(line.map((value, i) => value * weights[i])));
    expectList(() => nd.copy(nd.vecdot(y, x), { dtype: 'float64' }), expected, `${dtype} by ${x.dtype}`);
  });
  t.end();
});

test('equal lines have equal totals, wherever they stand', (t) => {
  forSeeds(t, 20, 'sets of totals', (random) => {
    const [line] = linesOf(1, random.pick(LENGTHS), () => random.between(1, 1e6) * 2 ** -random.between(0, 60));
    const x = nd.array(Array(random.between(9, 15)).fill(line), { dtype: 'float32' });
    const wide = { dtype: 'float64' };
    onEachKernelSet((kernels) => {
      for (const { data } of [nd.sum(x, { axis: 1, ...wide }), nd.vecdot(x, nd.get(x, 0), wide)]) {
        strictEqual(new Set(data).size, 1, kernels);
      }
    });
  });
  t.end();
});

test('min and max that skip NaN keep infinities and the sign of zero, and give NaN for a line of nothing else', (t) => {
  const pools = [[], [Infinity], [-Infinity], [0], [-0], [0, -0], [0, 2], [-0, -2], [Infinity, 3, -Infinity]];
  forSeeds(t, 30, 'extremes', (random) => {
    const share = random.pick([0.02, 0.9]);
    const lines = linesOf(pools.length, random.pick(LENGTHS), (row) =>
      row > 0 && random.chance(share) ? random.pick(pools[row]) : NaN,
    );
    const x = nd.array(lines, { dtype: random.pick(['float32', 'float64']) });
    const numbers = lines.map((line) => line.filter((value) => !Number.isNaN(value)));
    for (const name of ['min', 'max']) {
      const expected = numbers.map((line) => (line.length > 0 ? Math[name](...line) : NaN));
      expectList(() => nd[name](x, { axis: 1, skipNaN: true }), expected, name);
    }
  });
  t.end();
});

test('argmax and argmin of a mask give its first true and its first false entry, near or far', (t) => {
  forSeeds(t, 80, 'indices', (random) => {
    const [length, step] = [random.pick([1, 40, 512, 513, 3000]), random.pick([1, -1, 2])];
    const first = random.pick([0, 1, 39, 511, 512, 2999, Infinity]);
    const seeksTrue = random.chance(0.5);
    // Any byte but 0 is true, and none is more so than another.
    const byteOf = (truth) => (truth ? random.pick([1, 2, 255]) : 0);
    const bytes = Uint8Array.from({ length: length * Math.abs(step) }, () => byteOf(seeksTrue));
    const mask = nd.get(nd.array(new nd.BooleanArray(bytes.buffer)), `::${step}`);
    for (let i = 0; i < Math.min(first, length); i++) bytes[mask.offset + i * step] = byteOf(!seeksTrue);
    const [find, expected] = [seeksTrue ? nd.argmax : nd.argmin, first < length ? first : 0];
    onEachKernelSet(() => {
      strictEqual(find(mask), expected);
      strictEqual(find(mask, { axis: 0, dtype: 'int64' }), BigInt(expected));
      deepStrictEqual(nd.ndarray2array(find(mask, { keepdims: true })), [expected]);
    });
  });
  t.end();
});

test('nonzero gives the subscripts of many entries', (t) => {
  forSeeds(t, 20, 'lists', (random) => {
    const shape = random.shuffle([random.pick([1, 3, 64]), random.pick([7, 100]), random.pick([33, 50])]);
    const x = nd.zeros(shape, { dtype: 'uint8' });
    const expected = [[], [], []];
    for (let i = 0, at = 0; i < shape[0]; i++) {
      for (let j = 0; j < shape[1]; j++) {
        for (let k = 0; k < shape[2]; k++) {
          if ((x.data[at++] = random.between(0, 2))) [i, j, k].forEach((index, axis) => expected[axis].push(index));
        }
      }
    }
    expected.forEach((list, axis) => expectList(() => nd.nonzero(x)[axis], list, `axis ${axis}`));
  });
  t.end();
});

test('totals and extremes of one line that is broadcast many times', (t) => {
  forSeeds(t, 40, 'totals', (random) => {
    const [rows, length] = [random.pick([7, 8, 21]), random.pick([...LENGTHS, 4096, 4097, 8192, 8193])];
    const dtype = random.pick(['float32', 'float64']);
    const [line, other] = linesOf(2, length, () => random.between(-20, 20));
    const [x, y] = [line, other].map((each) => nd.broadcastArray(nd.array(each, { dtype }), [rows, length]));
    const [most, inEachRow] = [Math.max(...line), (value) => Array(rows).fill(value)];
    expectList(() => nd.sum(x, { axis: 1 }), inEachRow(total(line)), 'sum');
    expectList(() => nd.max(x, { axis: 1 }), inEachRow(most), 'max');
    expectList(() => nd.argmax(x, { axis: 1 }), inEachRow(line.indexOf(most)), 'argmax');
    expectList(() => nd.vecdot(x, y), inEachRow(total(line.map((value, i) => value * other[i]))), 'vecdot');
  });
  t.end();
});
