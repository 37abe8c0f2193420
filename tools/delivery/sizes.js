// Prints each import's size in a minified and gzipped bundle, when run as a script.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** In bytes. `*` is the whole umbrella, without zarrita, which is loaded only for a Zarr store. */
export const BUDGETS = {
  sub2ind: 1500,
  slice: 5500,
  flip: 6500,
  sliceAssign: 11_000,
  less: 17_000,
  argmax: 17_000,
  add: 17_000,
  max: 17_000,
  concatenate: 17_000,
  'get, set': 25_000,
  ndarray2fancy: 26_000,
  wasm: 24_000,
  'openNpy, read': 38_000,
  '*': 130_000,
};

export function bundle(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', external: ['zarrita'], write: false })
    .outputFiles[0].text;
}

export function sizeOf(name) {
  return gzipSync(bundle(`export ${name === '*' ? '*' : `{ ${name} }`} from 'ndkit';`)).length;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, budget] of Object.entries(BUDGETS)) console.log(`${name}: ${sizeOf(name)} of ${budget} bytes`);
}
