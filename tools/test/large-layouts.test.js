// Arrays large enough for tiles, boxes, pieces and networks, in every kind of layout. Expected values come from plain loops.
import { deepStrictEqual, ok, throws } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import { forSeeds, onEachKernelSet } from 'ndkit-tools/testing';

const DTYPES = ['uint8', 'int16', 'int32', 'float32', 'float64'];
const SIZES = [2, 3, 4, 5, 8, 17, 33, 70, 130, 300];

function randomShape(random) {
  const shape = [];
  for (let count = 1; count < 3000 && shape.length < 5; count *= shape.at(-1)) {
    shape.push(random.pick(SIZES.filter((size) => count * size < 60_000)));
  }
  return shape;
}

/** A view with any order of axes, and windows, steps and reversals along them, of values from 1 to 100. */
function randomLayout(random, shape, dtype) {
  const order = random.pick([[...shape.keys()], [...shape.keys()].reverse(), random.shuffle([...shape.keys()])]);
  const isDense = random.chance(0.4);
  const cuts = order.map((axis) => {
    const size = shape[axis];
    const [whole, window] = [
      [size, ':'],
      [size + 2, '1:-1'],
    ];
    return isDense ? whole : random.pick([whole, whole, whole, window, [size, '::-1'], [2 * size, '::2']]);
  });
  const base = nd.zeros(
    cuts.map(([size]) => size),
    { dtype },
  );
  for (let i = 0; i < base.data.length; i++) base.data[i] = random.between(1, 100);
  return nd.transpose(
    nd.get(base, cuts.map(([, cut]) => cut).join()),
    shape.map((_, axis) => order.indexOf(axis)),
  );
}

/** The position in `data` of each element, in row-major order. */
function positionsOf({ shape, strides, offset }) {
  return shape.reduce((starts, size, axis) => {
    const next = new Int32Array(starts.length * size);
    for (let i = 0; i < next.length; i++) next[i] = starts[Math.floor(i / size)] + (i % size) * strides[axis];
    return next;
  }, Int32Array.of(offset));
}

function valuesOf(x) {
  const data = x.data._raw ?? x.data;
  return Float64Array.from(positionsOf(x), (position) => data[position]);
}

function columnsOf(x, axis) {
  const [values, length] = [valuesOf(nd.moveaxis(x, axis, -1)), x.shape[axis]];
  return Array.from({ length: values.length / length }, (_, i) => values.subarray(i * length, (i + 1) * length));
}

const bytesOf = (values) => Buffer.from(Float64Array.from(values).buffer);

function expectValues(compute, expected, label) {
  const wanted = bytesOf(expected);
  onEachKernelSet((kernels) => {
    const result = compute();
    ok(bytesOf(typeof result === 'object' ? valuesOf(result) : [result]).equals(wanted), `${label} with ${kernels}`);
  });
}

function checkCopy(target, source) {
  const before = target.data.slice();
  const [expected, values] = [before.slice(), valuesOf(source)];
  positionsOf(target).forEach((position, i) => (expected[position] = values[i]));
  onEachKernelSet(() => {
    target.data.set(before);
    nd.set(target, source, '...');
    ok(Buffer.from(target.data.buffer).equals(Buffer.from(expected.buffer)));
  });
}

test('a copy between any two layouts writes its own elements and no others', (t) => {
  forSeeds(t, 120, 'copies', (random) => {
    const [shape, dtype] = [randomShape(random), random.pick(DTYPES)];
    const from = dtype === 'float32' && random.chance(0.5) ? 'uint8' : dtype;
    const target = random.chance(0.6) ? nd.zeros(shape, { dtype }) : randomLayout(random, shape, dtype);
    const repeated = shape.map((size) => (random.chance(0.1) ? 1 : size));
    checkCopy(target, nd.broadcastArrays(randomLayout(random, repeated, from), target)[0]);
  });
  t.end();
});

