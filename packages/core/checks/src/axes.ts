import type { IndexMode, Order } from '@ndkit/types';
import { expect, expectChoice, isListOf, isSize } from './values.js';

export const MAX_RANK = 64;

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

/** Resolves an axis that may count from the end. */
export function resolveAxis(axis: number, rank: number): number {
  if (axis < -rank || axis >= rank) {
    throw new RangeError(`Axis ${axis} is out of bounds for an array with ${rank} axes.`);
  }
  return axis < 0 ? axis + rank : axis;
}

/** The error for an index outside an axis or, with no `axis`, outside the whole array. */
export function outOfBounds(index: number | bigint, size: number, axis?: number): RangeError {
  return new RangeError(
    `Index ${index} is out of bounds for ${axis === undefined ? 'an array' : `axis ${axis}`} with size ${size}.`,
  );
}

/** Brings an index inside `[0, size)` as `mode` says, or throws. */
export function applyMode(index: number, size: number, mode: IndexMode, axis?: number): number {
  if (index >= 0 && index < size) return index;
  if (size > 0) {
    if (mode === 'clamp') return index < 0 ? 0 : size - 1;
    if (mode === 'wrap') {
      const remainder = index % size;
      return remainder < 0 ? remainder + size : Math.abs(remainder);
    }
    if (mode === 'normalize' && index < 0 && index >= -size) return index + size;
  }
  throw outOfBounds(index, size, axis);
}
