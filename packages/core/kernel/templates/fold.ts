// The template of the loops that fold an axis into one element. generate.js copies it for each reduction and dtype in use.
import type { ReduceLoops } from '../src/reduce.js';

export type Accumulate = (total: number, value: number) => number;

export type Specialisation = (identity: number, accumulate: Accumulate) => ReduceLoops;

export const template = ((identity, accumulate) => ({
  along(data, block, result, at) {
    const length = block.length | 0;
    const step = block.step | 0;
    for (let column = 0; column < block.columns; column++) {
      let total = identity;
      let position = (block.offset + column * block.columnStride) | 0;
      for (let i = 0; i < length; i++, position = (position + step) | 0) total = accumulate(total, data[position]);
      result[at + column] = total;
    }
  },
  across(data, block, result, at) {
    const stride = block.columnStride | 0;
    const end = (at + block.columns) | 0;
    for (let to = at | 0; to < end; to++) result[to] = identity;
    for (let i = 0; i < block.length; i++) {
      let position = (block.offset + i * block.step) | 0;
      for (let to = at | 0; to < end; to++, position = (position + stride) | 0) {
        result[to] = accumulate(result[to], data[position]);
      }
    }
  },
})) satisfies Specialisation;
