// Kernels that take over only on long runs of elements, against plain loops.
import { deepStrictEqual, throws } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import { forSeeds, onEachKernelSet } from 'ndkit-tools/testing';

const SPECIAL = [NaN, 0, -0, Infinity, -Infinity];

const listOf = (x) => [nd.ndarray2array(x)].flat(Infinity);
const vectorOf = (dtype, length, valueAt) => nd.copy(Float64Array.from({ length }, valueAt), { dtype });

/** NaN is the greatest. */
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : (a !== a) - (b !== b));

test('topk is the start of a stable sort, whatever the dtype, layout and order of the elements', (t) => {
  forSeeds(t, 150, 'as sorted', (random) => {
    const dtype = random.pick(['uint8', 'int8', 'int16', 'uint32', 'int64', 'float16', 'float32', 'float64']);
    const [rows, length] = [random.pick([1, 3]), random.pick([90, 700, 3001])];
    const valueAt = random.pick([
      () => random.between(-40, 40),
      (_, i) => i % 120,
      (_, i) => length - i,
      () => 7,
      () => (random.chance(0.3) ? random.pick(SPECIAL) : random.between(-3, 3)),
    ]);
    const table = nd.reshape(vectorOf(dtype, rows * length, valueAt), [rows, length]);
    const x = random.pick([table, nd.flip(table, { axis: 1 }), nd.copy(table, { order: 'column-major' })]);
    const [k, largest] = [random.pick([1, 2, 5]), random.chance(0.5)];
    const expected = nd
      .ndarray2array(x)
      .map((row) => [...row.keys()].sort((i, j) => (largest ? -1 : 1) * compare(row[i], row[j])).slice(0, k));
    onEachKernelSet(() => {
      deepStrictEqual(nd.ndarray2array(nd.topk(x, k, { largest }).indices), expected);
      const turned = nd.topk(nd.transpose(x), k, { largest, axis: 0 }).indices;
      deepStrictEqual(nd.ndarray2array(nd.transpose(turned)), expected);
    });
  });
  t.end();
});

test('long columns are sorted, whether their values are few, close together or tied in part', (t) => {
  forSeeds(t, 200, 'as by a stable sort', (random) => {
    const dtype = random.pick(['uint8', 'int8', 'int16', 'int32', 'uint32', 'int64', 'uint64', 'float32', 'float64']);
    const [rows, length] = [random.pick([1, 3]), random.pick([33, 41, 700, 5000])];
    const valueAt = random.pick([
      () => random.between(-4, 4),
      () => 2 ** 31 - 1 - random.between(0, 5),
      () => random.between(0, 5) - 2 ** 31,
      () => random.between(-(2 ** 30), 2 ** 30),
      () => random.between(-50, 50) * 2 ** 32 + random.between(0, 3),
      () => random.between(1, 2) + random.between(0, 999) / 2 ** 40,
      () => random.pick([-Infinity, -1, 0, 5e-324, Infinity]),
      () => random.pick([...SPECIAL, 1]),
    ]);
    const table = nd.reshape(vectorOf(dtype, (rows + 1) * length, valueAt), [rows + 1, length]);
    const [x, descending] = [nd.get(table, '1:'), random.chance(0.5)];
    const expected = nd.ndarray2array(x).map((row) => row.sort((a, b) => (descending ? -1 : 1) * compare(a, b)));
    onEachKernelSet(() => deepStrictEqual(nd.ndarray2array(nd.sort(x, { descending })), expected));
  });
  t.end();
});

test('a fill through a mask changes what it picks and nothing else', (t) => {
  forSeeds(t, 60, 'as by a loop', (random) => {
    const dtype = random.pick(['uint8', 'int16', 'float32', 'float64']);
    const [length, share] = [random.between(1100, 1400), random.pick([0.01, 0.5, 1])];
    const bytes = Uint8Array.from({ length }, () => (random.chance(share) ? random.between(1, 255) : 0));
    const before = vectorOf(dtype, 2 * (length + 2), (_, i) => i % 100);
    const expected = listOf(before).map((value, i) => (bytes[(i % (length + 2)) - 1] ? 101 : value));
    onEachKernelSet(() => {
      const x = nd.reshape(nd.copy(before), [2, -1]);
      nd.set(nd.get(x, ':, 1:-1'), 101, ':', new nd.BooleanArray(bytes.buffer));
      deepStrictEqual(listOf(x), expected);
    });
  });
  t.end();
});

