import { wordsAt } from '@ndkit/core-buffers';
import type { BufferView, Run } from '@ndkit/core-engine';
import { isHostBigEndian } from '@ndkit/core-runtime';
import type { DType } from '@ndkit/types';
import { decodeBytes, decodeNames } from './decode.js';

declare const WebAssembly: { instantiate(bytes: Uint8Array): Promise<{ instance: { exports: object } }> };

export type Kernel = (...args: number[]) => number;

type Region = 'TABLE' | 'OUT' | 'A' | 'B' | 'C' | 'LENT';

type Exports = Record<Region | 'PIECE_BYTES' | 'LARGE_BYTES' | 'OUT_BYTES', { value: number }> & {
  memory: { buffer: ArrayBuffer };
  kernels: { get(index: number): Kernel };
};

/** The module as text, and the names of the kernels in its table. */
interface PackedModule {
  readonly encoded: string;
  readonly names: string;
}

/** Runs of elements, each `rowStride` past the last. */
export interface Rows extends Run {
  readonly rowStride: number;
}

const SHORTEST_ROW = 16;

/** The farthest apart that `putRows` takes a row's elements. */
export const LONGEST_STEP = 4;

/** Whether rows of `length` are near enough to be copied in as one stretch, gaps and all, and joined there. */
export const areNear = (length: number, step: number, rowStride: number): boolean =>
  length >= SHORTEST_ROW && Math.abs(step) <= LONGEST_STEP && Math.abs(rowStride) <= (Math.abs(step) + 1) * length;

/** The module's kernels, and the way in and out of its memory, which assembly/regions.ts lays out. */
export class Workspace {
  readonly memory: ArrayBuffer;
  readonly heap: Uint8Array;
  readonly at: Record<Region, number>;
  /** The bytes in a usual piece of work, in each of the regions A and B, and in each of the others. */
  readonly pieceBytes: number;
  readonly largeBytes: number;
  readonly outBytes: number;
  /** By name. A dtype that has no kernel has no name here. */
  readonly kernels: Record<string, Kernel>;

  constructor(exports: object, names: string) {
    const { memory, kernels, PIECE_BYTES, LARGE_BYTES, OUT_BYTES, TABLE, OUT, A, B, C, LENT } = exports as Exports;
    this.memory = memory.buffer;
    this.heap = new Uint8Array(memory.buffer);
    this.at = { TABLE: TABLE.value, OUT: OUT.value, A: A.value, B: B.value, C: C.value, LENT: LENT.value };
    this.pieceBytes = PIECE_BYTES.value;
    this.largeBytes = LARGE_BYTES.value;
    this.outBytes = OUT_BYTES.value;
    this.kernels = Object.fromEntries(decodeNames(names).map((name, i) => [name, kernels.get(i)]));
  }

  /** Copies elements of a buffer in. */
  put(region: number, view: Pick<BufferView, 'owner' | 'byteOffset' | 'bytes'>, position: number, count: number): void {
    this.heap.set(
      new Uint8Array(view.owner as ArrayBuffer, view.byteOffset + position * view.bytes, count * view.bytes),
      region,
    );
  }

  /** Copies a piece of rows that `areNear` in, and lays them end to end. */
  putRows(
    region: number,
    { view, step, rowStride }: Omit<Rows, 'offset'>,
    start: number,
    rows: number,
    length: number,
  ): void {
    if (step === 1 && (rows === 1 || rowStride === length)) return this.put(region, view, start, rows * length);
    const { bytes } = view;
    const along = (length - 1) * step;
    const down = (rows - 1) * rowStride;
    const below = Math.max(-along, 0) + Math.max(-down, 0);
    // The upper half of B is free, for a piece fills only the start of a region.
    const staged = this.at.B + this.largeBytes / 2;
    this.put(staged, view, start - below, Math.abs(along) + Math.abs(down) + 1);
    this.kernels.joinRows(region, staged + below * bytes, rows, length * bytes, rowStride * bytes, step, bytes);
  }

  /** Copies elements out to a buffer. */
  take(region: number, view: BufferView, position: number, count: number): void {
    // A new view costs as much as a short run's copy, and this way needs only one.
    const { words, bytes, wordsPerElement } = view;
    const run = wordsAt({ owner: this.memory, byteOffset: region, bytes, wordsPerElement }, 0, count);
    (words as Uint8Array).set(run, position * wordsPerElement);
  }
}

/** Returns the workspace, or `undefined` where WebAssembly or its vectors are missing or forbidden. */
export async function loadWorkspace({ encoded, names }: PackedModule): Promise<Workspace | undefined> {
  // WebAssembly is little-endian everywhere.
  if (isHostBigEndian()) return undefined;
  try {
    const { instance } = await WebAssembly.instantiate(decodeBytes(encoded));
    return new Workspace(instance.exports, names);
  } catch {
    return undefined;
  }
}

/** Calls `visit` for each piece of at most `most` of `count` elements. */
export function inPieces(count: number, most: number, visit: (start: number, length: number) => void): void {
  for (let start = 0; start < count; start += most) visit(start, Math.min(most, count - start));
}

/** A dtype's name among the kernels, as something that they read. */
export const readAs = (dtype: DType): DType => (dtype === 'uint8c' ? 'uint8' : dtype);
