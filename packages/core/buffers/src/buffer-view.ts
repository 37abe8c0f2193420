import { Existing } from '@ndkit/core-allocate';
import { dtypeOfBuffer, isComplexDType, sizeOf } from '@ndkit/core-dtypes';
import type { BufferView, WordKind } from '@ndkit/core-engine';
import { checkFitsBuffer, contiguousStrides, fitsBuffer, isAccessorArray, Layout, unwrap } from '@ndkit/core-layout';
import type { Collection, DType, TypedArray } from '@ndkit/types';

type Memory = Pick<ArrayBufferView, 'buffer' | 'byteOffset' | 'byteLength'>;

type NumberArray = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => TypedArray;

/**
 * The words of `count` elements of a buffer. A named constructor is over twice as fast as `subarray`. Only doubles are moved
 * as doubles: some runtimes rewrite the bits of a NaN, which would corrupt anything else.
 */
export function wordsAt(
  { owner, byteOffset, bytes, wordsPerElement }: Pick<BufferView, 'owner' | 'byteOffset' | 'bytes' | 'wordsPerElement'>,
  position: number,
  count: number,
): Uint8Array {
  const start = byteOffset + position * bytes;
  const length = count * wordsPerElement;
  if (bytes === 1) return new Uint8Array(owner as ArrayBuffer, start, length);
  if (bytes === 2) return new Uint16Array(owner as ArrayBuffer, start, length) as unknown as Uint8Array;
  return (bytes === 4 * wordsPerElement
    ? new Int32Array(owner as ArrayBuffer, start, length)
    : new Float64Array(owner as ArrayBuffer, start, length)) as unknown as Uint8Array;
}

class View implements BufferView {
  readonly bytes: number;
  readonly wordsPerElement: number;
  readonly words: TypedArray;
  readonly mayHaveAlias: boolean;
  readonly isOpaque: boolean;
  readonly needs64BitOffsets: boolean;

  // It is told where its memory is, because asking a typed array of any kind is slow.
  constructor(
    readonly dtype: DType,
    readonly numbers: TypedArray,
    readonly wordKind: WordKind,
    private memory: object | undefined,
    readonly byteOffset: number,
    readonly length: number,
  ) {
    const isTyped = wordKind !== 'value';
    this.bytes = sizeOf(dtype);
    this.wordsPerElement = wordKind === 'int32Pair' || wordKind === 'float64Pair' ? 2 : 1;
    this.words = !isTyped || wordKind === dtype || dtype === 'bool' ? numbers : wordsAt(this, 0, length);
    this.mayHaveAlias =
      !isTyped || (memory as ArrayBufferLike | undefined)?.[Symbol.toStringTag] === 'SharedArrayBuffer';
    this.isOpaque = !isTyped && (!Array.isArray(numbers) || isAccessorArray(numbers));
    this.needs64BitOffsets = length > 0x7fffffff;
  }

  get owner(): object {
    return (this.memory ??= this.numbers.buffer);
  }
}

/** Views the bytes of a new mask, without making the runtime give them a buffer. */
export const viewNewMask = (bytes: Uint8Array): BufferView =>
  new View('bool', bytes, 'uint8', undefined, 0, bytes.length);

const VIEWS: Record<Exclude<DType, 'generic' | 'binary'>, readonly [numbers: NumberArray, WordKind]> = {
  bool: [Uint8Array, 'uint8'],
  int8: [Int8Array, 'uint8'],
  uint8: [Uint8Array, 'uint8'],
  uint8c: [Uint8ClampedArray, 'uint8'],
  int16: [Int16Array, 'uint16'],
  uint16: [Uint16Array, 'uint16'],
  float16: [Uint16Array, 'uint16'],
  int32: [Int32Array, 'int32'],
  uint32: [Uint32Array, 'int32'],
  float32: [Float32Array, 'int32'],
  float64: [Float64Array, 'float64'],
  int64: [BigInt64Array, 'int32Pair'],
  uint64: [BigUint64Array, 'int32Pair'],
  complex64: [Float32Array, 'int32Pair'],
  complex128: [Float64Array, 'float64Pair'],
};

const viewName = (dtype: DType): keyof typeof VIEWS => (dtype === 'binary' ? 'uint8' : dtype) as keyof typeof VIEWS;

/** Whether a typed array is the kind that holds the numbers of `dtype`, as a Uint16Array holds float16's bits. */
export function holdsNumbersOf(array: object, dtype: DType): boolean {
  const { name } = VIEWS[viewName(dtype)][0];
  return (
    ArrayBuffer.isView(array) && (dtypeOfBuffer(array) === dtype || (array as TypedArray)[Symbol.toStringTag] === name)
  );
}

/** Views `length` elements of any dtype but generic. */
export function viewElements(dtype: DType, buffer: ArrayBufferLike, byteOffset: number, length: number): BufferView {
  const name = viewName(dtype);
  const [Numbers, wordKind] = VIEWS[name];
  const numbers = new Numbers(buffer, byteOffset, isComplexDType(name) ? 2 * length : length);
  return new View(name, numbers, wordKind, buffer, byteOffset, length);
}

/** Views all of a typed or packed array's memory as elements of a dtype. */
export function viewAsDType(dtype: DType, { buffer, byteOffset, byteLength }: Memory): BufferView {
  // A detached buffer cannot be viewed, not even for no elements.
  if (byteLength === 0) return viewElements(dtype, new ArrayBuffer(0), 0, 0);
  return viewElements(dtype, buffer, byteOffset, Math.floor(byteLength / sizeOf(dtype)));
}

function createBufferView(data: Collection): BufferView {
  const dtype = dtypeOfBuffer(data);
  const memory = data as TypedArray;
  return dtype !== 'generic' && memory.buffer
    ? viewAsDType(dtype, memory)
    : new View('generic', memory, 'value', memory, 0, memory.length);
}

/** False once the buffer has been detached or resized. */
function isCurrent({ bytes, numbers, words, wordsPerElement, length }: BufferView): boolean {
  // With plain arrays kept apart, the second read sees only four kinds of array, and stays fast.
  return (bytes === 0 ? numbers.length : words.length) === length * wordsPerElement;
}

/** Keeps a buffer view in a private field of a layout's cache, where no deep comparison, clone or reactive proxy sees it. */
class Cached extends Existing {
  #view: BufferView | undefined;

  static read(cache: object): BufferView | undefined {
    return #view in cache ? cache.#view : undefined;
  }

  static write(cache: object, view: BufferView): object {
    (#view in cache ? cache : new Cached(cache)).#view = view;
    return cache;
  }
}

/** Returns the view of a layout's buffer, or throws if the layout does not fit its buffer. */
export function bufferViewOf(x: Layout): BufferView {
  const known = Cached.read(x.cache);
  if (known && isCurrent(known) && fitsBuffer(x, known.length)) return known;
  const view = createBufferView(unwrap(x.data));
  checkFitsBuffer(x, view.length);
  Cached.write(x.cache, view);
  return view;
}

/** A layout's cache that already holds the view of its buffer. */
export const cacheOf = (view: BufferView): object => Cached.write({}, view);

/** A row-major layout over a buffer view. It is bare: only kernels can read it, for it has no buffer of its dtype's class. */
export function bareLayout(
  view: BufferView,
  shape: readonly number[],
  strides: readonly number[] = contiguousStrides(shape, 'row-major'),
  offset = 0,
): Layout {
  return new Layout(view.dtype, view.numbers, shape, strides, offset, 'row-major', false, cacheOf(view));
}
