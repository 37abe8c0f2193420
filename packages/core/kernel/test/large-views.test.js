// Views that are large enough to go through scratch memory in several pieces, against plain loops.
import test from 'tape';
import * as nd from 'ndkit';
import { createRandom, onEachKernelSet } from 'ndkit-tools/testing';

const random = createRandom(7);

function randomArray(shape, dtype, most = 120) {
  const length = shape.reduce((count, size) => count * size);
  const numbers = Int32Array.from({ length }, () => random.between(0, most));
  return nd.copy(nd.array(numbers, { shape }), { dtype });
}

const elementsOf = (x) => [nd.ndarray2array(x)].flat(Infinity);
const areEqual = (found, expected) => found.length === expected.length && expected.every((v, i) => v === found[i]);

test('an operand with gaps, or in reverse, is combined with a scalar or an array, also in place', (t) => {
  for (const [dtype, index] of ['uint8', 'float32', 'float64'].flatMap((dtype) => [
    [dtype, '2::3'],
    [dtype, '40002::-1'],
    [dtype, '::-3'],
  ])) {
    const x = nd.get(randomArray([3 * 40_003], dtype), index);
    const y = randomArray(x.shape, dtype);
    const [xs, ys] = [x, y].map(elementsOf);
    const [below, sums] = [xs.map((value) => value < 60), xs.map((value, i) => value + ys[i])];
    t.ok(areEqual(elementsOf(nd.less(x, 60)), below), `${dtype}: less`);
    t.ok(areEqual(elementsOf(nd.add(x, y)), sums), `${dtype}: add`);
    t.ok(areEqual(elementsOf(nd.add(x, y, { out: x })), sums), `${dtype}: in place`);
  }
  const [a, b] = [0, 1].map(() => nd.get(randomArray([2 * 9001], 'bool', 1), '::2'));
  const others = elementsOf(b);
  const differences = elementsOf(a).map((value, i) => value !== others[i]);
  t.ok(areEqual(elementsOf(nd.logicalXor(a, b)), differences), 'masks');
  t.end();
});

test('a window of a mask with many short rows is counted and tested, wherever its odd element is', (t) => {
  for (const value of [true, false]) {
    for (const row of [undefined, 0, 19_999]) {
      const whole = nd.full([20_000, 20], !value, { dtype: 'bool' });
      const window = nd.get(whole, ':, 1:-1');
      nd.set(window, value, '...');
      if (row !== undefined) window.set(row, 17, !value);
      const odd = row === undefined ? 0 : 1;
      const trues = value ? 360_000 - odd : odd;
      for (const x of [window, nd.transpose(window), nd.flip(window)]) {
        t.deepEqual([nd.countNonzero(x), nd.any(x), nd.all(x)], [trues, trues > 0, trues === 360_000]);
      }
    }
  }
  t.end();
});

test('a mask with gaps is counted whole and by rows, whatever its length and its true bytes', (t) => {
  for (const length of [2400, 2403, 2406, 2409, 150_001]) {
    const bytes = Uint8Array.from({ length: 2 * length }, () => random.pick([0, 0, 1, 128, 255]));
    const mask = nd.array(new nd.BooleanArray(bytes.buffer), { shape: [2, length] });
    for (const index of [':, ::3', ':, ::-3', ':, 1:']) {
      const x = nd.get(mask, index);
      const counts = nd.ndarray2array(x).map((row) => row.filter(Boolean).length);
      onEachKernelSet(() => {
        t.deepEqual(elementsOf(nd.countNonzero(x, { axis: 1 })), counts);
        t.equal(nd.countNonzero(x), counts[0] + counts[1]);
      });
    }
  }
  t.end();
});

test('all but zeros are counted among many numbers, in any layout', (t) => {
  const values = Array.from({ length: 6 * 7001 }, () => random.pick([0, -0, NaN, 0.5, -256]));
  for (const dtype of ['float16', 'float32', 'float64', 'generic']) {
    const whole = nd.copy(nd.array(values, { shape: [6, 7001] }), { dtype });
    for (const x of [whole, nd.transpose(whole), nd.get(whole, '::-2, 1::3')]) {
      const expected = elementsOf(x).filter((value) => value !== 0).length;
      onEachKernelSet(() => t.equal(nd.countNonzero(x), expected, dtype));
    }
  }
  t.end();
});

test('many elements are rescaled by scalars of any dtype, even ones that the result overwrites', (t) => {
  for (const length of [1500, 40_003]) {
    const x = randomArray([length], 'float64');
    const xs = elementsOf(x);
    for (const dtype of ['float16', 'int64', 'uint8']) {
      const scale = nd.get(nd.copy(nd.array([9, 3]), { dtype }), '1:');
      const expected = xs.map((value) => 3 * value - 0.25);
      t.ok(areEqual(elementsOf(nd.rescale(x, scale, -0.25)), expected), dtype);
    }
    const expected = xs.map((value) => value * xs[0] + xs[1]);
    t.ok(areEqual(elementsOf(nd.rescale(x, nd.get(x, ':1'), nd.get(x, '1:2'), { out: x })), expected), 'in place');
  }
  t.end();
});

