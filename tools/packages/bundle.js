// Builds the umbrella as one ES module, and as a script that defines the global `ndkit`.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../shell.js';

const folder = join(root, 'packages/ndkit');
const banner = { js: '/*! ndkit, Apache-2.0. Includes fflate, MIT, copyright Arjun Barrett. */' };
const settings = { entryPoints: [join(folder, 'dist/index.js')], bundle: true, minify: true, target: 'es2022', banner };

buildSync({ ...settings, format: 'esm', outfile: join(folder, 'bundles/ndkit.js') });
// A script has no URL to find the add-on from, so there it never loads.
buildSync({
  ...settings,
  format: 'iife',
  globalName: 'ndkit',
  define: { 'import.meta.url': '""' },
  outfile: join(folder, 'bundles/ndkit.global.js'),
});