test('a row or a plane that is cast, or gathered, and then repeated', (t) => {
  forSeeds(t, 80, 'copies', (random) => {
    const block = random.pick([[15], [16], [300], [5000], [40, 3], [9, 70]]);
    const [outer, repeats] = [random.pick([1, 3]), random.pick([2, 7])];
    const [shape, dtype] = [[outer, repeats, ...block], random.pick(DTYPES)];
    const target = random.chance(0.6) ? nd.zeros(shape, { dtype }) : randomLayout(random, shape, dtype);
    const source = randomLayout(random, [outer, 1, ...block], random.pick([dtype, 'uint8']));
    checkCopy(target, nd.broadcastArrays(source, target)[0]);
  });
  t.end();
});

test('long rows that are reversed, stepped or cast, into a window', (t) => {
  forSeeds(t, 60, 'copies', (random) => {
    const [length, dtype] = [random.pick([128, 511, 512, 1500, 70_000]), random.pick(DTYPES)];
    const rows = Math.ceil(random.pick([2000, 150_000]) / length);
    const target = nd.get(nd.full([rows, length + 3], 101, { dtype }), random.pick([':, 1:-2', '::-1, 3:']));
    const [width, cut] = random.pick([
      [length, ':'],
      [length, '::-1'],
      [2 * length, '::2'],
    ]);
    const base = nd.zeros([random.pick([1, rows, rows]), width], { dtype: random.pick([dtype, 'uint8']) });
    for (let i = 0; i < base.data.length; i++) base.data[i] = random.between(1, 100);
    checkCopy(target, nd.broadcastArrays(nd.get(base, `:, ${cut}`), target)[0]);
  });
  t.end();
});

test('rescale by two numbers, from any layout to any other', (t) => {
  forSeeds(t, 60, 'equal results', (random) => {
    const shape = random.chance(0.5) ? [random.between(1024, 5000)] : randomShape(random);
    const x = randomLayout(random, shape, random.pick(DTYPES));
    const out = randomLayout(random, shape, random.pick(['float32', 'float64']));
    const [scale, offset] = [random.between(-8, 8) / 4, random.between(1, 9) / 8];
    const expected = valuesOf(x).map((value) => value * scale + offset);
    expectValues(() => nd.rescale(x, scale, offset), expected, 'a new result');
    expectValues(() => nd.rescale(x, scale, offset, { out }), expected, 'out');
  });
  t.end();
});

test('any, all and countNonzero of numbers, along an axis of any layout', (t) => {
  forSeeds(t, 60, 'equal results', (random) => {
    const shape = randomShape(random);
    const x = randomLayout(random, shape, random.pick(DTYPES));
    const leastKept = random.pick([3, 50, 98]);
    x.data.forEach((value, i) => value < leastKept && (x.data[i] = 0));
    const axis = random.between(0, shape.length - 1);
    const counts = columnsOf(x, axis).map((column) => column.filter(Boolean).length);
    expectValues(() => nd.countNonzero(x, { axis }), counts, 'countNonzero');
    expectValues(
      () => nd.any(x, { axis }),
      counts.map((count) => count > 0),
      'any',
    );
    expectValues(
      () => nd.all(x, { axis }),
      counts.map((count) => count === shape[axis]),
      'all',
    );
  });
  t.end();
});

test('operations on long doubles with steps, broadcast or not', (t) => {
  const length = 20_000;
  const base = nd.arange(2 * length, { dtype: 'float64' });
  const [x, y] = [nd.get(base, '::2'), nd.get(base, '::-2')];
  const mask = nd.less(nd.remainder(x, 6), 2);
  const expected = Array.from({ length }, (_, i) => (i % 3 === 0 ? 2 * i : 2 * (length - i) - 1));
  expectValues(() => nd.where(mask, x, y), expected, 'one row');
  expectValues(() => nd.where(nd.stack([mask, mask]), x, y), [...expected, ...expected], 'two rows');
  const differences = Array.from({ length }, (_, i) => 4 * i + 1 - 2 * length);
  expectValues(() => nd.subtract(x, y), differences, 'a difference');
  expectValues(() => nd.subtract(nd.stack([x, x]), y), [...differences, ...differences], 'a repeated row');
  const counting = nd.arange(length, { dtype: 'int32' });
  expectValues(
    () => nd.subtract(counting, x),
    valuesOf(counting).map((i) => 0 - i),
    'a cast operand',
  );
  expectValues(() => nd.abs(y), valuesOf(y), 'one operand');
  t.pass('equal results');
  t.end();
});

