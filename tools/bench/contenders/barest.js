// A floor for each call of the survey, line of set C or program: it moves as many elements as the call must, and does none of its work.
// It has no strides, checks or branches, and its loop is compiled for these very arrays.
import * as ndkit from 'ndkit';
import { inputsFor, toNdarray } from '../data.js';
import { lineOf } from './ndkit.js';

const REGION_BYTES = 2 ** 15;

/** These need not read all of `x`, or write all of their result. */
const SKIPS_ELEMENTS = /^(any|all|take|get by|set by|put)/;
const WRITES_IN_PLACE = /^(set by|put)/;

function numbersOf(x) {
  const { data } = ndkit.copy(x);
  return x.dtype === 'bool' ? new Uint8Array(data.length) : data;
}

/** The typed arrays that a call has to read, and one like its result. */
function trafficOf(workload) {
  const inputs = inputsFor(workload, (numbers, input) => toNdarray(ndkit, numbers, input));
  const result = lineOf(workload)(ndkit, inputs);
  const first = Array.isArray(result) ? result[0] : result;
  const isNew = first?.dtype !== undefined && !WRITES_IN_PLACE.test(workload.routine);
  const isNamed = (name) => workload.source?.includes(name) ?? !workload.inputs[name].isNested;
  const isRead = (name) => isNamed(name) && !(name === 'x' && SKIPS_ELEMENTS.test(workload.routine));
  const read = /^(any|all)$/.test(workload.routine) ? [] : Object.keys(inputs).filter(isRead);
  return {
    sources: read.map((name) => numbersOf(inputs[name])),
    target: isNew ? numbersOf(first) : undefined,
    shape: result?.shape ?? [],
    isMask: result?.dtype === 'bool',
  };
}

/** One pass, four elements at a time, that adds up the longest sources and stores the sums as far as the target goes. */
function compilePass(sources, target) {
  const length = Math.max(0, ...sources.map((source) => source.length));
  const names = sources.flatMap((source, i) => (source.length === length ? [`s${i}`] : []));
  const sumAt = (k) => names.map((name) => `${name}[i + ${k}]`).join(' + ');
  const stored = Math.min(length, target?.length ?? 0) & ~3;
  const unrolled = (statement) => [0, 1, 2, 3].map(statement).join('');
  const body = `let i = 0, total = 0;
    for (; i < ${stored}; i += 4) { ${unrolled((k) => `target[i + ${k}] = ${sumAt(k) || 0};`)} }
    for (; i < ${length & ~3}; i += 4) total += ${[0, 1, 2, 3].map((k) => sumAt(k) || 0).join(' + ')};
    target?.fill(1, ${stored});
    return total;`;
  // eslint-disable-next-line no-new-func -- The text is made here.
  return new Function(...sources.map((_, i) => `s${i}`), `return (target) => { ${body} };`)(...sources);
}

const bytesOf = ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength);

const FLOORS = {
  /** With no scope, the result is a new typed array, in an object with a shape and strides. */
  fresh({ sources, target, shape, isMask }) {
    const pass = compilePass(sources, target);
    if (!target) return () => pass(undefined);
    return () => {
      // `release` needs a result to have a buffer of its own, however short it is, unless it is a mask.
      const data = isMask ? new Uint8Array(target.length) : new target.constructor(new ArrayBuffer(target.byteLength));
      pass(data);
      return { data, shape: shape.slice(), strides: shape.slice() };
    };
  },
  /** WebAssembly has to copy the sources in and the result out. */
  copied({ sources, target = new Uint8Array(0) }) {
    const [region, read, written] = [new Uint8Array(REGION_BYTES), sources.map(bytesOf), bytesOf(target)];
    return () => {
      for (const bytes of read) {
        for (let at = 0; at < bytes.length; at += REGION_BYTES) region.set(bytes.subarray(at, at + REGION_BYTES));
      }
      for (let at = 0; at < written.length; at += REGION_BYTES) {
        written.set(region.subarray(0, written.length - at), at);
      }
    };
  },
};

export const create = (variant) => ({ prepare: (workload) => ({ run: FLOORS[variant](trafficOf(workload)) }) });
