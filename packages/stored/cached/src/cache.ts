import type { WriteQueue } from '@ndkit/core-storage';
import type { Signal } from '@ndkit/types';

/** About what an entry takes besides its value, so that many small ones are bounded too. */
const ENTRY_BYTES = 256;

interface Entry<Value> {
  readonly value: Promise<Value>;
  /** That of the read which asked for it. */
  readonly signal: Signal;
  /** 0 until it has come. */
  bytes: number;
}

/** Keeps the pieces of one array that were used last, and those that are on their way. */
export class Cache<Key, Value> {
  /** A map iterates in the order of insertion, so the least recently used comes first. */
  private readonly entries = new Map<Key, Entry<Value>>();
  private bytes = 0;
  private writesSeen = 0;

  constructor(
    private readonly maxBytes: number,
    private readonly writes: WriteQueue,
    private readonly bytesOf: (value: Value) => number,
  ) {}

  /** Is called as each read or write begins. It forgets everything if the array has been written by another way. */
  catchUp(isWrite: boolean): void {
    const { ended = 0 } = this.writes;
    if (ended !== this.writesSeen) {
      this.entries.clear();
      this.bytes = 0;
    }
    this.writesSeen = ended + Number(isWrite);
  }

  /** Whether a piece is kept, or is on its way for a read that has not been stopped. */
  has(key: Key): boolean {
    const entry = this.entries.get(key);
    return entry !== undefined && (entry.bytes > 0 || !entry.signal.aborted);
  }

  /** Gives a piece. `load` is called at once if the cache lacks it, and later if the read that had asked for it is stopped. */
  async get(key: Key, signal: Signal, load: () => Promise<Value>): Promise<Value> {
    for (;;) {
      const entry = this.has(key) ? (this.entries.get(key) as Entry<Value>) : this.start(key, signal, load());
      this.entries.delete(key);
      this.entries.set(key, entry);
      try {
        return await entry.value;
      } catch (error) {
        if (signal.aborted || !entry.signal.aborted) throw error;
      }
    }
  }

  forget(key: Key): void {
    this.bytes -= this.entries.get(key)?.bytes ?? 0;
    this.entries.delete(key);
  }

  private start(key: Key, signal: Signal, value: Promise<Value>): Entry<Value> {
    const entry = { value, signal, bytes: 0 };
    const isKept = (): boolean => this.entries.get(key) === entry;
    value.then(
      (loaded) => isKept() && this.admit(key, entry, ENTRY_BYTES + this.bytesOf(loaded)),
      () => isKept() && this.forget(key),
    );
    return entry;
  }

  private admit(key: Key, entry: Entry<Value>, bytes: number): void {
    if (bytes > this.maxBytes) return this.forget(key);
    this.bytes += entry.bytes = bytes;
    for (const [oldest, { bytes: size }] of this.entries) {
      if (this.bytes <= this.maxBytes) break;
      if (size > 0) this.forget(oldest);
    }
  }
}
