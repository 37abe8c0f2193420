// The template of the loops that find the index of an extreme. generate.js copies it for each direction and dtype in use.
import type { Block } from '@ndkit/core-engine';
import type { Numbers, ReduceLoop } from '../src/reduce.js';

/** `best` is scratch for `width` elements. */
export type AcrossLoop = (
  data: Numbers,
  block: Block,
  result: Numbers,
  at: number,
  best: Numbers,
  width: number,
) => void;

export type Specialisation = (seeksMost: boolean) => { along: ReduceLoop; across: AcrossLoop };

declare function unroll(times: number, body: () => void): void;

/** How far from a column's end to look for an element that the last one beats. */
const NEAR_END = 32;

/** In a shorter column, waiting for its end to come from memory would be noticed. */
const LEAST_PROBED = 2048;

/** The rows in a band, as many as `across` unrolls. */
const BAND = 8;

export const template = ((seeksMost) => {
  /** Gives the index of the first extreme among `count` elements. */
  const seek = (data: Numbers, offset: number, stride: number, count: number): number => {
    const length = count | 0;
    const step = stride | 0;
    let best = data[offset];
    let position = offset | 0;
    let found = 0;
    if (length > LEAST_PROBED) {
      // An element that the last one beats cannot win, nor can any that is no better. That passes over most of a sorted column.
      const last = data[offset + (length - 1) * step];
      const late = data[offset + (length - NEAR_END) * step];
      if (seeksMost ? last > late && late > best : last < late && late < best) best = late;
    }
    const lastStride = (length - 8) | 0;
    for (let i = 0; i < length;) {
      // Few elements are a new best, so the rest are passed over in long strides.
      while (i < lastStride) {
        unroll(8, () => {
          if (!(seeksMost ? data[position] <= best : data[position] >= best)) return;
          i = (i + 1) | 0;
          position = (position + step) | 0;
        });
      }
      // Where there is one, more often follow.
      while (i < length) {
        const value = data[position];
        i = (i + 1) | 0;
        position = (position + step) | 0;
        if (!(seeksMost ? value <= best : value >= best)) {
          found = (i - 1) | 0;
          // The first NaN wins.
          if (value !== value) return found;
          best = value;
        } else if (i < lastStride) break;
      }
    }
    return found;
  };
  return {
    along(data, { offset, step, length, columns, columnStride }, result, at) {
      for (let column = 0; column < columns; column++) {
        result[at + column] = seek(data, offset + column * columnStride, step, length);
      }
    },
    across(data, block, result, at, best, width) {
      const { offset, length, columns } = block;
      const step = block.step | 0;
      const stride = block.columnStride | 0;
      for (let left = 0; left < columns; left += width) {
        const count = Math.min(width, columns - left) | 0;
        const first = (at + left) | 0;
        let position = (offset + left * stride) | 0;
        for (let j = 0; j < count; j++, position = (position + stride) | 0) {
          best[j] = data[position];
          result[first + j] = 0;
        }
        let i = 1;
        // A column's best stays in a register down a band of rows. A BigInt there would be allocated at each change.
        while (length > BAND && i < length - 3 && typeof best[0] !== 'bigint') {
          unroll(1, () => {
            // The last band goes back over some rows, which cannot win twice.
            i = Math.min(i, length - BAND) | 0;
            position = (offset + i * step + left * stride) | 0;
            for (let j = 0; j < count; j++, position = (position + stride) | 0) {
              for (let row = i, below = position, leader = best[j]; row === i;) {
                unroll(8, () => {
                  if (!(seeksMost ? data[below] <= leader : data[below] >= leader) && leader === leader) {
                    best[j] = leader = data[below];
                    result[first + j] = row;
                  }
                  row++;
                  below = (below + step) | 0;
                });
              }
            }
            i += BAND;
          });
        }
        for (; i < length; i++) {
          position = (offset + i * step + left * stride) | 0;
          let j = 0;
          while (j < count - 3) {
            unroll(4, () => {
              if (!(seeksMost ? data[position] <= best[j] : data[position] >= best[j]) && best[j] === best[j]) {
                best[j] = data[position];
                result[first + j] = i;
              }
              j++;
              position = (position + stride) | 0;
            });
          }
          for (; j < count; j++, position = (position + stride) | 0) {
            if (!(seeksMost ? data[position] <= best[j] : data[position] >= best[j]) && best[j] === best[j]) {
              best[j] = data[position];
              result[first + j] = i;
            }
          }
        }
      }
    },
  };
}) satisfies Specialisation;
