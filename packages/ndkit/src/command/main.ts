#!/usr/bin/env node
import { basename } from 'node:path';
import { inspect, parseArgs } from 'node:util';
import { formatOf, mayBeSafetensors, SIGNATURE_BYTES, wrongFormat } from '@ndkit/core-bytes';
import { openSource, replaceFile, withoutSecrets } from '@ndkit/core-sources';
import type { NDArray, StoredArray } from '@ndkit/types';
import { accelerate, encodeNpy, openNpy, openNpz, openSafetensors, read, scalar2ndarray } from '../functions.js';
import { escapeControls, print, withProgress } from './terminal.js';

const HELP = `Usage: ndkit FILE-OR-URL [INDEX] [--name NAME] [--out PART.npy]

Lists the arrays in a .npy, .npz or .safetensors file or, given an index as between
NumPy's brackets, prints that selection. It reads only what is selected.

  --name NAME     the array to take from an archive
  --out PART.npy  saves the selection, in place of printing it
  --help          shows this

  ndkit model.safetensors
  ndkit data.npy '::2, ..., 0'
  ndkit data.npz '-1, 0' --name images --out last.npy`;

const OPTIONS = { name: { type: 'string' }, out: { type: 'string' }, help: { type: 'boolean', short: 'h' } } as const;

/** Endings that promise something other than `.npy` bytes. */
const OTHER_FORMATS = /\.(csv|tsv|txt|json|xlsx?|png|jpe?g|tiff?|npz|zip|gz|safetensors|zarr|h5|hdf5|nc|mat|parquet)$/i;

/** No argument can hold this, so it hides the minus sign of an index from the parser of options. */
const SHIELD = '\0';

function readArguments(args: string[]): { positionals: string[]; name?: string; out?: string; help?: boolean } {
  const { values, positionals } = parseArgs({
    args: args.map((arg) => arg.replace(/^(?=-\s*\d)/, SHIELD)),
    options: OPTIONS,
    allowPositionals: true,
  });
  const unshield = (arg: string): string => arg.replace(SHIELD, '');
  return {
    positionals: positionals.map(unshield),
    name: values.name && unshield(values.name),
    out: values.out && unshield(values.out),
    help: values.help,
  };
}

/** Opens a file by what it holds, whatever its name. */
async function openAny(source: string): Promise<Record<string, StoredArray>> {
  const head = await openSource(source, undefined, [], (peek) => peek(0, SIGNATURE_BYTES));
  const format = formatOf(head);
  if (format === '.npy') {
    return { __proto__: null as never, [basename(withoutSecrets(source))]: await openNpy(source) };
  }
  if (mayBeSafetensors(head)) return (await openSafetensors(source)).tensors;
  if (format === '.npz' || /\.npz$/i.test(source)) return openNpz(source);
  throw wrongFormat('.npy, .npz or .safetensors', head);
}

function list(arrays: Record<string, StoredArray>, names: string[]): void {
  const width = names.reduce((most, name) => Math.max(most, Math.min(escapeControls(name).length, 60)), 0);
  for (const name of names) {
    let facts;
    try {
      facts = `${arrays[name].dtype.padEnd(10)}  [${arrays[name].shape.join(', ')}]`;
    } catch (error) {
      facts = escapeControls((error as Error).message);
    }
    print(`${escapeControls(name).padEnd(width)}  ${facts}`);
  }
}

async function main(args: string[]): Promise<void> {
  const { positionals, name, out, help } = readArguments(args);
  if (help) return print(HELP);
  const [source, index, ...extra] = positionals;
  if (source === undefined || extra.length > 0) {
    throw new Error("Expected a file or URL, and at most one index in quotes. See 'ndkit --help'.");
  }
  if (out !== undefined && OTHER_FORMATS.test(out)) {
    throw new Error(`--out writes a .npy file, so it cannot write ${basename(out)}. Give it a name that ends in .npy.`);
  }
  const arrays = await openAny(source);
  if (name !== undefined && !(name in arrays)) {
    throw new Error(`There is no array named '${name}'. To list them, give only the file.`);
  }
  if (index === undefined && out === undefined) {
    return list(arrays, name === undefined ? Object.getOwnPropertyNames(arrays) : [name]);
  }

  const names = name === undefined ? Object.keys(arrays) : [name];
  if (names.length === 0) throw new Error('The file holds no array that can be read.');
  if (out !== undefined && names.length > 1) {
    throw new Error(`The file holds ${names.length} arrays. Pick one with --name.`);
  }
  await accelerate();
  for (const chosen of names) {
    const x = arrays[chosen];
    const result = await withProgress((onProgress) => read(x, index ?? '...', { onProgress }));
    const isElement = !(result as Partial<NDArray>).flags;
    if (out !== undefined) {
      replaceFile(out, encodeNpy(isElement ? scalar2ndarray(result, { dtype: x.dtype }) : (result as NDArray)));
    } else {
      print(
        `${names.length > 1 ? `${escapeControls(chosen)}: ` : ''}${isElement ? escapeControls(Object.is(result, -0) ? '-0' : String(result)) : inspect(result)}`,
      );
    }
  }
}

// A handler runs only between turns, so it cannot cut the writing of a file short.
process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));

// A reader such as `head` may stop listening.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main(process.argv.slice(2)).catch((error: NodeJS.ErrnoException) => {
  const message =
    error.code === 'ENOENT'
      ? `There is no such file or folder: ${error.path?.replace(/\.\w+\.part$/, '')}`
      : error.message;
  console.error(`ndkit: ${escapeControls(message.replaceAll('\n', ' '))}`);
  process.exitCode = 1;
});
