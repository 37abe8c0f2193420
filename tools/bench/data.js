// The inputs and the checksum. numpy_contender.py makes the same ones.

export const FILL_VALUE = 7;

export const countOf = (shape) => shape.reduce((count, size) => count * size, 1);

const NUMBERS = {
  uint8: Uint8Array,
  int16: Int16Array,
  float32: Float32Array,
  float64: Float64Array,
  complex128: Float64Array,
};

/** An operand's numbers. Complex elements are two each. */
export function numbersFor({ shape, dtype = 'float64' }, start) {
  const numbers = new NUMBERS[dtype](countOf(shape) * (dtype === 'complex128' ? 2 : 1));
  for (let i = 0; i < numbers.length; i++) numbers[i] = (i + start) % 251;
  return numbers;
}

/** A 32-bit hash with no pattern that a branch predictor or a prefetcher could use. */
function scramble(i) {
  let bits = Math.imul(i ^ (i >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

export const indicesFor = ({ picks, source }) => new Int32Array(picks).map((_, i) => scramble(i) % source.shape[0]);

export const maskFor = ({ shape }) => new Uint8Array(shape[0]).map((_, i) => scramble(i) & 1);

const INPUTS = {
  ...NUMBERS,
  bool: Uint8Array,
  float16: Float32Array,
  uint16: Uint16Array,
  int32: Int32Array,
  int64: BigInt64Array,
};

/** For each kind of input, its element `i`, from the hash of each element. Floats are multiples of 2^-20, so that checksums are exact. */
const ELEMENTS = {
  floats: (hashAt, i, { hasNaN }) => (hasNaN && hashAt(i) % 10 === 0 ? NaN : (hashAt(i) >>> 10) / 2 ** 20 - 2),
  integers: (hashAt, i, { limit }) => hashAt(i) % limit,
  positive: (hashAt, i, { limit, dtype }) =>
    1 + (hashAt(i) % limit) + (dtype.startsWith('float') ? (hashAt(i) >>> 24) / 256 : 0),
  mask: (hashAt, i) => Number(hashAt(i) % 5 === 0),
  // Rows of left, top, right and bottom.
  boxes: (hashAt, i) => (i % 4 < 2 ? hashAt(i) % 512 : (hashAt(i - 2) % 512) + 64 + (hashAt(i) % 64)),
  // Rows of ones, the last half of which may be zeros.
  padding: (hashAt, i, { shape: [, width] }) => Number(i % width < width - (hashAt(i - (i % width)) % (width / 2))),
  // A few are large, as a language model's probabilities are.
  weights: (hashAt, i) => 1 / (hashAt(i) / 2 ** 17 + 1),
};

function inputFor(input, position) {
  const { kind, values, shape, dtype } = input;
  if (values) return INPUTS[dtype].from(values);
  const hashAt = (i) => scramble(i + position * 2 ** 28);
  const convert = dtype === 'int64' ? BigInt : Number;
  const numbers = new INPUTS[dtype](countOf(shape)).map((_, i) => convert(ELEMENTS[kind](hashAt, i, input)));
  return input.isSorted ? numbers.sort() : numbers;
}

/** A line's inputs by name, each made into a library's array by `wrap(numbers, description)`. */
export function inputsFor({ inputs }, wrap) {
  const entries = Object.entries(inputs).map(([name, input], position) => {
    const numbers = inputFor(input, position);
    const [rows, width] = input.shape;
    const nest = () => Array.from({ length: rows }, (_, row) => [...numbers.subarray(row * width, (row + 1) * width)]);
    return [name, input.isNested ? nest() : wrap(numbers, input)];
  });
  return Object.fromEntries(entries);
}

/** The numbers of one result, or of several one after another. */
export const joined = (numbersOf) => (result) =>
  Array.isArray(result) ? result.flatMap((part) => [...numbersOf(part)]) : numbersOf(result);

/** An input as one of ndkit's arrays. */
export function toNdarray(nd, numbers, { dtype, shape, index = '...', isTransposed }) {
  const x = nd.array(dtype === 'bool' ? new nd.BooleanArray(numbers.buffer) : numbers, { shape });
  const view = nd.get(x.dtype === dtype ? x : nd.copy(x, { dtype }), index);
  return isTransposed ? nd.transpose(view, [...shape.keys()].reverse()) : view;
}

/** Whether two checksums agree. Only a workload that adds floats has a `tolerance` of its own. */
export const agree = (found, expected, { tolerance = 1e-13 }) =>
  Math.abs(found - expected) <= tolerance * Math.abs(expected);

/** Weighs each number by its place, so that a wrong order shows. */
export function checksum(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum += Number(numbers[i]) * ((i % 1009) + 1);
  return sum;
}
