import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import test from 'tape';
import { serveFolder, writePythonFolders } from 'ndkit-tools/testing';
import { root } from '../../shell.js';

import { openInChromium, openInFirefox } from '../browsers.js';

const POLICIES = { javascript: "default-src 'self'", wasm: "default-src 'self' 'wasm-unsafe-eval'" };

/** Serves the checkout on loopback, under a content policy. Gives its origin, and a promise of what a page posts. */
async function serveCheckout(t, policy) {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.json': 'application/json' };
  let report;
  const posted = new Promise((resolve) => (report = resolve));
  const server = createServer((request, response) => {
    if (request.method === 'POST') return report(json(request).finally(() => response.end()));
    const path = join(root, new URL(request.url, 'http://localhost').pathname);
    const type = existsSync(path) && types[extname(path)];
    response
      .writeHead(type ? 200 : 404, { 'content-type': type || 'text/plain', 'content-security-policy': policy })
      .end(type ? readFileSync(path) : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close());
  return [`http://127.0.0.1:${server.address().port}`, posted];
}

for (const [browser, open] of Object.entries({ Chromium: openInChromium, Firefox: openInFirefox })) {
  for (const [engine, policy] of Object.entries(POLICIES)) {
    const name = `NumPy's fixtures pass in ${browser}, on the ${engine} engine that the policy ${policy} allows`;
    test(name, { timeout: 300_000 }, async (t) => {
      const [origin, posted] = await serveCheckout(t, policy);
      await open(t, `${origin}/tools/delivery/fixtures.html`);
      const { count, ...outcome } = await posted;
      t.deepEqual(outcome, { allowsEval: false, engine, hasWasm: engine === 'wasm', failures: [] });
      t.ok(count > 10_000);
    });
  }
}

test('in Chromium, the bundles open groups and models by URL, and load zarrita only for Zarr', async (t) => {
  const [parent, expected] = writePythonFolders();
  const { url } = await serveFolder(t, parent);
  const [origin] = await serveCheckout(t, '');
  const page = await openInChromium(t, `${origin}/package.json`);
  const scripts = [];
  page.on('request', (request) => request.url().includes('/zarrita/') && scripts.push(request.url()));
  await page.addScriptTag({ url: '/packages/ndkit/bundles/ndkit.global.js' });
  const valuesIn = (path, name, isModule) =>
    page.evaluate(
      async ([source, member, bundle]) => {
        const { batches, cached, copy, openArrays } = bundle ? await import(bundle) : globalThis.ndkit;
        const values = [];
        for await (const batch of batches(cached((await openArrays(source)).arrays[member]), 3)) {
          values.push(...copy(batch, { dtype: 'float64' }).data);
        }
        return values;
      },
      [`${url}/${path}`, name, isModule && '/packages/ndkit/bundles/ndkit.js'],
    );
  t.deepEqual(
    [await valuesIn('model/model.safetensors.index.json', 'embed.weight'), scripts],
    [expected.model['embed.weight'].values, []],
  );
  for (const [path, name] of [
    ['climate-2', 'temperature'],
    ['tree-3', 'shards/end'],
    ['tree-3', 'shards/start'],
    ['tree-2', 'zipped'],
  ]) {
    t.deepEqual(
      await valuesIn(path, name, path === 'tree-3'),
      expected[path][name].values.map(Number),
      `${path}/${name}`,
    );
  }
  t.ok(scripts.length > 0);
});
