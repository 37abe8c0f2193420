/** The range `start:stop:step`, where `null` leaves a part out. */
export interface SliceLike {
  readonly start: number | null;
  readonly stop: number | null;
  readonly step: number | null;
}

/** What selects from one axis: an integer removes it, a slice narrows it, and `null` or `undefined` keeps it whole. */
export type SliceTerm = SliceLike | number | null | undefined;

/** One slice term for each axis. */
export interface MultiSliceLike<T extends readonly SliceTerm[] = readonly SliceTerm[]> {
  readonly ndims: number;
  readonly data: T;
}

/** Options of the `slice` family. */
export interface SliceOptions {
  /** Whether a term outside its axis is an error. If `false`, it selects nothing. Default: `true`. */
  strict?: boolean;
}

/** The three ways to pass slice terms: a `MultiSlice`, an array, or one by one. Options may follow. */
export type SliceArguments<Term extends SliceTerm = SliceTerm, Group = MultiSliceLike> =
  [Group | readonly Term[], SliceOptions?] | Term[] | [...Term[], SliceOptions];

/** The rank of the view that the slice arguments `A` select. */
export type SlicedRank<A, Kept extends unknown[] = []> = A extends readonly []
  ? Kept['length']
  : A extends readonly [infer First, ...infer Rest]
    ? First extends MultiSliceLike<infer Terms>
      ? SlicedRank<Terms>
      : First extends readonly unknown[]
        ? SlicedRank<First>
        : SlicedRank<Rest, First extends SliceLike | null | undefined ? [...Kept, 0] : Kept>
    : number;
