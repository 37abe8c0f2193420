// Runs another contender in a page of Chromium. The variant is that contender's file, a colon, and its own variant.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../delivery/browsers.js';

export async function create(inner) {
  const [file, variant] = inner.split(':');
  const contents = `import { createSession } from '../session.js';
    import { create } from './${file}.js';
    globalThis.session = Promise.resolve(create(${JSON.stringify(variant)})).then(createSession);`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false, logLevel: 'error' }).outputFiles;
  const browser = await launchChromium(['--js-flags=--expose-gc']);
  const page = await browser.newPage();
  await page.addScriptTag({ content: text });
  return {
    answer: (request) => page.evaluate(async (sent) => (await globalThis.session)(sent), request),
    async connect() {
      const session = await page.context().newCDPSession(page);
      return (...command) => session.send(...command);
    },
    close: () => browser.close(),
  };
}
