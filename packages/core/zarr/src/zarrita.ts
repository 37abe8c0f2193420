// All that is used of zarrita. It is reached through the array that it opened, which spares every bundle an import of it.
import type { Signal } from '@ndkit/types';

/** A chunk as zarrita has it. Its data may be a typed array, a plain one, or one of zarrita's own classes. */
export interface Chunk {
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
  readonly attrs?: object;
  readonly dimensionNames?: unknown;
  resolve(key: string): { readonly path: string };
  getChunk(coordinates: number[], options: { signal: Signal }): Promise<Chunk>;
}

/** A codec as version 3 of the metadata names it. */
export interface Codec {
  readonly name: string;
  readonly configuration: Readonly<Record<string, unknown>>;
}

export interface Pipeline {
  encode(chunk: Chunk): Promise<Uint8Array>;
  decode(bytes: Uint8Array): Promise<Chunk>;
}

/** What zarrita 0.7 keeps on each array. It has no public call that encodes a chunk, or tells that one is missing. */
export interface Context {
  readonly kind: string;
  readonly fillValue: unknown;
  readonly codec: Pipeline;
  encodeChunkKey(coordinates: number[]): string;
}

export function contextOf(array: object): Context | undefined {
  const key = Object.getOwnPropertySymbols(array).find(({ description }) => description === 'zarrita.context');
  const context = key && (array as Record<symbol, Context>)[key];
  return context?.codec ? context : undefined;
}

/** The prototype of zarrita's own class, below any subclass. */
function prototypeOf(array: ZarrArray): ZarrArray {
  const parent = Object.getPrototypeOf(array);
  return parent?.getChunk ? prototypeOf(parent) : array;
}

/** Whether an extension or a subclass may give other chunks than those in the store. */
export const isExtended = (array: ZarrArray): boolean => array.getChunk !== prototypeOf(array).getChunk;

export type ArrayClass = new (store: object, path: string, metadata: object) => ZarrArray;

/** One of zarrita's arrays at the root of a store, with the least metadata that it needs besides `fields`. */
export function createBareArray(ZarritaArray: ArrayClass, store: object, fields: object, length = 1): ZarrArray {
  return new ZarritaArray(store, '/', {
    shape: [length],
    data_type: 'uint8',
    chunk_grid: { name: 'regular', configuration: { chunk_shape: [length] } },
    chunk_key_encoding: { name: 'default' },
    codecs: [],
    fill_value: null,
    ...fields,
  });
}

/** zarrita's pipeline of some codecs, for a flat chunk of `length` elements. */
export function createPipeline(array: ZarrArray, codecs: readonly Codec[], dataType: string, length: number): Pipeline {
  const flat = createBareArray(
    prototypeOf(array).constructor as ArrayClass,
    new Map(),
    { data_type: dataType, codecs },
    length,
  );
  return (contextOf(flat) as Context).codec;
}
