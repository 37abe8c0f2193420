// A program that runs lines on an accelerator at its default thresholds, and prints the compiled kernels that each called.
// It watches the binary's own exports, so it must be a fresh process. Arguments: the engine, an element count and the lines.
import * as nd from 'ndkit';
import { decodeNames } from '../../packages/wasm/dist/decode.js';
import { MODULE } from '../../packages/wasm/dist/generated/module.js';

const [engine, count, ...lines] = process.argv.slice(2);
let called = new Set();

/** The add-on's loops give 0 when they decline, and `elementwise` is asked with no arrays before it is used. */
const didWork = (name, args, result) =>
  engine === 'wasm' || (name !== 'adviseHugePages' && args.length > 0 && (result !== 0 || name === 'countTrue'));

const trace =
  (name, kernel) =>
  (first, ...args) => {
    const result = kernel(first, ...args);
    if (didWork(name, name === 'countTrue' ? [first] : args, result)) called.add(name);
    return result;
  };

const traced = (exports) =>
  Object.fromEntries(
    Object.entries(exports).map(([name, value]) => [name, typeof value === 'function' ? trace(name, value) : value]),
  );

const { dlopen } = process;
process.dlopen = (module, ...args) => {
  dlopen(module, ...args);
  module.exports = traced(module.exports);
};
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (bytes) => {
  const { exports } = (await instantiate(bytes)).instance;
  const names = decodeNames(MODULE.names);
  const get = (index) => trace(names[index], exports.kernels.get(index));
  return { instance: { exports: { ...exports, kernels: { get } } } };
};

if (!(await nd[engine].enable())) throw new Error(`The engine ${engine} did not load.`);

const length = Number(count);
const operands = {
  nd,
  bytes: Uint8Array.from({ length }, (_, i) => i % 4),
  floats: Float32Array.from({ length }, (_, i) => i % 7),
  indices: Int32Array.from({ length }, (_, i) => i % 4),
  mask: nd.array(
    Array.from({ length }, (_, i) => i % 3 === 0),
    { dtype: 'bool' },
  ),
};
const kernelsOf = (line) => {
  called = new Set();
  // eslint-disable-next-line no-new-func -- The lines are the tests' own.
  new Function(...Object.keys(operands), line)(...Object.values(operands));
  return [...called].sort();
};
console.log(JSON.stringify(lines.map(kernelsOf)));
