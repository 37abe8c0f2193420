import { decodePayload, elementBytesOf, readUnsigned, swapIfForeign } from '@ndkit/core-bytes';
import { kindOf } from '@ndkit/core-dtypes';
import { contiguousStrides, countOf, Layout } from '@ndkit/core-layout';
import { bytesOfData, createByteCodec, inOwnBuffer } from './byte-codecs.js';
import { type Chain, shortName } from './chain.js';
import { type DataType, inHostOrder } from './data-types.js';
import { unsupported } from './refusal.js';
import { haveSameBytes } from './store.js';
import { type Chunk, type Codec, createPipeline, type ZarrArray } from './zarrita.js';

/** Turns the bytes of whole chunks into elements, and back. */
export interface ChunkCodec {
  /** Where the elements of a decoded chunk are. */
  readonly strides: readonly number[];
  decode(bytes: Uint8Array): Promise<Layout>;
  /** It may change `data`. */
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

/** The steps between a chunk's elements and its bytes before they are compressed. */
interface ElementCodec {
  decode(bytes: Uint8Array): Layout | Promise<Layout>;
  encode(data: Chunk['data']): Uint8Array | Promise<Uint8Array>;
}

type Geometry = Pick<Chunk, 'shape' | 'stride'>;

/** With no filter, a chunk's bytes are laid out as a `.npy` file's are. That serves the dtypes that zarrita lacks, too. */
function unfiltered({ configuration }: Codec, type: DataType, { shape, stride }: Geometry): ElementCodec {
  const encoding = { ...type, isBigEndian: configuration.endian === 'big' };
  const [count, width] = [countOf(shape), elementBytesOf(type)];
  return {
    decode(bytes) {
      if (bytes.length !== count * width) throw new Error(`it has ${bytes.length / width} elements, not ${count}`);
      return new Layout(type.dtype, decodePayload(encoding, bytes, count), shape, stride, 0, 'row-major', false);
    },
    encode(data) {
      const bytes = bytesOfData(data);
      swapIfForeign(encoding, bytes);
      return bytes;
    },
  };
}

function filtered(array: ZarrArray, { order, arrayCodecs }: Chain, type: DataType, geometry: Geometry): ElementCodec {
  const count = countOf(geometry.shape);
  const names = arrayCodecs.map(shortName);
  if (kindOf(type.dtype) === 'complex' || (type.dtype === 'float16' && !('Float16Array' in globalThis))) {
    throw unsupported(`the ${names[0]} filter on ${type.dtype}`);
  }
  const elements = createPipeline(array, arrayCodecs, type.name, count);

  async function decodeElements(bytes: Uint8Array): Promise<Chunk['data']> {
    if (names.includes('vlen-utf8')) return decodeStrings(bytes);
    const { data, shape: nested } = await elements.decode(bytes);
    // Python nests the items of json2 as the chunk's axes do.
    const isNested =
      elementBytesOf(type) === 0 &&
      nested.length > 1 &&
      data.length === nested[0] &&
      (data as unknown[]).every(Array.isArray);
    if (isNested && order.some((axis, i) => axis !== i)) throw new Error('json2 in another order than C is not read');
    return isNested ? (data as unknown[]).flat(nested.length - 1) : data;
  }

  return {
    decode: async (bytes) => toLayout({ data: await decodeElements(bytes), ...geometry }, type),
    async encode(data) {
      const bytes = await elements.encode({ data, shape: [count], stride: [1] });
      // Differences of floats round, and one NaN would spread to all that follows it.
      if (kindOf(type.dtype) === 'float' && names.includes('delta')) {
        if (!haveSameBytes(bytesOfData(await decodeElements(bytes)), bytesOfData(data))) {
          throw new Error('The delta filter of this Zarr array would not give these floats back exactly.');
        }
      }
      return bytes;
    },
  };
}

export function createChunkCodec(array: ZarrArray, chain: Chain, type: DataType, shape: readonly number[]): ChunkCodec {
  const { order, arrayCodecs } = chain;
  const storedStrides = contiguousStrides(
    order.map((axis) => shape[axis]),
    'row-major',
  );
  const geometry = { shape, stride: shape.map((_, axis) => storedStrides[order.indexOf(axis)]) };
  const elements =
    arrayCodecs[0].name === 'bytes'
      ? unfiltered(arrayCodecs[0], type, geometry)
      : filtered(array, chain, type, geometry);
  const byteCodecs = chain.byteCodecs.map((codec) => createByteCodec(array, codec));
  return {
    strides: geometry.stride,
    async decode(bytes) {
      for (const codec of byteCodecs.toReversed()) bytes = await codec.decode(bytes);
      return elements.decode(bytes);
    },
    async encode(data) {
      let bytes = await elements.encode(data);
      for (const codec of byteCodecs) bytes = await codec.encode(bytes);
      return inOwnBuffer(bytes);
    },
  };
}
