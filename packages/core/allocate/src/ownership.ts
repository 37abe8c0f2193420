// Marks the memory that ndkit allocates, and lists it for the scope that is open. core/scopes does the releasing.

/** As a base class, this makes a subclass add its private fields to an object that already exists. */
export const Existing = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/** A private field, which no deep comparison, clone or reactive proxy sees. It is several times cheaper than a WeakSet. */
class Owned extends Existing {
  #mark: undefined;

  static has(memory: object): boolean {
    return #mark in memory;
  }
}

export const isOwned = (memory: object): boolean => Owned.has(memory);

let tracked: object[] | undefined;

export const isScopeOpen = (): boolean => tracked !== undefined;

/** Gives memory to the scope that is open, if one is. */
export const track = (memory: object): unknown => tracked?.push(memory);

/** Marks a new ArrayBuffer, the plain array of a generic ndarray, or a mask that has no buffer yet, as ndkit's to release. */
export function own<Memory extends object>(memory: Memory): Memory {
  track(new Owned(memory));
  return memory;
}

/** Runs `action`, and adds to `list` what it allocates. With no list, that belongs to no scope. */
export function trackInto<Result>(list: object[] | undefined, action: () => Result): Result {
  const outer = tracked;
  tracked = list;
  try {
    return action();
  } finally {
    tracked = outer;
  }
}

/** For memory that has to outlive the call that allocates it: a cache, or that of work which goes on asynchronously. */
export const outsideScopes = <Result>(action: () => Result): Result => trackInto(undefined, action);
