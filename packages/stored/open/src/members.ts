// The named arrays of a store. Names come from metadata that anyone may have written.
import { attempt, defineFailure, show } from '@ndkit/core-checks';
import { toRecord } from '@ndkit/core-zarr';
import type { StoredArray } from '@ndkit/types';

/** What `openArrays` gives. Its records have no prototype, so any name is a plain name. */
export interface Arrays {
  /** By name or path. A lone array is named `''`. One that cannot be read is a non-enumerable property that throws. */
  arrays: Record<string, StoredArray>;
  /** A Zarr root's attributes, or a model's metadata. It is empty for other formats. */
  metadata: Record<string, unknown>;
  /** Why each member that cannot be read cannot, by name. */
  errors: Record<string, Error>;
}

export type Member = readonly [name: string, array: StoredArray | Error];

export const MOST_MEMBERS = 50_000;
export const MOST_DEPTH = 32;
export const MOST_METADATA_BYTES = 2 ** 26;

export function checkCount(count: number): void {
  if (count > MOST_MEMBERS) {
    throw new RangeError(`The store has more than ${MOST_MEMBERS} members. Open one of its groups or arrays.`);
  }
}

export function checkDepth(depth: number): void {
  if (depth > MOST_DEPTH) throw new RangeError(`The store's groups are nested more than ${MOST_DEPTH} deep.`);
}

/** The names in a relative path. It throws for one that could lead out of its folder, on any system or server. */
export function splitPath(path: unknown): string[] {
  const names = typeof path === 'string' ? path.split('/') : [''];
  if (names.some((name) => /^[. ]*$|[\\\0]|\p{Cs}/u.test(name))) {
    throw new Error(`The name ${show(path)} is not a plain path inside the store.`);
  }
  return names;
}

/** The members of a record such as `openNpz` gives. */
export const membersOf = (arrays: Record<string, StoredArray>): Member[] =>
  Object.getOwnPropertyNames(arrays).map((name) => [name, attempt(() => arrays[name])]);

export function collect(members: readonly Member[], metadata?: unknown): Arrays {
  const [arrays, errors] = [Object.create(null), Object.create(null)];
  for (const [name, array] of members) {
    if (array instanceof Error) defineFailure(arrays, name, (errors[name] = array));
    else arrays[name] = array;
  }
  return { arrays, metadata: toRecord(metadata), errors };
}
