// Builds the viewer as one HTML file, which needs nothing beside it, and so works from a disk as well as from a server.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root, write } from '../shell.js';

const folder = join(root, 'packages/app/viewer');
const CREDITS = `/*! ndkit, Apache-2.0. Includes uPlot (Leon Sorokin), fflate (Arjun Barrett), fast-png and iobuffer (Michaël Zasso), and
zarrita and numcodecs (Trevor Manz), all MIT; and d3-scale-chromatic, d3-interpolate and d3-color (Mike Bostock), ISC. */`;

function bundle(entry, settings) {
  const common = { entryPoints: [join(folder, entry)], bundle: true, minify: true, write: false, logLevel: 'error' };
  return buildSync({ ...common, ...settings }).outputFiles[0].text;
}

const style = bundle('page/style.css');
const script = bundle('dist/page/main.js', {
  target: 'es2022',
  define: { 'import.meta.url': '""' },
  banner: { js: CREDITS },
});
const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const policy = [
  "default-src 'none'",
  // zarrita's blosc, zstd and lz4 generate code. The command's server takes this back, since it decodes the chunks itself.
  `script-src ${hashOf(script)} 'unsafe-eval'`,
  `style-src ${hashOf(style)}`,
  'connect-src http: https:',
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const parts = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  style: `<style>${style}</style>`,
  script: `<script>${script}</script>`,
};
const page = readFileSync(join(folder, 'page/index.html'), 'utf8').replace(/<!-- (\w+) -->/g, (_, name) => parts[name]);
write(join(folder, 'bundles/viewer.html'), page);
