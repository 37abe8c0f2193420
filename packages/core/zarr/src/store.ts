// Requests to one of zarrita's stores.
import { readBytes } from '@ndkit/core-bytes';
import {
  connectionError,
  errorWithoutSecrets,
  isTransientStatus,
  type Part,
  TransientError,
  withoutSecrets,
  withRetries,
} from '@ndkit/core-sources';
import type { Signal } from '@ndkit/types';

export interface ZarrStore {
  /** Whether it is one of ndkit's own, which neither pad a range nor keep old bytes. */
  readonly isExact?: boolean;
  get(path: string, options: { signal: Signal }): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  getRange(path: string, range: Part, options: { signal: Signal }): Promise<Uint8Array | undefined>;
  set?(path: string, bytes: Uint8Array): unknown;
}

/** How the runtimes word a request that got no reply, or only part of one. */
const CONNECTION_FAULTS = /fetch failed|failed to fetch|network ?error|load failed|terminated/i;

/** zarrita tells a reply's status only in its message, which may also quote the URL. */
function classify(error: unknown): unknown {
  const { name, message = '' } = Object(error) as Partial<Error>;
  const status = Number(/response status (\d+)/.exec(message)?.[1]);
  if (isTransientStatus(status)) return new TransientError(`the server answered ${status}`);
  if (name === 'TypeError' && CONNECTION_FAULTS.test(message)) return connectionError(error);
  return withoutSecrets(message) === message ? error : errorWithoutSecrets(error);
}

/** Runs a request for the key `path`, and tries it again after a fault that may pass. */
export function request<T>(path: string, signal: Signal, send: () => T | Promise<T>): Promise<T> {
  return withRetries(`The Zarr key ${path}`, signal, async () => {
    try {
      return await send();
    } catch (error) {
      throw classify(error);
    }
  });
}

/** The bytes of a key, or of a range of it. They are never a Node `Buffer`, whose `slice` would not copy. */
export async function getBytes(
  store: ZarrStore,
  path: string,
  signal: Signal,
  range?: Part,
): Promise<Uint8Array | undefined> {
  const bytes = await request(path, signal, () =>
    range ? store.getRange(path, range, { signal }) : store.get(path, { signal }),
  );
  return bytes ? readBytes(bytes) : undefined;
}

export const haveSameBytes = (a: Uint8Array | undefined, b: Uint8Array): boolean =>
  a === b || (a?.length === b.length && a.every((byte, i) => byte === b[i]));

/** The stores that have given back old bytes for a key after it was set. */
const staleStores = /* @__PURE__ */ new WeakSet<object>();

const STALE =
  'The store gives back old bytes for a chunk that was just stored. A cache such as withByteCaching is in the way, or another writer is. Open the store again without the cache.';

/** A write that started from a cache's old chunk would undo the write before it. */
export function checkFresh(store: ZarrStore): void {
  if (staleStores.has(store)) throw new Error(STALE);
}

/** zarrita's extensions, of which its cache is one, are proxies that bind each method that they pass on. */
const hasExtension = (store: ZarrStore): boolean => store.set?.name.startsWith('bound ') === true;

/** Sets a key. Where a cache may hold its old bytes, because it `wasRead` or the store has an extension, reads it back. */
export async function setBytes(
  store: ZarrStore,
  path: string,
  bytes: Uint8Array,
  wasRead: boolean,
  signal: Signal,
): Promise<void> {
  await store.set?.(path, bytes);
  if (store.isExact || (!wasRead && !hasExtension(store))) return;
  const found = await getBytes(store, path, signal);
  if (haveSameBytes(found, bytes)) return;
  // A cache gives the very same memory each time. Another writer's chunk is no reason to give the store up.
  if (found?.buffer === (await getBytes(store, path, signal))?.buffer) staleStores.add(store);
  throw new Error(STALE);
}
