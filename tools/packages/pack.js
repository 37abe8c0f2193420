// Usage: npm run pack -- ndarray/slice [folder]. Packs one package, and the siblings that it needs, as tarballs.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildTarget, describeMissing, TARGETS } from '../addon/compile.js';
import { run } from '../shell.js';
import { listPackages } from './workspace.js';

const [wanted, destination] = process.argv.slice(2);
const pkg = listPackages().find(({ path, name }) => wanted === path || wanted === name);
if (!pkg) {
  console.error('Usage: npm run pack -- <a package, such as ndarray/slice, @ndkit/ndarray-slice or ndkit> [folder]');
  process.exit(1);
}

const { version } = JSON.parse(readFileSync(join(pkg.folder, 'package.json'), 'utf8'));
const folder = resolve(process.env.INIT_CWD ?? '.', destination ?? `out/${pkg.path.replaceAll('/', '-')}-${version}`);
// The dots take in what the package depends on.
const selection = ['--recursive', '--filter', `{packages/${pkg.path}}...`];
const chosen = JSON.parse(run('pnpm', [...selection, 'list', '--depth=-1', '--json']));
if (chosen.some(({ name }) => name === '@ndkit/native')) {
  const missing = Object.keys(TARGETS).filter((target) => !buildTarget(target));
  if (missing.length > 0) console.error(describeMissing(missing));
}
run('pnpm', [...selection, 'pack', '--pack-destination', folder]);
console.log(`In your project, run: npm install ${JSON.stringify(folder)}/*.tgz`);
