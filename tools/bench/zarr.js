// Zarr slices against zarrita's own `get`. Chunks are garbage outside V8's heap, and at times V8 answers that with one full
// collection after another, which triples any library's time for a second or more. So the contenders share one process, and take short turns.
import FileSystemStore from '@zarrita/storage/fs';
import * as zarr from 'zarrita';
import { array, native, openArrays, openZarr, read, write } from 'ndkit';
import { numbersFor } from './data.js';
import { median, race } from './race.js';
import { createSession } from './session.js';
import { formatRatio, formatTime, table } from './tables.js';

const SHAPE = [4096, 4096];
const INDICES = ['1000:2000, 1000:2000', '100:110, :', ':, 7', '::2, ::2', '::1024, ::1024', '0:100, 0:100'];
const TURNS = { rounds: 101, seconds: 0.005, warmUp: 1 };

/** As many as ndkit keeps in flight by default. */
const LANES = 8;

/** zarrita's terms for an index of slices and integers. */
const toSelection = (index) =>
  index
    .split(', ')
    .map((term) =>
      term.includes(':')
        ? zarr.slice(...term.split(':').map((part) => (part === '' ? null : Number(part))))
        : Number(term),
    );

/** A queue for zarrita that runs a few tasks at a time. */
function createQueue() {
  const tasks = [];
  const runLane = async () => {
    while (tasks.length > 0) await tasks.shift()();
  };
  return { add: (task) => tasks.push(task), onIdle: () => Promise.all(Array.from({ length: LANES }, runLane)) };
}

/** `readerFor` is given an index, and returns what is to be timed. */
function contender(name, readerFor, usesAddon = false) {
  const prepare = ({ index }) => ({ isAsync: true, run: readerFor(index), numbers: ({ data }) => data });
  const answer = createSession({ prepare });
  return { name, ask: (request) => (usesAddon ? native.enable() : native.disable(), answer(request)) };
}

export async function timeZarr(path) {
  const store = new FileSystemStore(path);
  const created = await zarr.create(store, { shape: SHAPE, chunkShape: [256, 256], dtype: 'float32' });
  await write(openZarr(created), array(numbersFor({ shape: SHAPE, dtype: 'float32' }, 0), { shape: SHAPE }));
  let chunks = 0;
  const counting = { get: (key) => ((chunks += key.startsWith('/c')), store.get(key)) };
  const opened = await zarr.open.v3(counting, { kind: 'array' });

  const theirs =
    (options) =>
    (index, selection = toSelection(index)) =>
    () =>
      zarr.get(opened, selection, options);
  const ours = (x) => (index) => () => read(x, index);
  const [throughZarrita, throughOwnStore] = [ours(openZarr(opened)), ours((await openArrays(path)).arrays[''])];
  const contenders = [
    contender('zarrita', theirs()),
    contender(`zarrita, ${LANES} chunks at a time`, theirs({ createQueue })),
    contender('`openZarr`, add-on', throughZarrita, true),
    contender('`openZarr`, JavaScript', throughZarrita),
    contender('`openArrays`, add-on', throughOwnStore, true),
  ];
  const countChunks = async (run) => ((chunks = 0), await run(), chunks);

  const rows = [];
  for (const index of INDICES) {
    console.error(`Timing ${index}`);
    const isLong = index.startsWith('::');
    const times = await race(contenders, { name: index, index }, isLong ? { rounds: 11 } : TURNS);
    const [peer, ...others] = contenders.map(({ name }) => times[name]);
    rows.push([
      `\`${index}\``,
      formatTime(median(peer)),
      ...others.map((rounds) => formatRatio(median(rounds.map((time, i) => time / peer[i])))),
      await countChunks(theirs()(index)),
      await countChunks(throughZarrita(index)),
    ]);
  }
  return table(['Index', ...contenders.map(({ name }) => name), 'Its chunks', 'Our chunks'], rows);
}
