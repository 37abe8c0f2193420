import { expectBoolean, show } from '@ndkit/core-checks';
import {
  type Endpoint,
  fileSystem,
  httpSource,
  isUnreachable,
  locate,
  OpenedSource,
  paths,
  readSourceOptions,
} from '@ndkit/core-sources';
import { inTaskGroup, type TaskGroup } from '@ndkit/core-tasks';
import type { Source, SourceOptions } from '@ndkit/types';
import { openFile } from './file.js';
import { openLocalZarr } from './local-zarr.js';
import type { Arrays } from './members.js';
import { openRemoteZarr } from './remote-zarr.js';
import { parentOf } from './urls.js';
import { METADATA_FILES } from './zarr.js';

export type { Arrays } from './members.js';

/** Options of `openArrays`. */
export interface OpenArraysOptions extends SourceOptions {
  /** Whether `write` may change a `.npy` file, or a Zarr store on disk. For anything else it is a TypeError. Default: `false`. */
  writable?: boolean;
}

async function openPath(path: string, writable: boolean, tasks: TaskGroup): Promise<Arrays> {
  const [fs, { basename, dirname, join }] = [fileSystem(), paths()];
  const isFolder = fs.statSync(path).isDirectory();
  const isInStore = isFolder || METADATA_FILES.includes(basename(path));
  const store = isInStore && (await openLocalZarr(isFolder ? path : dirname(path), writable, tasks));
  if (store) return store;
  if (!isFolder) return openFile(path, path, writable, tasks);
  const indices = fs.readdirSync(path).filter((name) => name.endsWith('.safetensors.index.json'));
  if (indices.length === 1) return openPath(join(path, indices[0]), writable, tasks);
  throw new Error(`The folder ${show(path)} is neither a Zarr store nor one sharded model. Give a file in it.`);
}

/** A URL does not show whether it is a file or a folder. Its name only decides which is tried first. */
async function openUrl(url: Endpoint, tasks: TaskGroup): Promise<Arrays> {
  const isMetadata = METADATA_FILES.some((name) => url.path.endsWith(`/${name}`));
  let failure: unknown;
  const asStore = (): Promise<Arrays | undefined> =>
    openRemoteZarr(isMetadata ? parentOf(url) : url, tasks.signal, (error) => (failure ??= error));
  const asFile = async (): Promise<Arrays | undefined> => {
    const file = await httpSource(url, tasks.signal).catch((error) => {
      if (tasks.signal.aborted || isUnreachable(error)) throw error;
      return void (failure ??= error);
    });
    return file && openFile(new OpenedSource(file), url, false, tasks);
  };
  const isLikelyStore = isMetadata || /\.zarr(\/|$)|\/$/i.test(url.path);
  const opened = isLikelyStore ? ((await asStore()) ?? (await asFile())) : ((await asFile()) ?? (await asStore()));
  if (!opened) throw failure;
  return opened;
}

/**
 * Opens whatever ndkit can read, by what it holds, and reads only its metadata: a `.npy`, `.npz` or `.safetensors` file, the
 * `index.json` of a sharded model, or a Zarr array or group of version 2 or 3. A model or a Zarr store is opened by its path or
 * URL, and a group on a server needs consolidated metadata. A member that cannot be read does not hide the others.
 *
 * @example
 * const { arrays } = await openArrays(encodeNpz({ images: zeros([60, 28, 28]), labels: array([3, 1, 4]) }));
 * Object.keys(arrays); // => ['images', 'labels']
 * await read(arrays.labels, -1); // => 4
 */
export async function openArrays(source: Source, options?: OpenArraysOptions): Promise<Arrays> {
  const settings: OpenArraysOptions = readSourceOptions(options, ['writable']);
  const { writable = false, signal } = settings;
  expectBoolean(writable, 'writable');
  const place = locate(source, settings);
  if (writable && typeof place === 'object') throw new TypeError('A URL cannot be opened as writable.');
  return inTaskGroup(signal, false, (tasks) => {
    if (place === undefined) return openFile(source, place, writable, tasks);
    return typeof place === 'string' ? openPath(place, writable, tasks) : openUrl(place, tasks);
  });
}

export default openArrays;
