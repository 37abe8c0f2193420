// An accelerator gives the bits, and the errors, of JavaScript.
import { deepStrictEqual, ok } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import {
  bytesOf,
  forSeeds,
  isAcceleratedRun,
  onEachKernelSet,
  randomBuffer,
  randomShape,
  randomView,
  TYPED_DTYPES,
} from 'ndkit-tools/testing';

const { copy, get, set } = nd;

/** A result's bytes, or its error. A runtime may rewrite NaNs, so those are all made one. */
function outcomeOf(action) {
  try {
    const x = action();
    if (!x.flags) return x;
    if (/float(32|64)|complex/.test(x.dtype)) {
      (x.data._raw ?? x.data).forEach((value, i, numbers) => Number.isNaN(value) && (numbers[i] = NaN));
    }
    return [x.dtype, x.shape, Buffer.from(bytesOf(x.data)).toString('latin1')];
  } catch (error) {
    return String(error);
  }
}

function expectSame(action, label) {
  nd.native.disable();
  const expected = outcomeOf(action);
  onEachKernelSet((kernels) =>
    ok(JSON.stringify(outcomeOf(action)) === JSON.stringify(expected), `${label} with ${kernels}`),
  );
  return expected;
}

const contiguous = (random, dtype, shape) =>
  nd.array(
    randomBuffer(
      random,
      dtype,
      shape.reduce((a, b) => a * b, 1),
    ),
    { shape },
  );

