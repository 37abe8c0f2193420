import type { IndexMode, Order } from '@ndkit/types';
import { MAX_RANK } from './limits.js';
import { expect, expectChoice, isListOf, isSize } from './values.js';

export const ORDERS: readonly Order[] = ['row-major', 'column-major'];

export const INDEX_MODES: readonly IndexMode[] = ['throw', 'normalize', 'wrap', 'clamp'];

export function expectShape(shape: unknown): asserts shape is ArrayLike<number> {
  expect(isListOf(shape, isSize), 'shape', 'an array of non-negative integers', shape);
}

/** stdlib's position functions have no meaning for rank 0. */
export function expectAxes(shape: unknown): asserts shape is ArrayLike<number> {
  expectShape(shape);
  expect(shape.length > 0, 'shape', 'of at least one axis', shape);
}

/**
 * An integer in the form that V8 keeps small ones in. One read from a `Float64Array` or made from a bigint is a boxed double.
 * In a shape, that would turn every later list of axes into one of doubles, and slow all small calls down.
 */
export const toSmallInteger = (value: unknown): number => Math.trunc(Number(value));

export function checkExact(index: number): number {
  if (!Number.isSafeInteger(index)) throw new RangeError(`The linear index ${index} is too large to be exact.`);
  return index;
}

export function expectModes(modes: unknown, name: string): asserts modes is IndexMode[] {
  expect(Array.isArray(modes) && modes.length > 0, name, 'an array of modes', modes);
  for (const mode of modes) expectChoice(mode, name, INDEX_MODES);
}

export function checkRank(rank: number): void {
  if (rank > MAX_RANK) throw new RangeError(`Expected at most ${MAX_RANK} axes, but got ${rank}.`);
}

/** Resolves an axis that may count from the end. `label` is what an error calls it. */
export function resolveAxis(axis: number, rank: number, label = 'Axis'): number {
  if (axis < -rank || axis >= rank) {
    const wayOut = rank > 0 ? `Use ${-rank} to ${rank - 1}.` : 'Add one with expandDims.';
    throw new RangeError(`${label} ${axis} is out of bounds for an array with ${rank} axes. ${wayOut}`);
  }
  // Adding 0 turns -0 into 0.
  return axis < 0 ? axis + rank : axis + 0;
}

/** The error for an index outside an axis or, with no `axis`, outside the whole array. */
export function outOfBounds(index: number | bigint, size: number, axis?: number): RangeError {
  return new RangeError(
    `Index ${index} is out of bounds for ${axis === undefined ? 'an array' : `axis ${axis}`} with size ${size}.`,
  );
}

/** An index, counted around an axis that is not empty. */
export function wrapIndex(index: number, size: number): number {
  const remainder = index % size;
  // Adding 0 turns -0 into 0.
  return remainder + (remainder < 0 ? size : 0);
}

/** As `wrapIndex`, and exact for a bigint of any size. */
export const wrapInteger = (index: number | bigint, size: number): number =>
  wrapIndex(typeof index === 'bigint' ? Number(index % BigInt(size)) : index, size);

/** The place on an axis that is not empty that is nearest to an index. */
export const clampIndex = (index: number | bigint, size: number): number =>
  index < 0 ? 0 : index < size ? Number(index) : size - 1;

/** Brings an index inside `[0, size)` as `mode` says, or throws. */
export function applyMode(index: number, size: number, mode: IndexMode, axis?: number): number {
  if (index >= 0 && index < size) return index;
  if (size > 0) {
    if (mode === 'clamp') return clampIndex(index, size);
    if (mode === 'wrap') return wrapIndex(index, size);
    if (mode === 'normalize' && index < 0 && index >= -size) return index + size;
  }
  throw outOfBounds(index, size, axis);
}
