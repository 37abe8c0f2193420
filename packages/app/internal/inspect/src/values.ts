import { isComplexDType } from '@ndkit/core-dtypes';
import { sqrt } from '@ndkit/elementwise-sqrt';
import { reshape } from '@ndkit/ndarray-reshape';
import { array } from '@ndkit/ndarray-array';
import { copy } from '@ndkit/ndarray-copy';
import { vecdot } from '@ndkit/reduce-vecdot';
import type { NDArray } from '@ndkit/types';

export type Doubles = NDArray<'float64'>;

export const holdsNumbers = ({ dtype }: Pick<NDArray, 'dtype'>): boolean => dtype !== 'generic';

export const isComplex = ({ dtype }: Pick<NDArray, 'dtype'>): boolean => isComplexDType(dtype);

/** What is plotted and summarised for an array of numbers, as one new row-major axis. Complex numbers give their magnitudes. */
export function toDoubles(x: NDArray): Doubles {
  if (!isComplex(x)) return reshape(copy(x, { dtype: 'float64', order: 'row-major' }), [-1]) as Doubles;
  const { buffer } = copy(x, { dtype: 'complex128', order: 'row-major' }).data;
  const parts = array(new Float64Array(buffer), { shape: [x.length, 2] });
  return sqrt(vecdot(parts, parts)) as Doubles;
}
