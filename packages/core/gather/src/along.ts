import { tabulate } from '@ndkit/core-allocate';
import { contiguousLayout, type Layout } from '@ndkit/core-layout';
import { createFindings, resolve } from '@ndkit/core-selection';
import type { Term } from '@ndkit/core-terms';
import { indexArray } from './index-array.js';
import { type Gathering, prepare } from './prepare.js';

/** Resolves terms, at least one of them an index array, for reading. */
export function select(x: Layout, terms: readonly Term[]): Gathering {
  const findings = createFindings();
  return prepare(x, resolve(x, terms, 'clamp', true, findings), findings, false);
}

/** The terms that pick `indices` along one axis, and keep the others whole. */
export function termsAt(axis: number, indices: Layout): Term[] {
  const terms: Term[] = [];
  while (terms.length < axis) terms.push(null);
  terms.push(indexArray(indices, 'integers'));
  return terms;
}

/** The terms that pick `indices`, of the rank of `x`, along one axis, each from its own line. */
export function termsAlong(x: Layout, indices: Layout, along: number): Term[] {
  return x.shape.map((size, axis) => {
    if (axis === along) return indexArray(indices, 'integers');
    const counting = tabulate(Int32Array, size, (i) => i);
    return indexArray(
      contiguousLayout(
        'int32',
        counting,
        x.shape.map((_, other) => (other === axis ? size : 1)),
      ),
      'integers',
    );
  });
}
