// Index objects, and the cache through which a bracket key finds them.

import { kindOfIndex } from '@ndkit/core-gather';
import type { Layout } from '@ndkit/core-layout';
import type { IndexEntry } from '@ndkit/types';

/** An index is held weakly, so one that is never used is collected. A persistent one is held until it is freed. */
const cache = new Map<string, { deref(): IndexObject<unknown> | undefined }>();

/** A key can outlive the last reference to its index, so the indices behind the latest keys are held too. */
const MOST_HELD_FOR_KEYS = 64;
const heldForKeys = new Set<object>();

let forgetter: FinalizationRegistry<string> | undefined;
let lastId = 0;

/** What `ArrayIndex` and `ndindex` share. */
export abstract class IndexObject<Data> {
  private readonly _id: string;
  private readonly _persist: boolean;
  private _entry: IndexEntry<Data> | undefined;

  protected constructor(entry: IndexEntry<Data>, persist: boolean) {
    // A random start keeps a key made by stdlib, or by another copy of ndkit, from finding the wrong index here.
    lastId ||= Math.ceil(Math.random() * 2 ** 20) * 2 ** 32;
    this._id = String(++lastId);
    this._persist = persist;
    this._entry = entry;
    cache.set(this._id, persist ? { deref: () => this } : new WeakRef(this));
    (forgetter ??= new FinalizationRegistry(forget)).register(this, this._id);
  }

  /** Returns what is known of an index, or `null`. An index that does not persist is freed by this. */
  static get(id: string): IndexEntry | null {
    const index = cache.get(id)?.deref();
    if (!index) return null;
    const entry = { ...index.entry };
    if (!index._persist) IndexObject.free(id);
    return entry;
  }

  /** Makes an index unusable and lets go of its data. Returns whether there was one. */
  static free(id: string): boolean {
    const index = cache.get(id)?.deref();
    if (!index) return false;
    index._entry = undefined;
    heldForKeys.delete(index);
    return cache.delete(id);
  }

  protected get entry(): IndexEntry<Data> {
    if (!this._entry) throw new Error('This index has been used or freed. To reuse one, set persist to true.');
    return this._entry;
  }

  get id(): string {
    return this.entry && this._id;
  }

  get data(): Data {
    return this.entry.data;
  }

  get type(): IndexEntry['type'] {
    return this.entry.type;
  }

  get dtype(): string | null {
    return this.entry.dtype;
  }

  get isCached(): boolean {
    return this._entry !== undefined;
  }

  /** The key that stands for this index in brackets. */
  toString(): `${string}<${string}>` {
    const key = `${this.entry.kind === undefined ? 'ArrayIndex' : 'ndindex'}<${this._id}>` as const;
    if (heldForKeys.add(this).size > MOST_HELD_FOR_KEYS) {
      heldForKeys.delete(heldForKeys.values().next().value as object);
    }
    return key;
  }
}

function forget(id: string): void {
  cache.delete(id);
}

/** The static methods of `ArrayIndex` and `ndindex`. */
export interface IndexStatics<Data> {
  /** Returns what is known of an index, or `null`. An index that does not persist is freed by this. */
  get(id: string): IndexEntry<Data> | null;
  /** Makes an index unusable and lets go of its data. Returns whether there was one. */
  free(id: string): boolean;
}

/** The type of index that an array makes. Here, and only here, `uint8` is a mask. */
export function typeOfIndex(x: Layout): IndexEntry['type'] {
  return x.dtype === 'uint8' ? 'mask' : kindOfIndex(x) === 'booleans' ? 'bool' : 'int';
}
