import { expectBoolean } from '@ndkit/core-checks';
import { HEAD_BYTES, inSession, openSource } from '@ndkit/core-sources';
import { peekNpyHeader, storedNpy } from '@ndkit/core-storage';
import type { Source, SourceOptions, StoredArray } from '@ndkit/types';

/** Options of `openNpy`. */
export interface OpenNpyOptions extends SourceOptions {
  /** Whether `write` may change the file. Default: `false`. */
  writable?: boolean;
}

/**
 * Opens a `.npy` file as a stored array, reading only its header. It takes the dtypes that `decodeNpy` does.
 *
 * @example
 * const x = await openNpy(new Blob([encodeNpy(zeros([300, 4]))]));
 * String(x); // => 'stored array float64 [300, 4]'
 */
export function openNpy(source: Source, options?: OpenNpyOptions): Promise<StoredArray> {
  return openSource(source, options, ['writable'], async (peek, bytes, { signal }) => {
    const writable = options?.writable ?? false;
    expectBoolean(writable, 'writable');
    if (writable && !bytes.canWrite) throw new TypeError('Only a path, or bytes in memory, can be opened as writable.');
    if (writable) await inSession(bytes, signal, true, async () => {});
    const head = await peekNpyHeader(peek, HEAD_BYTES);
    bytes.allowChangesAfter?.(head);
    return storedNpy(head, bytes, 0, bytes.size, writable ? undefined : 'Open it with { writable: true }.');
  });
}

export default openNpy;
