import type { Arrays } from '@ndkit/stored-open';
import type { StoredArray } from '@ndkit/types';

export type Facts = Pick<StoredArray, 'dtype' | 'storedType' | 'chunkShape' | 'axisNames' | 'attributes'> & {
  readonly shape: readonly number[];
};

/** What is listed for an array, or for a member that cannot be read. */
export type Entry = { readonly name: string } & (Facts | { readonly error: string });

export interface Listing {
  readonly arrays: readonly Entry[];
  readonly metadata: Readonly<Record<string, unknown>>;
}

/** Gives a lone array the name of its file. */
export function nameLoneArray(opened: Arrays, name: string): Arrays {
  const names = Object.getOwnPropertyNames(opened.arrays);
  if (names.length !== 1 || Object.keys(opened.arrays)[0] !== '') return opened;
  return { ...opened, arrays: Object.assign(Object.create(null), { [name]: opened.arrays[''] }) };
}

export function listArrays({ arrays, errors, metadata }: Arrays): Listing {
  const entries = Object.getOwnPropertyNames(arrays).map((name): Entry => {
    if (name in errors) return { name, error: errors[name].message };
    const { dtype, shape, storedType, chunkShape, axisNames, attributes } = arrays[name];
    return { name, dtype, shape, storedType, chunkShape, axisNames, attributes };
  });
  return { arrays: entries, metadata };
}

/** JSON, with what it has no number for written as text. */
export const toJson = (value: unknown, indent?: number): string =>
  JSON.stringify(
    value,
    (_, item) =>
      typeof item === 'bigint' || (typeof item === 'number' && !Number.isFinite(item)) ? String(item) : item,
    indent,
  );
