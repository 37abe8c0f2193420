import { setTimeout } from 'node:timers/promises';
import test from 'tape';
import { copy, encodeNpy, get, openNpy, read, zeros } from 'ndkit';
import { arange, rejectionOf, serveRanges } from 'ndkit-tools/testing';

const twin = arange([40, 50]);
const bytes = encodeNpy(twin);

async function open(t, contents = bytes, options) {
  const file = await serveRanges(t, contents);
  return [file, await openNpy(file.url, options)];
}

/** Waits until the server has no request left. A reply that was never cancelled would stay pending. */
async function expectIdle(t, file) {
  for (let tries = 0; file.pending > 0 && tries < 500; tries++) await setTimeout(10);
  t.equal(file.pending, 0, 'no request is pending');
}

test('over HTTP, near ranges are one request', async (t) => {
  const [file, x] = await open(t, encodeNpy(zeros([2000, 4096], { dtype: 'float32' })), {
    headers: { authorization: 'Bearer a' },
  });
  const requestsFor = async (index) => (
    (file.requests = []),
    await read(x, index),
    file.requests.map(({ length }) => length)
  );
  t.deepEqual([file.requests.length, file.requests[0].headers.authorization], [1, 'Bearer a']);
  t.deepEqual(await requestsFor('100:110'), [10 * 16_384]);
  t.deepEqual(await requestsFor('100:600, 50:150'), [499 * 16_384 + 400]);
  t.deepEqual(await requestsFor('[0, 1999]'), [16_384, 16_384]);
  t.deepEqual((await requestsFor('...')).length, 4);
});

test('a wrong reply is an error, never zeros', async (t) => {
  const faults = [
    [(reply) => (reply.headers['content-range'] = `bytes 0-${reply.body.length - 1}/${bytes.length}`), /wrong range/],
    [(reply) => (reply.headers['content-range'] = 'pages 1-2'), /wrong range/],
    [(reply) => void delete reply.headers['content-range'], /no Content-Range/],
    [(reply) => (reply.body = bytes), /more than the 400 bytes/],
    [(reply) => (reply.headers.etag = '"2"'), /changed since it was opened/],
    [(reply) => (reply.headers['content-range'] += '0'), /changed since it was opened/],
    [(reply) => (reply.status = 416), /changed since it was opened/],
    [(reply) => (reply.status = 403), /answered 403/],
  ];
  const [file, x] = await open(t);
  for (const [misbehave, message] of faults) {
    Object.assign(file, { misbehave, requests: [] });
    t.match(await rejectionOf(read(x, 30)), message);
    t.equal(file.requests.length, 1, 'it is not retried');
  }
  await expectIdle(t, file);
});

test('429, 5xx, dropped connections and short replies are retried a few times', async (t) => {
  const faults = [
    (reply) => Object.assign(reply, { status: 429, headers: { 'retry-after': '0' } }),
    (reply) => (reply.status = 503),
    (_, response) => Boolean(response.destroy()),
    (reply, response) => (
      response.writeHead(206, reply.headers).write(reply.body.subarray(0, 9), () => response.destroy()),
      true
    ),
    (reply) => (reply.body = reply.body.subarray(1)),
  ];
  await Promise.all(
    faults.map(async (fault) => {
      const [file, x] = await open(t);
      file.misbehave = (...args) => file.requests.length < 4 && fault(...args);
      t.deepEqual(await read(x, 30), copy(get(twin, 30)));
      Object.assign(file, { misbehave: fault, requests: [] });
      t.match(await rejectionOf(read(x, 30)), /could not be read in 4 tries/);
      t.equal(file.requests.length, 4);
      await expectIdle(t, file);
    }),
  );
});

test('a server that ignores Range, and a file that is cut or empty, are named', async (t) => {
  const file = await serveRanges(t, bytes);
  // These replies never end, so they can only be cancelled.
  for (const [headers, body] of [
    [{ 'content-length': 2 ** 24 + 1 }, bytes],
    [{}, Buffer.alloc(2 ** 24 + 1)],
  ]) {
    file.misbehave = (_, response) => (response.writeHead(200, headers).write(body), true);
    const message = await rejectionOf(openNpy(new URL(`${file.url}?token=secret`)));
    t.ok(/ignores the Range header/.test(message) && !message.includes('secret'), message);
    await expectIdle(t, file);
  }
  file.misbehave = undefined;
  for (const length of [0, 5, 100, bytes.length - 1]) {
    file.bytes = bytes.subarray(0, length);
    t.match(await rejectionOf(openNpy(file.url)), /cut short/);
  }
});

test('an abort ends the requests under way, and starts no more', async (t) => {
  let fetches = 0;
  const [file, x] = await open(t, encodeNpy(zeros([40, 2 ** 16])), { fetch: (...args) => (fetches++, fetch(...args)) });
  const controller = new AbortController();
  file.misbehave = () => (file.pending === 8 && controller.abort(), true);
  t.match(await rejectionOf(read(x, ':, 0', { signal: controller.signal })), /AbortError/);
  await expectIdle(t, file);
  t.match(await rejectionOf(openNpy(file.url, { signal: AbortSignal.timeout(20) })), /TimeoutError/);
  await expectIdle(t, file);
  t.equal(fetches, 1 + 8);
});

test('a handle or a blob that gives too little, and what is no source, are errors', async (t) => {
  let [size, lost] = [bytes.length, 0];
  const x = await openNpy({
    stat: async () => ({ size }),
    read: async (length, position) => bytes.subarray(position, position + length - lost),
  });
  lost = 1;
  t.match(await rejectionOf(read(x, 0)), /cut short/);
  lost = -1;
  t.match(await rejectionOf(read(x, 0)), /wrong range/);
  size++;
  t.match(await rejectionOf(read(x, 0)), /changed since it was opened/);
  for (const args of [
    [1],
    [{}],
    ['s3://bucket/a.npy'],
    [bytes, { writeable: true }],
    [bytes, { fetch: 1 }],
    [new Blob([bytes]), { writable: true }],
  ]) {
    t.match(await rejectionOf(openNpy(...args)), /^TypeError/);
  }
});
