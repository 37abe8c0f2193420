// Equal results cannot show that an accelerator did the work. These tests watch its compiled kernels being called.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { acceleratorFor } from '@ndkit/core-engine';
import { bufferViewOf, allocateBare } from '@ndkit/core-buffers';
import test from 'tape';
import { isAcceleratedRun, isNativeRun } from 'ndkit-tools/testing';

const TRACE = fileURLToPath(new URL('../testing/trace-kernels.js', import.meta.url));

/** A line, the add-on's functions that it calls, and the WebAssembly kernels. docs/engines.md has the same table. */
const LINES = [
  ['nd.copy(floats)', ['copy'], []],
  ["nd.copy(bytes, { dtype: 'float32' })", ['copy'], ['uint8_float32']],
  ['nd.get(floats, indices)', ['pick'], ['addOffsets', 'lookUp']],
  ['nd.set(floats, 1, indices)', ['pick'], []],
  ['nd.get(floats, mask)', ['countTrue', 'pick'], ['countTrue', 'keep']],
  ['nd.less(floats, 3)', ['elementwise'], ['joinRows', 'less_float32']],
  ['nd.equal(bytes, bytes)', ['elementwise'], ['equal_uint8']],
  ['nd.isfinite(floats)', ['elementwise'], ['isFinite_float32']],
  ['nd.logicalXor(mask, mask)', ['elementwise'], ['logicalXor_bool']],
  ['nd.where(mask, floats, floats)', ['elementwise'], ['where_uint32']],
  ['nd.rescale(bytes, 2, 1)', ['elementwise'], ['joinRows', 'rescaleToFloat32_uint8']],
  ['nd.argmax(floats)', ['reduce'], ['argmaxAlong_float32']],
  ['nd.argmin(nd.reshape(floats, [2, -1]), { axis: 0 })', ['reduce'], ['argminAcross_float32']],
  ['nd.argmax(bytes)', ['reduce'], ['argmaxAlong_uint8']],
  ['nd.isnan(floats)', ['elementwise'], ['isNaN_float32']],
  ['nd.nonzero(mask)', ['countTrue', 'listTrue'], ['countTrue', 'listTrue']],
  ['nd.any(nd.reshape(mask, [4, -1]), { axis: 0 })', ['reduce'], ['anyAcross_bool']],
  ['nd.sort(nd.reshape(floats, [4, -1]), { axis: 0 })', ['copy', 'sortSideBySide'], ['sortSideBySide_float32']],
  [
    'nd.get(nd.reshape(floats, [1, -1]), new Int32Array(indices.length), indices)',
    ['addOffsets', 'pick'],
    ['addOffsets', 'lookUp'],
  ],
  ['nd.countNonzero(mask)', ['countTrue'], ['countTrue']],
  ['nd.countNonzero(nd.reshape(mask, [4, -1]), { axis: 0 })', ['reduce'], ['countAcross_bool']],
  ['nd.sum(nd.reshape(floats, [4, -1]), { axis: 0 })', ['reduce'], ['sumAcross_float32']],
  ['nd.sum(nd.reshape(floats, [-1, 4]), { axis: 0 })', ['copy', 'reduce'], []],
  ['nd.max(floats, { skipNaN: true })', ['reduce'], ['nanMaxAlong_float32']],
  ['nd.argsort(floats)', ['sort'], ['sortPairs']],
  ['nd.sort(indices)', ['sort'], []],
  ['nd.topk(floats, 2)', ['sort'], []],
];

/** WebAssembly takes the first call of these only from four times its threshold on. */
const REARRANGING_LINES = [
  ['nd.copy(nd.flip(bytes))', ['copy'], ['joinRows']],
  ['nd.copy(nd.flip(nd.reshape(bytes, [-1, 4]), { axis: 1 }))', ['copy'], ['shuffle']],
  ['nd.copy(nd.transpose(nd.reshape(floats, [16, -1])))', ['copy'], ['transpose']],
  ["nd.add(nd.get(nd.reshape(floats, [2, -1]), ':, 1:'), 1)", ['elementwise'], ['add_float32', 'joinRows']],
];

