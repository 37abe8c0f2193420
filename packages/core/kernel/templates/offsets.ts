// The template of the loops that turn masks and indices into offsets. generate.js makes a narrow and a wide copy.

import { HIGH, LOW } from '../src/words.js';

export type Offsets = Int32Array | Float64Array;

export interface Listers {
  readonly Offsets: new (length: number) => Offsets;
  /** Appends `start + i * stride` for each true entry `i` of a piece of a mask, and returns the new end of `out`. */
  listTrue(
    mask: Uint8Array,
    from: number,
    length: number,
    start: number,
    stride: number,
    out: Offsets,
    end: number,
  ): number;
  /**
   * Writes `base` plus the offset of each of a piece of indices, which are of one or two `words`.
   * Returns -1 at one that is out of bounds, and otherwise `length`.
   */
  listIndices(
    indices: Offsets,
    words: number,
    from: number,
    length: number,
    size: number,
    stride: number,
    out: Offsets,
    base: number,
  ): number;
}

declare function unroll(times: number, body: () => void): void;

export const template = (Offsets: Listers['Offsets']): Listers => ({
  Offsets,
  listTrue(mask, from, length, start, stride, out, end) {
    const step = stride | 0;
    const stop = (from + length) | 0;
    let i = from | 0;
    let offset = start | 0;
    let found = end | 0;
    // Every offset is written, and kept only if its byte is not 0. A branch would be mispredicted on a random mask.
    while (i + 4 <= stop) {
      unroll(4, () => {
        out[found] = offset;
        found = (found + ((mask[i++] + 255) >> 8)) | 0;
        offset = (offset + step) | 0;
      });
    }
    for (; i < stop; offset += step) if (mask[i++] !== 0) out[found++] = offset;
    return found;
  },
  listIndices(indices, words, from, length, size, stride, out, base) {
    const limit = size | 0;
    const step = stride | 0;
    const start = base | 0;
    const count = length | 0;
    for (let i = 0, at = from * words; i < count; i++, at += words) {
      let index = indices[words === 2 ? at + LOW : at];
      if (words === 2 && indices[at + HIGH] !== index >> 31) return -1;
      if (index < 0) index += limit;
      if (!(index >= 0 && index < limit)) return -1;
      out[i] = (start + index * step) | 0;
    }
    return count;
  },
});
