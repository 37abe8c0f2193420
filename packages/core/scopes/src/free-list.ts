// Released memory, by size. An array owns its whole buffer, so only a buffer of just the right size can be reused.

/** A generation is full at either limit. There are two, so what is not reused is soon dropped. */
const MOST_BYTES = 2 ** 27;
const MOST_SIZES = 64;

/** What a buffer costs beyond its bytes, which also bounds the number of small ones. */
const OVERHEAD = 2 ** 12;

class Generation {
  readonly bySize = new Map<number, ArrayBuffer[]>();
  bytes = 0;

  take(size: number): ArrayBuffer | undefined {
    // The last one in is the likeliest to be in the cache still.
    const buffer = this.bySize.get(size)?.pop();
    if (buffer) this.bytes -= size + OVERHEAD;
    return buffer;
  }
}

/** The newer and the older generation. They are held weakly, so the collector can take everything back. */
let generations: WeakRef<Generation[]> | undefined;

export function addToFreeList(buffers: readonly ArrayBuffer[]): void {
  let both = generations?.deref();
  if (!both) generations = new WeakRef((both = [new Generation(), new Generation()]));
  for (const buffer of buffers) {
    const size = buffer.byteLength;
    if (size > MOST_BYTES) continue;
    const { bytes, bySize } = both[0];
    if (bytes + size > MOST_BYTES || (bySize.size >= MOST_SIZES && !bySize.has(size))) {
      [both[0], both[1]] = [new Generation(), both[0]];
    }
    const [newer] = both;
    newer.bytes += size + OVERHEAD;
    if (!newer.bySize.get(size)?.push(buffer)) newer.bySize.set(size, [buffer]);
  }
}

export function takeFromFreeList(size: number, overwritesAll: boolean): ArrayBuffer | undefined {
  const both = generations?.deref();
  const buffer = both?.[0].take(size) ?? both?.[1].take(size);
  if (buffer && !overwritesAll) new Uint8Array(buffer).fill(0);
  return buffer;
}
