import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { chunked, copy, encodeNpy, encodeNpz, get, ix, openNpy, openNpz, read, set, Slice, write } from 'ndkit';
import { randomView, valuesOf } from './arrays.js';

/** The error that a promise rejects with, as text. */
export const rejectionOf = (promise) => promise.then(() => 'no error', String);

/** Under Wine, Node cannot connect even to loopback. */
export const lacksSockets = process.env.WINEPREFIX !== undefined && process.platform === 'win32';

/** Serves on loopback until the test ends, and gives the origin. */
export async function serve(t, respond) {
  const server = createServer(respond);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** How many files this process has open, where the system tells. */
export const countOpenFiles = () => (existsSync('/proc/self/fd') ? readdirSync('/proc/self/fd').length : 0);

/**
 * Serves `file.bytes` by ranges on loopback, and logs each request. `file.misbehave(reply, response)` may change a
 * reply's `status`, `headers` and `body`, or answer by itself and return true.
 */
export async function serveRanges(t, bytes) {
  const file = { bytes, etag: '"1"', requests: [], pending: 0, misbehave: undefined };
  const origin = await serve(t, (request, response) => {
    const cors = {
      'access-control-allow-origin': '*',
      'access-control-allow-headers': '*',
      'access-control-expose-headers': '*',
    };
    if (request.method === 'OPTIONS') return response.writeHead(204, cors).end();
    const [start, last] = /(\d+)-(\d+)/.exec(request.headers.range).slice(1).map(Number);
    const body = file.bytes.subarray(start, last + 1);
    const headers = {
      ...cors,
      etag: file.etag,
      'content-range': `bytes ${start}-${start + body.length - 1}/${file.bytes.length}`,
    };
    const reply = { status: body.length > 0 ? 206 : 416, headers, body };
    file.requests.push({ start, length: body.length, headers: request.headers, url: request.url, time: Date.now() });
    file.pending++;
    response.on('close', () => file.pending--);
    if (file.misbehave?.(reply, response) !== true) response.writeHead(reply.status, reply.headers).end(reply.body);
  });
  return Object.assign(file, { url: `${origin}/data` });
}

/** A stored array over chunks of `x`, whose `loads` lists the coordinates of each that is read. `before` may delay or fail one. */
export function chunksOf(x, chunkShape, before = () => {}) {
  const loads = [];
  const termsOf = (at) => ['...', ...at.map((i, axis) => new Slice(i * chunkShape[axis], (i + 1) * chunkShape[axis]))];
  const stored = chunked({
    shape: x.shape,
    dtype: x.dtype,
    chunkShape,
    async readChunk(at, options) {
      loads.push(at.join());
      await before(at, options);
      return get(x, ...termsOf(at));
    },
    writeChunk: (at, chunk) => set(x, chunk, ...termsOf(at)),
  });
  return Object.assign(stored, { loads });
}

/** A copy of `x` in any kind of storage, and whether that takes writes. */
export async function randomStorage(random, x) {
  const own = copy(x, { order: random.pick(['row-major', 'column-major']) });
  const kind = random.pick(['chunks', 'chunks', 'npy', 'npy', 'stored', 'deflated']);
  if (kind === 'chunks') {
    return [
      chunksOf(
        own,
        x.shape.map((size) => random.between(Math.ceil((size + 1) / 5), size + 1)),
      ),
      true,
    ];
  }
  if (kind === 'npy') return [await openNpy(encodeNpy(own), { writable: true, exclusive: random.chance(0.5) }), true];
  return [(await openNpz(encodeNpz({ own, after: own }, { compress: kind === 'deflated' }))).own, false];
}

/** Bytes as a Blob-like source, which counts those that are read. */
export function countingBlob(bytes) {
  const blob = new Blob([bytes]);
  return {
    size: blob.size,
    count: 0,
    slice(start, end) {
      this.count += end - start;
      return blob.slice(start, end);
    },
  };
}

/** Any kind of index for a shape, now and then one that is wrong. */
export function randomTerms(random, shape) {
  const entry = (size) => random.between(-size, Math.max(size - (random.chance(0.995) ? 1 : 0), -size));
  const list = (size, length) => Array.from({ length }, () => entry(size));
  if (shape.length > 1 && random.chance(0.12)) {
    return ix(...shape.slice(0, random.between(2, shape.length)).map((size) => list(size, random.between(1, 5))));
  }
  const length = random.between(0, 12);
  const bound = (size) => (random.chance(0.5) ? null : random.between(-size - 1, size + 1));
  const terms = [];
  for (let axis = 0; axis < shape.length && random.chance(0.93); axis++) {
    const size = shape[axis];
    const maskOver = (rank) => randomView(random, 'bool', shape.slice(axis, (axis += rank - 1) + 1));
    const choices = [
      ...Array(4).fill(() => new Slice(bound(size), bound(size), random.pick([1, 1, 1, -1, 2, -3, 17]))),
      () => null,
      () => entry(size),
      () => list(size, length),
      () => list(size, 3).map((index) => [index]),
      () => maskOver(random.between(1, 2)),
    ];
    terms.push(random.pick(choices)(), ...(random.chance(0.08) ? [random.pick(['None', true])] : []));
  }
  return random.chance(0.1) && terms.length === shape.length
    ? terms.with(random.between(0, terms.length - 1), '...')
    : terms;
}

async function outcomeOf(action) {
  try {
    const result = await action();
    return result?.flags ? [result.shape, valuesOf(result)] : result;
  } catch (error) {
    return String(error);
  }
}

/** Checks that `read` is `get`, and `write` is `set`, on a stored array and its twin in memory, which it changes. */
export async function expectLikeMemory(random, stored, twin, { writes = true } = {}) {
  for (let round = 0; round < 6; round++) {
    const terms = twin.ndims > 0 ? randomTerms(random, twin.shape) : random.pick([[], ['...'], ['None']]);
    const expected = await outcomeOf(() => get(twin, ...terms));
    deepStrictEqual(await outcomeOf(() => read(stored, ...terms, { concurrency: random.pick([1, 3, 8]) })), expected);
    if (!writes) continue;
    const shape = Array.isArray(expected) ? expected[0] : [];
    const value = randomView(random, twin.dtype, shape.slice(random.chance(0.7) ? 0 : 1));
    deepStrictEqual(
      await outcomeOf(async () => void (await write(stored, value, ...terms))),
      await outcomeOf(() => void set(twin, value, ...terms)),
    );
    deepStrictEqual(valuesOf(await read(stored, '...')), valuesOf(copy(twin)));
  }
}
