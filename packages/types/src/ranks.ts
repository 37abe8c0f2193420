type Repeat<N, T extends number[]> = T['length'] extends N ? T : Repeat<N, [...T, number]>;

/** One number for each of `R` axes. */
export type Subscripts<R extends number> = number extends R ? number[] : R extends unknown ? Repeat<R, []> : never;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- It exists only for its type.
declare const lookUp: Record<string, number>;

/** What a list of `R` numbers is known to hold. Only `noUncheckedIndexedAccess` makes a look-up doubtful. */
type KnownItems<R extends number> = undefined extends typeof lookUp.anything
  ? { [Axis in keyof Subscripts<R> & `${number}`]: number }
  : unknown;

/** The size of each of `R` axes. It is a plain `number[]` unless `noUncheckedIndexedAccess` needs it to say more. */
export type Shape<R extends number> = number[] & KnownItems<R>;

/** The rank `R` with one axis removed. */
export type OneLess<R extends number> = number extends R
  ? number
  : Subscripts<R> extends [number, ...infer Rest]
    ? Rest['length']
    : number;

/** The plain arrays that hold the elements `T` of an array of rank `R`. */
export type NestedOf<T, R extends number> = number extends R
  ? unknown[]
  : R extends 0 | 1
    ? T[]
    : NestedOf<T, OneLess<R>>[];

/** Nested arrays are followed no deeper than this. */
type MostDepth = 12;

/** How deeply plain arrays are nested in `T`. */
export type DepthOf<T, Seen extends unknown[] = []> = [T] extends [never]
  ? Seen['length']
  : unknown extends T
    ? number
    : Seen['length'] extends MostDepth
      ? number
      : T extends readonly (infer Item)[]
        ? DepthOf<Item, [...Seen, 0]>
        : Seen['length'];

/** What the plain arrays `T` hold at their deepest. The limit ends the search in a type that contains itself, as `Nested` does. */
export type Leaf<T, Seen extends unknown[] = []> = T extends readonly (infer Item)[]
  ? Seen['length'] extends MostDepth
    ? never
    : Leaf<Item, [...Seen, 0]>
  : T;
