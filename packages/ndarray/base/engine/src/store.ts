import { dtypeOfBuffer, factsOf } from '@ndkit/ndarray-base-dtype-rules';
import {
  checkFitsBuffer,
  contiguousStrides,
  fitsBuffer,
  isAccessorArray,
  Layout,
  unwrap,
} from '@ndkit/ndarray-base-layout';
import type { Collection, DType, TypedArray } from '@ndkit/types';

type Memory = Pick<ArrayBufferView, 'buffer' | 'byteOffset' | 'byteLength'>;

interface ViewConstructor {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedArray;
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
}

/** A buffer as the kernels see it. */
export interface Store {
  /** What the buffer really holds, whatever dtype its ndarray declares. `generic` unless it is typed memory. */
  readonly dtype: DType;
  /** Bytes in an element, or 0 if generic. */
  readonly bytes: number;
  /** Whether other code stands between us and the elements, as with an accessor array. */
  readonly isOpaque: boolean;
  /** The numbers, for casts: complex ones as two parts, and float16 as bits. */
  readonly numbers: TypedArray;
  /** The same memory as words that can be moved without changing a bit. */
  readonly words: TypedArray;
  readonly wordsPerElement: number;
  /** Which copy of the generated loops moves these words. */
  readonly mover: number;
  /** The ArrayBuffer, or the array itself if generic. */
  readonly owner: object;
  readonly byteOffset: number;
}

// Only doubles are moved as doubles: some runtimes rewrite the bits of a NaN, which would corrupt anything else.
const WORDS: readonly ViewConstructor[] = [Uint8Array, Uint16Array, Int32Array, Float64Array, Int32Array, Float64Array];
const ANY_VALUE = 6;

const VIEWS: Record<Exclude<DType, 'generic' | 'binary'>, readonly [numbers: ViewConstructor, mover: number]> = {
  bool: [Uint8Array, 0],
  int8: [Int8Array, 0],
  uint8: [Uint8Array, 0],
  uint8c: [Uint8ClampedArray, 0],
  int16: [Int16Array, 1],
  uint16: [Uint16Array, 1],
  float16: [Uint16Array, 1],
  int32: [Int32Array, 2],
  uint32: [Uint32Array, 2],
  float32: [Float32Array, 2],
  float64: [Float64Array, 3],
  int64: [BigInt64Array, 4],
  uint64: [BigUint64Array, 4],
  complex64: [Float32Array, 4],
  complex128: [Float64Array, 5],
};

const storedAs = (dtype: DType): keyof typeof VIEWS => (dtype === 'binary' ? 'uint8' : dtype) as keyof typeof VIEWS;

function viewAs(View: ViewConstructor, memory: Memory): TypedArray {
  if (memory.constructor === View) return memory as TypedArray;
  // A detached buffer cannot be viewed, not even for no elements.
  if (memory.byteLength === 0) return new View(new ArrayBuffer(0), 0, 0);
  return new View(memory.buffer, memory.byteOffset, memory.byteLength / View.BYTES_PER_ELEMENT);
}

/** Whether a typed array is the kind that holds the numbers of `dtype`, as a Uint16Array holds float16's bits. */
export function holdsNumbersOf(array: object, dtype: DType): boolean {
  const { name } = VIEWS[storedAs(dtype)][0];
  return (
    ArrayBuffer.isView(array) && (dtypeOfBuffer(array) === dtype || (array as TypedArray)[Symbol.toStringTag] === name)
  );
}

/** Views memory as elements of any dtype but generic. */
export function typedStore(dtype: DType, memory: Memory): Store {
  const name = storedAs(dtype);
  const [Numbers, mover] = VIEWS[name];
  const numbers = viewAs(Numbers, memory);
  const words = viewAs(WORDS[mover], numbers);
  const bytes = factsOf(name)[1];
  const wordsPerElement = mover > 3 ? 2 : 1;
  return {
    dtype: name,
    bytes,
    isOpaque: false,
    numbers,
    words,
    wordsPerElement,
    mover,
    owner: numbers.buffer,
    byteOffset: numbers.byteOffset,
  };
}

function createStore(data: Collection): Store {
  const dtype = dtypeOfBuffer(data);
  const memory = data as Collection & Memory;
  if (dtype !== 'generic' && memory.buffer) return typedStore(dtype, memory);
  const words = data as TypedArray;
  const isOpaque = !Array.isArray(data) || isAccessorArray(data);
  return {
    dtype: 'generic',
    bytes: 0,
    isOpaque,
    numbers: words,
    words,
    wordsPerElement: 1,
    mover: ANY_VALUE,
    owner: data,
    byteOffset: 0,
  };
}

function lengthOf({ words, wordsPerElement }: Store): number {
  return wordsPerElement === 1 ? words.length : words.length / 2;
}

/** Returns a view's store, or throws if the view does not fit its buffer, which may have been detached or resized. */
export function storeOf(x: Layout): Store {
  if (x.store === undefined || !fitsBuffer(x, lengthOf(x.store as Store))) {
    x.store = createStore(unwrap(x.data));
    checkFitsBuffer(x, lengthOf(x.store as Store));
  }
  return x.store as Store;
}

/** Whether positions in a store may pass 2^31, and so cannot be held in 32-bit integers. */
export function isWide(store: Store): boolean {
  return store.words.length > 0x7fffffff;
}

/** A row-major layout over a bare store. Only kernels can read it, because it has no buffer of its dtype's class. */
export function storeLayout(
  store: Store,
  shape: readonly number[],
  strides = contiguousStrides(shape, 'row-major'),
  offset = 0,
): Layout {
  return new Layout(store.dtype, store.numbers, shape, strides, offset, 'row-major', false, store);
}
