// Faults that were met in real use, each with its relatives.
import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { reactive } from '@vue/reactivity';
import test from 'tape';
import * as nd from 'ndkit';
import { accessorOver, ALL_DTYPES, arange, valuesOf } from 'ndkit-tools/testing';

const { array, array2fancy, copy, get, map, ndarray2fancy, set, zeros } = nd;
const printed = (x) => x[Symbol.for('nodejs.util.inspect.custom')]();

test("map's result for an empty array serves as a mask", (t) => {
  for (const dtype of ALL_DTYPES) {
    const x = zeros([0, 3], { dtype });
    const mask = map(x, (value) => value < 0);
    const stack = zeros([2, 0, 3, 4]);
    t.deepEqual(
      [mask.dtype, get(x, mask).shape, get(stack, 0, mask).shape, get(stack, '...', mask, 1).shape],
      [dtype, [0], [0, 4], [2, 0]],
      dtype,
    );
    t.deepEqual(ndarray2fancy(x)[ndarray2fancy.idx(mask)].shape, [0]);
    t.equal(set(x, [], mask), x);
  }
  t.deepEqual(get(zeros([0, 3]), zeros([0, 3], { dtype: 'int32' })).shape, [0, 3, 3], 'integers stay integers');
  t.end();
});

test('a source behind a reactive proxy is read before it is overwritten', (t) => {
  const fresh = () => array([1, 2, 3, 4], { dtype: 'generic' });
  const writes = [
    (x) => set(x, get(reactive(x), '::-1')),
    (x) => set(reactive(x), get(x, '::-1')),
    (x) => set(x, reactive(x), [3, 2, 1, 0]),
    (x) => (array2fancy(x.data)['::-1'] = reactive(x.data)),
    (x) => nd.sliceAssign(reactive(x), x, new nd.Slice(null, null, -1)),
  ];
  for (const write of writes) {
    const x = fresh();
    write(x);
    t.deepEqual(x.data, [4, 3, 2, 1]);
  }
  const typed = arange([4]);
  t.deepEqual(valuesOf(set(typed, get(reactive(typed), '::-1'))), [3, 2, 1, 0]);
  t.end();
});

test('views of a shared memory from before and after it grew overlap', (t) => {
  for (const term of ['2::2', nd.zeroTo(499).map((i) => 2 * i + 2)]) {
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 2, shared: true });
    const a = array(new Int32Array(memory.buffer, 0, 1000));
    a.data.set(nd.zeroTo(1000));
    memory.grow(1);
    const b = array(new Int32Array(memory.buffer, 0, 1000));
    set(b, get(a, ':-2:2'), term);
    t.deepEqual(
      [...b.data],
      nd.zeroTo(1000).map((i) => (i > 0 && i % 2 === 0 ? i - 2 : i)),
    );
  }
  t.end();
});

test('a 64-bit integer is rounded once on its way to float32', (t) => {
  const value = 2n ** 60n + 2n ** 36n + 1n;
  const nearest = 2 ** 60 + 2 ** 37;
  const cases = [
    ['int64', value, nearest],
    ['int64', -value, -nearest],
    ['int64', value - 1n, 2 ** 60],
    ['uint64', 8n * value, 8 * nearest],
    ['generic', -value, -nearest],
  ];
  for (const [from, item, expected] of cases) {
    const x = array(Array(300).fill(item), { dtype: from });
    t.deepEqual(
      [copy(x, { dtype: 'float32' }).get(299), copy(x, { dtype: 'complex64' }).get(0).re],
      [expected, expected],
      `${from} ${item}`,
    );
  }
  t.equal(array([value], { dtype: 'float32', casting: 'unsafe' }).get(0), nearest);
  t.end();
});

