import { expectBoolean } from '@ndkit/core-checks';
import { checkExpected } from '@ndkit/core-layout';
import { HEAD_BYTES, inSession, openSource } from '@ndkit/core-sources';
import { peekNpyHeader, storedNpy } from '@ndkit/core-storage';
import type { DType, FileArray, Source, SourceOptions, StoredArray } from '@ndkit/types';

/** Options of `openNpy`. */
export interface OpenNpyOptions<D extends DType = DType, R extends number = number> extends SourceOptions {
  /** The dtype that the file must have, which also gives the result its type. Text is `'generic'`. */
  dtype?: D;
  /** The number of axes that the file must have, which also gives the result its type. */
  ndims?: R;
  /** Whether `write` may change the file. Default: `false`. */
  writable?: boolean;
}

/**
 * Opens a `.npy` file as a stored array, reading only its header. It takes the dtypes that `decodeNpy` does.
 * A file whose `dtype` or `ndims` is not what the options ask for is a TypeError.
 *
 * @example
 * const x = await openNpy(new Blob([encodeNpy(zeros([300, 4]))]));
 * String(x); // => 'stored array float64 [300, 4]'
 */
export function openNpy<D extends DType = DType, R extends number = number>(
  source: Source,
  options?: OpenNpyOptions<D, R>,
): Promise<FileArray<NoInfer<D>, NoInfer<R>>>;
export function openNpy(source: Source, options?: OpenNpyOptions): Promise<StoredArray> {
  return openSource(source, options, ['writable', 'dtype', 'ndims'], async (peek, bytes, { signal }) => {
    const writable = options?.writable ?? false;
    expectBoolean(writable, 'writable');
    if (writable && !bytes.canWrite) throw new TypeError('Only a path, or bytes in memory, can be opened as writable.');
    if (writable) await inSession(bytes, signal, true, async () => {});
    const head = await peekNpyHeader(peek, HEAD_BYTES);
    bytes.allowChangesAfter?.(head);
    const x = storedNpy(head, bytes, 0, bytes.size, writable ? undefined : 'Open it with { writable: true }.');
    checkExpected(x, options, 'copy(await read(x), { dtype })');
    return x;
  });
}

export default openNpy;
