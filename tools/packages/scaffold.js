// Usage: npm run new -- arrange/flip [functionName]. A path in core/ or <namespace>/internal/ makes machinery.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root, write } from '../shell.js';
import { isMachinery } from './layers.js';
import { nameOf } from './workspace.js';

const path = process.argv[2] ?? '';
const name = process.argv[3] ?? basename(path).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const folder = join(root, 'packages', path);

if (!/^[a-z][a-z\d-]*(\/[a-z][a-z\d-]*)+$/.test(path) || !/^[A-Za-z]\w*$/.test(name)) {
  console.error('Usage: npm run new -- <path under packages/, such as arrange/flip or core/tiles> [functionName]');
  process.exit(1);
}
if (existsSync(folder)) {
  console.error(`packages/${path} already exists.`);
  process.exit(1);
}

const code = `export function ${name}(x: number): number {
  return x;
}
`;
const machinery = `/** Say what job this package does. @packageDocumentation */

${code}`;
const publicFunction = `/**
 * Returns its argument.
 *
 * @example
 * ${name}(1); // => 1
 */
${code}
export default ${name};
`;

write(join(folder, 'src/index.ts'), isMachinery(path) ? machinery : publicFunction);
write(
  join(folder, `test/${basename(path)}.test.js`),
  `import test from 'tape';
import { ${name} } from '${nameOf(path)}';

test('${name} returns its argument', (t) => {
  t.equal(${name}(1), 1);
  t.end();
});
`,
);
await import('./sync.js');
console.log(`Made ${nameOf(path)}. Edit packages/${path}/src/index.ts, then run \`npm run sync\` and \`npm run api\`.`);
