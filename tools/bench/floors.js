// The least that some kinds of work can cost in JavaScript, with no ndkit at all, beside NumPy's time for the whole job.
import { below, floats } from './lines.js';

const COUNT = 350_000;
const REGION = 2 ** 15;
const CROP = 224;
const ROWS = { x: floats([50_000, 128]), rows: { ...below(50_000, [10_000], 'int32'), isIndex: true } };

function compare(x, out) {
  for (let i = 0; i < COUNT; i += 4) {
    out[i] = +(x[i] < 0);
    out[i + 1] = +(x[i + 1] < 0);
    out[i + 2] = +(x[i + 2] < 0);
    out[i + 3] = +(x[i + 3] < 0);
  }
}

function addBytes(x, y, out) {
  for (let i = 0; i < COUNT; i += 4) {
    out[i] = x[i] + y[i];
    out[i + 1] = x[i + 1] + y[i + 1];
    out[i + 2] = x[i + 2] + y[i + 2];
    out[i + 3] = x[i + 3] + y[i + 3];
  }
}

function indexOfLeast(x) {
  let [least, found] = [x[0], 0];
  for (let i = 0; i < COUNT; i += 4) {
    if (x[i] < least) least = x[(found = i)];
    if (x[i + 1] < least) least = x[(found = i + 1)];
    if (x[i + 2] < least) least = x[(found = i + 2)];
    if (x[i + 3] < least) least = x[(found = i + 3)];
  }
  return found;
}

function isSorted(x) {
  for (let i = 1; i < COUNT; i++) if (!(x[i - 1] <= x[i])) return false;
  return true;
}

function orderOfSorted(x, out) {
  if (!isSorted(x)) throw new Error('The input is not sorted.');
  for (let i = 0; i < COUNT; i++) out[i] = i;
}

function gatherRows(x, rows, out, width) {
  const { buffer } = x;
  for (let i = 0; i < rows.length; i++) out.set(new Float32Array(buffer, 4 * width * rows[i], width), i * width);
  return out;
}

function cropRows(picture, out) {
  const { buffer } = picture;
  const width = 4 * CROP;
  for (let row = 0; row < CROP; row++) {
    out.set(new Uint8Array(buffer, 4 * (1920 * (400 + row) + 800), width), row * width);
  }
}

/** What WebAssembly has to do besides its kernel. `results` is where the kernel would have left a piece of `out`. */
function copyInAndOut(operands, out, region, results = region) {
  for (let start = 0; start < out.length; start += region.length) {
    const end = Math.min(start + region.length, out.length);
    for (const operand of operands) region.set(operand.subarray(start, end));
    out.set(results.subarray(0, end - start), start);
  }
}

const detach = (buffer) => buffer.transfer?.() ?? structuredClone(buffer, { transfer: [buffer] });

/** What a scope has to do besides the work: the result's buffer is detached, and its memory is used again. */
function copyAndDetach(bytes) {
  let buffer = new ArrayBuffer(bytes.length);
  return () => {
    new Uint8Array(buffer).set(bytes);
    buffer = detach(buffer);
  };
}

