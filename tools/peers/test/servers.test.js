import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import * as zarr from 'zarrita';
import { copy, encodeNpy, encodeNpz, flip, get, openNpy, openNpz, openSafetensors, openZarr, read, zeros } from 'ndkit';
import {
  arange,
  BYTES,
  expectLikeMemory,
  forSeedsInTurn,
  rejectionOf,
  scratchFolder,
  serve,
  storeOfArray,
} from 'ndkit-tools/testing';
import { openInChromium } from '../../delivery/browsers.js';
import { root, write } from '../../shell.js';
import { startNginx, startPythonServer, startS3, startTornado } from '../servers.js';

const [tiny, small, medium] = [[3], [40, 50], [30, 9000]].map((shape) => arange(shape));

function makeFolder() {
  const folder = scratchFolder();
  const header = JSON.stringify({ w: { dtype: 'F64', shape: [3], data_offsets: [0, 24] } });
  const shards = {
    name: 'sharding_indexed',
    configuration: { chunk_shape: [10, 25], codecs: [BYTES], index_codecs: [BYTES, { name: 'crc32c' }] },
  };
  const files = [
    ...Object.entries({ tiny, small, medium, large: zeros([2 ** 21 + 1]) }).map(([name, x]) => [
      `${name}.npy`,
      encodeNpy(x),
    ]),
    ['stored.npz', encodeNpz({ small })],
    ['deflated.npz', encodeNpz({ small, medium }, { compress: true })],
    [
      'model.safetensors',
      Buffer.concat([
        Buffer.from(BigUint64Array.of(BigInt(header.length)).buffer),
        Buffer.from(header),
        Buffer.from(tiny.data.buffer),
      ]),
    ],
    ...[...storeOfArray(small, [20, 20], [BYTES])].map(([key, bytes]) => [`plain.zarr${key}`, bytes]),
    ...[...storeOfArray(small, [20, 50], [shards])].map(([key, bytes]) => [`sharded.zarr${key}`, bytes]),
  ];
  for (const [name, bytes] of files) write(join(folder, name), bytes);
  // Servers tell a change by the second.
  utimesSync(join(folder, 'medium.npy'), 1e9, 1e9);
  return folder;
}

const SERVERS = {
  nginx: startNginx,
  Tornado: startTornado,
  "Python's http.server": startPythonServer,
  'an S3 emulator': startS3,
};

for (const [name, start] of Object.entries(SERVERS)) {
  test(`every format reads from ${name}, and its faults are named`, async (t) => {
    const folder = makeFolder();
    const url = await start(t, folder);
    const hasRanges = start !== startPythonServer;
    const fromZarr = async (path) => openZarr(await zarr.open.v3(new zarr.FetchStore(`${url}/${path}`)));
    const pairs = [
      [await openNpy(`${url}/tiny.npy`), tiny],
      [await openNpy(`${url}/medium.npy`), medium],
      [(await openNpz(`${url}/stored.npz`)).small, small],
      [(await openNpz(`${url}/deflated.npz`)).small, small],
      [(await openSafetensors(`${url}/model.safetensors`)).tensors.w, tiny],
      [await fromZarr('plain.zarr'), small],
      ...(hasRanges ? [[await fromZarr('sharded.zarr'), small]] : []),
    ];
    for (const [stored, twin] of pairs) {
      t.deepEqual(Buffer.from((await read(stored)).data.buffer), Buffer.from(twin.data.buffer));
      await forSeedsInTurn(t, 1, String(stored), (random) => expectLikeMemory(random, stored, twin, { writes: false }));
    }
    t.match(await rejectionOf(openNpy(`${url}/missing.npy`)), /answered 404/);
    if (!hasRanges) {
      t.match(await rejectionOf(openNpy(`${url}/large.npy`)), /ignores the Range header/);
      return t.match(await rejectionOf(read(await fromZarr('sharded.zarr'))), /ignored the Range header/);
    }
    t.equal(await read(await openNpy(`${url}/large.npy`), -1), 0);
    const changed = encodeNpy(flip(medium));
    if (start === startS3) await fetch(`${url}/medium.npy`, { method: 'PUT', body: changed });
    else write(join(folder, 'medium.npy'), changed);
    t.match(await rejectionOf(read(pairs[1][0], 5)), /has changed since it was opened/);
  });
}

test('nginx with a password, a redirect, compression and a page for missing files', async (t) => {
  const folder = makeFolder();
  write(join(folder, 'users'), 'user:{PLAIN}pass word\n');
  write(join(folder, 'index.html'), '<!doctype html><title>An app</title>');
  const bucket = await startS3(t, folder);
  const url = await startNginx(
    t,
    folder,
    `location /private/ { alias ${folder}/; auth_basic closed; auth_basic_user_file ${folder}/users; }
     location /moved/ { return 302 ${bucket}/small.npy; }
     location /gzip/ { alias ${folder}/; gzip on; gzip_types *; }
     location /app/ { types { text/html html; } try_files $uri /index.html; }
     types { text/html html; }`,
  );
  const signedIn = url.replace('//', '//user:pass%20word@');
  for (const path of ['private/small.npy', 'moved/', 'gzip/small.npy']) {
    t.deepEqual(await read(await openNpy(`${signedIn}/${path}`), 30), copy(get(small, 30)), path);
  }
  t.match(await rejectionOf(openNpy(`${url}/private/small.npy`)), /answered 401/);
  t.match(await rejectionOf(openNpy(`${url}/app/missing.npy`)), /HTML web page/);
});

test("a page of another origin reads from nginx and from a bucket, with the manual's settings and not without", async (t) => {
  const manual = readFileSync(join(root, 'docs/servers.md'), 'utf8');
  const [nginx, bucket] = ['nginx', 'xml'].map(
    (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(manual)[1],
  );
  const folder = makeFolder();
  const s3 = await startS3(t, folder, [bucket]);
  const urls = [
    `${await startNginx(t, folder, nginx)}/medium.npy`,
    `${s3}/medium.npy`,
    await startNginx(t, folder, `${nginx} location = / { return 302 ${s3}/medium.npy; }`),
    `${await startNginx(t, folder, 'add_header Access-Control-Allow-Origin *;')}/medium.npy`,
  ];
  const script = readFileSync(join(root, 'packages/ndkit/bundles/ndkit.global.js'), 'utf8');
  const page = await openInChromium(t, await serve(t, (_, response) => response.end('An empty page')));
  await page.addScriptTag({ content: script });
  const outcomes = await page.evaluate((sources) => {
    const { openNpy, read } = globalThis.ndkit;
    return Promise.all(
      sources.map((url) =>
        openNpy(url)
          .then((x) => read(x, 20, 7))
          .catch(String),
      ),
    );
  }, urls);
  t.deepEqual(outcomes.slice(0, 3), Array(3).fill(medium.get(20, 7)));
  t.match(outcomes[3], /Access-Control-Expose-Headers/);
});
