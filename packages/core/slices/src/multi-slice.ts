import { callable } from '@ndkit/core-callable';
import { isObject } from '@ndkit/core-checks';
import type { MultiSliceLike, SliceTerm } from '@ndkit/types';
import { expectSliceTerm } from './slice-guards.js';
import type { Slice } from './slice.js';

/** One slice term for each axis. */
export interface MultiSlice<T extends readonly SliceTerm[] = readonly SliceTerm[]> extends MultiSliceLike<T> {
  toString(): string;
  toJSON(): { type: 'MultiSlice'; data: unknown[] };
}

/** The `MultiSlice` constructor. */
export interface MultiSliceConstructor {
  new <T extends SliceTerm[]>(...terms: T): MultiSlice<T>;
  <T extends SliceTerm[]>(...terms: T): MultiSlice<T>;
  readonly prototype: MultiSlice;
}

class Terms implements MultiSlice {
  private readonly _terms: SliceTerm[];

  constructor(...terms: SliceTerm[]) {
    terms.forEach(expectSliceTerm);
    this._terms = terms.map((term) => term ?? null);
  }

  get ndims(): number {
    return this._terms.length;
  }

  get data(): SliceTerm[] {
    return this._terms.slice();
  }

  toString(): string {
    return `MultiSlice(${this._terms.map(String)})`;
  }

  toJSON(): ReturnType<MultiSlice['toJSON']> {
    return {
      type: 'MultiSlice',
      data: this._terms.map((term) => (isObject(term) ? (term as unknown as Slice).toJSON() : term)),
    };
  }
}

/**
 * Groups one integer, `Slice`, `null` or `undefined` for each axis.
 *
 * @example
 * String(new MultiSlice(0, null, new Slice(2))); // => 'MultiSlice(0,null,Slice(null,2,null))'
 */
export const MultiSlice: MultiSliceConstructor = callable('MultiSlice', Terms);
