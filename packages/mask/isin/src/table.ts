// Tables to look numbers up in. The language's Set takes twenty times as long.
import { allocateTyped } from '@ndkit/core-allocate';
import { MOST_IN_PERFECT_TABLE, MOST_SCALES_TRIED, PERFECT_SLOTS } from './thresholds.js';

/** A hash table of doubles, whose length is a power of two. An empty slot holds NaN, which is in no set. */
export type Table = Float64Array;

const double = /* @__PURE__ */ new Float64Array(1);
const words = /* @__PURE__ */ new Int32Array(double.buffer);

/** The slot that holds a value, or else the empty one where it would go. */
function slotOf(slots: Table, value: number): number {
  // Adding 0 turns -0 into 0.
  double[0] = value + 0;
  const mixed = Math.imul(words[0], 0x85ebca6b) ^ words[1];
  let slot = Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> (Math.clz32(slots.length) + 1);
  // Whether a value is found is as good as random, so only a collision takes the branch.
  for (let held = slots[slot]; +(held !== value) & +(held === held); held = slots[slot]) {
    slot = (slot + 1) & (slots.length - 1);
  }
  return slot;
}

export const isInTable = (slots: Table, value: number): number => +(slots[slotOf(slots, value)] === value);

/** A small table is mostly empty, so that collisions are rare. Few `lookUps` do not repay filling many spare slots. */
export function createTable(values: Float64Array, lookUps: number): Table {
  const bits = Math.ceil(Math.log2(Math.max(2 * values.length, Math.min(256 * values.length, lookUps, 4096))));
  const slots = allocateTyped(Float64Array, 2 ** bits).fill(NaN);
  for (let i = 0; i < values.length; i++) slots[slotOf(slots, values[i])] = values[i];
  return slots;
}

/** A table in which no two values share a slot, so that a look-up has no branch. An empty slot holds NaN. */
export interface PerfectTable {
  readonly slots: Float64Array;
  readonly scale: number;
}

export const isInPerfectTable = ({ slots, scale }: PerfectTable, value: number): number =>
  +(slots[(value * scale) & (PERFECT_SLOTS - 1)] === value);

/** A perfect table of a few values, if there are enough `lookUps` to repay the search for one, and that finds one. */
export function createPerfectTable(values: Float64Array, lookUps: number): PerfectTable | undefined {
  if (values.length > MOST_IN_PERFECT_TABLE || lookUps < 2 * PERFECT_SLOTS) return undefined;
  const slots = allocateTyped(Float64Array, PERFECT_SLOTS);
  const greatest = values.reduce((most, value) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most), 0);
  for (let tried = 0; tried < MOST_SCALES_TRIED; tried++) {
    // This tells values apart to 40 bits, and leaves room for far greater ones, since V8 is slow to truncate from 2^63 on.
    const scale = (2 ** 40 / (greatest || 1)) * (Math.SQRT2 + tried / Math.PI);
    slots.fill(NaN);
    const table = { slots, scale };
    for (const value of values) if (value === value) slots[(value * scale) & (PERFECT_SLOTS - 1)] = value;
    if (values.every((value) => value !== value || isInPerfectTable(table, value))) return table;
  }
  return undefined;
}

/** A flag for each integer from `least` on, and a last one, never set, for all others. */
export interface Flags {
  readonly flags: Uint8Array;
  readonly least: number;
}

export function isFlagged({ flags, least }: Flags, value: number): number {
  const place = (value - least) | 0;
  // Branches would be mispredicted, so a place outside becomes the last by a mask of all ones.
  const last = flags.length - 1;
  return flags[place + ((last - place) & (0 - (+(value - least !== place) | +(place >>> 0 > last))))];
}

/** The flags of some values, if they are integers that span no more than `most`. */
export function createFlags(values: Float64Array, most: number): Flags | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) {
    if ((value | 0) !== value) return undefined;
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  if (greatest - least > most) return undefined;
  const flags = allocateTyped(Uint8Array, greatest - least + 2);
  for (const value of values) flags[value - least] = 1;
  return { flags, least: least | 0 };
}
