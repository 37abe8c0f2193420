// Zarr stores for tests: those that Python wrote, and version 3 arrays laid out here by the specification.
import { gzipSync } from 'node:zlib';
import { copy, get, transpose, zeros, set, Slice } from 'ndkit';
import { bytesOf } from './arrays.js';

export const storeOfFixture = (files) =>
  new Map(Object.entries(files).map(([key, text]) => [key, Buffer.from(text, 'base64')]));

export const BYTES = { name: 'bytes', configuration: { endian: 'little' } };

/** A store that holds only the metadata of a version 3 array. */
export function storeOfMetadata({ chunkShape, ...fields }) {
  const metadata = {
    zarr_format: 3,
    node_type: 'array',
    chunk_grid: { name: 'regular', configuration: { chunk_shape: chunkShape } },
    chunk_key_encoding: { name: 'default' },
    codecs: [BYTES],
    fill_value: 0,
    ...fields,
  };
  return new Map([['/zarr.json', Buffer.from(JSON.stringify(metadata))]]);
}

function withCrc32c(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0x82f63b78 : crc >>> 1;
  }
  return Buffer.concat([bytes, bytesOf(Int32Array.of(~crc))]);
}

/** Each block of a regular grid over `x`, padded to its full size, with its coordinates. */
function* blocksOf(x, blockShape, fill) {
  const counts = x.shape.map((size, axis) => Math.ceil(size / blockShape[axis]));
  const all = counts.reduce(
    (some, count) => some.flatMap((at) => Array.from({ length: count }, (_, i) => [...at, i])),
    [[]],
  );
  for (const at of all) {
    const part = get(x, '...', ...at.map((i, axis) => new Slice(i * blockShape[axis], (i + 1) * blockShape[axis])));
    const block = set(zeros(blockShape, { dtype: x.dtype }), fill, '...');
    yield [at, set(block, part, '...', ...part.shape.map((size) => new Slice(size)))];
  }
}

const isAllFill = (x, fill) => copy(x).data.every((value) => value === fill);

function encodeShard(x, { chunk_shape: shape, codecs, index_codecs: indexCodecs, index_location: location }, fill) {
  const chunks = [...blocksOf(x, shape, fill)].map(([, chunk]) =>
    isAllFill(chunk, fill) ? undefined : encode(chunk, codecs, fill),
  );
  const index = zeros([...x.shape.map((size, axis) => size / shape[axis]), 2], { dtype: 'uint64' });
  let offset = location === 'start' ? encode(index, indexCodecs).length : 0;
  // The specification lets inner chunks lie in any order.
  for (const [i, bytes] of [...chunks.entries()].reverse()) {
    index.data.set(bytes ? [BigInt(offset), BigInt(bytes.length)] : [-1n, -1n], 2 * i);
    offset += bytes?.length ?? 0;
  }
  const parts = chunks.filter(Boolean).reverse();
  return Buffer.concat(parts.toSpliced(location === 'start' ? 0 : parts.length, 0, encode(index, indexCodecs)));
}

function encode(chunk, codecs, fill) {
  return codecs.reduce((value, { name, configuration }) => {
    if (name === 'transpose') return transpose(value, configuration.order);
    if (name === 'sharding_indexed') return encodeShard(value, configuration, fill);
    if (name !== 'bytes') return name === 'gzip' ? gzipSync(value) : withCrc32c(value);
    const bytes = Buffer.from(bytesOf(copy(value, { order: 'row-major' }).data));
    const bits = 8 * value.BYTES_PER_ELEMENT;
    return configuration.endian === 'big' && bits > 8 ? bytes[`swap${bits}`]() : bytes;
  }, chunk);
}

/** A version 3 store of `x`. Chunks and inner chunks that hold only the fill value are left out. */
export function storeOfArray(x, chunkShape, codecs, fill = 0) {
  const store = storeOfMetadata({ shape: x.shape, data_type: x.dtype, chunkShape, codecs, fill_value: fill });
  for (const [at, chunk] of blocksOf(x, chunkShape, fill)) {
    if (!isAllFill(chunk, fill)) store.set(`/${['c', ...at].join('/')}`, encode(chunk, codecs, fill));
  }
  return store;
}
