import type { Signal } from '@ndkit/types';

/** Byte ranges, as three numbers for each: its position in the source, its length, and where it is in memory. */
export type Ranges = readonly number[];

/** One spell of use of a source. It gives every byte that is asked for, or throws. */
export interface Session {
  read(into: Uint8Array, ranges: Ranges): Promise<void>;
  write?(from: Uint8Array, ranges: Ranges): Promise<void>;
  /** After the last read, throws if the bytes fail their checksum. */
  verify?(): Promise<void>;
  /** Throws if the source is no longer what was opened. */
  confirm?(): Promise<void>;
  close?(): void;
}

/** What it costs to read a source, which decides how ranges are merged. */
export interface Costs {
  /** Reading this many unwanted bytes costs about as much as starting another range. */
  readonly gap: number;
  /** The most bytes, and ranges, in one piece. */
  readonly mostBytes: number;
  readonly mostRanges: number;
  /** Whether it can be read only one piece at a time, and is slow to go back. */
  readonly isSequential?: boolean;
}

export interface ByteSource extends Costs {
  readonly size: number;
  /** The first bytes, if opening it gave them. */
  readonly head?: Uint8Array;
  readonly canWrite?: boolean;
  /** Lets a file be changed in place by others, so long as it still starts with these bytes. */
  allowChangesAfter?(header: Uint8Array): void;
  /** For a source that inflates or sums its bytes: another, each of whose sessions goes on from where the last one stopped. */
  resumable?(): ByteSource;
  /** Throws if the source is no longer what was opened. A read that `isAhead` leaves this thread to other work where it can. */
  begin(signal: Signal, purpose: Purpose, isAhead?: boolean): Promise<Session>;
}

/** `readAll` reads every element of an array, and so can be held to a checksum. */
export type Purpose = 'read' | 'readAll' | 'write';

/** Enough for nearly every header. */
export const HEAD_BYTES = 4096;

export const LOCAL_COSTS: Costs = { gap: 4096, mostBytes: 2 ** 20, mostRanges: 1024 };

export function cutShortError(name: string, position: number): Error {
  return new RangeError(`${name} is cut short: it has nothing at byte ${position}.`);
}

/** Reads or writes a function's one range at a time. */
export function byRange(move: (bytes: Uint8Array, position: number) => unknown): Session['read'] {
  return async (memory, ranges) => {
    for (let i = 0; i < ranges.length; i += 3) {
      await move(memory.subarray(ranges[i + 2], ranges[i + 2] + ranges[i + 1]), ranges[i]);
    }
  };
}
