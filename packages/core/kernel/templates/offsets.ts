// The template of the loops that turn masks and indices into offsets. generate.js makes a copy for 32-bit offsets, and one for 64-bit.

import { HALVES } from '../src/words.js';

const [LOW, HIGH] = HALVES;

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
   * Writes the offsets of `length` indices, of one or two `words` each and `gap` apart, to `out` from `at` on and `outGap` apart. It adds each
   * to `base` or, with none, to what is there. Returns -1 at one that is out of bounds, and otherwise `length`.
   */
  listIndices(
    indices: Offsets,
    words: number,
    from: number,
    gap: number,
    length: number,
    size: number,
    stride: number,
    out: Offsets,
    at: number,
    outGap: number,
    base?: number,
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
  listIndices(indices, words, from, gap, length, size, stride, out, at, outGap, base) {
    const isLong = words === 2;
    const adds = base === undefined;
    const limit = size | 0;
    const step = stride | 0;
    const start = (base ?? 0) | 0;
    const columnStride = (gap * words) | 0;
    const outStep = outGap | 0;
    let left = length | 0;
    let i = at | 0;
    let next = (from * words) | 0;
    // Indices that count from the start are the commonest by far. A loop for each width spares the short ones a read.
    for (let index; !isLong && left >= 4;) {
      unroll(4, () => {
        if ((index = indices[next]) < 0 || index >= limit) return;
        out[i] = ((adds ? out[i] : start) + Math.imul(index, step)) | 0;
        left = (left - 1) | 0;
        i = (i + outStep) | 0;
        next = (next + columnStride) | 0;
      });
    }
    for (let index; isLong && left >= 4;) {
      unroll(4, () => {
        if ((index = indices[(next + LOW) | 0]) < 0 || index >= limit || indices[(next + HIGH) | 0] !== 0) return;
        out[i] = ((adds ? out[i] : start) + Math.imul(index, step)) | 0;
        left = (left - 1) | 0;
        i = (i + outStep) | 0;
        next = (next + columnStride) | 0;
      });
    }
    for (; left > 0; left--, i = (i + outStep) | 0, next = (next + columnStride) | 0) {
      let index = indices[isLong ? next + LOW : next];
      if (isLong && indices[next + HIGH] !== index >> 31) return -1;
      if (index < 0) index += limit;
      if (!(index >= 0 && index < limit)) return -1;
      out[i] = ((adds ? out[i] : start) + index * step) | 0;
    }
    return length;
  },
});
