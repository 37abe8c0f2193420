import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'tape';
import { read } from 'ndkit';
import { readFixtures, scratchFolder, valuesOf } from 'ndkit-tools/testing';
import { root, write } from '../../shell.js';
import { exampleFolder } from '../../testing/examples.js';

test("the manual's recipe reads h5py's datasets: contiguous, chunked and boolean", async (t) => {
  const [, recipe] = /```js\n(import h5wasm[^]*?)\nawait read/.exec(readFileSync(join(root, 'docs/stored.md'), 'utf8'));
  for (const [i, { dtype, file, column, last }] of readFixtures('hdf5').entries()) {
    const [path, module] = [join(scratchFolder(), 'grid.h5'), join(exampleFolder({ withPeers: true }), `hdf5-${i}.js`)];
    write(path, Buffer.from(file, 'base64'));
    const adapted = recipe
      .replace(/'grid.h5', 'w'.*\nfile.create_dataset.*/, `${JSON.stringify(path)}, 'r');`)
      .replace("'int32'", `'${dtype}'`);
    write(module, `${adapted}\nexport { x };`);
    const { x } = await import(pathToFileURL(module));
    t.deepEqual([valuesOf(await read(x, ':, 0')), valuesOf(await read(x, -1))], [column, last], dtype);
  }
});