test('small copies stay right when they recur, among more plans than are remembered', (t) => {
  const images = Array.from({ length: 70 }, (_, i) =>
    nd.reshape(nd.copy(nd.arange(60 * (18 + i)), { dtype: 'uint8' }), [-1, 20, 3]),
  );
  const flipped = images.map((image) => nd.get(image, '..., ::-1'));
  for (const source of [...flipped, ...flipped.toReversed()]) {
    for (let call = 0; call < 5; call++) expectValues(() => nd.copy(source), valuesOf(source), `${source.shape}`);
  }
  t.pass('equal results');
  t.end();
});

test('a matrix of many tiles along one side, and few along the other, is transposed', (t) => {
  forSeeds(t, 30, 'copies', (random) => {
    const shape = random.shuffle([random.between(250, 1100), random.pick([2, 4, 5, 8, 16, 17, 257])]);
    const dtype = random.pick(DTYPES);
    const matrix = nd.copy(randomLayout(random, shape.toReversed(), dtype));
    checkCopy(nd.zeros(shape, { dtype }), nd.transpose(matrix, [1, 0]));
  });
  t.end();
});

test('pixels of three channels are rotated whole', (t) => {
  forSeeds(t, 20, 'copies', (random) => {
    const [rows, columns, dtype] = [random.between(2, 150), random.between(2, 150), random.pick(DTYPES)];
    const image = nd.copy(randomLayout(random, [rows, columns, 3], dtype));
    checkCopy(nd.zeros([columns, rows, 3], { dtype }), nd.transpose(nd.get(image, '::-1'), [1, 0, 2]));
  });
  t.end();
});

test('a long arange, in a scope and outside one', (t) => {
  const expected = Float64Array.from({ length: 20_001 }, (_, i) => 7 - 3 * i);
  for (const dtype of ['int32', 'float64']) {
    const count = () => nd.arange(7, -59_994, -3, { dtype });
    expectValues(count, expected, dtype);
    expectValues(() => nd.scope(count), expected, `${dtype} in a scope`);
    t.pass(dtype);
  }
  t.end();
});

test('a transpose that is larger than any scratch memory', (t) => {
  for (const shape of [
    [1201, 1003],
    [3, 701, 601],
    [300_007, 4],
  ]) {
    const source = nd.reshape(nd.arange(shape.reduce((a, b) => a * b)), shape.toReversed());
    const turned = nd.transpose(source, [...shape.keys()].reverse());
    const expected = positionsOf(turned);
    onEachKernelSet((kernels) =>
      t.ok(
        nd.copy(turned).data.every((value, i) => value === expected[i]),
        kernels,
      ),
    );
  }
  t.end();
});

test('elementwise operations on windows, steps, broadcasts and mixed dtypes', (t) => {
  forSeeds(t, 80, 'results', (random) => {
    const shape = randomShape(random);
    const x = randomLayout(random, shape, random.pick(DTYPES));
    const repeated = shape.map((size) => (random.chance(0.3) ? 1 : size));
    const y = randomLayout(random, repeated, random.chance(0.7) ? x.dtype : random.pick(DTYPES));
    const [a, b] = nd.broadcastArrays(x, y).map(valuesOf);
    expectValues(
      () => nd.add(x, y),
      a.map((value, i) => value + b[i]),
      'add',
    );
    expectValues(
      () => nd.less(y, x),
      a.map((value, i) => b[i] < value),
      'less',
    );
    expectValues(
      () => nd.logicalXor(nd.less(x, 50), y),
      a.map((value) => value >= 50),
      'logicalXor',
    );
    const out = randomLayout(random, shape, 'float64');
    expectValues(
      () => nd.maximum(x, y, { out }),
      a.map((value, i) => Math.max(value, b[i])),
      'maximum',
    );
  });
  t.end();
});