if (isAcceleratedRun()) {
  const [engine, column, threshold] = isNativeRun() ? ['native', 1, 256] : ['wasm', 2, 1024];
  const lines = LINES.map(([line]) => line);
  const trace = (count, some = lines) => JSON.parse(execFileSync(process.execPath, [TRACE, engine, count, ...some]));

  test('from the default threshold on, each kind of kernel runs on the accelerator', (t) => {
    trace(threshold).forEach((kernels, i) => t.deepEqual(kernels, LINES[i][column], lines[i]));
    for (const row of REARRANGING_LINES) t.deepEqual(trace(4 * threshold, [row[0]]), [row[column]], row[0]);
    t.end();
  });

  test('a small transpose runs on WebAssembly once it has recurred, and on the add-on at once', (t) => {
    const [line, ...kernels] = REARRANGING_LINES[2];
    const taken = kernels[column - 1];
    const atFirst = isNativeRun() ? taken : [];
    t.deepEqual(trace(threshold, Array(5).fill(line)), [atFirst, atFirst, atFirst, taken, taken]);
    t.end();
  });

  test('every function of arithmetic has a kernel for every real dtype on the add-on, and the common ones on WebAssembly', (t) => {
    const common = ['int8', 'uint8', 'int16', 'uint16', 'int32', 'float16', 'float32', 'float64'];
    const cases = [...common, ...(isNativeRun() ? ['uint32', 'int64', 'uint64'] : [])].flatMap((dtype) => {
      const x = `nd.reshape(nd.copy(indices, { dtype: '${dtype}' }), [4, -1])`;
      const rounding = dtype.startsWith('float') ? ['floor', 'round'] : [];
      return [
        ...['add', 'subtract', 'multiply', 'divide', 'floorDivide', 'remainder', 'minimum', 'maximum'].map((name) => [
          `nd.${name}(${x}, 3)`,
          'elementwise',
          `${name}_`,
        ]),
        ...['abs', 'sqrt', ...rounding].map((name) => [`nd.${name}(${x})`, 'elementwise', `${name}_`]),
        [`nd.clip(${x}, 1, 2)`, 'elementwise', 'clip_'],
        ...Object.entries({ min: 'min', max: 'max', sum: 'sum', mean: 'sum', std: 'squaredDeviations' }).flatMap(
          ([name, fold]) => [
            [`nd.${name}(${x})`, 'reduce', `${fold}Along_`],
            [`nd.${name}(${x}, { axis: 0 })`, 'reduce', `${fold}Across_`],
          ],
        ),
        [`nd.vecdot(${x}, ${x})`, 'reduce', 'dotAlong_'],
        [`nd.cumsum(${x}, { axis: 0 })`, 'reduce', 'cumsumAcross_'],
        // Spread out, since integers that lie close together are counted instead.
        [`nd.sort(nd.multiply(${x}, 40))`, 'sort', 'sort'],
      ];
    });
    const traced = JSON.parse(
      execFileSync(process.execPath, [TRACE, engine, threshold, ...cases.map(([line]) => line)]),
    );
    t.deepEqual(
      cases.filter((row, i) => !traced[i].some((kernel) => kernel.startsWith(row[column]))),
      [],
    );
    t.end();
  });

  test('below the default threshold, all runs on JavaScript', (t) => {
    trace(threshold - 16).forEach((kernels, i) => t.deepEqual(kernels, [], lines[i]));
    t.end();
  });

  test('an accelerator declines what it does not know, and writes nothing', (t) => {
    const accelerator = acceleratorFor(Infinity);
    const floats = ['bool', 'float32', 'float32'];
    t.equal(typeof accelerator.elementwise('less', floats), 'function');
    for (const name of ['hypot', 'toString', 'search']) t.equal(accelerator.elementwise(name, floats), undefined, name);
    t.equal(accelerator.elementwise('less', ['bool', 'float32', 'int32']), undefined, 'mixed dtypes');
    t.equal(accelerator.elementwise('less', ['float32', 'float32', 'float32']), undefined, 'another result');

    const [source, result, floatResult] = ['float32', 'int32', 'float32'].map((dtype) =>
      bufferViewOf(allocateBare(dtype, [512])),
    );
    source.numbers.fill(0).fill(1, 300);
    for (const { numbers } of [result, floatResult]) numbers.fill(-1);
    const block = { view: source, offset: 0, step: 1, length: 512, columns: 1, columnStride: 0 };
    const argmax = accelerator.reduction('argmax', ['int32', 'float32']);
    t.equal(accelerator.reduction('median', ['int32', 'float32']), undefined);
    t.equal(accelerator.reduction('argmax', ['float32', 'float32']), undefined);
    const spread = { ...block, length: 2, columns: 100, columnStride: 5 };
    t.equal(argmax([spread], true, result, 0), undefined, 'a long stride');
    const plan = { sizes: [512, 1, 1], targetStrides: [1, 0, 0], sourceStrides: [-1, 0, 0], count: 512, rank: 2 };
    const offsets = { targetOffset: 0, sourceOffset: 511 };
    t.equal(accelerator.copy({ ...plan, ...offsets, path: 'spiral' }, floatResult, source), undefined);
    t.deepEqual([result.numbers[0], floatResult.numbers[0]], [-1, -1]);
    t.deepEqual([argmax([block], false, result, 0), result.numbers[0]], [true, 300]);
    t.end();
  });
}
