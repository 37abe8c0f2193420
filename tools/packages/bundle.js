// Builds the umbrella as one ES module, and as a script that defines the global `ndkit`. Both load zarrita from beside them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../shell.js';

const folder = join(root, 'packages/ndkit/bundles');
const common = { bundle: true, minify: true, target: 'es2022' };
const zarritaBeside = {
  name: 'zarrita beside',
  setup: ({ onResolve }) => onResolve({ filter: /^zarrita$/ }, () => ({ path: './zarrita/index.js', external: true })),
};
const settings = {
  ...common,
  entryPoints: [join(root, 'packages/ndkit/dist/index.js')],
  banner: { js: '/*! ndkit, Apache-2.0. Includes fflate, MIT, copyright Arjun Barrett. */' },
  plugins: [zarritaBeside],
};

rmSync(folder, { recursive: true, force: true });
await build({ ...settings, format: 'esm', outfile: join(folder, 'ndkit.js') });
// A script has no URL to find the add-on from, so there it never loads.
await build({
  ...settings,
  format: 'iife',
  globalName: 'ndkit',
  define: { 'import.meta.url': '""' },
  outfile: join(folder, 'ndkit.global.js'),
});
// Each compressor is a file of its own, which is fetched when an array first needs it.
await build({
  ...common,
  stdin: { contents: "export { Array } from 'zarrita';", resolveDir: join(root, 'packages/stored/open') },
  banner: { js: '/*! zarrita and numcodecs, MIT, copyright Trevor Manz. */' },
  format: 'esm',
  splitting: true,
  entryNames: 'index',
  outdir: join(folder, 'zarrita'),
});
