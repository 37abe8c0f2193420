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

const INPUTS = { ...NUMBERS, bool: Uint8Array, float16: Float32Array, int64: BigInt64Array };

/** The numbers of a line's input. Floats are multiples of 2^-20 from -2 to 2, so that checksums are exact. */
function inputFor({ kind, values, limit, hasNaN, shape, dtype }, position) {
  if (values) return INPUTS[dtype].from(values);
  return new INPUTS[dtype](countOf(shape)).map((_, i) => {
    const hash = scramble(i + position * 2 ** 28);
    if (kind === 'floats') return hasNaN && hash % 10 === 0 ? NaN : (hash >>> 10) / 2 ** 20 - 2;
    return kind === 'mask' ? Number(hash % 5 === 0) : dtype === 'int64' ? BigInt(hash % limit) : hash % limit;
  });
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

/** Weighs each number by its place, so that a wrong order shows. */
export function checksum(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum += Number(numbers[i]) * ((i % 1009) + 1);
  return sum;
}
