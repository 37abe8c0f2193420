import { viewMemory } from '@ndkit/core-allocate';
import { transfer } from '@ndkit/core-kernel';
import { countOf, formatShape, haveSameShape, Layout, viewOf } from '@ndkit/core-layout';
import type { DType, Signal } from '@ndkit/types';

/** A chunk as zarrita has it. Its data may be a typed array, or one of zarrita's own classes. */
interface Chunk {
  readonly data: { readonly length: number };
  readonly shape: readonly number[];
  readonly stride: readonly number[];
}

/** What is used of an array that zarrita has opened. */
export interface ZarrArray {
  readonly shape: readonly number[];
  readonly chunks: readonly number[];
  readonly dtype: string;
  readonly store: object;
  resolve(key: string): { readonly path: string };
  getChunk(coordinates: number[], options: { signal: Signal }): Promise<Chunk>;
}

/** What zarrita keeps on each array for its own `set`. */
interface Context {
  readonly kind: string;
  readonly fillValue: unknown;
  readonly TypedArray: new (length: number) => Chunk['data'] & { fill(value: unknown): unknown };
  readonly codec: { encode(chunk: Chunk): Promise<Uint8Array> };
  encodeChunkKey(coordinates: number[]): string;
  getStrides(shape: readonly number[]): number[];
}

function toLayout({ data, shape, stride }: Chunk, dtype: DType): Layout {
  const { buffer, byteOffset, length } = data as Uint8Array;
  const elements = dtype === 'generic' ? Array.from(data as Uint8Array) : viewMemory(dtype, buffer, byteOffset, length);
  return new Layout(dtype, elements, shape, stride, 0, 'row-major', false);
}

export async function loadChunk(
  array: ZarrArray,
  dtype: DType,
  coordinates: number[],
  signal: Signal,
): Promise<Layout> {
  const chunk = await array.getChunk(coordinates, { signal });
  const [found, needed] = [chunk.data.length, countOf(array.chunks)];
  // zarrita's own `get` would read what is missing as zeros.
  if (found !== needed) {
    throw new RangeError(
      `The chunk at ${formatShape(coordinates)} is cut short or malformed: it has ${found} elements, not ${needed}.`,
    );
  }
  return toLayout(chunk, dtype);
}

/**
 * Returns a function that stores a chunk, or the reason why there is none.
 *
 * zarrita has no `setChunk`, and its `set` reads an edge chunk back and changes the store's memory in place. Taking its
 * codecs from the array also spares every bundle an import of zarrita.
 */
export function findWriter(
  array: ZarrArray,
  dtype: DType,
): string | ((coordinates: number[], chunk: Layout) => Promise<unknown>) {
  const key = Object.getOwnPropertySymbols(array).find(({ description }) => description === 'zarrita.context');
  const context = key && (array as unknown as Record<symbol, Context>)[key];
  const store = array.store as { set?(path: string, bytes: Uint8Array): unknown };
  if (!store.set) return 'Its store has no set method.';
  if (dtype === 'generic') return 'Text can only be read.';
  if (!context?.codec) return 'Writing needs an array from zarrita 0.7.';
  if (context.kind === 'sharded') return 'zarrita cannot write shards.';
  return async (coordinates, chunk) => {
    const whole = {
      data: new context.TypedArray(countOf(array.chunks)),
      shape: array.chunks,
      stride: context.getStrides(array.chunks),
    };
    if (context.fillValue !== null && !haveSameShape(chunk.shape, whole.shape)) whole.data.fill(context.fillValue);
    const target = toLayout(whole, dtype);
    transfer(viewOf(target, chunk.shape, target.strides, 0), chunk);
    return store.set?.(array.resolve(context.encodeChunkKey(coordinates)).path, await context.codec.encode(whole));
  };
}
