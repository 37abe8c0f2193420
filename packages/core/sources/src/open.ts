import {
  expect,
  expectFunction,
  expectOptions,
  expectSize,
  isArrayBuffer,
  isObject,
  isSize,
  nodeModule,
  show,
} from '@ndkit/core-checks';
import { readBytes } from '@ndkit/core-npy-format';
import type { BlobLike, FileHandleLike, Signal, SourceOptions } from '@ndkit/types';
import { fileSource } from './file.js';
import { httpSource } from './http.js';
import { byRange, type ByteSource, checkSize, type Costs, cutShortError, LOCAL_COSTS, type Session } from './source.js';
import { inTeam, readSignal, type Team } from './tasks.js';

declare const URL: new (url: string, base?: string) => { href: string };

/** Each read of these is a round trip, to another process at least. */
const BLOB_COSTS: Costs = { gap: 2 ** 16, mostBytes: 2 ** 22, mostRanges: 1 };
const HANDLE_COSTS: Costs = { gap: 2 ** 14, mostBytes: 2 ** 22, mostRanges: 1 };

const NAME = 'The source';

function fill(into: Uint8Array, bytes: Uint8Array, position: number): void {
  if (bytes.length < into.length) throw cutShortError(NAME, position + bytes.length);
  if (bytes.length > into.length) {
    throw new Error(`${NAME} gave the wrong range: ${bytes.length} bytes for ${into.length}.`);
  }
  into.set(bytes);
}

function memorySource(bytes: Uint8Array): ByteSource {
  const size = bytes.length;
  const read = byRange((into, position) => fill(into, bytes.subarray(position, position + into.length), position));
  const write = byRange((from, position) => bytes.set(from, position));
  return {
    ...LOCAL_COSTS,
    size,
    canWrite: true,
    begin: async () => (checkSize(NAME, bytes.length, size), { read, write }),
  };
}

function blobSource(blob: BlobLike): ByteSource {
  const read = byRange(async (into, position) =>
    fill(into, new Uint8Array(await blob.slice(position, position + into.length).arrayBuffer()), position),
  );
  return { ...BLOB_COSTS, size: blob.size, begin: async () => ({ read }) };
}

async function handleSource(handle: FileHandleLike): Promise<ByteSource> {
  const { size } = await handle.stat();
  expectSize(size, "the source's size");
  return {
    ...HANDLE_COSTS,
    size,
    async begin(signal) {
      checkSize(NAME, (await handle.stat()).size, size);
      return {
        read: byRange(async (into, position) =>
          fill(into, await handle.read(into.length, position, { signal }), position),
        ),
      };
    },
  };
}

/** A path, from a string or a `file` URL. */
export function toPath(text: string): string {
  return /^file:/i.test(text)
    ? (nodeModule<{ fileURLToPath(url: string): string }>('url')?.fileURLToPath(text) ?? text)
    : text;
}

function createSource(source: unknown, options: SourceOptions, signal: Signal): ByteSource | Promise<ByteSource> {
  const text = isObject(source) ? source.href : source;
  if (typeof text === 'string') {
    // In a page, where there are no paths, a string is a URL that may be relative.
    const page = nodeModule('fs') ? undefined : (globalThis as { location?: { href: string } }).location?.href;
    if (page || /^https?:/i.test(text)) return httpSource(new URL(text, page).href, options, signal);
    if (/^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(text)) {
      throw new TypeError(`Cannot open ${show(text)}. Use its http or https URL.`);
    }
    return fileSource(toPath(text));
  }
  if (isArrayBuffer(source) || ArrayBuffer.isView(source)) return memorySource(readBytes(source));
  if (isObject(source) && typeof source.slice === 'function' && isSize(source.size)) {
    return blobSource(source as unknown as BlobLike);
  }
  const isHandle = isObject(source) && typeof source.read === 'function' && typeof source.stat === 'function';
  expect(isHandle, 'source', 'a path, a URL, a Blob, bytes, or an object with read and stat', source);
  return handleSource(source as unknown as FileHandleLike);
}

/** Gives `length` bytes from a position, or as many as there are. */
export type Peek = (position: number, length: number) => Promise<Uint8Array>;

/** Runs `use` in one session of a source. */
export async function inSession<T>(
  source: ByteSource,
  signal: Signal,
  isWrite: boolean,
  use: (session: Session) => Promise<T>,
): Promise<T> {
  const session = await source.begin(signal, isWrite);
  try {
    return await use(session);
  } finally {
    session.close?.();
  }
}

/** Reads a source's headers. What lies inside the last range that was read is not read again. */
export function peeking<T>(source: ByteSource, signal: Signal, use: (peek: Peek) => Promise<T>): Promise<T> {
  let [start, known] = [0, source.head ?? new Uint8Array(0)];
  return inSession(source, signal, false, (session) =>
    use(async (position, wanted) => {
      signal.throwIfAborted();
      const length = Math.max(Math.min(wanted, source.size - position), 0);
      if (position >= start && position + length <= start + known.length) {
        return known.subarray(position - start, position - start + length);
      }
      const bytes = new Uint8Array(length);
      if (length > 0) await session.read(bytes, [position, length, 0]);
      [start, known] = [position, bytes];
      return bytes;
    }),
  );
}

/** Opens what a user gave, and runs `use` to read its headers. `names` are the caller's own options. */
export async function openSource<T>(
  given: unknown,
  options: unknown,
  names: readonly string[],
  use: (peek: Peek, source: ByteSource, team: Team) => Promise<T>,
): Promise<T> {
  expectOptions(options, ['headers', 'fetch', 'signal', ...names]);
  const settings = (options ?? {}) as SourceOptions;
  if (settings.fetch !== undefined) expectFunction(settings.fetch, 'fetch');
  return inTeam(readSignal(settings.signal), false, async (team) => {
    const source = await createSource(given, settings, team.signal);
    return peeking(source, team.signal, (peek) => use(peek, source, team));
  });
}