/** `prepare` is given the inputs' typed arrays, and returns what is to be timed. `source` is ndkit's whole job, and `place` runs it. */
// prettier-ignore
const FLOORS = [
  { name: 'an unrolled loop of `x < 0`, into memory that exists', inputs: { x: floats([COUNT]) }, numpy: 'r = x < 0', source: 'less(x, 0)',
    prepare: ({ x }, out = new Uint8Array(COUNT)) => () => compare(x, out) },
  { name: 'an unrolled loop of `x + y` on bytes, likewise', inputs: { x: below(256, [COUNT], 'uint8'), y: below(256, [COUNT], 'uint8') }, numpy: 'r = x + y', source: 'add(x, y)',
    prepare: ({ x, y }, out = new Uint8Array(COUNT)) => () => addBytes(x, y, out) },
  { name: 'an unrolled loop of `argmin` on bytes', inputs: { x: below(256, [COUNT], 'uint8') }, numpy: 'r = x.argmin()', source: 'argmin(x)',
    prepare: ({ x }) => () => indexOfLeast(x) },
  { name: 'one pass over a constant column, and one to write its `argsort`', inputs: { x: below(1, [COUNT], 'int32') }, numpy: "r = x.argsort(kind='stable')", source: 'argsort(x)',
    prepare: ({ x }, out = new Int32Array(COUNT)) => () => orderOfSorted(x, out) },
  { name: "copying `x + y` in and out of WebAssembly's memory, with no sum", place: 'WebAssembly scoped', inputs: { x: floats([COUNT]), y: floats([COUNT]) }, numpy: 'r = x + y', source: 'add(x, y)',
    prepare: ({ x, y }, out = new Float32Array(COUNT), region = new Float32Array(REGION / 4)) => () => copyInAndOut([x, y], out, region) },
  { name: 'the same for `x < 0` on 10⁶ elements: floats in, and bytes out', place: 'WebAssembly scoped', inputs: { x: floats([1e6]) }, numpy: 'r = x < 0', source: 'less(x, 0)',
    prepare: ({ x }, out = new Uint8Array(1e6), region = new Float32Array(REGION / 4), results = new Uint8Array(REGION / 4)) => () => copyInAndOut([x], out, region, results) },
  { name: 'the same for a cast of 10⁶ elements from `int64` to `int32`', place: 'WebAssembly scoped', inputs: { x: below(1e6, [1e6], 'int64') }, numpy: 'r = x.astype(np.int32)', source: "copy(x, { dtype: 'int32' })",
    prepare: ({ x }, out = new Int32Array(1e6), region = new BigInt64Array(REGION / 8), results = new Int32Array(REGION / 8)) => () => copyInAndOut([x], out, region, results) },
  { name: 'one `set` for each row of a 224² crop', inputs: { img: below(256, [1080, 1920, 4], 'uint8') }, numpy: 'r = img[400:624, 800:1024].copy()', source: "copy(nd.get(img, '400:624, 800:1024'))",
    prepare: ({ img }, out = new Uint8Array(4 * CROP * CROP)) => () => cropRows(img, out) },
  { name: 'one `set` for each of 10,000 rows of 128, for `x[rows]`', inputs: ROWS, numpy: 'r = x[rows]', source: 'get(x, rows)',
    prepare: ({ x, rows }, out = new Float32Array(10_000 * 128)) => () => gatherRows(x, rows, out, 128) },
  { name: 'the same, into a new array', place: 'JavaScript', inputs: ROWS, numpy: 'r = x[rows]', source: 'get(x, rows)',
    prepare: ({ x, rows }) => () => gatherRows(x, rows, new Float32Array(10_000 * 128), 128) },
  { name: 'a new `Float32Array` of 50 elements, for `abs(x)`', place: 'JavaScript', inputs: { x: floats([50]) }, numpy: 'r = np.abs(x)', source: 'abs(x)',
    prepare: () => () => new Float32Array(50) },
  { name: 'a new `Float32Array` of 13 elements and its buffer, for `x[i]`', place: 'JavaScript', inputs: { x: floats([50]), i: below(50, [13], 'int64') }, numpy: 'r = x[i]', source: 'get(x, i)',
    prepare: () => () => new Float32Array(13).buffer },
  // Last, because a process's loops are slower once it has detached a buffer.
  { name: 'a bulk copy into a buffer that is then detached, for `~mask`', place: 'add-on scoped', inputs: { mask: { kind: 'mask', shape: [COUNT], dtype: 'bool' } }, numpy: 'r = ~mask', source: 'logicalNot(mask)',
    prepare: ({ mask }) => copyAndDetach(mask) },
  { name: 'the loop of `x < 0` again, once a buffer has been detached', inputs: { x: floats([COUNT]) }, numpy: 'r = x < 0', source: 'less(x, 0)',
    prepare: ({ x }, out = new Uint8Array(detach(new ArrayBuffer(COUNT)))) => () => compare(x, out) },
];

export const SET_OF_FLOORS = FLOORS.map((floor, i) => ({
  set: 'floors',
  kind: 'line',
  id: `floor${i}`,
  place: 'JavaScript scoped',
  ...floor,
}));
