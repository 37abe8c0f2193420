import { checkExpected } from '@ndkit/core-layout';
import { HEAD_BYTES, openSource } from '@ndkit/core-sources';
import { openInPlace } from '@ndkit/core-storage';
import { peekNpyHeader, storedNpy } from '@ndkit/core-stored-npy';
import type { DType, FileArray, Source, SourceOptions, StoredArray } from '@ndkit/types';

/** Options of `openNpy`. */
export interface OpenNpyOptions<D extends DType = DType, R extends number = number> extends SourceOptions {
  /** The dtype that the file must have, which also gives the result its type. Text is `'generic'`. */
  dtype?: D;
  /** The number of axes that the file must have, which also gives the result its type. */
  ndims?: R;
  /** Whether `write` may change the file. Default: `false`. */
  writable?: boolean;
  /**
   * Promises that nothing else writes the file while it is in use. A `write` then merges near elements into one range, which
   * is much faster for a step or a narrow table's column, but would undo another writer's change between them. Default: `false`.
   */
  exclusive?: boolean;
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
  return openSource(source, options, ['writable', 'exclusive', 'dtype', 'ndims'], async (peek, bytes, { signal }) => {
    const access = await openInPlace(bytes, options, signal);
    const head = await peekNpyHeader(peek, HEAD_BYTES);
    bytes.allowChangesAfter?.(head);
    const x = storedNpy(head, bytes, 0, bytes.size, access);
    checkExpected(x, options, 'copy(await read(x), { dtype })');
    return x;
  });
}

export default openNpy;
