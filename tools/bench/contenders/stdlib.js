import { loadStdlib, stdlib } from '../../peers/install.js';
import { FILL_VALUE, indicesFor, maskFor, numbersFor } from '../data.js';
import { createSlicing } from './slicing.js';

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
  Object.assign(kinds, {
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
