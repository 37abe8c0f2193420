import { expect, isObject } from '@ndkit/core-checks';
import { countOf, formatShape, type Layout } from '@ndkit/core-layout';
import type { TaskGroup } from '@ndkit/core-tasks';
import type { DType, Order, StoredArray } from '@ndkit/types';
import type { Dimension } from './dimensions.js';
import type { Positions, Side } from './positions.js';

/** One `read` or `write`, as its storage sees it. */
export interface Job {
  readonly dimensions: readonly Dimension[];
  readonly isWrite: boolean;
  /** The contiguous array that a read fills, or the value that is written. */
  readonly memory: Layout;
  readonly concurrency: number;
  readonly tasks: TaskGroup;
  /** Moves one piece between the stored data that has been loaded and its `places` in memory. */
  move(counts: readonly number[], stored: Side, places: readonly Positions[]): void;
  /** Is called just before storage is changed. */
  willStore(): void;
  /** Is called when a piece is done, with its counts, and how many elements there are in all. */
  report(counts: readonly number[], total: number): void;
}

/** How a stored array is split into pieces, which are loaded and stored. */
export interface Storage {
  readonly dtype: DType;
  readonly shape: readonly number[];
  /** The order in which linear indices count. */
  readonly order: Order;
  readonly storedType?: string;
  readonly chunkShape?: readonly number[];
  readonly attributes?: Readonly<Record<string, unknown>>;
  readonly axisNames?: readonly (string | null)[];
  /** Why it cannot be written, if it cannot. */
  readonly whyReadOnly: string | undefined;
  /** Stored arrays over the same chunks share this, so that they take turns as one array does. */
  readonly writes?: WriteQueue;
  /** How many pieces are in flight unless a call says otherwise. Default: 8. */
  readonly concurrency?: number;
  run(job: Job): Promise<void>;
}

export const TEXT_IS_READ_ONLY = 'Text can only be read.';

export interface WriteQueue {
  /** Settles when the writes that have been asked for have ended. */
  last?: Promise<unknown>;
  /** How many have ended. A cache tells by this that it has missed one. */
  ended?: number;
}

export class Stored implements StoredArray {
  readonly #storage: Storage & { writes: WriteQueue };

  constructor(storage: Storage) {
    if (!Number.isSafeInteger(countOf(storage.shape))) {
      throw new RangeError(`An array of shape ${formatShape(storage.shape)} has too many elements to count.`);
    }
    this.#storage = { ...storage, writes: storage.writes ?? {} };
  }

  static storageOf(x: unknown): Storage & { writes: WriteQueue } {
    expect(isObject(x) && #storage in x, 'x', 'a stored array (for an ndarray, use get and set)', x);
    return x.#storage;
  }

  /** Runs `work` after the writes before it. One at a time, no write can undo another's change to a chunk. */
  static inTurn<T>(x: Stored, isWrite: boolean, work: () => Promise<T>): Promise<T> {
    const { writes } = x.#storage;
    const done = Promise.resolve(writes.last).then(work);
    const count = (): number => (writes.ended = (writes.ended ?? 0) + 1);
    if (isWrite) writes.last = done.then(count, count);
    return done;
  }

  get dtype(): DType {
    return this.#storage.dtype;
  }

  get shape(): number[] {
    return this.#storage.shape.slice();
  }

  get ndims(): number {
    return this.#storage.shape.length;
  }

  get storedType(): string {
    return this.#storage.storedType ?? this.dtype;
  }

  get chunkShape(): number[] | undefined {
    return this.#storage.chunkShape?.slice();
  }

  get attributes(): Storage['attributes'] {
    return this.#storage.attributes;
  }

  get axisNames(): (string | null)[] | undefined {
    return this.#storage.axisNames?.slice();
  }

  get [Symbol.toStringTag](): 'StoredArray' {
    return 'StoredArray';
  }

  toString(): string {
    return `stored array ${this.dtype} ${formatShape(this.shape)}`;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}
