// What RFC 9110 allows a server to do, and what real ones do.
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import test from 'tape';
import { copy, createNpy, encodeNpy, get, openNpy, openNpz, openSafetensors, read, zeros } from 'ndkit';
import { arange, rejectionOf, serve, serveRanges } from 'ndkit-tools/testing';

const twin = arange([40, 50]);
const bytes = encodeNpy(twin);
const row = copy(get(twin, 30));

test('a user and password become Basic authorization, and no error or cause shows a secret', async (t) => {
  const file = await serveRanges(t, bytes);
  const withSecrets = (url) => `${url.replace('//', '//user:s3cret%20%C3%A9@')}?sig=s3cret`;
  t.deepEqual(await read(await openNpy(withSecrets(file.url)), 30), row);
  const sent = file.requests.map(({ headers, url }) => [headers.authorization, url]);
  t.deepEqual(sent, Array(2).fill([`Basic ${Buffer.from('user:s3cret é').toString('base64')}`, '/data?sig=s3cret']));

  file.misbehave = (reply) => void (reply.status = 401);
  const quoting = async (url) =>
    Promise.reject(new Error(`request to ${url} failed`, { cause: Object.assign(new Error(url), { url }) }));
  const failures = [
    openNpy(withSecrets(file.url)),
    openNpy(withSecrets(file.url), { fetch: quoting }),
    openNpy('http://user:s3cret/@127.0.0.1/a.npy'),
    openNpy(withSecrets('ftp://127.0.0.1/a.npy')),
    openNpy(file.url, { headers: { authorization: 's3cret\n.' } }),
    createNpy(withSecrets(file.url), [1]),
  ];
  for (const { reason } of await Promise.allSettled(failures)) {
    t.ok(reason instanceof Error && !inspect(reason, { depth: 9 }).includes('s3cret'), String(reason));
  }
});

test('a 200 with the whole file is read, and held if the server has no ranges', async (t) => {
  const small = await serveRanges(t, encodeNpy(arange([3])));
  small.misbehave = (reply) => void (reply.body.length === small.bytes.length && (reply.status = 200));
  const x = await openNpy(small.url);
  t.equal(await read(x, 2), 2);
  small.etag = '"2"';
  t.match(await rejectionOf(read(x, 2)), /has changed/, 'a server with ranges is asked again');

  const plain = await serveRanges(t, bytes);
  for (const [headers, body] of [
    [{}, bytes],
    [{ 'content-encoding': 'gzip' }, gzipSync(bytes)],
  ]) {
    Object.assign(plain, {
      requests: [],
      misbehave: (reply) => void Object.assign(reply, { status: 200, headers, body }),
    });
    t.deepEqual([await read(await openNpy(plain.url), 30), plain.requests.length], [row, 1]);
  }

  // A cache may answer with all of a file at any time.
  const fickle = await serveRanges(t, bytes);
  const y = await openNpy(fickle.url);
  fickle.misbehave = (reply) => void Object.assign(reply, { status: 200, body: encodeNpy(zeros([1])) });
  t.match(await rejectionOf(read(y, 30)), /has changed/);
  fickle.misbehave = (reply) => void Object.assign(reply, { status: 200, body: bytes });
  t.deepEqual(await read(y, 30), row);
});

test('the rest of a short 206 is asked for, and only a real change of ETag or date is one', async (t) => {
  const file = await serveRanges(t, bytes);
  let validators = { etag: '"a"', 'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT' };
  file.misbehave = (reply) => {
    const { start } = file.requests.at(-1);
    reply.body = reply.body.subarray(0, 1000);
    reply.headers = {
      ...validators,
      'content-range': `bytes ${start}-${start + reply.body.length - 1}/${bytes.length}`,
    };
  };
  const x = await openNpy(file.url);
  for (validators of [validators, { ...validators, etag: 'W/"a"' }, { etag: '"a"' }]) t.deepEqual(await read(x), twin);
  validators = { etag: '"a"', 'last-modified': 'Mon, 01 Jan 2024 00:00:01 GMT' };
  t.match(await rejectionOf(read(x)), /has changed since it was opened: its Last-Modified/);
});

