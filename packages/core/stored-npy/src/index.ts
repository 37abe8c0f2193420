/** A `.npy` file, alone or inside an archive, as a stored array. @packageDocumentation */
import { checkPayload, locateHeader, readHeader } from '@ndkit/core-npy-format';
import type { ByteSource, Peek } from '@ndkit/core-sources';
import { codecOf, type Flat, type Stored, storedInRanges, TEXT_IS_READ_ONLY } from '@ndkit/core-storage';

/** Reads the bytes of a `.npy` header, or as much as shows that it is none. `peek` counts from the file's start. */
export async function peekNpyHeader(peek: Peek, firstBytes: number): Promise<Uint8Array> {
  const head = await peek(0, firstBytes);
  let end;
  try {
    [, end] = locateHeader(head);
  } catch {
    // `storedNpy` throws this again, where it can be told from a fault of the source.
    return head;
  }
  return end <= head.length ? head.subarray(0, end) : peek(0, end);
}

/** The array in a `.npy` file of `size` bytes, which begins with `head` and lies at the byte `start` of a source. */
export function storedNpy(
  head: Uint8Array,
  source: ByteSource,
  start: number,
  size: number,
  { whyReadOnly, isExclusive }: Pick<Flat, 'whyReadOnly' | 'isExclusive'>,
): Stored {
  const [header, payloadStart] = readHeader(head);
  checkPayload(header, payloadStart, size);
  const { descr, shape, order, text } = header;
  return storedInRanges({
    ...codecOf(header),
    storedType: descr,
    shape,
    order,
    whyReadOnly: text ? TEXT_IS_READ_ONLY : whyReadOnly,
    isExclusive,
    source,
    start: start + payloadStart,
  });
}
