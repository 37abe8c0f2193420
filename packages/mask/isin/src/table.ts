// A hash table of doubles. The language's Set takes twenty times as long to look one up.
import { allocateTyped } from '@ndkit/core-allocate';

/** An empty slot holds NaN, which is in no set. */
export interface Table {
  readonly slots: Float64Array;
  readonly shift: number;
}

const double = /* @__PURE__ */ new Float64Array(1);
const words = /* @__PURE__ */ new Int32Array(double.buffer);

/** The slot that holds a value, or else the empty one where it would go. */
function slotOf({ slots, shift }: Table, value: number): number {
  // Adding 0 turns -0 into 0.
  double[0] = value + 0;
  const mixed = Math.imul(words[0], 0x85ebca6b) ^ words[1];
  let slot = Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> shift;
  // Whether a value is found is as good as random, so only a collision takes the branch.
  while (+(slots[slot] !== value) & +(slots[slot] === slots[slot])) slot = (slot + 1) & (slots.length - 1);
  return slot;
}

export const isInTable = (table: Table, value: number): number => +(table.slots[slotOf(table, value)] === value);

/** A small table is mostly empty, so that collisions are rare. */
export function createTable(values: Float64Array): Table {
  const bits = Math.ceil(Math.log2(Math.max(2 * values.length, Math.min(32 * values.length, 4096))));
  const table = { slots: allocateTyped(Float64Array, 2 ** bits).fill(NaN), shift: 32 - bits };
  for (let i = 0; i < values.length; i++) table.slots[slotOf(table, values[i])] = values[i];
  return table;
}
