import { decodePayload, readUnsigned } from '@ndkit/core-bytes';
import { kindOf } from '@ndkit/core-dtypes';
import { contiguousStrides, countOf, Layout } from '@ndkit/core-layout';
import { bytesOfData, createByteCodec, inOwnBuffer } from './byte-codecs.js';
import { type Chain, shortName } from './chain.js';
import { bytesOf, type DataType, inHostOrder } from './data-types.js';
import { haveSameBytes } from './store.js';
import { type Chunk, createPipeline, type ZarrArray } from './zarrita.js';

/** Turns the bytes of whole chunks into elements, and back. */
export interface ChunkCodec {
  /** Where the elements of a decoded chunk are. */
  readonly strides: readonly number[];
  decode(bytes: Uint8Array): Promise<Layout>;
  encode(data: Chunk['data']): Promise<Uint8Array>;
}

/** Text of a fixed width is decoded here, because zarrita takes `S` for UTF-8 and drops every zero character. */
export function toLayout({ data, shape, stride }: Chunk, type: DataType): Layout {
  const count = countOf(shape);
  // zarrita's own `get` would read what is missing as zeros.
  if (data.length !== count) throw new Error(`it has ${data.length} elements, not ${count}`);
  const elements = Array.isArray(data) ? data : decodePayload(inHostOrder(type), bytesOfData(data), count);
  return new Layout(type.dtype, elements, shape, stride, 0, 'row-major', false);
}

/** zarrita would give what there is of the last string, and would drop a byte order mark from the start of any. */
function decodeStrings(bytes: Uint8Array): string[] {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const strings: string[] = [];
  for (let at = 4, left = readUnsigned(bytes, 0, 4); left > 0; left--) {
    const end = at + 4 + readUnsigned(bytes, at, 4);
    if (end > bytes.length) throw new Error('its last string is not whole');
    strings.push(decoder.decode(bytes.subarray(at + 4, end)));
    at = end;
  }
  return strings;
}

declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };

export function createChunkCodec(array: ZarrArray, chain: Chain, type: DataType, shape: readonly number[]): ChunkCodec {
  const { order, arrayCodecs } = chain;
  const count = countOf(shape);
  const storedStrides = contiguousStrides(
    order.map((axis) => shape[axis]),
    'row-major',
  );
  const strides = shape.map((_, axis) => storedStrides[order.indexOf(axis)]);
  const names = arrayCodecs.map(shortName);
  const elements = createPipeline(array, arrayCodecs, type.name, count);
  const byteCodecs = chain.byteCodecs.map((codec) => createByteCodec(array, codec));

  async function decodeElements(bytes: Uint8Array): Promise<Chunk['data']> {
    if (names.includes('vlen-utf8')) return decodeStrings(bytes);
    const { data, shape: nested } = await elements.decode(bytes);
    // Python nests the items of json2 as the chunk's axes do.
    const isNested =
      bytesOf(type) === 0 && nested.length > 1 && data.length === nested[0] && (data as unknown[]).every(Array.isArray);
    if (isNested && order.some((axis, i) => axis !== i)) throw new Error('json2 in another order than C is not read');
    return isNested ? (data as unknown[]).flat(nested.length - 1) : data;
  }

  return {
    strides,
    async decode(bytes) {
      for (const codec of byteCodecs.toReversed()) bytes = await codec.decode(bytes);
      return toLayout({ data: await decodeElements(bytes), shape, stride: strides }, type);
    },
    async encode(data) {
      let bytes = await elements.encode({ data, shape: [count], stride: [1] });
      // Differences of floats round, and one NaN would spread to all that follows it.
      if (kindOf(type.dtype) === 'float' && names.includes('delta')) {
        if (!haveSameBytes(bytesOfData(await decodeElements(bytes)), bytesOfData(data))) {
          throw new Error('The delta filter of this Zarr array would not give these floats back exactly.');
        }
      }
      for (const codec of byteCodecs) bytes = await codec.encode(bytes);
      return inOwnBuffer(bytes);
    },
  };
}
