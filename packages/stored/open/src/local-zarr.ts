// A Zarr store on disk. Its folders are listed, since consolidated metadata may be out of date.
import { attempt, show } from '@ndkit/core-checks';
import { fileSystem, paths } from '@ndkit/core-sources';
import { NOT_WRITABLE, type WriteQueue } from '@ndkit/core-storage';
import type { TaskGroup } from '@ndkit/core-tasks';
import { parseFields } from '@ndkit/core-zarr';
import type { Signal } from '@ndkit/types';
import { folderStore, readFile } from './folder-store.js';
import { type Arrays, checkCount, checkDepth, MOST_METADATA_BYTES } from './members.js';
import { type FieldReader, type Found, openFound, readNode } from './zarr.js';

const queues = /* @__PURE__ */ new Map<string, WeakRef<WriteQueue>>();
const unused = /* @__PURE__ */ new FinalizationRegistry<string>(
  (folder) => queues.get(folder)?.deref() ?? queues.delete(folder),
);

/** One queue for each array, however often it is opened. */
function queueOf(folder: string): WriteQueue {
  const known = queues.get(folder)?.deref();
  if (known) return known;
  const queue = {};
  queues.set(folder, new WeakRef(queue));
  unused.register(queue, folder);
  return queue;
}

const fieldsIn =
  (folder: string, signal: Signal): FieldReader =>
  async (name) => {
    const bytes = await readFile(paths().join(folder, name), signal, MOST_METADATA_BYTES);
    return bytes && parseFields(bytes, name);
  };

/** The arrays below a group, whose real path is `root`. */
async function findArrays(root: string, tasks: TaskGroup): Promise<Found[]> {
  const [fs, { join }] = [fileSystem(), paths()];
  const found: Found[] = [];
  let count = 0;
  /** `chain` holds the real paths of the group and of those above it. */
  const visit = async (prefix: string, chain: readonly string[], names: readonly string[]): Promise<void> => {
    checkDepth(chain.length);
    checkCount((count += names.length));
    await tasks.forEach(names, 1, async (name) => {
      const path = prefix + name;
      const folder = attempt(() => fs.realpathSync.native(join(chain[0], name)));
      if (folder instanceof Error) return void found.push([path, folder]);
      if (!fs.statSync(folder).isDirectory()) return;
      if (chain.includes(folder)) throw new Error(`The Zarr group has a cycle of links, at ${show(path)}.`);
      const node = await readNode(fieldsIn(folder, tasks.signal)).catch((error: Error) => error);
      if (node === undefined) return;
      if (node instanceof Error || node.isArray) return void found.push([path, node]);
      const inside = attempt(() => fs.readdirSync(folder));
      if (inside instanceof Error) found.push([path, inside]);
      else await visit(`${path}/`, [folder, ...chain], inside);
    });
  };
  await visit('', [root], fs.readdirSync(root));
  return found;
}

/** Gives `undefined` if the folder is not a Zarr array or group. */
export async function openLocalZarr(given: string, writable: boolean, tasks: TaskGroup): Promise<Arrays | undefined> {
  const { native: realPathOf } = fileSystem().realpathSync;
  const folder = realPathOf(given);
  const root = await readNode(fieldsIn(folder, tasks.signal));
  if (!root) return undefined;
  return openFound(root, root.isArray ? [] : await findArrays(folder, tasks), (path) => {
    const own = realPathOf(paths().join(folder, path));
    const isInside = own === folder || own.startsWith(folder + paths().sep);
    const whyReadOnly = !writable
      ? NOT_WRITABLE
      : isInside
        ? undefined
        : 'It is a link out of its group. Open it by its own path.';
    return { store: folderStore(own), whyReadOnly, writes: queueOf(own) };
  });
}