test('extremes of floats keep NaN, skip it when asked, and tell the zeros apart', (t) => {
  forSeeds(t, 60, 'as by a loop', (random) => {
    const dtype = random.pick(['float32', 'float64']);
    const pool = random.pick([SPECIAL, [0, -0], [NaN, -0], [NaN, 0, -0], [NaN], [NaN, -2, 3]]);
    const x = nd.reshape(
      vectorOf(dtype, 9 * 150, () => random.pick(pool)),
      [9, 150],
    );
    const lines = [nd.ndarray2array(nd.transpose(x)), nd.ndarray2array(x)];
    onEachKernelSet(() => {
      for (const name of ['min', 'max']) {
        const skipping = (line) => (line.every(Number.isNaN) ? NaN : Math[name](...line.filter((v) => v === v)));
        for (const axis of [0, 1]) {
          deepStrictEqual(listOf(nd[name](x, { axis, skipNaN: true })), lines[axis].map(skipping));
        }
      }
      const [a, b] = [listOf(x), listOf(nd.flip(x))];
      const lesser = a.map((value, i) => (value < b[i] || value !== value ? value : b[i]));
      deepStrictEqual(listOf(nd.minimum(x, nd.flip(x))), lesser);
    });
  });
  t.end();
});

test('pixels are picked whole, wherever they start in memory', (t) => {
  forSeeds(t, 60, 'as by a loop', (random) => {
    const [Class, width] = random.pick([
      [Uint8Array, 4],
      [Int16Array, 2],
    ]);
    const [skipped, left, spare] = [0, 0, 0].map(() => random.pick([0, 0, 1, width]));
    const stride = left + width + spare;
    const numbers = Class.from({ length: skipped + 20 * stride + 1 }, () => random.between(0, 255)).subarray(skipped);
    const palette = nd.ndarray(nd.array(numbers).dtype, numbers, [20, width], [stride, 1], left, 'row-major');
    const labels = Int32Array.from({ length: 300 }, () => random.between(-20, 19));
    const colours = nd.ndarray2array(palette);
    const pixels = nd.get(palette, labels);
    deepStrictEqual(
      nd.ndarray2array(pixels),
      Array.from(labels, (label) => colours.at(label)),
    );

    const expected = numbers.slice();
    labels.forEach((label, i) => expected.set(colours.at(labels[299 - i]), left + ((label + 20) % 20) * stride));
    nd.set(palette, nd.flip(pixels, { axis: 0 }), labels);
    deepStrictEqual(numbers, expected);
  });
  t.throws(() => nd.get(nd.zeros([20, 4], { dtype: 'uint8' }), new Int32Array(300).fill(20, 299)), /Index 20/);
  t.end();
});

test('a long array is looked up among a few values of any magnitude', (t) => {
  forSeeds(t, 40, 'as by ===', (random) => {
    const pool = [...SPECIAL, 1, 1 + 2 ** -52, 0.5, 2, 255, -7, 2 ** 31, 5e-324, 1e-30, 1e300, 0.1, Math.fround(0.1)];
    const values = Array.from({ length: random.between(1, 5) }, () => random.pick(pool));
    const x = vectorOf(random.pick(['uint8', 'uint32', 'float32', 'float64']), 8200, () => random.pick(pool));
    const expected = listOf(x).map((value) => values.some((other) => other === value));
    deepStrictEqual(listOf(nd.isin(x, values)), expected);
  });
  t.end();
});

test('nonzero splits positions exactly, along axes of any size', (t) => {
  for (const shape of [
    [49, 49],
    [3, 1, 7, 107],
    [1, 2000],
    [2000, 1],
    [3, 2 ** 22 - 1],
  ]) {
    const mask = nd.zeros(shape, { dtype: 'bool' });
    const width = shape.at(-1);
    // Each row's two ends are where a rounded quotient would go wrong.
    const ends = Array.from({ length: mask.length / width }, (_, row) => [row * width, (row + 1) * width - 1]);
    const positions = [...new Set(ends.flat())];
    for (const position of positions) mask.iset(position, true);
    const expected = shape.map((size, axis) => positions.map((at) => Math.floor(at / mask.strides[axis]) % size));
    t.deepEqual(nd.nonzero(mask).map(listOf), expected, shape.join('×'));
  }
  t.end();
});

