// The root's `prepare` script. For `npm install <git URL>`, it makes a copy of the built packages that import one
// another by relative path, and so need nothing from a registry but the root's own dependencies.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build, install } from '../setup.js';
import { root, write } from '../shell.js';
import { listFiles, listPackages } from './workspace.js';

// pnpm runs this too, in the middle of the install that it would start.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit();

/** npm hides what a dependency's scripts print, so the line goes to the terminal itself where there is one. */
function warn(line) {
  // npm prepares a git dependency twice, and marks the first time.
  if (process.env._PACOTE_NO_PREPARE_) return;
  try {
    writeFileSync(process.platform === 'win32' ? '\\\\.\\CON' : '/dev/tty', `${line}\n`, { flag: 'r+' });
  } catch {
    console.error(line);
  }
}

install();
build(warn);
const standalone = join(root, 'standalone');
const packages = listPackages();
rmSync(standalone);

function specifierFrom(file, name) {
  const entry = file.endsWith('.commonjs.cjs') ? 'dist/index.commonjs.cjs' : 'dist/index.js';
  const specifier = relative(dirname(file), join(standalone, packages.find((pkg) => pkg.name === name).path, entry));
  return specifier.replaceAll('\\', '/');
}

for (const { path, folder } of packages) {
  for (const source of ['.js', '.cjs', '.d.ts', '.d.cts'].flatMap((ending) =>
    listFiles(join(folder, 'dist'), ending),
  )) {
    const file = join(standalone, path, relative(folder, source));
    const text = readFileSync(source, 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '');
    write(
      file,
      text.replace(
        /(from |import\(|require\()['"](@ndkit\/[\w-]+)['"]/g,
        (_, lead, name) => `${lead}'${specifierFrom(file, name)}'`,
      ),
    );
  }
  for (const name of ['prebuilds', 'bundles']) {
    if (existsSync(join(folder, name))) cpSync(join(folder, name), join(standalone, path, name), { recursive: true });
  }
}
