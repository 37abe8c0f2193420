import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import test from 'tape';
import { serveViewer } from '@ndkit/app-viewer';
import { array, decodeNpy, encodeNpz, openArrays } from 'ndkit';
import { arange, chunksOf, lacksSockets as skip, valuesOf } from 'ndkit-tools/testing';

async function start(t, more) {
  const opened = await openArrays(encodeNpz({ x: arange([2, 3]), text: array(['a'], { dtype: 'generic' }) }));
  Object.assign(opened.arrays, more);
  const { address, close } = await serveViewer(opened, 'data.npz');
  t.teardown(close);
  const { port, pathname } = new URL(address);
  const send = (path, options) => request({ host: '127.0.0.1', port, path, ...options }).end();
  const ask = async (...args) => {
    const [response] = await once(send(...args), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  };
  return { address, secret: pathname, send, ask };
}

test('the server gives the page, the list and selections, and nothing else', { skip }, async (t) => {
  const { address, secret, ask } = await start(t);
  t.match(address, /^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
  t.notEqual((await start(t)).secret, secret);
  const page = await ask(secret);
  t.ok(page.body.includes('<html data-served') && page.headers['referrer-policy'] === 'no-referrer');
  t.deepEqual(JSON.parse((await ask(`${secret}arrays.json`)).body).arrays[0], {
    name: 'x',
    dtype: 'float64',
    shape: [2, 3],
    storedType: '<f8',
  });

  const read = async (name, index) => {
    const { body } = await ask(`${secret}read?${new URLSearchParams({ name, index })}`);
    const end = body.indexOf('\n', Math.max(body.indexOf('"bytes"'), 0)) + 1;
    return [JSON.parse(String(body.subarray(0, end)).trim().split('\n').at(-1)), body.subarray(end)];
  };
  const [outcome, file] = await read('x', '1, ::-1');
  t.deepEqual([outcome, valuesOf(decodeNpy(file))], [{ bytes: 24, shape: [3] }, [5, 4, 3]]);
  t.deepEqual((await read('text', ':'))[0].elements, ['a']);
  t.match((await read('x', '9'))[0].error, /out of bounds/);
  t.match((await read('__proto__', ':'))[0].error, /no array named/);

  const statusOf = async (...args) => (await ask(...args)).status;
  for (const path of [
    '/',
    '/arrays.json',
    secret.slice(0, -2),
    `${secret}../package.json`,
    `${secret}viewer.html`,
    secret.toUpperCase(),
  ]) {
    t.equal(await statusOf(path), 404, path);
  }
  for (const host of ['example.org', 'localhost', '127.0.0.1']) {
    t.equal(await statusOf(secret, { headers: { host } }), 403, host);
  }
  for (const method of ['PUT', 'POST', 'DELETE']) t.equal(await statusOf(`${secret}read`, { method }), 405, method);
});

test('a long read tells its progress, and stops when its page does', { skip }, async (t) => {
  const slow = chunksOf(arange([1000]), [1], () => setTimeout(20));
  const { secret, send } = await start(t, { slow });
  const [response] = await once(send(`${secret}read?name=slow&index=:`), 'response');
  t.match(String((await once(response, 'data'))[0]), /^\{"done":\d+,"total":1000\}\n/);
  response.destroy();
  await setTimeout(200);
  const { length } = slow.loads;
  await setTimeout(100);
  t.deepEqual([slow.loads.length, length < 1000], [length, true]);
});
