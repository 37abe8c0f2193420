// A model in several .safetensors files, by its index.
import { attempt, isPlainObject, show } from '@ndkit/core-checks';
import { type Endpoint, httpSource, isUnreachable, OpenedSource, paths } from '@ndkit/core-sources';
import { DEFAULT_CONCURRENCY, type TaskGroup } from '@ndkit/core-tasks';
import type { Fields } from '@ndkit/core-zarr';
import { openSafetensors, type Safetensors } from '@ndkit/safetensors-open';
import type { Signal, Source } from '@ndkit/types';
import { type Arrays, checkCount, collect, type Member, splitPath } from './members.js';
import { below, parentOf } from './urls.js';

/** A mixture of experts may have far more tensors than a group has arrays. */
const MOST_TENSORS = 1_000_000;

async function beside(index: string | Endpoint, file: unknown, signal: Signal): Promise<Source> {
  const names = splitPath(file);
  if (typeof index !== 'string') {
    return new OpenedSource(await httpSource(below(parentOf(index), file as string), signal)) as unknown as Source;
  }
  // Not the index's real path: a download cache keeps links here, and the files elsewhere under other names.
  const { dirname, join, resolve } = paths();
  return join(dirname(resolve(index)), ...names);
}

export async function openSharded(
  { weight_map: files, metadata }: Fields,
  index: string | Endpoint | undefined,
  tasks: TaskGroup,
): Promise<Arrays> {
  if (!isPlainObject(files)) {
    throw new Error('This JSON file is not the index of a sharded model: it has no weight_map.');
  }
  if (index === undefined) {
    throw new TypeError("A model's index needs the files beside it. Open it by its path or URL.");
  }
  const entries = Object.entries(files);
  if (entries.length > MOST_TENSORS) throw new RangeError(`The model has more than ${MOST_TENSORS} tensors.`);
  const names = new Set(entries.map(([, file]) => file));
  checkCount(names.size);

  const shards = new Map<unknown, Safetensors | Error>();
  await tasks.forEach(names, DEFAULT_CONCURRENCY, async (file) => {
    try {
      shards.set(file, await openSafetensors(await beside(index, file, tasks.signal), { signal: tasks.signal }));
    } catch (cause) {
      if (isUnreachable(cause)) throw cause;
      shards.set(file, new Error(`In ${show(file)}: ${(cause as Error).message}`, { cause }));
    }
  });
  const members = entries.map(([name, file]): Member => {
    const shard = shards.get(file) as Safetensors | Error;
    if (shard instanceof Error) return [name, shard];
    return [name, attempt(() => shard.tensors[name]) ?? new Error(`${show(file)} has no tensor named ${show(name)}.`)];
  });
  return collect(members, metadata);
}