/** Makes arrays of one shape that are all flat in one order of its axes, at any step. */
function createTurned(random, shape) {
  const order = random.pick([[...shape.keys()].reverse(), random.shuffle([...shape.keys()])]);
  const count = shape.reduce((a, b) => a * b);
  return (dtype) => {
    const step = random.pick([1, 1, 1, -1, 2]);
    const flat = nd.zeros([count * Math.abs(step)], { dtype });
    for (let i = 0; i < flat.length; i++) flat.data[i] = random.between(1, 100);
    const stored = nd.reshape(
      nd.get(flat, `::${step}`),
      order.map((axis) => shape[axis]),
    );
    return nd.transpose(
      stored,
      shape.map((_, axis) => order.indexOf(axis)),
    );
  };
}

test('elementwise operations on operands that are all transposed alike', (t) => {
  const shapes = [
    [1100, 70],
    [70, 1100],
    [128, 256],
    [4200, 70],
    [20, 4200],
    [8, 14, 9, 30],
    [4, 5, 50, 47],
    [9000, 2],
    [7001, 3],
    [3, 7001],
    [11, 2001],
  ];
  forSeeds(t, 90, 'results', (random) => {
    const shape = random.chance(0.4) ? random.pick(shapes) : randomShape(random);
    const turned = createTurned(random, shape);
    const x = turned(random.pick(DTYPES));
    const y = turned(random.chance(0.7) ? x.dtype : random.pick(DTYPES));
    const [a, b] = [x, y].map(valuesOf);
    expectValues(
      () => nd.add(x, y),
      a.map((value, i) => value + b[i]),
      'add',
    );
    expectValues(
      () => nd.where(nd.less(50, x), x, 7),
      a.map((value) => (value > 50 ? value : 7)),
      'where',
    );
    const out = randomLayout(random, shape, random.pick([x.dtype, 'float64']));
    const expected = out.data.slice();
    positionsOf(out).forEach((position, i) => (expected[position] = Math.min(Math.max(a[i], 20), 80)));
    const before = out.data.slice();
    onEachKernelSet((kernels) => {
      out.data.set(before);
      nd.clip(x, 20, 80, { out });
      ok(bytesOf(out.data).equals(bytesOf(expected)), `clip with ${kernels}`);
    });
  });
  t.end();
});

test('an operation on transposed operands, with results on each side of 4 MiB', (t) => {
  for (const columns of [1024, 1025]) {
    const x = nd.transpose(nd.reshape(nd.arange(1024 * columns), [columns, 1024]));
    expectValues(
      () => nd.add(x, 1),
      positionsOf(x).map((position) => position + 1),
      'add',
    );
    t.pass(`${columns} columns`);
  }
  t.end();
});

test("an accessor that makes a call of its own does not disturb a transposed operand's result", (t) => {
  const x = nd.transpose(nd.reshape(nd.arange(40_000, { dtype: 'float64' }), [200, 200]));
  const get = (i) => {
    if (i === x.length - 1) nd.multiply(x, 0);
    return 2 * i;
  };
  const y = nd.ndarray('float64', { length: x.length, get, set() {} }, x.shape, x.strides, 0, 'row-major');
  expectValues(
    () => nd.add(x, y),
    positionsOf(x).map((position) => 3 * position),
    'add',
  );
  t.pass('each sum is of its own operands');
  t.end();
});