test('argmax of a reversed or stepped table finds the first greatest, along either axis', (t) => {
  for (const [shape, dtype] of [
    [[14, 9000], 'float32'],
    [[9000, 14], 'float32'],
    [[500, 700], 'uint8'],
    [[2, 80_000], 'float64'],
  ]) {
    for (const index of [':, ::-1', '::-1, ::2']) {
      const x = nd.get(randomArray(shape, dtype), index);
      for (const [axis, lines] of [nd.transpose(x), x].entries()) {
        const expected = nd.ndarray2array(lines).map((line) => line.indexOf(line.reduce((a, b) => Math.max(a, b))));
        onEachKernelSet((kernels) =>
          t.ok(areEqual(nd.argmax(x, { axis }).data, expected), `${kernels}: ${shape} [${index}], axis ${axis}`),
        );
      }
    }
  }
  t.end();
});

test('a transposed array of several megabytes is cast', (t) => {
  const [height, width] = [1100, 1050];
  for (const dtype of ['uint8', 'int32']) {
    const x = randomArray([height, width], dtype);
    const expected = new Float32Array(height * width).map(
      (_, i) => x.data[(i % height) * width + Math.floor(i / height)],
    );
    t.ok(areEqual(nd.copy(nd.transpose(x), { dtype: 'float32' }).data, expected), dtype);
  }
  t.end();
});

test('bytes are transposed whatever their sizes and wherever they start', (t) => {
  for (const [rows, columns] of [
    [4, 601],
    [601, 4],
    [5, 515],
    [7, 66],
    [65, 65],
    [67, 130],
    [129, 3],
  ]) {
    const whole = nd.array(randomArray([3 + 6 * (rows + 1) * (columns + 2)], 'uint8', 255).data.subarray(3), {
      shape: [6, rows + 1, columns + 2],
    });
    for (const index of [':, 1:, 1:-1', '::-1, -2::-1, 2:']) {
      for (const axes of [
        [0, 2, 1],
        [2, 1, 0],
      ]) {
        const x = nd.transpose(nd.get(whole, index), axes);
        t.ok(areEqual(nd.copy(x).data, elementsOf(x)), `${x.shape}`);
      }
    }
  }
  t.end();
});

test('three channels of bytes go first or last in any order of the axes, to the very end of their buffer', (t) => {
  const isCopied = (x) => areEqual(nd.copy(x).data, elementsOf(x));
  const isCompared = (x) =>
    areEqual(
      elementsOf(nd.less(x, 99)),
      elementsOf(x).map((value) => value < 99),
    );
  for (const sizes of [
    [3, 40, 17],
    [16, 3, 67],
    [65, 18, 3],
    [3, 3, 229],
    [1, 701, 3],
    [3, 4, 3, 66],
  ]) {
    const whole = randomArray(sizes, 'uint8', 255);
    const orders = sizes.flatMap((_, turn) => {
      const turned = sizes.map((_, axis) => (axis + turn) % sizes.length);
      return [turned, turned.toReversed()];
    });
    for (const index of ['...', '::-1', '..., ::-1', ':, ::-1', '..., :3']) {
      const views = orders.map((axes) => nd.transpose(nd.get(whole, index), axes));
      t.ok(views.every(isCopied) && views.every(isCompared), `${sizes} [${index}]`);
    }
  }
  const image = nd.transpose(randomArray([3, 90, 101], 'uint8', 255), [2, 1, 0]);
  t.ok(isCompared(image), 'a mask that is made in the order of its operand');
  t.end();
});

test('the short rows of a window are copied to their very ends, and no further', (t) => {
  for (const length of [5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 128, 129, 255, 256, 257]) {
    const window = nd.get(randomArray([3, 42, length + 2], 'uint8', 255), ':, -2:0:-1, 1:-1');
    const expected = nd
      .ndarray2array(window)
      .flat()
      .flatMap((row) => [0, ...row, 0, 0]);
    onEachKernelSet((kernels) => {
      const framed = nd.zeros([3, 40, length + 3], { dtype: 'uint8' });
      nd.set(framed, window, '..., 1:-2');
      t.ok(areEqual(framed.data, expected), `${length} bytes with ${kernels}`);
    });
  }
  t.end();
});

test('up to sixteen planes become channels and back, in a whole array and beside a gap', (t) => {
  for (const dtype of ['uint8', 'int16', 'float32', 'float64']) {
    for (const channels of [5, 6, 7, 9, 12, 15, 16]) {
      const planes = randomArray([channels, 2, 1003], dtype);
      const views = [
        nd.transpose(nd.get(planes, ':, 0'), [1, 0]),
        nd.transpose(planes, [1, 2, 0]),
        nd.transpose(planes, [2, 1, 0]),
        nd.transpose(nd.get(planes, '::-1, :, :40'), [1, 2, 0]),
        nd.transpose(randomArray([2, 203, channels], dtype), [2, 0, 1]),
        nd.transpose(randomArray([2, 203, channels], dtype), [0, 2, 1]),
      ];
      const isMoved = (x) => {
        const wider = nd.zeros(x.shape.with(-1, x.shape.at(-1) + 1), { dtype });
        nd.set(wider, x, '..., :-1');
        const expected = elementsOf(x);
        const isFramed = areEqual(elementsOf(nd.get(wider, '..., :-1')), expected) && !nd.any(nd.get(wider, '..., -1'));
        return isFramed && areEqual(nd.copy(x).data, expected);
      };
      onEachKernelSet((kernels) => t.ok(views.every(isMoved), `${channels} of ${dtype} with ${kernels}`));
    }
  }
  t.end();
});

