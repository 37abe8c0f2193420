import { expectBoolean } from '@ndkit/core-checks';
import { type ByteSource, inSession } from '@ndkit/core-sources';
import type { Signal } from '@ndkit/types';
import type { Flat } from './ranges.js';

/** Readies a flat file that, as under a memory map, may be written in place: by others, and by us if the options say so. */
export async function openInPlace(
  source: ByteSource,
  options: { writable?: boolean; exclusive?: boolean } | undefined,
  signal: Signal,
): Promise<Pick<Flat, 'whyReadOnly' | 'isExclusive'>> {
  const [writable, isExclusive] = [options?.writable ?? false, options?.exclusive ?? false];
  expectBoolean(writable, 'writable');
  expectBoolean(isExclusive, 'exclusive');
  // Others may be writing elements even now.
  source.allowChangesAfter?.(new Uint8Array(0));
  if (writable && !source.canWrite) throw new TypeError('Only a path, or bytes in memory, can be opened as writable.');
  if (writable) await inSession(source, signal, 'write', async () => {});
  return { whyReadOnly: writable ? undefined : NOT_WRITABLE, isExclusive };
}

export const NOT_WRITABLE = 'Open it with { writable: true }.';
