// A Zarr store on a server, which cannot be listed. zarrita's own store checks no range, and drops a server's Retry-After.
import { isPlainObject } from '@ndkit/core-checks';
import { type Endpoint, fetchPart, fetchWhole, isUnreachable, withRetries } from '@ndkit/core-sources';
import { type Fields, parseFields, toRecord, type ZarrStore } from '@ndkit/core-zarr';
import type { Signal } from '@ndkit/types';
import { type Arrays, checkCount, checkDepth, MOST_METADATA_BYTES } from './members.js';
import { below } from './urls.js';
import { type FieldReader, type Found, type Node, nodeOfVersion3, openFound, readNodeOfVersion2 } from './zarr.js';

const READ_ONLY = 'A URL can only be read.';

const remoteStore = (folder: Endpoint): ZarrStore => ({
  isExact: true,
  get: (key, { signal }) => fetchWhole(below(folder, key.slice(1)), Infinity, signal),
  getRange: (key, part, { signal }) => fetchPart(below(folder, key.slice(1)), part, signal),
});

function checkListing(paths: readonly string[]): void {
  checkCount(paths.length);
  for (const path of paths) checkDepth(path.split('/', 99).length);
}

/** Version 3 lists every node below the root by its path. */
function listVersion3(consolidated: Fields): Found[] {
  const entries = Object.entries(toRecord(consolidated.metadata));
  checkListing(entries.map(([path]) => path));
  return entries.flatMap(([path, fields]): Found[] => {
    const node = nodeOfVersion3(toRecord(fields));
    return node.isArray ? [[path, node]] : [];
  });
}

/** Version 2 lists every metadata file. */
function listVersion2(files: Fields): Found[] {
  const keys = Object.keys(files).filter((key) => /\/\.z(array|group)$/.test(key));
  const pathOf = (key: string): string => key.slice(0, key.lastIndexOf('/'));
  checkListing(keys.map(pathOf));
  return keys
    .filter((key) => key.endsWith('.zarray'))
    .map((key) => [
      pathOf(key),
      { version: 2, fields: toRecord(files[key]), attributes: files[`${pathOf(key)}/.zattrs`] },
    ]);
}

/** The root, and the arrays below it if consolidated metadata lists them. */
async function readRoot(readFields: FieldReader): Promise<[Node | undefined, Found[]?]> {
  const fields = await readFields('zarr.json');
  if (fields) {
    const consolidated = fields.consolidated_metadata;
    return [nodeOfVersion3(fields), isPlainObject(consolidated) ? listVersion3(consolidated) : undefined];
  }
  const consolidated = await readFields('.zmetadata');
  if (!consolidated) return [await readNodeOfVersion2(readFields)];
  const files = toRecord(consolidated.metadata);
  const root = await readNodeOfVersion2(async (name) => (name in files ? toRecord(files[name]) : undefined));
  return [root ?? { version: 2, fields: {}, attributes: {}, isArray: false }, listVersion2(files)];
}

/** Gives `undefined` if the server shows no Zarr metadata there. It tells `onRefusal` of each reply that may hide some. */
export async function openRemoteZarr(
  folder: Endpoint,
  signal: Signal,
  onRefusal: (error: Error) => void,
): Promise<Arrays | undefined> {
  const [root, found] = await readRoot(async (name) => {
    const file = below(folder, name);
    const bytes = await withRetries(file.name, signal, () => fetchWhole(file, MOST_METADATA_BYTES, signal)).catch(
      (error) => {
        if (signal.aborted || isUnreachable(error) || error instanceof RangeError) throw error;
        // For a file that it lacks, a bucket that cannot be listed answers 403, and a development server sends its page.
        return void onRefusal(error);
      },
    );
    return bytes && parseFields(bytes, file.name);
  });
  if (!root) return undefined;
  if (!root.isArray && !found) {
    throw new Error(
      `${folder.name} is a Zarr group with no consolidated metadata, and a server cannot list its arrays. Give an array's own URL.`,
    );
  }
  return openFound(root, found ?? [], (path) => ({
    store: remoteStore(root.isArray ? folder : below(folder, path)),
    whyReadOnly: READ_ONLY,
  }));
}