test('any byte but 0 is true, with no cast to a mask', (t) => {
  forSeeds(t, 40, 'as by a loop', (random) => {
    const share = random.pick([0, 0.01, 0.5, 0.99, 1]);
    const valueAt = () => (random.chance(share) ? random.pick([1, 2, 128, 254]) : 0);
    const table = nd.reshape(vectorOf(random.pick(['uint8', 'int8', 'uint8c']), 40 * 130, valueAt), [40, 130]);
    const x = random.pick([table, nd.transpose(table), nd.get(table, '1:, ::-2')]);
    const [truths, others] = [x, nd.flip(x)].map((each) => listOf(each).map(Boolean));
    const lines = [nd.ndarray2array(nd.transpose(x)), nd.ndarray2array(x)];
    const reductions = {
      any: (line) => line.some(Boolean),
      all: (line) => line.every(Boolean),
      countNonzero: (line) => line.filter(Boolean).length,
    };
    const operations = { logicalAnd: (a, b) => a && b, logicalOr: (a, b) => a || b, logicalXor: (a, b) => a !== b };
    onEachKernelSet(() => {
      for (const [name, reduce] of Object.entries(reductions)) {
        deepStrictEqual(nd[name](x), reduce(truths));
        for (const axis of [0, 1]) deepStrictEqual(listOf(nd[name](x, { axis })), lines[axis].map(reduce));
      }
      for (const [name, apply] of Object.entries(operations)) {
        deepStrictEqual(
          listOf(nd[name](x, nd.flip(x))),
          truths.map((truth, i) => apply(truth, others[i])),
        );
      }
    });
  });
  t.end();
});

test('one element decides any and all wherever it lies, also where no axis is long', (t) => {
  forSeeds(t, 40, 'as placed', (random) => {
    const dtype = random.pick(['bool', 'uint8', 'int16', 'float32']);
    const shape = random.pick([
      [17, 16, 18, 15],
      [2, 3, 12001],
      [12001, 3, 2],
    ]);
    const viewOf = random.pick([nd.transpose, nd.flip, (x) => nd.flip(nd.transpose(x), { axis: 1 })]);
    const mask = nd.zeros(shape, { dtype: 'bool' });
    const at = random.pick([0, 31, 1023, 1024, mask.length - 1, random.between(0, mask.length - 1)]);
    const seen = (truths) => viewOf(nd.copy(truths, { dtype }));
    const [none, every] = [seen(mask), seen(nd.logicalNot(mask))];
    mask.iset(at, true);
    const [one, most] = [seen(mask), seen(nd.logicalNot(mask))];
    onEachKernelSet(() => {
      deepStrictEqual([nd.any(none), nd.any(one), nd.all(most), nd.all(every)], [false, true, false, true]);
      deepStrictEqual(
        [none, one, most, every].map((x) => nd.countNonzero(x)),
        [0, 1, mask.length - 1, mask.length],
      );
    });
  });
  t.end();
});

test('a long fill reaches both ends of each row, and no farther', (t) => {
  forSeeds(t, 40, 'as by a loop', (random) => {
    const dtype = random.pick(['uint8', 'int16', 'float32', 'float64', 'int64']);
    const length = random.pick([128, 2048, 4096, 16384, 40000]) + random.between(-1, 1);
    for (const before of [0, 1]) {
      const row = [before, ...new Array(length).fill(7), before];
      onEachKernelSet(() => {
        const x = vectorOf(dtype, 3 * row.length, () => before);
        nd.set(nd.reshape(x, [3, -1]), 7, ':2, 1:-1');
        deepStrictEqual(listOf(x).map(Number), [...row, ...row, ...row.map(() => before)]);
      });
    }
  });
  t.end();
});

test('rescale gives each large plane its own scale and offset', (t) => {
  forSeeds(t, 30, 'as by a loop', (random) => {
    const shape = [2, 3, random.between(63, 65), 64];
    const numbersOf = (sizes, dtype) =>
      nd.reshape(
        vectorOf(
          dtype,
          sizes.reduce((a, b) => a * b, 1),
          () => random.between(0, 99),
        ),
        sizes,
      );
    const dtype = random.pick(['uint8', 'int16', 'float32', 'int64']);
    const x = random.pick([
      () => numbersOf(shape, dtype),
      () => nd.moveaxis(numbersOf([2, shape[2], 64, 3], dtype), -1, 1),
      () => nd.broadcastArray(numbersOf([64], dtype), shape),
    ])();
    const [scale, offset] = [0, 1].map(() =>
      numbersOf(
        random.pick([[], [3, 1, 1], [2, 1, 1, 1], [2, 3, 1, 1], [shape[2], 1]]),
        random.pick(['float16', 'float64', 'int64']),
      ),
    );
    const [values, scales, offsets] = [x, scale, offset].map((each) =>
      listOf(nd.broadcastArray(each, shape)).map(Number),
    );
    const expected = values.map((value, i) => value * scales[i] + offsets[i]);
    const order = random.pick(['row-major', 'row-major', 'column-major']);
    const compute = () => nd.rescale(x, scale, offset, { order });
    onEachKernelSet(() => [compute(), nd.scope(compute)].forEach((y) => deepStrictEqual(listOf(y), expected)));
  });
  t.end();
});