test('a few large planes along two axes become channels', (t) => {
  const size = 418_000;
  const planes = randomArray([5, 2, size], 'uint8');
  const { data } = nd.add(nd.transpose(planes, [2, 1, 0]), 1);
  const planeOf = (i) => 2 * (i % 5) + Math.floor((i % 10) / 5);
  t.ok(data.every((value, i) => value === planes.data[planeOf(i) * size + Math.floor(i / 10)] + 1));
  t.end();
});

test('short rows of a mask are tested and counted, wherever their odd element is', (t) => {
  for (const length of [7, 8, 9, 16, 22, 63, 64, 183]) {
    // Row `i` differs at `i`, so the later rows do not differ at all. The gaps between rows hold the other value.
    const rows = length + 40;
    for (const [usual, odd] of [
      [0, 128],
      [2, 0],
    ]) {
      const bytes = new Uint8Array(rows * (length + 1)).fill(odd);
      for (let i = 0; i < rows; i++) for (let j = 0; j < length; j++) if (i !== j) bytes[i * (length + 1) + j] = usual;
      const x = nd.get(nd.array(new nd.BooleanArray(bytes.buffer), { shape: [rows, length + 1] }), ':, :-1');
      const expected = Array.from({ length: rows }, (_, i) => i < length === (usual === 0));
      onEachKernelSet(() => {
        t.deepEqual(elementsOf((usual ? nd.all : nd.any)(x, { axis: 1 })), expected);
        t.equal(nd.countNonzero(x), usual ? (rows - 1) * length : length);
      });
    }
  }
  t.end();
});

test('whole images are picked and written, whatever the layout of their pixels', (t) => {
  const picks = [4, 0, 2, 0];
  const mask = nd.array([true, false, true, false, true], { dtype: 'bool' });
  for (const dtype of ['uint8', 'int16', 'float32', 'float64']) {
    for (const index of ['..., ::-1', '..., 2::-1', '..., 1:', '..., ::2, :', '..., ::-1, :2', ':, ::2, ::-3, ::2']) {
      onEachKernelSet(() => {
        const whole = randomArray([5, 6, 70, 4], dtype);
        const x = nd.get(whole, index);
        const images = [0, 1, 2, 3, 4].map((i) => elementsOf(nd.get(x, i)));
        t.ok(
          areEqual(
            elementsOf(nd.get(x, picks)),
            picks.flatMap((i) => images[i]),
          ),
          `${dtype} ${index}: by indices`,
        );
        t.ok(
          areEqual(
            elementsOf(nd.get(x, mask)),
            [0, 2, 4].flatMap((i) => images[i]),
          ),
          'by a mask',
        );
        for (const value of [randomArray([4, ...x.shape.slice(1)], dtype), 121]) {
          const expected = nd.copy(whole);
          picks.forEach((pick, i) => nd.set(nd.get(expected, index), value === 121 ? value : nd.get(value, i), pick));
          nd.set(x, value, picks);
          t.ok(areEqual(whole.data, expected.data), 'written, and no gap with them');
        }
      });
    }
  }
  t.end();
});

test('a window of many short rows is cast, and searched and counted down a few channels', (t) => {
  for (const index of [':, 1:-1', '::-1, -2:0:-1', ':, :46:2']) {
    const x = nd.get(randomArray([203, 48], 'int16', 3), index);
    onEachKernelSet(() => {
      t.ok(areEqual(nd.copy(x, { dtype: 'float64' }).data, elementsOf(x)), index);
      t.ok(areEqual(elementsOf(nd.copy(x, { dtype: 'bool' })), elementsOf(x).map(Boolean)));
    });
  }
  const bytes = Uint8Array.from({ length: 40 * 90 * 3 }, () => random.pick([0, 0, 0, 1, 200]));
  const mask = nd.array(new nd.BooleanArray(bytes.buffer), { shape: [40, 90, 3] });
  for (const axis of [0, 1]) {
    const columns = nd.ndarray2array(nd.transpose(mask, [1 - axis, 2, axis])).flat();
    onEachKernelSet(() => {
      t.deepEqual(
        elementsOf(nd.argmax(mask, { axis })),
        columns.map((column) => Math.max(column.indexOf(true), 0)),
      );
      t.deepEqual(
        elementsOf(nd.countNonzero(mask, { axis })),
        columns.map((column) => column.filter(Boolean).length),
      );
    });
  }
  t.end();
});
