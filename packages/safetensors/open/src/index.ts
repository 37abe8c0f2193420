import { defineFailure, show } from '@ndkit/core-checks';
import { countOf, formatShape } from '@ndkit/core-layout';
import { HEAD_BYTES, openSource } from '@ndkit/core-sources';
import { storedInRanges } from '@ndkit/core-storage';
import type { Source, SourceOptions, StoredArray } from '@ndkit/types';
import { codecFor } from './dtypes.js';
import { LENGTH_BYTES, malformed, parseTensors, readLength } from './header.js';

/** What a `.safetensors` file holds. */
export interface Safetensors {
  tensors: Record<string, StoredArray>;
  metadata: Record<string, string>;
}

const READ_ONLY = 'A .safetensors file can only be read.';

/**
 * Opens a `.safetensors` file, reading only its header. `BF16` and the 8-bit floats are read as `float32`, exactly.
 * Both records have no prototype, so any name is a plain name. A tensor of any other dtype that ndkit lacks is a
 * non-enumerable property that throws.
 *
 * @example
 * const header = JSON.stringify({ bias: { dtype: 'BF16', shape: [1], data_offsets: [0, 2] } });
 * const file = new Blob([BigUint64Array.of(BigInt(header.length)), header, Uint8Array.of(0xc0, 0x3f)]);
 * const { tensors } = await openSafetensors(file);
 * await read(tensors.bias, 0); // => 1.5
 */
export function openSafetensors(source: Source, options?: SourceOptions): Promise<Safetensors> {
  return openSource(source, options, [], async (peek, bytes) => {
    const length = readLength(await peek(0, HEAD_BYTES), bytes.size);
    const start = LENGTH_BYTES + length;
    const [entries, metadata] = parseTensors(await peek(LENGTH_BYTES, length), bytes.size - start);
    const tensors: Record<string, StoredArray> = Object.create(null);
    const codecs = new Map([...new Set(entries.map(({ type }) => type))].map((type) => [type, codecFor(type)]));
    for (const { name, type, shape, begin, end } of entries) {
      const codec = codecs.get(type);
      if (!codec) {
        defineFailure(
          tensors,
          name,
          new TypeError(`Cannot read the tensor ${show(name)}, of the dtype ${show(type)}.`),
        );
      } else if (countOf(shape) * codec.elementBytes !== end - begin) {
        throw malformed(`${show(name)} of shape ${formatShape(shape)} and dtype ${type} has ${end - begin} bytes`);
      } else {
        tensors[name] = storedInRanges({
          ...codec,
          storedType: type,
          shape,
          order: 'row-major',
          whyReadOnly: READ_ONLY,
          source: bytes,
          start: start + begin,
        });
      }
    }
    return { tensors, metadata };
  });
}

export default openSafetensors;