test('text keeps the sign of zero, and JSON keeps every complex part', (t) => {
  for (const dtype of ['float64', 'float32', 'float16', 'generic']) {
    t.match(printed(array([-0, 0], { dtype })), /\[-0, {2}0\]/);
    t.match(String(array([-0, 0], { dtype })), /\[ -0, 0 \]/);
  }
  t.match(printed(array(new nd.Complex128Array([-0, -0]))), /-0-0i/);
  t.equal(String(new nd.Complex64(-0, -0)), '-0 - 0i');
  t.equal(JSON.stringify(new nd.Complex128(Infinity, NaN)), '{"type":"Complex128","re":"Infinity","im":"NaN"}');
  t.equal(JSON.stringify(new nd.Complex64(-0, 1)), '{"type":"Complex64","re":"-0","im":1}');
  t.end();
});

test('what a plain array cannot hold is refused, and nested arrays need none', (t) => {
  const huge = nd.broadcastArray(array([1], { dtype: 'uint8' }), [121e6]);
  const actions = [
    nd.ndarray2array,
    JSON.stringify,
    (x) => copy(x, { dtype: 'generic' }),
    (x) => zeros(x.shape, { dtype: 'generic' }),
  ];
  for (const action of actions) t.throws(() => action(huge), RangeError);
  t.throws(() => nd.ndarray2array(nd.broadcastArray(array([1]), [1e5, 1e5])), RangeError);
  const rows = Array(11_000).fill(Array(11_000).fill(7));
  t.equal(array(rows, { dtype: 'uint8' }).get(10_999, 10_999), 7);
  t.throws(() => array(rows, { dtype: 'generic' }), RangeError);
  t.end();
});

test('any index into an empty axis is out of bounds', (t) => {
  t.throws(() => get(zeros([0, 2]), new Int32Array(300)), /Index 0 is out of bounds for axis 0 with size 0/);
  t.end();
});

test('an axis of one element may have any stride', (t) => {
  const one = get(arange([10]), '3::9007199254740991');
  const picks = zeros([256], { dtype: 'int32' });
  t.deepEqual(valuesOf(get(one, picks)), Array(256).fill(3));
  t.equal(set(one, 5, picks).get(0), 5);
  t.deepEqual(valuesOf(get(nd.broadcastArray(one, [2 ** 50]), picks)), Array(256).fill(5));
  t.end();
});

test('indices pasted from Python or from a page are read as meant', (t) => {
  const x = arange([2, 3]);
  const pairs = [
    ['np.newaxis, 0', 'None, 0'],
    ['numpy.newaxis', 'None'],
    ['Ellipsis, 0', '..., 0'],
    ['Ellipsis', '...'],
    ['…, −1', '..., -1'],
    ['::–1,\u00a0[−1]', '::-1, [-1]'],
  ];
  for (const [pasted, plain] of pairs) {
    t.deepEqual(
      [valuesOf(get(x, pasted)), valuesOf(ndarray2fancy(x)[pasted])],
      Array(2).fill(valuesOf(get(x, plain))),
      pasted,
    );
  }
  t.deepEqual([array2fancy([1, 2])['−1'], [...array2fancy([1, 2])['::−1']]], [2, [2, 1]]);
  for (const text of ['[1:, 2]', '[..., 0]', 'x[0, 1]']) t.throws(() => get(x, text), /drop the outer brackets/);
  t.throws(() => get(array([5, 6]), array([true, false])), /TypeError: .*dtype: 'bool'/);
  t.throws(() => get(x, array([2])), /Make it with \{ dtype: 'int32' \}/);
  t.end();
});

test('ndarrays inside plain arrays are stacked', (t) => {
  const [a, b] = [arange([2, 2], { dtype: 'int16' }), nd.transpose(arange([2, 2], { dtype: 'uint8' }))];
  const both = [
    [
      [0, 1],
      [2, 3],
    ],
    [
      [0, 2],
      [1, 3],
    ],
  ];
  for (const x of [array([a, b]), nd.from([a, b]), array([a, both[1]]), set(zeros([2, 2, 2]), [a, b])]) {
    t.deepEqual(valuesOf(x), both);
  }
  t.deepEqual([array([a, b]).dtype, array([get(a, 0), get(a, 1)]).dtype], ['int16', 'float64']);
  t.deepEqual(valuesOf(array([get(a, '1, 1, ...'), 5])), [3, 5]);
  t.deepEqual(get(arange([4]), [a, b]).shape, [2, 2, 2]);
  t.throws(() => array([a, zeros([2, 3])]), /RangeError: .*an ndarray of shape \[2, 3\]/);
  t.throws(() => set(zeros([1, 2, 2], { dtype: 'int8' }), [set(copy(a), 300)]), TypeError);
  t.end();
});

