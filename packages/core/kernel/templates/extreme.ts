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

export const template = ((seeksMost) => ({
  along(data, block, result, at) {
    const length = block.length | 0;
    const step = block.step | 0;
    for (let column = 0; column < block.columns; column++) {
      let position = (block.offset + column * block.columnStride) | 0;
      let best = data[position];
      let found = 0;
      for (let i = 0; i < length; i++, position = (position + step) | 0) {
        // Few elements are a new best, so the rest are passed over in long strides.
        while (i < length - 8) {
          unroll(8, () => {
            if (!(seeksMost ? data[position] <= best : data[position] >= best)) return;
            i++;
            position = (position + step) | 0;
          });
        }
        const value = data[position];
        if (!(seeksMost ? value <= best : value >= best)) {
          best = value;
          found = i;
          // The first NaN wins.
          if (value !== value) break;
        }
      }
      result[at + column] = found;
    }
  },
  across(data, block, result, at, best, width) {
    const { offset, step, length, columns } = block;
    const stride = block.columnStride | 0;
    for (let left = 0; left < columns; left += width) {
      const count = Math.min(width, columns - left) | 0;
      const first = (at + left) | 0;
      for (let i = 0; i < length; i++) {
        let position = (offset + i * step + left * stride) | 0;
        for (let j = 0; j < count; j++, position = (position + stride) | 0) {
          const value = data[position];
          if (i === 0 || (!(seeksMost ? value <= best[j] : value >= best[j]) && best[j] === best[j])) {
            best[j] = value;
            result[first + j] = i;
          }
        }
      }
    }
  },
})) satisfies Specialisation;
