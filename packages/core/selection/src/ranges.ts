import type { Range } from '@ndkit/core-terms';

/** Whether a slice names a place outside an axis. A stop may lie one step past either end. */
export function isOutsideAxis(range: Range, size: number): boolean {
  const { start, stop, step } = range;
  if (start !== null && (start < -size || start > size || (start === size && !range.mayStartAtEnd))) return true;
  return stop !== null && (stop > size || stop < (step !== null && step < 0 ? -size - 1 : -size));
}

function clampBound(bound: number, size: number, step: number): number {
  // Going backwards, -1 means "before the first element".
  const lowest = step < 0 ? -1 : 0;
  return bound < 0 ? Math.max(bound + size, lowest) : Math.min(bound, size + lowest);
}

/** Where a slice starts on an axis, clamped as in Python. */
export function clampStart(start: number | null, size: number, step: number): number {
  return start !== null ? clampBound(start, size, step) : step < 0 ? size - 1 : 0;
}

/** Where a slice stops on an axis, clamped as in Python. */
export function clampStop(stop: number | null, size: number, step: number): number {
  return stop !== null ? clampBound(stop, size, step) : step < 0 ? -1 : size;
}