test('index objects and positions act as in stdlib', (t) => {
  const { idx } = array2fancy;
  for (const value of [[5, 6, 7, 8], new Int8Array([5, 6, 7, 8]), [6, 8]]) {
    const y = array2fancy([1, 2, 3, 4]);
    y[idx(new Uint8Array([1, 0, 1, 0]))] = value;
    t.deepEqual([...y], [1, 6, 3, 8]);
  }
  const cache = { get: () => ({ data: [0], type: 'other', dtype: 'generic' }) };
  for (const y of [array2fancy([1], { cache }), ndarray2fancy(array([1]), { cache })]) {
    t.throws(() => y['ArrayIndex<1>'], /type 'other'/);
    t.throws(() => (y['ArrayIndex<1>'] = 0), /type 'other'/);
  }
  t.deepEqual([nd.ArrayIndex(accessorOver([0])).dtype, nd.ArrayIndex([0]).dtype], [null, 'generic']);
  t.ok(Object.hasOwn(nd.ndindex, 'cartesianIndex') && Object.hasOwn(nd.ndindex, 'linearIndex'));
  t.throws(() => nd.sub2ind([3, 3], 0, 0, 0, {}), RangeError);
  t.throws(() => nd.base.stride(zeros([]), 0), TypeError);
  t.end();
});

test('deep equality sees dtype, layout and elements, and no history', (t) => {
  for (const dtype of ALL_DTYPES) {
    const make = (values) => copy(array(values), { dtype });
    const used = make([1, 0, 1]);
    set(used, get(used, '::-1'));
    get(used, [0]);
    for (const same of [used, ndarray2fancy(used)[':'], array(used, { mode: 'throw' })]) {
      t.doesNotThrow(() => deepStrictEqual(same, nd.from(make([1, 0, 1]).toJSON())), dtype);
    }
    for (const other of [make([1, 1, 1]), make([[1, 0, 1]]), get(used, '::-1')]) {
      t.doesNotThrow(() => notDeepStrictEqual(used, other), dtype);
    }
  }
  t.end();
});

test('a fancy array is deeply equal to the array that it stands for, and its constructor makes fancy arrays', (t) => {
  for (const x of [[1, 2], array([1, 2])]) {
    const y = (x.flags ? ndarray2fancy : array2fancy)(x);
    t.doesNotThrow(() => deepStrictEqual(y, x));
    t.deepEqual(Object.keys(y), Object.keys(x));
  }
  const y = ndarray2fancy(array([1, 2]));
  t.equal(new y.constructor('generic', [5, 6], [2], [1], 0, 'row-major')[-1], 6);
  t.doesNotThrow(() => deepStrictEqual(array([1, 2]), nd.from(y)));
  t.equal(Object.hasOwn(array2fancy(Object.freeze([1])), 'constructor'), false);
  t.end();
});

test('from checks the dtype and rank that it is given', (t) => {
  const tensor = { type: 'float32', dims: [1, 2], data: new Float32Array(2) };
  t.equal(nd.from(tensor, { dtype: 'float32', ndims: 2 }).data, tensor.data);
  t.throws(() => nd.from(tensor, { dtype: 'int64' }), /TypeError: Expected an array of int64, but got one of float32/);
  t.throws(() => nd.from(tensor, { ndims: 3 }), /TypeError: .*3 axes.*\[1, 2\]/);
  t.throws(() => nd.from(tensor, { rank: 2 }), /Unknown option 'rank'/);
  t.equal([tensor, tensor].map(nd.from).length, 2);
  t.end();
});
