// The steps from bytes to bytes. Each is zarrita's, but for what it leaves out.
import { crc32c, readBytes, readUnsigned } from '@ndkit/core-bytes';
import { shortName } from './chain.js';
import { type Codec, createPipeline, type ZarrArray } from './zarrita.js';

declare const CompressionStream: new (format: string) => object;
declare const Response: new (body: unknown) => {
  body: { pipeThrough(stream: object): unknown };
  arrayBuffer(): Promise<ArrayBuffer>;
};

export interface ByteCodec {
  encode(bytes: Uint8Array): Uint8Array | Promise<Uint8Array>;
  decode(bytes: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

export const CHECKSUM_BYTES = 4;

/** Where a Blosc header gives the length of the whole. */
const BLOSC_LENGTH_AT = 12;

/** zarrita drops the checksum without looking at it. */
const CRC32C: ByteCodec = {
  encode(bytes) {
    const summed = new Uint8Array(bytes.length + CHECKSUM_BYTES);
    summed.set(bytes);
    new DataView(summed.buffer).setUint32(bytes.length, crc32c(bytes), true);
    return summed;
  },
  decode(summed) {
    const bytes = summed.subarray(0, -CHECKSUM_BYTES);
    if (crc32c(bytes) !== readUnsigned(summed, bytes.length, CHECKSUM_BYTES)) {
      throw new Error('it fails its crc32c checksum');
    }
    return bytes;
  },
};

/** Some of zarrita's codecs read a view's whole buffer. */
export const inOwnBuffer = (bytes: Uint8Array): Uint8Array =>
  bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice();

export function bytesOfData(data: object): Uint8Array {
  const { buffer, byteOffset, byteLength } = data as ArrayBufferView;
  return new Uint8Array(buffer, byteOffset, byteLength);
}

async function compress(bytes: Uint8Array, format: string): Promise<Uint8Array> {
  const stream = new Response(bytes).body.pipeThrough(new CompressionStream(format));
  return readBytes(await new Response(stream).arrayBuffer());
}

export function createByteCodec(array: ZarrArray, codec: Codec): ByteCodec {
  const name = shortName(codec);
  if (name === 'crc32c') return CRC32C;
  // zarrita shuffles by the size of an element, so it is told of strings of the size that the codec asks for.
  const size = name === 'shuffle' ? Math.max(Number(codec.configuration.elementsize), 1) : 1;
  const pipeline = createPipeline(array, [codec], size > 1 ? `v2:S${size}` : 'uint8', 1);
  return {
    encode: (bytes) =>
      name === 'gzip' || name === 'zlib'
        ? compress(bytes, name === 'gzip' ? name : 'deflate')
        : pipeline.encode({ data: inOwnBuffer(bytes), shape: [bytes.length], stride: [1] }),
    async decode(bytes) {
      // Blosc trusts its header, and would read on past the end.
      if (name === 'blosc' && !(bytes.length >= Math.max(readUnsigned(bytes, BLOSC_LENGTH_AT, 4), 16))) {
        throw new Error('it is shorter than its Blosc header says');
      }
      return bytesOfData((await pipeline.decode(bytes)).data);
    },
  };
}
