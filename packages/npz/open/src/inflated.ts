import { byRange, type ByteSource, LOCAL_COSTS } from '@ndkit/core-sources';
import { createInflater, type Entry, INFLATED_AT_ONCE } from '@ndkit/npz-internal-zip';

/** Packed bytes are fetched in blocks that double between these sizes, so that a short read fetches little. */
const FIRST_BLOCK = 1024;
const LARGEST_BLOCK = 2 ** 20;

/** A deflated member as a source. Each session inflates from the member's start, and no further than it reads. */
export function inflatedSource(entry: Entry, start: number, begin: ByteSource['begin']): ByteSource {
  return {
    size: entry.size,
    ...LOCAL_COSTS,
    isSequential: true,
    async begin(signal, purpose) {
      const archive = await begin(signal, 'read');
      let inflate = createInflater(entry);
      let packed = new Uint8Array(0);
      let inflated: Uint8Array = packed;
      let [fetched, inflatedAt] = [0, 0];

      const inflateMore = async (): Promise<void> => {
        signal.throwIfAborted();
        if (packed.length === 0) {
          packed = new Uint8Array(Math.min(Math.max(fetched, FIRST_BLOCK), LARGEST_BLOCK, entry.packedSize - fetched));
          await archive.read(packed, [start + fetched, packed.length, 0]);
          fetched += packed.length;
        }
        inflatedAt += inflated.length;
        inflated = inflate(packed.subarray(0, INFLATED_AT_ONCE));
        packed = packed.subarray(INFLATED_AT_ONCE);
      };
      // The checksum is known only at the stream's very end.
      const inflateRest = async (): Promise<void> => {
        while (fetched < entry.packedSize || packed.length > 0) await inflateMore();
      };
      const read = byRange(async (into, position) => {
        if (position < inflatedAt) {
          [inflate, packed, inflated, fetched, inflatedAt] = [
            createInflater(entry),
            new Uint8Array(0),
            new Uint8Array(0),
            0,
            0,
          ];
        }
        for (let at = 0; at < into.length;) {
          const part = inflated.subarray(position + at - inflatedAt, position + into.length - inflatedAt);
          into.set(part, at);
          at += part.length;
          if (at < into.length) await inflateMore();
        }
        if (position + into.length === entry.size) await inflateRest();
      });
      return {
        read,
        verify: purpose === 'readAll' ? inflateRest : undefined,
        confirm: archive.confirm,
        close: archive.close,
      };
    },
  };
}
