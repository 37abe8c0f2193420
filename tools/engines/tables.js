// The tables of packages/core/engine, for the build steps that come before the compiler's.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../shell.js';

const entryPoints = [join(root, 'packages/core/engine/src/index.ts')];
const [{ text }] = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles;

export const { DTYPE_CODES, DTYPE_TABLE, OPERATIONS, PATHS, REDUCTIONS } = await import(
  `data:text/javascript,${encodeURIComponent(text)}`
);

/** The rows of a table that an accelerator may run, as `[name, signature]`. */
export const acceleratedRows = (table) => Object.entries(table).filter(([, signature]) => signature);
