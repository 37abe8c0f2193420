// The template of the loops that replace each element with a running total. generate.js copies it for each dtype in use.
import type { ReduceLoops } from '../src/reduce.js';

export type Specialisation = (combine: (total: number, value: number) => number) => ReduceLoops;

export const template = ((combine) => ({
  along(data, block, totals, at) {
    const step = block.step | 0;
    for (let column = 0; column < block.columns; column++) {
      let total = totals[at + column];
      let position = (block.offset + column * block.columnStride) | 0;
      for (let left = block.length | 0; left > 0; left--, position = (position + step) | 0) {
        data[position] = total = combine(total, data[position]);
      }
      totals[at + column] = total;
    }
  },
  across(data, block, totals, at) {
    const stride = block.columnStride | 0;
    const end = (at + block.columns) | 0;
    for (let row = 0; row < block.length; row++) {
      let position = (block.offset + row * block.step) | 0;
      for (let to = at | 0; to < end; to++, position = (position + stride) | 0) {
        data[position] = totals[to] = combine(totals[to], data[position]);
      }
    }
  },
})) satisfies Specialisation;