test('vecdot tells an array from other views of its buffer', (t) => {
  forSeeds(t, 40, 'as by a loop', (random) => {
    const dtype = random.pick(['int32', 'float32', 'float64']);
    const table = nd.reshape(
      vectorOf(dtype, 71 * 71, () => random.between(-9, 9)),
      [71, 71],
    );
    const x = nd.get(table, ':70, :70');
    const y = random.pick([x, nd.transpose(x), nd.get(table, '1:, :70'), nd.broadcastArray(nd.get(x, 0), x.shape)]);
    const [rows, others] = [x, y].map((each) => nd.ndarray2array(each));
    const expected = rows.map((row, i) => row.reduce((total, value, j) => total + value * others[i][j], 0));
    onEachKernelSet(() => {
      deepStrictEqual(listOf(nd.vecdot(x, y)).map(Number), expected);
      deepStrictEqual(listOf(nd.vecdot(nd.transpose(x), nd.transpose(y), { axis: 0 })).map(Number), expected);
    });
  });
  t.end();
});

test('one index out of bounds is found anywhere in a long index array', (t) => {
  forSeeds(t, 80, 'as by a loop', (random) => {
    const [size, count] = [random.pick([1, 50]), random.between(5000, 5003)];
    const table = vectorOf('float32', size, (_, i) => i);
    const dtype = random.pick(['int32', 'int64']);
    const indices = Float64Array.from({ length: count }, () => random.between(-size, size - 1));
    const [good, expected] = [nd.copy(indices, { dtype }), Array.from(indices, (index) => (index + size) % size)];
    const far = dtype === 'int64' ? [2 ** 32, -(2 ** 32)] : [];
    const wrong = random.pick([size, -size - 1, 2 ** 31 - 1, -(2 ** 31), ...far]);
    indices[random.pick([0, count - 1, random.between(0, count - 1)])] = wrong;
    onEachKernelSet(() => {
      deepStrictEqual(listOf(nd.get(table, good)), expected);
      throws(() => nd.get(table, nd.copy(indices, { dtype })), new RegExp(`Index ${wrong} `));
    });
  });
  t.end();
});

/** A view of `shape` whose axes lie in memory in any order, perhaps with steps, backwards or inside a margin. */
function scatteredView(random, dtype, shape, valueAt) {
  const order = shape
    .map((_, axis) => [random.between(0, 99), axis])
    .sort(([a], [b]) => a - b)
    .map(([, axis]) => axis);
  const cuts = order.map((axis) => {
    const size = shape[axis];
    const others = [
      [size, '::-1'],
      [2 * size, '::2'],
      [size + 4, '4:'],
      [size + 1, '1:'],
    ];
    return random.chance(0.6) ? [size, ':'] : random.pick(others);
  });
  const sizes = cuts.map(([size]) => size);
  const whole = nd.reshape(
    vectorOf(
      dtype,
      sizes.reduce((a, b) => a * b),
      valueAt,
    ),
    sizes,
  );
  return nd.transpose(
    nd.get(whole, cuts.map(([, cut]) => cut).join()),
    shape.map((_, axis) => order.indexOf(axis)),
  );
}

test('bytes are transposed rightly, whether or not they make whole words', (t) => {
  forSeeds(t, 120, 'as by a loop', (random) => {
    const shape = random.pick([
      [132, 128],
      [4, 4200],
      [4200, 4],
      [8, 3, 28, 28],
      [3, 76, 76],
      [130, 131],
      [300, 8, 8],
    ]);
    const x = scatteredView(random, random.pick(['uint8', 'int8']), shape, () => random.between(0, 255));
    const expected = listOf(x);
    onEachKernelSet(() => {
      deepStrictEqual([...nd.copy(x).data], expected);
      deepStrictEqual(listOf(nd.copy(x, { order: 'column-major' })), expected);
      deepStrictEqual(
        listOf(nd.less(x, 99)),
        expected.map((value) => value < 99),
      );
    });
  });
  t.end();
});

