// Zarr slices against zarrita's own `get`. Chunks are garbage outside V8's heap, and at times V8 answers that with one full
// collection after another, which triples any library's time for a second or more. So the contenders share one process, and take a call each in turn.
import FileSystemStore from '@zarrita/storage/fs';
import * as zarr from 'zarrita';
import { array, native, openArrays, openZarr, read, write } from 'ndkit';
import { createRandom } from '../testing/random.js';
import { checksum, numbersFor } from './data.js';
import { median } from './race.js';
import { formatRatio, formatTime, table } from './tables.js';

const SHAPE = [4096, 4096];
const INDICES = ['1000:2000, 1000:2000', '100:110, :', ':, 7', '::2, ::2', '::1024, ::1024', '0:100, 0:100'];
const SECONDS = 8;

/** zarrita's terms for an index of slices and integers. */
const toSelection = (index) =>
  index
    .split(', ')
    .map((term) =>
      term.includes(':')
        ? zarr.slice(...term.split(':').map((part) => (part === '' ? null : Number(part))))
        : Number(term),
    );

/** `readerFor` is given an index, and returns what is to be timed. */
const contender = (name, readerFor, usesAddon = false) => ({ name, readerFor, usesAddon });

/** Each contender's median time for a call. A call may pay for the garbage of the one before it, so the order is random. */
async function timeCalls(contenders, index) {
  const random = createRandom(1);
  const entries = contenders.map((each) => ({ ...each, run: each.readerFor(index), times: [] }));
  const expected = checksum((await entries[0].run()).data);
  for (const { name, run } of entries) {
    if (checksum((await run()).data) !== expected) throw new Error(`${name} gave a wrong result for ${index}.`);
  }
  for (const end = performance.now() + 1000 * SECONDS; performance.now() < end;) {
    const left = [...entries];
    while (left.length > 0) {
      const [{ run, usesAddon, times }] = left.splice(random.between(0, left.length - 1), 1);
      native[usesAddon ? 'enable' : 'disable']();
      const start = performance.now();
      await run();
      times.push((performance.now() - start) / 1000);
    }
  }
  return entries.map(({ times }) => median(times));
}

export async function timeZarr(path) {
  const store = new FileSystemStore(path);
  const created = await zarr.create(store, { shape: SHAPE, chunkShape: [256, 256], dtype: 'float32' });
  await write(openZarr(created), array(numbersFor({ shape: SHAPE, dtype: 'float32' }, 0), { shape: SHAPE }));
  let chunks = 0;
  const counting = { get: (key) => ((chunks += key.startsWith('/c')), store.get(key)) };
  const opened = await zarr.open.v3(counting, { kind: 'array' });

  const theirs =
    (createOptions) =>
    (index, selection = toSelection(index)) =>
    () =>
      zarr.get(opened, selection, createOptions?.());
  const ours = (x) => (index) => () => read(x, index);
  const [throughZarrita, throughOwnStore] = [ours(openZarr(opened)), ours((await openArrays(path)).arrays[''])];
  const contenders = [
    contender('zarrita', theirs()),
    contender(
      'zarrita, with a signal',
      theirs(() => ({ signal: new AbortController().signal })),
    ),
    contender('`openZarr`, add-on', throughZarrita, true),
    contender('`openZarr`, JavaScript', throughZarrita),
    contender('`openArrays`, add-on', throughOwnStore, true),
  ];
  const countChunks = async (run) => ((chunks = 0), await run(), chunks);

  const rows = [];
  for (const index of INDICES) {
    console.error(`Timing ${index}`);
    const [peer, ...others] = await timeCalls(contenders, index);
    rows.push([
      `\`${index}\``,
      formatTime(peer),
      ...others.map((time) => formatRatio(time / peer)),
      await countChunks(theirs()(index)),
      await countChunks(throughZarrita(index)),
    ]);
  }
  return table(['Index', ...contenders.map(({ name }) => name), 'Its chunks', 'Our chunks'], rows);
}
