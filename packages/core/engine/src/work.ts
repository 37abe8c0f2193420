// What an engine is given to work on.
import type { DType, TypedArray } from '@ndkit/types';
import type { Path } from './paths.js';

/** How elements move without a bit changing: as one word or two, or as any value. Each kind has loops of its own. */
export type WordKind = 'uint8' | 'uint16' | 'int32' | 'float64' | 'int32Pair' | 'float64Pair' | 'value';

/** A buffer as the kernels see it. */
export interface BufferView {
  /** What the buffer really holds, whatever dtype its ndarray declares. `generic` unless it is typed memory. */
  readonly dtype: DType;
  /** The numbers, for casts: complex ones as two parts, and float16 as bits. */
  readonly numbers: TypedArray;
  /** The same memory as words that can be moved without changing a bit. */
  readonly words: TypedArray;
  readonly wordKind: WordKind;
  readonly wordsPerElement: number;
  /** Bytes in an element, or 0 if generic. */
  readonly bytes: number;
  /** How many elements there were when the view was made. */
  readonly length: number;
  /** The ArrayBuffer, or the array itself if generic. */
  readonly owner: object;
  readonly byteOffset: number;
  /** Whether another object could be the same memory: a shared buffer's twin, or a proxy of a plain array. */
  readonly mayHaveAlias: boolean;
  /** Whether other code stands between us and the elements, as with an accessor array. */
  readonly isOpaque: boolean;
  /** Whether positions may pass 2^31, and so cannot be held in 32-bit integers. */
  readonly needs64BitOffsets: boolean;
}

/** A copy between two strided views, in elements. Axis 0 is innermost, and there are at least two. A unit axis follows the last. */
export interface Plan {
  path: Path;
  count: number;
  rank: number;
  targetOffset: number;
  sourceOffset: number;
  readonly sizes: number[];
  readonly targetStrides: number[];
  readonly sourceStrides: number[];
}

/** Index-array entries, or a mask, and how they move a plan through the data. */
export interface Picks {
  /** Indices in `[-size, size)`, or one byte for each of `size` places if a mask. */
  readonly entries: Int32Array | BigInt64Array | Float64Array | Uint8Array;
  /** How many places are picked. */
  readonly count: number;
  readonly size: number;
  /** The distance between neighbouring places on the picked side. */
  readonly stride: number;
  /** The distance between consecutive picks on the other side. */
  readonly step: number;
  /** Whether the picked side is the target. */
  readonly isScatter: boolean;
  /** Whether each pick moves a row along the plan's axis 0. If not, that axis is looped over outside the picks. */
  readonly hasRow: boolean;
}

/** The axis that some indices pick along. Their offsets start from `base` or, with none, are added to earlier ones. */
export interface Places {
  readonly size: number;
  readonly stride: number;
  readonly base: number | undefined;
}

/** Elements of a buffer, one `step` apart. */
export interface Run {
  readonly view: BufferView;
  readonly offset: number;
  readonly step: number;
}

/** Elements of a buffer, along any axes. */
export interface Strided {
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
}

/** `columns` runs of `length` elements, each `columnStride` past the last. Each reduces to one element. */
export interface Block extends Run {
  readonly length: number;
  readonly columns: number;
  readonly columnStride: number;
}

/** Whether two blocks of one shape are the same elements. */
export const isSameBlock = (a: Block, b: Block): boolean =>
  a.view.numbers === b.view.numbers && a.offset === b.offset && a.step === b.step && a.columnStride === b.columnStride;

/** `count` columns to be sorted, of `length` elements of 4 or 8 bytes, which lie end to end from `offset` on. */
export interface Columns {
  readonly view: BufferView;
  readonly offset: number;
  readonly length: number;
  readonly count: number;
  readonly isDescending: boolean;
  /** Whether the result is `int32` indices, or the elements themselves. */
  readonly givesIndices: boolean;
}