test('any and all take many columns of bytes at once, wherever those start', (t) => {
  forSeeds(t, 120, 'as by a loop', (random) => {
    const shape = [random.pick([2, 3, 9]), random.pick([64, 66, 200])];
    const share = random.pick([0.1, 0.9]);
    const x = scatteredView(random, 'uint8', shape, () => (random.chance(share) ? random.between(1, 255) : 0));
    const columns = nd.ndarray2array(nd.transpose(x));
    onEachKernelSet(() => {
      deepStrictEqual(
        listOf(nd.any(x, { axis: 0 })),
        columns.map((column) => column.some(Boolean)),
      );
      deepStrictEqual(
        listOf(nd.all(x, { axis: 0 })),
        columns.map((column) => column.every(Boolean)),
      );
    });
  });
  t.end();
});

/** The first NaN wins either way. */
const firstExtreme = (sign) => (column) =>
  column.some((value) => value !== value)
    ? column.findIndex((value) => value !== value)
    : column.reduce((best, value, i) => (sign * compare(value, column[best]) > 0 ? i : best), 0);

test('the first extreme of a few long columns is found, whatever their steps', (t) => {
  forSeeds(t, 100, 'as by a loop', (random) => {
    const dtype = random.pick(['uint8', 'int16', 'int64', 'float32', 'float64']);
    const shape = [random.pick([300, 2048, 2049, 20_000]), random.pick([1, 2, 4])];
    const valueAt = random.pick([
      () => 7,
      (_, i) => i >> 9,
      () => (random.chance(2e-4) ? random.pick([NaN, 0, 99]) : 50),
    ]);
    const x = scatteredView(random, dtype, shape, valueAt);
    const columns = nd.ndarray2array(nd.transpose(x));
    onEachKernelSet(() => {
      deepStrictEqual(listOf(nd.argmax(x, { axis: 0 })), columns.map(firstExtreme(1)));
      deepStrictEqual(listOf(nd.argmin(x, { axis: 0 })), columns.map(firstExtreme(-1)));
    });
  });
  t.end();
});

test('the first extreme along any axis is found, for channels and permuted axes too', (t) => {
  forSeeds(t, 150, 'as by a loop', (random) => {
    const dtype = random.pick(['bool', 'uint8', 'int8', 'uint16', 'int32', 'int64', 'float16', 'float32', 'float64']);
    const shape = random.pick([
      [70, 90, 3],
      [3, 70, 90],
      [5, 14, 9, 33],
      [2000, 31],
    ]);
    const x = scatteredView(random, dtype, shape, () => (random.chance(0.02) ? NaN : random.between(-3, 3)));
    const axis = random.between(0, shape.length - 1);
    const kept = [...shape.keys()].filter((other) => other !== axis);
    const elements = listOf(nd.transpose(x, [...kept, axis]));
    const columns = Array.from({ length: x.length / shape[axis] }, (_, i) =>
      elements.slice(i * shape[axis], (i + 1) * shape[axis]),
    );
    const expected = [1, -1].map((sign) => columns.map(firstExtreme(sign)));
    onEachKernelSet(() => {
      const found = [nd.argmax(x, { axis }), nd.argmin(x, { axis })];
      deepStrictEqual(found.map(listOf), expected);
      deepStrictEqual(found[0].shape, shape.toSpliced(axis, 1));
    });
  });
  t.end();
});

test('many short rows are picked from a table of any layout, by indices or by a mask', (t) => {
  forSeeds(t, 100, 'as by a loop', (random) => {
    const dtype = random.pick(['uint8', 'int16', 'float16', 'float32', 'float64']);
    const shape = random.pick([
      [1200, 2],
      [1200, 3],
      [1200, 4],
      [1200, 2, 2],
      [1200, 1, 3],
      [1200, 9],
    ]);
    const x = scatteredView(random, dtype, shape, () => random.between(0, 99));
    const indices = Int32Array.from({ length: 1500 }, () => random.between(-1200, 1199));
    const [rows, limit] = [nd.ndarray2array(x), random.pick([2, 40, 98])];
    onEachKernelSet(() => {
      deepStrictEqual(
        nd.ndarray2array(nd.get(x, indices)),
        Array.from(indices, (i) => rows.at(i)),
      );
      throws(() => nd.get(x, indices.with(700, 1200)), /Index 1200 is out of bounds for axis 0 with size 1200/);
      deepStrictEqual(
        listOf(nd.get(x, nd.less(x, limit))),
        listOf(x).filter((value) => value < limit),
      );
    });
  });
  t.end();
});
