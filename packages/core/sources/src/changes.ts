// Notices that a source is no longer what was opened.
import type { Session } from './source.js';

export function changedError(name: string, how: string): Error {
  return new Error(`${name} has changed since it was opened: ${how}. Open it again.`);
}

export function checkSize(name: string, size: number, opened: number): void {
  if (size === opened) return;
  throw changedError(name, `it ${size < opened ? 'was cut short' : 'grew'}, from ${opened} bytes to ${size}`);
}

/** What `stat` tells of a file. A file handle may tell only the size. */
export interface Stats {
  readonly size: number;
  readonly ino?: number;
  readonly mtimeMs?: number;
}

export interface ChangeDetector {
  /** Lets the file be changed in place by others, so long as it still starts with these bytes. */
  allowChangesAfter(header: Uint8Array): void;
  /** Throws unless the file, as it is `now`, counts as the one that was opened. */
  check(now: Stats, read: Session['read']): Promise<void>;
}

/** Watches a file of `size` bytes. The first check, made before any of it is read, sets what later ones compare with. */
export function createChangeDetector(name: string, size: number): ChangeDetector {
  let opened: Stats | undefined;
  let header: Uint8Array | undefined;
  const startsWith = async (expected: Uint8Array, read: Session['read']): Promise<boolean> => {
    const start = new Uint8Array(expected.length);
    if (start.length > 0) await read(start, [0, start.length, 0]);
    return expected.every((byte, i) => byte === start[i]);
  };
  return {
    allowChangesAfter: (bytes) => (header = bytes),
    async check(now, read) {
      checkSize(name, now.size, size);
      const { ino, mtimeMs } = (opened ??= { ...now });
      const isSame = now.ino === ino && (now.mtimeMs === mtimeMs || (header && (await startsWith(header, read))));
      if (!isSame) throw changedError(name, 'it was written anew');
    },
  };
}
