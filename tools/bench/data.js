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

/** Weighs each number by its place, so that a wrong order shows. */
export function checksum(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum += numbers[i] * ((i % 1009) + 1);
  return sum;
}
