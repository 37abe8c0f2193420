import * as ndkit from 'ndkit';
import { FILL_VALUE, indicesFor, inputsFor, joined, maskFor, toNdarray } from '../data.js';
import { MAP_LINE, SET_C } from '../lines.js';
import { SET_E } from '../programs.js';
import { createSlicing } from './slicing.js';

const { array, BooleanArray, copy, get, native, set, transpose, zeros } = ndkit;

/** Real programs use many dtypes, and a loop that has seen only one would flatter us. */
function showEightDTypes() {
  const dtypes = ['float64', 'float32', 'int32', 'int16', 'int8', 'uint32', 'uint16', 'uint8'];
  for (const dtype of Array(100).fill(dtypes).flat()) {
    const [x, y] = [zeros([20, 70, 3], { dtype }), zeros([20, 70, 3], { dtype })];
    for (const index of [':', '::2, ::-1', '..., ::-1', '..., 0', [0, 1]]) set(y, get(x, index), index);
    set(y, 1, '..., 0');
    set(y, 1, zeros([20, 70, 3], { dtype: 'bool' }).set(0, 0, 0, true));
    get(x, [0, 1], [2, 3], 0);
    for (const to of [dtype, 'float64']) copy(transpose(x, [2, 0, 1]), { dtype: to });
    ndkit.where(ndkit.less(x, y), x, 0);
    ndkit.map(ndkit.argmax(x, { axis: 0 }), (value) => value + 1);
    ndkit.topk(
      ndkit.map(get(x, 0), (value) => value),
      2,
    );
  }
}

/** A line of the survey comes as source text, and any other by its name. */
export function lineOf({ id, source, inputs }) {
  if (!source) return [...SET_C, ...SET_E, MAP_LINE].find((line) => line.id === id).ndkit;
  // eslint-disable-next-line no-new-func -- The text is the survey's own.
  return new Function('nd', `{ ${Object.keys(inputs)} }`, `return nd.${source};`);
}

/** As one pass of a loop over frames is timed: the result is used inside the scope, and released with the rest. */
function inScope(job) {
  return { ...job, runUnscoped: job.run, run: () => ndkit.scope(() => void (globalThis.lastResult = job.run())) };
}

/** The variant is an engine, with ` scoped` after it if calls are to be made in a scope. */
export async function create(variant) {
  const [engine, isScoped] = variant.split(' ');
  // `always` hands even the smallest plan to the add-on, to show where it starts to pay.
  const accelerator = { native, always: native, wasm: ndkit.wasm }[engine];
  if (accelerator && !(await accelerator.enable(engine === 'always' ? { minElements: 0 } : {}))) {
    throw new Error(`The engine ${engine} did not load.`);
  }
  showEightDTypes();
  const { kinds, arrayFor, numbers } = createSlicing(ndkit);
  const maskOf = (operand) => array(new BooleanArray(maskFor(operand).buffer));
  Object.assign(kinds, {
    line(workload) {
      const line = lineOf(workload);
      const inputs = inputsFor(workload, (numbers, input) => toNdarray(ndkit, numbers, input));
      const run = () => line(ndkit, inputs);
      return { run, numbers: joined((x) => (typeof x === 'object' ? copy(x, { dtype: 'float64' }).data : [x])) };
    },
    gather(workload) {
      const [x, indices] = [arrayFor(workload.source, 0), indicesFor(workload)];
      return { run: () => get(x, indices), numbers };
    },
    select({ source }) {
      const [x, mask] = [arrayFor(source, 0), maskOf(source)];
      return { run: () => get(x, mask), numbers };
    },
    mask({ target }) {
      const [y, mask] = [arrayFor(target, 1), maskOf(target)];
      return { run: () => set(y, FILL_VALUE, mask), numbers };
    },
  });
  return { prepare: (workload) => (isScoped ? inScope : (job) => job)(kinds[workload.kind](workload)) };
}
