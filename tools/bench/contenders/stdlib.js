import { loadStdlib, stdlib } from '../../peers/install.js';
import { FILL_VALUE, indicesFor, inputsFor, maskFor, numbersFor } from '../data.js';
import { createSlicing } from './slicing.js';

/** Those that it can write. Its ndarrays have no index arrays, and no 64-bit integers. */
function listLines({ array, Slice, slice, sliceAssign }) {
  const [assign, concat, copy, filter, map, zeros] = ['base/assign', 'concat', 'copy', 'filter', 'map', 'zeros'].map(
    (path) => stdlib(`ndarray/${path}`),
  );
  return {
    less: ({ x }) => map(x, { dtype: 'bool' }, (value) => value < 0),
    clamp: ({ x }) => map(x, (value) => (value < 0 ? 0 : value)),
    select: ({ x }) => filter(x, (value) => value > 1),
    where: ({ d }) => map(d, (value) => (Number.isNaN(value) ? 0 : value)),
    bgr: ({ img }) => copy(slice(img, null, null, new Slice(2, null, -1))),
    crop: ({ img }) => copy(slice(img, new Slice(400, 624), new Slice(800, 1024), null)),
    border: ({ img }) =>
      sliceAssign(img, zeros([1112, 1952, 4], { dtype: 'uint8' }), new Slice(16, -16), new Slice(16, -16), null),
    cache: ({ cache, step }) => concat([cache, step], { dim: -2 }),
    float32Touint8({ x }) {
      const bytes = zeros(x.shape, { dtype: 'uint8' });
      assign([x, bytes]);
      return bytes;
    },
    nested: ({ nested }) => array(nested),
  };
}

export function create() {
  const library = loadStdlib({
    array: 'ndarray/array',
    fillSlice: 'ndarray/fill-slice',
    ndarray2array: 'ndarray/to-array',
    ndarray2fancy: 'ndarray/to-fancy',
    Slice: 'slice/ctor',
    slice: 'ndarray/slice',
    sliceAssign: 'ndarray/slice-assign',
  });
  const [ndarray, array2fancy, BooleanArray] = ['ndarray/ctor', 'array/to-fancy', 'array/bool'].map(stdlib);
  // stdlib's own transpose takes no axes.
  const transpose = ({ dtype, data, shape, strides, offset, order }, axes) =>
    ndarray(
      dtype,
      data,
      axes.map((axis) => shape[axis]),
      axes.map((axis) => strides[axis]),
      offset,
      order,
    );
  const { kinds } = createSlicing({ ...library, transpose });

  // Index arrays work only on stdlib's flat fancy arrays.
  const keyFor = (index) => String(array2fancy.idx(index, { persist: true }));
  const maskKey = (operand) => keyFor(new BooleanArray(maskFor(operand).buffer));
  const reader = (source, key) => {
    const y = array2fancy(numbersFor(source, 0));
    return { run: () => y[key], numbers: (result) => Float64Array.from(result) };
  };
  const lines = listLines(library);
  Object.assign(kinds, {
    line(workload) {
      const inputs = lines[workload.id] && inputsFor(workload, (data, { shape }) => library.array(data, { shape }));
      return (
        inputs && {
          run: () => lines[workload.id](inputs),
          numbers: ({ data }) => (data.get ? new Uint8Array(data.buffer) : data),
        }
      );
    },
    gather: (workload) =>
      workload.source.shape.length > 1 ? undefined : reader(workload.source, keyFor(indicesFor(workload))),
    select: ({ source }) => reader(source, maskKey(source)),
    mask({ target }) {
      const data = numbersFor(target, 1);
      const [y, key] = [array2fancy(data), maskKey(target)];
      return { run: () => (y[key] = FILL_VALUE), numbers: () => data };
    },
  });
  return { prepare: (workload) => kinds[workload.kind](workload) };
}