test('argmax and argmin of many short lines find the first NaN, or else the first of the best', (t) => {
  const specials = [0, -0, 0, -0, Infinity, -Infinity, NaN, -NaN, 2 ** -140, -(2 ** -140)];
  forSeeds(t, 150, 'indices', (random) => {
    const dtype = random.pick(DTYPES);
    const x = nd.zeros([40, random.pick([17, 32, 33, 64, 65, 127, 128, 129, 256, 257, 600, 1100])], { dtype });
    const sign = dtype === 'uint8' ? 1 : random.pick([1, -1]);
    for (let i = 0; i < x.length; i++) {
      const isSpecial = dtype.startsWith('float') && random.chance(2 / x.shape[1]);
      x.data[i] = isSpecial ? random.pick(specials) : sign * random.between(1, 250);
    }
    for (const [find, best] of [
      [nd.argmax, Math.max],
      [nd.argmin, Math.min],
    ]) {
      const expected = columnsOf(x, 1).map((line) => {
        const wanted = best(...line);
        return line.findIndex((value) => value === wanted || Number.isNaN(value));
      });
      expectValues(() => find(x, { axis: 1 }), expected, find.name);
    }
  });
  t.end();
});

test('min and max down many columns spread NaN of either sign, and put -0 below 0', (t) => {
  forSeeds(t, 40, 'extremes', (random) => {
    const x = nd.zeros([random.between(1, 40), 300], { dtype: random.pick(['float32', 'float64']) });
    const pools = [
      [-0, -1, -2],
      [0, -0],
      [0, 1, 2],
      [-3, -1, -Infinity],
      [Infinity, -Infinity, 1, -(2 ** -140)],
    ];
    for (let i = 0; i < x.length; i++) x.data[i] = random.pick(pools[i % pools.length]);
    // JavaScript cannot choose the sign of a NaN, so its top bytes are written.
    const bytes = new Uint8Array(x.data.buffer);
    for (let count = 0; count < 60; count++) {
      bytes.set([0xff, random.pick([0x7f, 0xff])], random.between(1, x.length) * x.data.BYTES_PER_ELEMENT - 2);
    }
    for (const name of ['min', 'max']) {
      const expected = columnsOf(x, 0).map((column) => Math[name](...column));
      onEachKernelSet((kernels) =>
        deepStrictEqual([...nd[name](x, { axis: 0 }).data], expected, `${name} with ${kernels}`),
      );
    }
  });
  t.end();
});

test('reductions and sorts of any layout, along an axis and over all', (t) => {
  forSeeds(t, 50, 'results', (random) => {
    const shape = randomShape(random);
    const x = randomLayout(random, shape, random.pick(DTYPES));
    const axis = random.between(0, shape.length - 1);
    const isFloat = x.dtype.startsWith('float');
    const [values, columns] = [valuesOf(x), columnsOf(x, axis)];
    expectValues(() => nd.sum(x), [values.reduce((a, b) => a + b)], 'sum');
    expectValues(() => nd.min(x), [values.reduce((a, b) => Math.min(a, b))], 'min');
    expectValues(
      () => nd.argmax(x, { axis }),
      columns.map((column) => column.indexOf(Math.max(...column))),
      'argmax',
    );
    expectValues(
      () => nd.any(nd.less(x, 3), { axis }),
      columns.map((column) => column.some((value) => value < 3)),
      'any',
    );
    expectValues(
      () => nd.all(nd.subtract(x, 1), { axis }),
      columns.map((column) => !column.includes(1)),
      'all',
    );

    if (isFloat && random.chance(0.3)) x.iset(random.between(0, x.length - 1), NaN);
    const descending = random.chance(0.5);
    const sorted = columnsOf(x, axis).flatMap((column) => [...(descending ? column.sort().reverse() : column.sort())]);
    expectValues(() => nd.moveaxis(nd.sort(x, { axis, descending }), axis, -1), sorted, 'sort');
  });
  t.end();
});

