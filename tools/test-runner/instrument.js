// A module hook that instruments the built packages, because nyc does not see ES modules.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createInstrumenter } from 'istanbul-lib-instrument';

const packagesUrl = new URL('../../packages/', import.meta.url).href;
const instrumenter = createInstrumenter({
  esModules: true,
  coverageGlobalScope: 'globalThis',
  coverageGlobalScopeFunc: false,
});

export async function load(url, context, nextLoad) {
  const loaded = await nextLoad(url, context);
  // Files below dist/generated/ are copies of one template, and would outweigh the written code.
  if (!url.startsWith(packagesUrl) || !/\/dist\/(?!generated|paths|command)[\w/-]+\.js$/.test(url)) return loaded;
  const file = fileURLToPath(url);
  const sourceMap = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
  return { ...loaded, source: instrumenter.instrumentSync(String(loaded.source), file, sourceMap) };
}
