// Opens one file by what it holds, whatever its name.
import { formatOf, mayBeSafetensors, SIGNATURE_BYTES, toLatin1, wrongFormat } from '@ndkit/core-bytes';
import { type Endpoint, OpenedSource, openSource, tooLarge } from '@ndkit/core-sources';
import type { TaskGroup } from '@ndkit/core-tasks';
import { parseFields } from '@ndkit/core-zarr';
import { openNpy } from '@ndkit/npy-open';
import { openNpz } from '@ndkit/npz-open';
import { openSafetensors } from '@ndkit/safetensors-open';
import type { Source } from '@ndkit/types';
import { type Arrays, collect, membersOf, MOST_METADATA_BYTES } from './members.js';
import { openSharded } from './sharded.js';

const INDEX = 'The index';

/** `place` is the path or URL of `source`, if it has one. */
export function openFile(
  source: unknown,
  place: string | Endpoint | undefined,
  writable: boolean,
  tasks: TaskGroup,
): Promise<Arrays> {
  const { signal } = tasks;
  return openSource(source, { signal }, [], async (peek, bytes) => {
    const head = await peek(0, SIGNATURE_BYTES);
    const format = formatOf(head);
    const opened = new OpenedSource(bytes) as unknown as Source;
    if (format === '.npy') {
      // Others may be writing elements even now.
      bytes.allowChangesAfter?.(new Uint8Array(0));
      return collect([['', await openNpy(opened, { writable, signal })]]);
    }
    const isModel = mayBeSafetensors(head);
    const isJson = !isModel && /^(\xef\xbb\xbf)?\s*\{/.test(toLatin1(head));
    // An archive is found from its end, and may have anything before it.
    const isArchive = format === '.npz' || /\.npz$/i.test(typeof place === 'object' ? place.path : (place ?? ''));
    if (!isModel && !isJson && !isArchive) throw wrongFormat('.npy, .npz or .safetensors', head);
    if (writable) throw new TypeError('Only a .npy file or a Zarr store can be opened as writable.');
    if (isModel) {
      const { tensors, metadata } = await openSafetensors(opened, { signal });
      return collect(membersOf(tensors), metadata);
    }
    if (!isJson) return collect(membersOf(await openNpz(opened, { signal })));
    if (bytes.size > MOST_METADATA_BYTES) throw tooLarge(INDEX, MOST_METADATA_BYTES);
    return openSharded(parseFields(await peek(0, bytes.size), INDEX), place, tasks);
  });
}
