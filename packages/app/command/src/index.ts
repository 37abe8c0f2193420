/** The `ndkit` command: it lists, prints, summarises, saves and shows stored arrays. @packageDocumentation */
import { basename, resolve } from 'node:path';
import { accelerate } from '@ndkit/accelerate';
import {
  forEachBox,
  joinStatistics,
  listArrays,
  nameLoneArray,
  NO_STATISTICS,
  readWhole,
  Selected,
  type Statistics,
  statisticsOf,
  toJson,
} from '@ndkit/app-internal-inspect';
import { serveViewer } from '@ndkit/app-viewer';
import { countOf } from '@ndkit/core-layout';
import { withoutSecrets } from '@ndkit/core-sources';
import { type Arrays, openArrays } from '@ndkit/stored-open';
import type { StoredArray } from '@ndkit/types';
import { type Arguments, HELP, readArguments } from './arguments.js';
import { listToLines, MOST_PRINTED, statisticsToText, valuesToText } from './report.js';
import { save } from './save.js';
import { escapeControls, print, withProgress } from './terminal.js';

async function summarise(x: StoredArray, selected: Selected): Promise<Statistics> {
  let statistics = NO_STATISTICS;
  await withProgress((onProgress) =>
    forEachBox(
      x,
      selected,
      { onProgress },
      (values) => (statistics = joinStatistics(statistics, statisticsOf(values))),
    ),
  );
  return statistics;
}

async function describe(x: StoredArray, selected: Selected, all: boolean): Promise<string> {
  if (all && countOf(selected.shape) > MOST_PRINTED) {
    throw new RangeError(
      `--all prints at most ${MOST_PRINTED} elements. For more, use --out with a name that ends in .csv.`,
    );
  }
  return valuesToText(
    await withProgress((onProgress) => readWhole(x, selected, { onProgress })),
    selected.whole.isElement,
    all,
  );
}

/** Prints or saves a selection of one array, or of each. */
async function select(
  { arrays, errors }: Arrays,
  { index = '...', name, out, stats, json, all = false }: Arguments,
): Promise<void> {
  const names = name === undefined ? Object.keys(arrays) : [name];
  if (names.length === 0) throw Object.values(errors)[0] ?? new Error('The file holds no array.');
  if (out !== undefined && names.length > 1) {
    throw new Error(`The file holds ${names.length} arrays. Pick one with --name.`);
  }
  const summaries = [];
  for (const chosen of names) {
    const x = arrays[chosen];
    const selected = new Selected(x.shape, index);
    const heading = names.length > 1 ? `${escapeControls(chosen)}:${stats ? '\n' : ' '}` : '';
    if (out !== undefined) await withProgress((onProgress) => save(out, x, selected, { onProgress }));
    else if (!stats) print(heading + (await describe(x, selected, all)));
    else if (json) summaries.push({ name: chosen, ...(await summarise(x, selected)) });
    else print(heading + statisticsToText(await summarise(x, selected), x.dtype) + (heading && '\n'));
  }
  if (json) print(toJson({ arrays: summaries }, 2));
}

async function main(args: readonly string[], version: string): Promise<void> {
  const given = readArguments(args);
  const { source, index, name } = given;
  if (given.help || given.version) return print(given.help ? HELP : version);
  const title = basename(resolve(withoutSecrets(source)));
  const opened = nameLoneArray(await openArrays(source), title);
  if (name !== undefined && !(name in opened.arrays)) {
    throw new Error(`There is no array named '${name}'. To list them, give only the file.`);
  }
  if (index === undefined && given.out === undefined && !given.view && !given.stats && !given.all) {
    const listing = listArrays(opened);
    const arrays = listing.arrays.filter((entry) => name === undefined || entry.name === name);
    return (given.json ? [toJson({ ...listing, arrays }, 2)] : listToLines(arrays)).forEach(print);
  }
  await accelerate();
  if (!given.view) return select(opened, given);
  print((await serveViewer(opened, title, { name, index })).address);
  console.error('Open that address in a browser on this machine. Press Ctrl+C to stop.');
}

/** Runs the command in this process, whose exit code it sets. */
export function runCommand(args: readonly string[], version: string): void {
  // A handler runs only between turns, so it cannot cut the renaming of a file short.
  process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));
  // A reader such as `head` may stop listening.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
  }
  main(args, version).catch((error: NodeJS.ErrnoException) => {
    const message =
      error.code === 'ENOENT'
        ? `There is no such file or folder: ${error.path?.replace(/\.\w+\.part$/, '')}`
        : error.message;
    console.error(`ndkit: ${escapeControls(message.replaceAll('\n', ' '))}`);
    process.exitCode = 1;
  });
}
