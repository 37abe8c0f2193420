type Repeat<N, T extends number[]> = T['length'] extends N ? T : Repeat<N, [...T, number]>;

/** One number for each of `R` axes. */
export type Subscripts<R extends number> = number extends R ? number[] : R extends unknown ? Repeat<R, []> : never;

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

/** How deeply plain arrays are nested in `T`. */
export type DepthOf<T, Seen extends unknown[] = []> = [T] extends [never]
  ? Seen['length']
  : unknown extends T
    ? number
    : Seen['length'] extends 12
      ? number
      : T extends readonly (infer Item)[]
        ? DepthOf<Item, [...Seen, 0]>
        : Seen['length'];

/** What the plain arrays `T` hold at their deepest. */
export type Leaf<T> = T extends readonly (infer Item)[] ? Leaf<Item> : T;
