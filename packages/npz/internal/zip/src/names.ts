import { defineFailure, show } from '@ndkit/core-checks';
import type { Entry } from './directory.js';

/** What macOS adds when an archive is zipped again. An array may have such a name too. */
const CLUTTER = /^__MACOSX\/|(^|\/)\.DS_Store$/;

export const isFolder = ({ name }: Entry): boolean => name.endsWith('/');

/**
 * The record of an archive's arrays, which has no prototype. A member that is not a readable array is a property that
 * is not listed, and throws when it is read.
 */
export function nameArrays<T>(members: readonly (readonly [Entry, T | Error])[]): Record<string, T> {
  const arrays: Record<string, T> = Object.create(null);
  for (const [entry, array] of members) {
    if (array instanceof Error && CLUTTER.test(entry.name)) continue;
    const name = entry.name.replace(/\.npy$/, '');
    if (name in arrays) throw new Error(`The archive has two arrays named ${show(name)}.`);
    if (array instanceof Error) {
      array.message = `In ${show(entry.name)}: ${array.message}`;
      defineFailure(arrays, name, array);
    } else arrays[name] = array;
  }
  return arrays;
}