if (isAcceleratedRun()) {
  test('every cast gives the same bits', (t) => {
    const pairs = TYPED_DTYPES.flatMap((from) => TYPED_DTYPES.map((to) => [from, to]));
    let trial = 0;
    forSeeds(t, 4 * pairs.length, 'same bits', (random) => {
      const round = Math.floor(trial / pairs.length);
      const [from, dtype] = pairs[trial++ % pairs.length];
      const ordinary = () => copy(nd.rescale(contiguous(random, 'int16', [2100]), 1 / 64, 0), { dtype: from });
      const x =
        round === 0
          ? contiguous(random, from, [9001])
          : round === 1
            ? ordinary()
            : randomView(random, from, round === 2 ? [2100] : randomShape(random));
      nd.native.disable();
      const expected = Buffer.from(bytesOf(copy(x, { dtype }).data));
      onEachKernelSet((kernels) =>
        ok(expected.equals(bytesOf(copy(x, { dtype }).data)), `${from} to ${dtype} with ${kernels}`),
      );
    });
    t.end();
  });

  test("a reduction across a window's rows takes in nothing from between them", (t) => {
    forSeeds(t, 40, 'same as of a copy', (random) => {
      const dtype = random.pick(['bool', 'uint8', 'int16', 'int64', 'float16', 'float32', 'float64']);
      const shape = [random.between(1, 3), random.between(2, 40), random.between(3, 90), random.between(5, 300)];
      const x = nd.full(shape, dtype === 'bool' || (dtype.startsWith('float') ? NaN : 99), { dtype });
      const window = get(x, `..., ${random.between(1, 2)}:-1`);
      set(window, copy(nd.greater(contiguous(random, 'uint8', window.shape), 250), { dtype }));
      for (const name of ['any', 'countNonzero', 'max', 'min', 'sum', 'mean']) {
        const axis = random.pick([1, [0, 1]]);
        const found = expectSame(() => nd[name](window, { axis }), `${name} of ${dtype}`);
        const expected = outcomeOf(() => nd[name](copy(window), { axis }));
        ok(Array.isArray(found) && JSON.stringify(found) === JSON.stringify(expected), `${name} of ${dtype} ${shape}`);
      }
    });
    t.end();
  });

  test('whole lines give the same bits and errors, over many pieces', (t) => {
    forSeeds(t, 60, 'same outcomes', (random) => {
      const dtype = random.pick([...TYPED_DTYPES, ...Array(5).fill(['uint8', 'float32']).flat()]);
      const shape = [random.between(1, 3), random.pick([131, 9001, 12_345]), random.between(1, 4)];
      const [x, y] = [0, 1].map(() => contiguous(random, dtype, shape));
      const mask = contiguous(random, 'bool', shape);
      const limit = shape[1] + (random.chance(0.2) ? 9 : 0);
      const ids = nd.array(
        Array.from({ length: 3000 }, () => random.between(-shape[1], limit - 1)),
        { dtype: random.pick(['int64', 'int32']) },
      );
      const outside = (size) =>
        ids.data.some((id) => id >= size || id < -size) && /^RangeError: Index .* out of bounds/;
      const unordered = dtype.startsWith('complex') && /^TypeError: Complex numbers have no order/;
      const unreal = dtype.startsWith('complex') && /^TypeError: .*complex/;
      const masks = dtype === 'bool' && /^TypeError: .*masks alone/;
      const one = dtype === 'bool' ? true : 1;
      // A line that is to throw comes with its error.
      const lines = [
        () => copy(get(x, '..., ::-1')),
        () => copy(get(x, ':, ::-1')),
        () => copy(get(x, ':, ::-2, 0')),
        () => copy(nd.moveaxis(x, -1, 0), { dtype: 'float32' }),
        () => get(x, '...', [-1, 0, 0]),
        [() => get(x, ':', ids), outside(shape[1])],
        [() => get(get(x, 0), ids), outside(shape[1])],
        [
          () => get(get(x, '0, :99'), nd.tile(Int32Array.of(-1, 0, 98, limit - shape[1] + 90), 3000)),
          limit > shape[1] && /^RangeError: Index 99 is out of bounds/,
        ],
        [() => set(copy(x), get(y, ':, :1'), ':', ids), outside(shape[1])],
        () => get(x, mask),
        () => set(copy(x), y.iget(0), mask),
        () => nd.where(mask, x, y.iget(1)),
        [() => nd.lessEqual(x, y), unordered],
        () => nd.notEqual(y.iget(0), x),
        () => nd.logicalXor(mask, nd.isfinite(x)),
        () => nd.logicalAnd(mask, x),
        [() => nd.rescale(nd.moveaxis(x, -1, 0), 1 / 255, -0.1), unreal],
        [() => nd.rescale(x, y, 3, { dtype: 'float64' }), unreal],
        () => nd.countNonzero(mask, { axis: 0 }),
        [() => nd.argmin(x, { axis: 0 }), unordered],
        [() => nd.argmax(x), unordered],
        ...['add', 'subtract', 'multiply'].map((name) => [() => nd[name](x, y), masks]),
        ...['divide', 'minimum', 'maximum'].map((name) => [() => nd[name](x, y), unreal || masks]),
        ...['floorDivide', 'remainder'].map((name) => [() => nd[name](x, nd.where(y, y, one)), unreal || masks]),
        [() => nd.clip(x, y, get(y, '::-1')), unreal || masks],
        ...['abs', 'sqrt', 'floor', 'round'].map((name) => [() => nd[name](x), unreal]),
        [() => nd.min(x, { axis: 1 }), unreal],
        [() => nd.max(x, { axis: [0, 2], skipNaN: true }), unreal],
        [() => nd.sort(x, { axis: 1, descending: true }), unordered],
      ];
      for (const [line, error] of lines.map((entry) => [entry].flat())) {
        const outcome = expectSame(line, `${dtype} ${line}`);
        const thrown = typeof outcome === 'string' ? outcome : undefined;
        ok(error ? error.test(thrown) : !thrown, `${dtype} ${line} gave ${thrown ?? 'no error'}`);
      }
    });
    t.end();
  });
}

test('a 64-bit index is out of bounds by any of its bits', (t) => {
  const x = nd.arange(4);
  for (const index of [2n ** 32n, -(2n ** 32n), 2n ** 63n - 1n, 2n ** 31n]) {
    for (const count of [1, 300]) {
      const ids = new BigInt64Array(count).fill(index, -1);
      for (const action of [() => get(x, ids), () => set(x, 9, ids), () => get(nd.reshape(x, [4, 1]), ids, [0])]) {
        t.throws(action, /RangeError: Index -?\d{10,} is out of bounds for axis 0/);
      }
    }
  }
  deepStrictEqual([...x.data], [0, 1, 2, 3]);
  t.end();
});
