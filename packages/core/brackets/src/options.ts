import { expect, readFlag, readOption } from '@ndkit/core-checks';
import { IndexObject } from '@ndkit/core-indexing';
import type { FancyOptions, IndexCache } from '@ndkit/types';

/** Checks the options of a fancy array, and fills in the rest from `defaults`. */
export function readFancyOptions(options: unknown, defaults: FancyOptions = {}): [strict: boolean, cache: IndexCache] {
  const cache = readOption(options, 'cache', defaults.cache ?? IndexObject) as IndexCache | null;
  expect(typeof cache?.get === 'function', 'the cache option', 'an object with a get method', cache);
  return [readFlag(options, 'strict', defaults.strict ?? false), cache];
}
