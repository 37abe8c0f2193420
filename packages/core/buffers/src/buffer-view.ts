import { dtypeOfBuffer, sizeOf } from '@ndkit/core-dtypes';
import { checkFitsBuffer, contiguousStrides, fitsBuffer, isAccessorArray, Layout, unwrap } from '@ndkit/core-layout';
import type { Collection, DType, TypedArray } from '@ndkit/types';

type Memory = Pick<ArrayBufferView, 'buffer' | 'byteOffset' | 'byteLength'>;

interface ViewConstructor {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedArray;
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
}

/** A buffer as the kernels see it. */
export class Store {
  /** Bytes in an element, or 0 if generic. */
  readonly bytes: number;
  readonly wordsPerElement: number;
  /** How many words there were when the store was made. */
  readonly wordCount: number;
  /** How many elements those make. */
  readonly length: number;
  /** The ArrayBuffer, or the array itself if generic. */
  readonly owner: object;
  readonly byteOffset: number;
  /** Whether another object could be the same memory: a shared buffer's twin, or a proxy of a plain array. */
  readonly mayHaveAlias: boolean;
  /** Whether other code stands between us and the elements, as with an accessor array. */
  readonly isOpaque: boolean;
  /** Whether positions may pass 2^31, and so cannot be held in 32-bit integers. */
  readonly isWide: boolean;

  constructor(
    /** What the buffer really holds, whatever dtype its ndarray declares. `generic` unless it is typed memory. */
    readonly dtype: DType,
    /** The numbers, for casts: complex ones as two parts, and float16 as bits. */
    readonly numbers: TypedArray,
    /** The same memory as words that can be moved without changing a bit. */
    readonly words: TypedArray,
    /** Which copy of the generated loops moves these words. */
    readonly mover: number,
  ) {
    const isTyped = mover !== ANY_VALUE;
    this.bytes = sizeOf(dtype);
    this.wordsPerElement = isTyped && mover > 3 ? 2 : 1;
    this.wordCount = words.length;
    this.length = Math.floor(words.length / this.wordsPerElement);
    this.owner = isTyped ? words.buffer : words;
    this.byteOffset = isTyped ? words.byteOffset : 0;
    this.mayHaveAlias = !isTyped || words.buffer[Symbol.toStringTag] === 'SharedArrayBuffer';
    this.isOpaque = !isTyped && (!Array.isArray(words) || isAccessorArray(words));
    this.isWide = this.length > 0x7fffffff;
  }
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

const viewName = (dtype: DType): keyof typeof VIEWS => (dtype === 'binary' ? 'uint8' : dtype) as keyof typeof VIEWS;

function viewAs(View: ViewConstructor, memory: Memory): TypedArray {
  if (memory.constructor === View && ArrayBuffer.isView(memory)) return memory as TypedArray;
  // A detached buffer cannot be viewed, not even for no elements.
  if (memory.byteLength === 0) return new View(new ArrayBuffer(0), 0, 0);
  return new View(memory.buffer, memory.byteOffset, memory.byteLength / View.BYTES_PER_ELEMENT);
}

/** Whether a typed array is the kind that holds the numbers of `dtype`, as a Uint16Array holds float16's bits. */
export function holdsNumbersOf(array: object, dtype: DType): boolean {
  const { name } = VIEWS[viewName(dtype)][0];
  return (
    ArrayBuffer.isView(array) && (dtypeOfBuffer(array) === dtype || (array as TypedArray)[Symbol.toStringTag] === name)
  );
}

/** Views memory as elements of any dtype but generic. */
export function typedStore(dtype: DType, memory: Memory): Store {
  const name = viewName(dtype);
  const [Numbers, mover] = VIEWS[name];
  const numbers = viewAs(Numbers, memory);
  return new Store(name, numbers, viewAs(WORDS[mover], numbers), mover);
}

function createStore(data: Collection): Store {
  const dtype = dtypeOfBuffer(data);
  const memory = data as TypedArray;
  return dtype !== 'generic' && memory.buffer
    ? typedStore(dtype, memory)
    : new Store('generic', memory, memory, ANY_VALUE);
}

/** False once the buffer has been detached or resized. */
function isCurrent({ bytes, numbers, words, wordCount }: Store): boolean {
  // With plain arrays kept apart, the second read sees only four kinds of array, and stays fast.
  return (bytes === 0 ? numbers.length : words.length) === wordCount;
}

/** As a base class, this makes a subclass add its fields to an object that already exists. */
const Existing = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/** Keeps a store in a private field of a layout's notes, where no deep comparison, clone or reactive proxy sees it. */
class Noted extends Existing {
  #store: Store | undefined;

  static read(notes: object): Store | undefined {
    return #store in notes ? notes.#store : undefined;
  }

  static write(notes: object, store: Store): object {
    (#store in notes ? notes : new Noted(notes)).#store = store;
    return notes;
  }
}

/** Returns a view's store, or throws if the view does not fit its buffer. */
export function storeOf(x: Layout): Store {
  const known = Noted.read(x.notes);
  if (known !== undefined && isCurrent(known) && fitsBuffer(x, known.length)) return known;
  const store = createStore(unwrap(x.data));
  checkFitsBuffer(x, store.length);
  Noted.write(x.notes, store);
  return store;
}

/** A row-major layout over a bare store. Only kernels can read it, because it has no buffer of its dtype's class. */
export function storeLayout(
  store: Store,
  shape: readonly number[],
  strides = contiguousStrides(shape, 'row-major'),
  offset = 0,
): Layout {
  return new Layout(store.dtype, store.numbers, shape, strides, offset, 'row-major', false, Noted.write({}, store));
}