test('a sort of many columns keeps 0 and -0 in their order', (t) => {
  const x = nd.tile(nd.array([[0], [-0], [0], [-1]], { dtype: 'float32' }), [1, 300]);
  onEachKernelSet(() => deepStrictEqual([...columnsOf(nd.sort(x, { axis: 0 }), 0)[299]], [-1, 0, -0, 0]));
  t.pass('as a stable sort leaves them');
  t.end();
});

test('many picks by one index array for each axis, and a last one that is out of bounds', (t) => {
  forSeeds(t, 30, 'picks', (random) => {
    const shape = randomShape(random).slice(0, random.between(1, 3));
    const x = randomLayout(random, shape, random.pick(DTYPES));
    const Indices = random.pick([Int32Array, BigInt64Array]);
    const toIndices = (list) => Indices.from(list, Indices === Int32Array ? Number : BigInt);
    const lists = shape.map((size) => Array.from({ length: 5000 }, () => random.between(-size, size - 1)));
    const expected = lists[0].map((_, i) => x.get(...lists.map((list, axis) => (list[i] + shape[axis]) % shape[axis])));
    expectValues(() => nd.get(x, ...lists.map(toIndices)), expected, 'get');

    const before = valuesOf(x);
    const axis = random.between(0, shape.length - 1);
    lists[axis][4999] = random.pick([shape[axis], -shape[axis] - 1, ...(Indices === Int32Array ? [] : [2 ** 32])]);
    onEachKernelSet(() => {
      throws(() => nd.get(x, ...lists.map(toIndices)), RangeError);
      throws(() => nd.set(x, 0, ...lists.map(toIndices)), RangeError);
    });
    deepStrictEqual(valuesOf(x), before);
  });
  t.end();
});

test('every short step, either way, in copies, casts, arithmetic and reductions', (t) => {
  forSeeds(t, 110, 'equal results', (random) => {
    const [dtype, step] = [random.pick(DTYPES), random.pick([-5, -4, -3, -2, -1, 2, 3, 4, 5])];
    const [rows, length] = random.pick([
      [1, 70_001],
      [3, 9001],
      [300, 67],
      [70, 17],
    ]);
    const base = nd.zeros([rows, Math.abs(step) * length + random.between(0, 2)], { dtype });
    for (let i = 0; i < base.data.length; i++) base.data[i] = random.between(1, 100);
    const x = nd.get(nd.get(base, `::${random.pick([1, -1])}, ::${step}`), `:, :${length}`);
    const values = valuesOf(x);
    const same = (result, expected, what) =>
      ok(bytesOf(valuesOf(result)).equals(bytesOf(expected)), `${what} of ${dtype} ${x.strides}`);
    const total = (column) => column.reduce((sum, value) => sum + value);
    const greatest = (column) => column.reduce((most, value) => Math.max(most, value));
    const columns = [0, 1].map((axis) => columnsOf(x, axis));
    onEachKernelSet(() => {
      for (const to of [dtype, 'float32', 'float64']) same(nd.copy(x, { dtype: to }), values, `a copy as ${to}`);
      same(
        nd.subtract(120, x),
        values.map((value) => 120 - value),
        'a difference',
      );
      same(
        nd.less(x, 50),
        values.map((value) => value < 50),
        'a comparison',
      );
      for (const axis of [0, 1]) {
        same(nd.sum(x, { axis, dtype: 'float64' }), columns[axis].map(total), `sums along ${axis}`);
        same(nd.max(x, { axis }), columns[axis].map(greatest), `maxima along ${axis}`);
        same(
          nd.argmax(x, { axis }),
          columns[axis].map((column) => column.indexOf(greatest(column))),
          `argmax along ${axis}`,
        );
        const squares = columns[axis].map((column) => total(column.map((value) => value * value)));
        same(nd.vecdot(x, nd.copy(x), { axis, dtype: 'float64' }), squares, `products along ${axis}`);
        same(nd.vecdot(nd.copy(x), x, { axis, dtype: 'float64' }), squares, `products along ${axis}`);
      }
    });
  });
  t.end();
});