test('a redirect is followed once, and again when its URL expires, with no credential', async (t) => {
  const file = await serveRanges(t, encodeNpy(zeros([20, 2 ** 16])));
  const asked = [];
  let valid = 1;
  file.misbehave = (reply) => void (file.requests.at(-1).url.endsWith(`=${valid}`) || (reply.status = 403));
  const hub = await serve(t, ({ url, headers }, response) => {
    asked.push([url, headers.authorization, headers['x-api-key']]);
    response
      .writeHead(url === '/a' ? 307 : 302, { location: url === '/a' ? 'b' : `${file.url}?sig=${Math.abs(valid)}` })
      .end();
  });
  const x = await openNpy(`${hub}/a`, { headers: { authorization: 'Bearer a', 'x-api-key': 'b', 'user-agent': 'c' } });
  await read(x, ':, 0');
  t.deepEqual(asked.splice(0), [
    ['/a', 'Bearer a', 'b'],
    ['/b', 'Bearer a', 'b'],
  ]);
  valid = 2;
  await read(x, ':, 0');
  t.equal(asked.splice(0).length, 2, 'eight requests at once share one renewal');
  t.deepEqual(
    [
      ...new Set(
        file.requests.map(({ headers }) =>
          String([headers.authorization, headers['x-api-key'], headers['user-agent']]),
        ),
      ),
    ],
    [',,c'],
  );
  valid = -3;
  t.match(await rejectionOf(read(x, 0)), /answered 403/);

  for (const [location, message] of [
    ['/', /more than 20 times/],
    ['file:///a.npy', /not http or https/],
  ]) {
    t.match(
      await rejectionOf(openNpy(await serve(t, (_, response) => response.writeHead(302, { location }).end()))),
      message,
    );
  }
});

test('where a redirect is hidden, as in a browser, the platform follows it once', async (t) => {
  const file = await serveRanges(t, bytes);
  let asked = 0;
  const hub = await serve(t, (_, response) => (asked++, response.writeHead(302, { location: file.url }).end()));
  const inBrowser = async (url, init) =>
    init.redirect === 'manual'
      ? { status: 0, type: 'opaqueredirect', headers: new Headers(), body: null }
      : fetch(url, init);
  t.deepEqual([await read(await openNpy(hub, { fetch: inBrowser }), 30), asked], [row, 1]);
});

test('a wait that the server asks for is kept, 408 is tried again, and 501 is not', async (t) => {
  const cases = [
    [503, { 'retry-after': 'Mon, 01 Jan 2024 00:00:01 GMT', date: 'Mon, 01 Jan 2024 00:00:00 GMT' }, 1000],
    [429, { ratelimit: '"api";r=9;t=200, "resolvers";r=0;t=1' }, 1000],
    [429, { 'retry-after': '1' }, 1000],
    [408, {}, 0],
    [501, {}, /answered 501/],
    [429, { 'retry-after': '3600' }, /asks for a wait of 3600 s/],
  ];
  const check = async ([status, headers, outcome]) => {
    const file = await serveRanges(t, bytes);
    file.misbehave = (reply) => void (file.requests.length === 1 && Object.assign(reply, { status, headers }));
    const message = await rejectionOf(openNpy(file.url));
    if (outcome instanceof RegExp) {
      return t.deepEqual([outcome.test(message), file.requests.length], [true, 1], message);
    }
    t.ok(message === 'no error' && file.requests[1].time - file.requests[0].time >= outcome - 5, inspect(headers));
  };
  await Promise.all(cases.map(check));
});

test('an unknown size, a compressed range and a web page are named', async (t) => {
  const file = await serveRanges(t, bytes);
  const page = Buffer.from('\n<!DOCTYPE html><html><body></body></html>');
  const cases = [
    [(reply) => (reply.headers['content-range'] = 'bytes 0-4095/*'), /leaves the total length out of Content-Range/],
    [(reply) => (reply.headers['content-encoding'] = 'gzip'), /Content-Encoding 'gzip'/],
    [
      (reply) => Object.assign(reply, { status: 200, headers: { 'content-type': 'text/html' }, body: page }),
      /HTML web page/,
    ],
  ];
  for (const [misbehave, message] of cases) {
    file.misbehave = misbehave;
    for (const open of [openNpy, openNpz, openSafetensors]) t.match(await rejectionOf(open(file.url)), message);
  }
  file.misbehave = (reply) => (reply.headers['content-type'] = 'text/html');
  t.deepEqual(await read(await openNpy(file.url), 30), row, 'a wrong type alone is no fault');
});
