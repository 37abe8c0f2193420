import { callable } from '@ndkit/core-callable';
import { expect, isInteger, toSmallInteger } from '@ndkit/core-checks';
import type { SliceLike } from '@ndkit/types';

type Bound = number | null | undefined;

type Bounds = [stop?: Bound] | [start: Bound, stop: Bound, step?: Bound];

/** The range `start:stop:step`. */
export interface Slice extends SliceLike {
  toString(): string;
  toJSON(): { type: 'Slice'; data: (number | null)[] };
}

/** The `Slice` constructor. A lone argument is the stop. */
export interface SliceConstructor {
  new (...bounds: Bounds): Slice;
  (...bounds: Bounds): Slice;
  readonly prototype: Slice;
}

function readBound(bound: unknown, name: string): number | null {
  expect(bound == null || isInteger(bound), name, 'an integer, null or undefined', bound);
  return bound == null ? null : toSmallInteger(bound);
}

class Range implements Slice {
  private readonly _start: number | null;
  private readonly _stop: number | null;
  private readonly _step: number | null;

  constructor(...bounds: Bound[]) {
    const hasStart = bounds.length > 1;
    this._start = hasStart ? readBound(bounds[0], 'start') : null;
    this._stop = readBound(bounds[hasStart ? 1 : 0], 'stop');
    this._step = readBound(bounds[2], 'step');
    if (this._step === 0) throw new RangeError('The step of a slice cannot be 0.');
  }

  get _isSlice(): true {
    return true;
  }

  get start(): number | null {
    return this._start;
  }

  get stop(): number | null {
    return this._stop;
  }

  get step(): number | null {
    return this._step;
  }

  toString(): string {
    return `Slice(${this._start},${this._stop},${this._step})`;
  }

  toJSON(): ReturnType<Slice['toJSON']> {
    return { type: 'Slice', data: [this._start, this._stop, this._step] };
  }
}

/**
 * Makes the slice `start:stop:step`. A part that is `null` or `undefined` is left out, and a lone argument is the stop.
 *
 * @example
 * new Slice(1, null, 2).step; // => 2
 * String(Slice(5)); // => 'Slice(null,5,null)'
 */
export const Slice: SliceConstructor = callable('Slice', Range);
