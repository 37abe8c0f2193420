// The folders that Python wrote, on disk and on a server, and checks of what is opened from them.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { copy, read, reshape } from 'ndkit';
import { write } from '../shell.js';
import { valuesOf } from './arrays.js';
import { readFixtures } from './fixtures.js';
import { scratchFolder } from './scratch.js';
import { rejectionOf, serve } from './stored.js';

/** Writes files, which are given by their relative paths, to a folder. An object is written as JSON. */
export function writeFolder(files, folder = scratchFolder()) {
  for (const [path, content] of Object.entries(files)) {
    write(
      join(folder, path),
      typeof content === 'string' || ArrayBuffer.isView(content) ? content : JSON.stringify(content),
    );
  }
  return folder;
}

/** Writes each of Python's folders into a new one. Gives that, and what Python reads from each, by name. */
export function writePythonFolders() {
  const [parent, expected] = [scratchFolder(), {}];
  // No file's name may hold a question mark there.
  const isPossible = ([path]) => process.platform !== 'win32' || !path.includes('?');
  for (const { name, files, arrays } of readFixtures('groups')) {
    const decoded = Object.entries(files)
      .filter(isPossible)
      .map(([path, text]) => [path, Buffer.from(text, 'base64')]);
    writeFolder(Object.fromEntries(decoded), join(parent, name));
    expected[name] = arrays;
  }
  return [parent, expected];
}

const toJson = (value) => {
  if (typeof value === 'object') return [toJson(value.re), toJson(value.im)];
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
};

/** The elements of a stored array, flat and as the fixtures write them. */
export const flatValuesOf = async (x) => valuesOf(reshape(copy(await read(x, '...')), [-1])).map(toJson);

/** zarrita's blosc and zstd need eval, which the packages' own tests forbid. Those with other libraries allow it. */
const allowsEval = !process.execArgv.includes('--disallow-code-generation-from-strings');

/** Checks what `openArrays` gave against what Python reads. */
export async function expectArrays(t, { arrays, errors }, expected, label) {
  t.deepEqual(Object.getOwnPropertyNames(arrays).sort(), Object.keys(expected).sort(), label);
  for (const [name, { refusal, values, axisNames, chunkShape, needsEval, ...facts }] of Object.entries(expected)) {
    if (refusal) {
      t.ok(errors[name].message.includes(refusal), errors[name].message);
      t.throws(() => arrays[name], TypeError);
      continue;
    }
    const x = arrays[name];
    const found = [{ dtype: x.dtype, shape: x.shape, storedType: x.storedType }, x.chunkShape, x.axisNames];
    t.deepEqual(found, [facts, chunkShape, axisNames ?? undefined], `${label}: ${name}`);
    if (needsEval && !allowsEval) t.match(await rejectionOf(read(x)), /TypeError: .* needs eval/);
    else t.deepEqual(await flatValuesOf(x), values, `${label}: ${name}`);
  }
}

/** Serves a folder on loopback, with ranges, and logs each request. `misbehave(request, response)` may answer, and return true. */
export async function serveFolder(t, folder) {
  const server = { requests: [], pending: 0, misbehave: undefined };
  server.url = await serve(t, (request, response) => {
    server.requests.push({ url: request.url, headers: request.headers });
    server.pending++;
    response.on('close', () => server.pending--);
    for (const name of ['allow-origin', 'allow-headers', 'expose-headers']) {
      response.setHeader(`access-control-${name}`, '*');
    }
    if (request.method === 'OPTIONS') return response.writeHead(204).end();
    if (server.misbehave?.(request, response) === true) return;
    const path = join(folder, decodeURIComponent(request.url.replace(/\?.*/, '')));
    if (!existsSync(path) || !statSync(path).isFile()) return response.writeHead(404).end();
    const file = readFileSync(path);
    const [, first, last] = /(\d*)-(\d+)/.exec(request.headers.range) ?? [];
    if (last === undefined) return response.end(file);
    const start = first === '' ? Math.max(file.length - last, 0) : Number(first);
    const body = file.subarray(start, first === '' ? undefined : Number(last) + 1);
    response.writeHead(206, { 'content-range': `bytes ${start}-${start + body.length - 1}/${file.length}` }).end(body);
  });
  return server;
}
