// Installs the packed umbrella, and runs NumPy's fixtures and the tests of files on it, in Node for Windows under Wine.
import { spawnSync } from 'node:child_process';
import { closeSync, cpSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { buildTarget, describeMissing } from '../addon/compile.js';
import { listFiles } from '../packages/workspace.js';
import { findOnPath, root, run, write } from '../shell.js';
import { listTestFiles } from '../test-runner/suites.js';
import { scratchFolder } from '../testing/scratch.js';
import { fetchNode } from './fetch-node.js';

const FIXTURE_TESTS = [
  'tools/test/fixtures',
  'packages/mask/',
  'packages/search/',
  'packages/elementwise/',
  'packages/reduce/',
  'packages/arrange/',
  'ndarray/arange',
  'ndarray/broadcast-arrays',
  'ndarray/full',
  'ndarray/rescale',
];
const FILE_TESTS = [
  'packages/npy/',
  'packages/npz/',
  'packages/safetensors/',
  'stored/read',
  'stored/write',
  'tools/test/released',
];
const env = { ...process.env, WINEPREFIX: join(root, 'out/wine'), WINEDEBUG: '-all', NDKIT_TEST_ENGINE: 'native' };

/** Wine hides symbolic links, by which the workspace's packages find one another. So the tests get a real install. */
function makeProject() {
  const [tarballs, project] = [scratchFolder(), scratchFolder()];
  run(process.execPath, ['tools/packages/pack.js', 'ndkit', tarballs]);
  write(join(project, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-package-lock', ...listFiles(tarballs, '.tgz')], { cwd: project });
  cpSync(join(root, 'tools/fixtures/data'), join(project, 'fixtures/data'), { recursive: true });
  const files = listTestFiles('native', [...FIXTURE_TESTS, ...FILE_TESTS]);
  const contents = `import { accelerate } from 'ndkit';
    import { runTests } from './test-runner/harness.js';
    import { restoreEngine } from './testing/index.js';
    console.log(\`Node \${process.versions.node} on \${process.platform}-\${process.arch}, engine: \${await accelerate()}\`);
    restoreEngine();
    const { passed, failed } = await runTests('windows', async () => {
      ${files.map((file) => `await import(${JSON.stringify(file)});`).join('\n')}
    });
    console.log(\`\${passed} passed, \${failed} failed\`);
    process.exit(failed > 0 ? 1 : 0);`;
  buildSync({
    stdin: { contents, resolveDir: join(root, 'tools') },
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['ndkit', '@ndkit/*'],
    // tape is CommonJS.
    banner: {
      js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url), __dirname = '.';",
    },
    outfile: join(project, 'testing/tests.mjs'),
  });
  // Some modules that the tests import act as scripts when they are the main one.
  write(join(project, 'main.mjs'), "import './testing/tests.mjs';");
  return project;
}

try {
  if (!buildTarget('win32-x64')) throw new Error(describeMissing(['win32-x64']));
  if (!findOnPath('wine')) throw new Error("To run Node for Windows, install Debian's wine and wine64.");
  const node = fetchNode(process.argv[2] ?? 20, 'win32', 'x64');
  const cwd = makeProject();
  run('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  // Under Wine, Node cannot print to a pipe.
  const log = join(cwd, 'log.txt');
  const [input, output] = [openSync(join(cwd, 'package.json')), openSync(log, 'w')];
  const { status, signal } = spawnSync('wine', [node, '--expose-gc', 'main.mjs'], {
    cwd,
    env,
    stdio: [input, output, output],
  });
  [input, output].forEach((file) => closeSync(file));
  process.stdout.write(readFileSync(log));
  if (signal) throw new Error(`Node for Windows was ended by ${signal}.`);
  process.exitCode = status === 0 ? 0 : 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
