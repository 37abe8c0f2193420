import { setTimeout } from 'node:timers/promises';
import test from 'tape';
import { encodeNpy, openArrays, read } from 'ndkit';
import {
  arange,
  expectArrays,
  lacksSockets as skip,
  rejectionOf,
  serveFolder,
  writeFolder,
  writePythonFolders,
} from 'ndkit-tools/testing';

const [parent, expected] = writePythonFolders();
writeFolder({ 'x.npy': encodeNpy(arange([3])) }, parent);

const answer = (response, ...reply) => Boolean(response.writeHead(...reply.slice(0, 2)).end(reply[2]));

test('openArrays reads consolidated groups, lone arrays and models from a server', { skip }, async (t) => {
  const { url, requests } = await serveFolder(t, parent);
  for (const name of ['climate-2', 'climate-3/', 'tree-2/.zmetadata', 'tree-3', 'model/model.safetensors.index.json']) {
    await expectArrays(t, await openArrays(`${url}/${name}`), expected[name.split('/')[0]], name);
  }
  for (const name of ['climate-2-loose', 'climate-3-loose']) {
    t.match(await rejectionOf(openArrays(`${url}/${name}`)), /no consolidated metadata.* Give an array's own URL/);
    await expectArrays(t, await openArrays(`${url}/${name}/temperature`), { '': expected[name].temperature }, name);
  }
  t.match(await rejectionOf(openArrays(`${url}/none.zarr`)), /none.zarr cannot be read: the server answered 404/);
  for (const path of ['x.npy', 'tree-3/']) {
    requests.length = 0;
    await openArrays(`${url}/${path}`);
    t.equal(requests.length, 1, `${path} takes one request`);
  }
});

test(
  "every request gets the caller's headers, fetch, password and query, and no error shows them",
  { skip },
  async (t) => {
    const server = await serveFolder(t, parent);
    let calls = 0;
    const options = { headers: { 'x-key': 'k' }, fetch: (...args) => (calls++, fetch(...args)) };
    const open = (path) => openArrays(`${server.url.replace('//', '//me:secret@')}/${path}?token=secret`, options);
    const { arrays } = await open('tree-3');
    await read(arrays['shards/end']);
    await read((await open('model/model.safetensors.index.json')).arrays.step);
    const seen = server.requests.map(
      ({ url, headers }) => `${url.split('?')[1]} ${headers['x-key']} ${headers.authorization}`,
    );
    t.deepEqual(seen, Array(calls).fill(`token=secret k Basic ${btoa('me:secret')}`));
    server.misbehave = (_, response) => answer(response, 403);
    for (const failure of [await rejectionOf(read(arrays.zipped)), await rejectionOf(open('tree-3/'))]) {
      t.ok(/answered 403/.test(failure) && !failure.includes('secret'), failure);
    }
  },
);

test(
  'a store is found behind a 403 or a web page for each missing file, but a chunk is never guessed',
  { skip },
  async (t) => {
    const server = await serveFolder(t, parent);
    for (const reply of [[403], [200, { 'content-type': 'text/html' }, '<!doctype html>']]) {
      server.misbehave = ({ url }, response) => /(tree-2|zarr.json|2\.\d)$/.test(url) && answer(response, ...reply);
      const { arrays } = await openArrays(`${server.url}/tree-2`);
      t.equal(await read(arrays.constructor, 0, 1), 1);
      t.match(await rejectionOf(read(arrays.constructor, -1)), /answered 403|HTML web page/);
    }
  },
);

test('chunks are tried again, and the ranges of shards are checked', { skip }, async (t) => {
  const server = await serveFolder(t, parent);
  const { arrays } = await openArrays(`${server.url}/tree-3`);
  const faults = [(response) => answer(response, 503), (response) => Boolean(response.destroy())];
  server.misbehave = (_, response) => faults.shift()?.(response);
  t.deepEqual([await read(arrays.zipped, 0, 1), faults.length], [1, 0]);
  for (const [reply, message] of [
    [[429, { 'retry-after': '9999' }], /asks for a wait of 9999 s/],
    [[206, { 'content-range': 'bytes 0-3/500' }, 'abcd'], /wrong range/],
    [[416], /cut short or malformed/],
    [[401], /answered 401/],
  ]) {
    server.misbehave = (_, response) => answer(response, ...reply);
    t.match(await rejectionOf(read(arrays['shards/end'])), message);
  }
  server.misbehave = ({ headers }) => void delete headers.range;
  t.equal(await read(arrays['shards/end'], 3, 5), 23, 'a server without ranges serves small shards');
});

test('an abort or a failure leaves no request pending', { skip }, async (t) => {
  const server = await serveFolder(t, parent);
  const { arrays } = await openArrays(`${server.url}/tree-3`);
  const signal = () => ({ signal: AbortSignal.timeout(60) });
  for (const [stalls, call, message] of [
    [/zarr.json/, () => openArrays(`${server.url}/tree-3`, signal()), /TimeoutError/],
    [/0000/, () => openArrays(`${server.url}/model/model.safetensors.index.json`, signal()), /TimeoutError/],
    [/c\//, () => read(arrays['shards/end'], signal()), /TimeoutError/],
    [/c\/[01]/, () => read(arrays.zipped), /answered 400/],
  ]) {
    server.misbehave = ({ url }, response) => stalls.test(url) || (url.includes('zipped/c/2') && answer(response, 400));
    t.match(await rejectionOf(call()), message);
    for (let tries = 0; server.pending > 0 && tries < 200; tries++) await setTimeout(10);
    t.equal(server.pending, 0);
  }
});
