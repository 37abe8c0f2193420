import { join } from 'node:path';
import test from 'tape';
import { openArrays, write } from 'ndkit';
import { expectArrays, flatValuesOf, writePythonFolders } from 'ndkit-tools/testing';
import { startNginx, startPythonServer, startS3, startTornado } from '../servers.js';

const [parent, expected] = writePythonFolders();

test("openArrays reads Python's groups from a disk, with their own compressors", async (t) => {
  for (const name of Object.keys(expected).filter((name) => /^(climate|tree)/.test(name))) {
    await expectArrays(t, await openArrays(join(parent, name)), expected[name], name);
  }
});

test('a write to an xarray store keeps the rest of its chunks', async (t) => {
  for (const version of [2, 3]) {
    const folder = join(writePythonFolders()[0], `climate-${version}`);
    await write((await openArrays(folder, { writable: true })).arrays.temperature, 1, 0, 0, 0);
    const { values } = expected[`climate-${version}`].temperature;
    t.deepEqual(await flatValuesOf((await openArrays(folder)).arrays.temperature), values.with(0, 1));
  }
});

for (const [server, start] of Object.entries({
  nginx: startNginx,
  Tornado: startTornado,
  'http.server': startPythonServer,
  S3: startS3,
})) {
  test(`openArrays reads Python's groups and models from ${server}`, async (t) => {
    const url = await start(t, parent);
    for (const path of ['climate-2', 'climate-3/', 'tree-2/', 'tree-3', 'model/model.safetensors.index.json']) {
      await expectArrays(t, await openArrays(`${url}/${path}`), expected[path.split('/')[0]], path);
    }
    for (const name of ['climate-2-loose', 'climate-3-loose']) {
      await expectArrays(t, await openArrays(`${url}/${name}/temperature`), { '': expected[name].temperature }, name);
    }
  });
}
