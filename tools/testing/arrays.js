import { array, dtypes, ndarray, ndarray2array, zeros } from 'ndkit';

export const ALL_DTYPES = dtypes();
export const TYPED_DTYPES = dtypes('typed');

export const product = (shape) => shape.reduce((count, size) => count * size, 1);

/** 0, 1, 2, ... in a shape. */
export function arange(shape, options) {
  return array(
    Array.from({ length: product(shape) }, (_, i) => i),
    { shape, ...options },
  );
}

/** Nested arrays, or the one element of a rank-0 array. */
export const valuesOf = (x) => (x.ndims === 0 ? x.get() : ndarray2array(x));

/** The bytes of a typed or packed array. */
export const bytesOf = (data) => new Uint8Array(data.buffer, data.byteOffset, data.byteLength);

/** Each element's position in the buffer, in row-major order, by the plainest possible loop. */
export function positionsOf({ shape, strides, offset }) {
  return shape.reduce(
    (starts, size, axis) =>
      starts.flatMap((start) => Array.from({ length: size }, (_, i) => start + i * strides[axis])),
    [offset],
  );
}

/** A buffer of random bits, or of random numbers if generic. */
export function randomBuffer(random, dtype, length) {
  const { data } = zeros([length], { dtype });
  const cells = dtype === 'generic' ? data : bytesOf(data);
  for (let i = 0; i < cells.length; i++) cells[i] = random.between(0, dtype === 'bool' ? 1 : 255);
  return data;
}

/** Strides and an offset for `shape`, with axes permuted, stepped, padded and reversed, and the length they need. */
export function randomGeometry(random, shape, { broadcasts = false } = {}) {
  const axes = shape.map((_, axis) => axis).reverse();
  const strides = shape.map(() => 0);
  let length = 1;
  let offset = random.between(0, 3);
  const start = offset;
  for (const axis of random.chance(0.5) ? axes : random.shuffle(axes)) {
    if (broadcasts && random.chance(0.15)) continue;
    const stride = length * random.pick([1, 1, 1, 1, 1, 2, 3]);
    const isReversed = random.chance(0.25);
    strides[axis] = isReversed ? -stride : stride;
    if (isReversed) offset += stride * Math.max(shape[axis] - 1, 0);
    length = stride * Math.max(shape[axis], 1) + (random.chance(0.25) ? length : 0);
  }
  return { strides: shape.length > 0 ? strides : [0], offset, length: start + length };
}

export function randomView(random, dtype, shape, options) {
  const { strides, offset, length } = randomGeometry(random, shape, options);
  return ndarray(
    dtype,
    randomBuffer(random, dtype, length),
    shape,
    strides,
    offset,
    random.pick(['row-major', 'column-major']),
  );
}

/** A shape of a few thousand elements at most, with the short, long and odd axes that the fast paths look for. */
export function randomShape(random) {
  const sizes = [1, 2, 3, 3, 4, 4, 5, 8, 9, 16, 17, 33, 64, 70, 131, 300];
  const shape = Array.from({ length: random.between(0, 4) }, () => (random.chance(0.02) ? 0 : random.pick(sizes)));
  while (product(shape.map((size) => size || 1)) > 6000) shape.splice(random.between(0, shape.length - 1), 1);
  return shape;
}

/** The class of the error that `action` throws, or `undefined`. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error.constructor;
  }
}

export function detach(data) {
  structuredClone(data.buffer, { transfer: [data.buffer] });
}

/** An accessor array over a plain one. */
export function accessorOver(items) {
  return {
    length: items.length,
    get: (index) => items[index],
    set: (value, index) => void (items[index] = value),
  };
}

/** The bytes in the largest buffer that ndkit makes, for a result or a temporary, while `action` runs. */
export function largestAllocation(action) {
  const [Memory, { allocUnsafeSlow }] = [ArrayBuffer, Buffer];
  const sizes = [0];
  globalThis.ArrayBuffer = new Proxy(Memory, { construct: (_, [size]) => (sizes.push(size), new Memory(size)) });
  Buffer.allocUnsafeSlow = (size) => (sizes.push(size), allocUnsafeSlow(size));
  try {
    action();
  } finally {
    [globalThis.ArrayBuffer, Buffer.allocUnsafeSlow] = [Memory, allocUnsafeSlow];
  }
  return sizes.reduce((a, b) => Math.max(a, b));
}
