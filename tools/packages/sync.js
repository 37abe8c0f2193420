// Rewrites manifests, project references, READMEs and the umbrella from the source. With --check, only reports.
import { relative } from 'node:path';
import { install } from '../setup.js';
import { root, write } from '../shell.js';
import { derive, findStale } from './derive.js';

const { files, problems } = await derive();
const stale = findStale(files);

if (process.argv.includes('--check')) {
  problems.push(...stale.map((path) => `${relative(root, path)} is out of date. Run \`npm run sync\`.`));
} else {
  for (const path of stale) write(path, files.get(path));
  if (stale.some((path) => path.endsWith('package.json'))) install({ relock: true });
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
