// Compiles packages/wasm/assembly/, and writes the module into the package's source as text.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import { root, write } from '../shell.js';
import { renderFolds } from './wasm-folds.js';
import { renderLoops } from './wasm-loops.js';
import { packModule } from './wasm-packing.js';

const folder = join(root, 'packages/wasm');
// Whatever data the compiler keeps goes above the regions of assembly/regions.ts.
const flags =
  '--outFile module --optimizeLevel 3 --runtime stub --enable simd --converge --noAssert --memoryBase 13115000 --initialMemory 201 --maximumMemory 201';
const readSource = (name) => readFileSync(join(folder, 'assembly', name), 'utf8');
write(join(folder, 'assembly/generated/loops.ts'), renderLoops(readSource('expressions.ts'), readSource('casts.ts')));
write(join(folder, 'assembly/generated/fold-loops.ts'), renderFolds(readSource('folds.ts')));

let binary;
const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', folder, ...flags.split(' ')], {
  writeFile: (_, contents) => (binary = contents),
});
if (error) {
  console.error(String(stderr));
  process.exit(1);
}
write(
  join(folder, 'src/generated/module.ts'),
  `// Generated from ../../assembly/.\nexport const MODULE = ${JSON.stringify(packModule(binary))};\n`,
);
