// Stored arrays: files against NumPy's memory maps, and what goes over HTTP.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { array, createNpy, encodeNpy, encodeNpz, openNpy, read, write } from 'ndkit';
import { scratchFolder, serveRanges } from 'ndkit-tools/testing';
import { countOf, inputsFor, numbersFor } from './data.js';
import { floats as noise } from './lines.js';
import { race, racing, startContender } from './race.js';
import { best, formatRatio, formatTime, ratioOf, table } from './tables.js';
import { timeZarr } from './zarr.js';

const WIDTH = 4096;
const BLOCK_ROWS = 2500;
const FILLED_ROWS = 250_000;
const FLOOR = 'A bare read';
const ENGINES = { 'add-on': 'native', JavaScript: 'javascript' };

const floats = (shape, start = 0) => array(numbersFor({ shape, dtype: 'float32' }, start), { shape });
const megabytes = (bytes) => `${Math.max(Math.round(bytes / 1e6), 0)} MB`;

/** Each workload gets new processes, so that their peak memory is its own. Returns its cells, and what each noted. */
function raceAgainst(peer, workload, variants = ENGINES, rounds = 7) {
  console.error(`Timing ${workload.name}`);
  const engines = Object.entries(variants).map(([name, engine]) => startContender(name, 'stored', engine));
  const floor = startContender(FLOOR, 'bare-read');
  return racing([peer, ...engines, floor], async (contenders) => {
    const described = { kind: 'stored', rowBytes: 4 * WIDTH, ...workload };
    const times = await race(contenders, described, { rounds, seconds: 0.15 });
    const ratios = [...engines, floor].map(({ name }) => formatRatio(ratioOf(times[name], times[peer.name])));
    const peaks = await Promise.all(engines.map(async ({ ask }) => (await ask({ calls: 0 })).peakBytes));
    return [[workload.name, formatTime(best(times[peer.name])), ...ratios], engines.map(({ notes }) => notes), peaks];
  });
}

/** A maximum by `batches` and `release`, over the file of 4 GB and over a deflated member. */
async function timeStreams(large, deflated) {
  const shape = [2000, WIDTH];
  writeFileSync(
    deflated,
    encodeNpz(
      { a: array(inputsFor({ inputs: { a: noise(shape) } }, (data) => data).a, { shape }) },
      { compress: true },
    ),
  );
  const races = [
    ["4 GB, 500 rows at a time, against NumPy's memory map", () => startContender('NumPy', 'numpy'), large, 500],
    [
      '33 MB deflated, in 20 batches, against one `read` on the add-on',
      () => startContender('whole', 'stored', 'whole'),
      deflated,
      100,
    ],
  ];
  const rows = [];
  for (const [name, startPeer, path, size] of races) {
    const [cells, , peaks] = await raceAgainst(startPeer(), { name, format: 'maximum', path, rows: size }, ENGINES, 5);
    rows.push([...cells, megabytes(Math.max(...peaks))]);
  }
  return table(['Maximum', 'Peer', ...Object.keys(ENGINES), FLOOR, "The process's peak memory"], rows);
}

async function timeFiles(folder) {
  const rows = [];
  const variants = { ...ENGINES, 'add-on, with `release`': 'releasing' };
  let streams;
  for (const [label, height] of Object.entries({ '4 GB': FILLED_ROWS, 'Sparse 40 GB': 10 * FILLED_ROWS })) {
    const path = join(folder, 'large.npy');
    const shape = [height, WIDTH];
    const x = await createNpy(path, shape, { dtype: 'float32' });
    const block = floats([BLOCK_ROWS, WIDTH]);
    for (let top = 0; top < FILLED_ROWS; top += height === FILLED_ROWS ? BLOCK_ROWS : 40 * BLOCK_ROWS) {
      await write(x, block, `${top}:${top + BLOCK_ROWS}`);
    }
    streams ??= await timeStreams(path, join(folder, 'deflated.npz'));
    const selections = [
      ['1,000 rows', { index: '100000:101000' }, [1000, WIDTH]],
      ['a column', { index: ':, 7' }, [height]],
      ['a 2,000×500 window', { index: '100000:102000, 1000:1500' }, [2000, 500]],
      ['10,000 random rows', { picks: 10_000, source: { shape } }, [10_000, WIDTH]],
    ];
    for (const [name, selection, resultShape] of selections) {
      const workload = { name: `${label}: ${name}`, format: 'npy', path, ...selection };
      // The sparse file's column takes seconds.
      const rounds = resultShape[0] > FILLED_ROWS ? 1 : undefined;
      const [cells, notes] = await raceAgainst(startContender('NumPy', 'numpy'), workload, variants, rounds);
      rows.push([
        ...cells,
        megabytes(Math.max(...notes.map(({ addedBytes }) => addedBytes)) - 4 * countOf(resultShape)),
      ]);
    }
  }
  const path = join(folder, 'stored.npz');
  writeFileSync(path, encodeNpz({ a: floats([1000, WIDTH]), b: floats([1000, WIDTH], 1) }));
  const [cells] = await raceAgainst(startContender('NumPy', 'numpy'), {
    name: '`decodeNpz`, 33 MB stored',
    format: 'npz',
    path,
  });
  const files = table(
    ['Read', 'NumPy', ...Object.keys(variants), FLOOR, 'Memory beyond the result'],
    [...rows, [...cells, '–', '–']],
  );
  return { files, streams };
}

/** Writes to a wide and a narrow table, as they are by default and with `exclusive`, against a memory map that is not flushed. */
async function timeWrites(path) {
  const rows = [];
  const tables = [
    ['25,000×4,096', [25_000, WIDTH]],
    ['1,000,000×4', [1_000_000, 4]],
  ];
  for (const [label, shape] of tables) {
    await write(await createNpy(path, shape, { dtype: 'float32' }), 1);
    for (const [name, index] of Object.entries({ 'a column': ':, 3', 'every other row': '::2' })) {
      console.error(`Timing ${label}: ${name}`);
      const contenders = [
        startContender('NumPy', 'numpy'),
        ...['shared', 'exclusive'].map((mode) => startContender(mode, 'stored', mode)),
      ];
      const times = await racing(contenders, () =>
        race(contenders, { kind: 'stored', format: 'write', name, path, index }, { rounds: 3, seconds: 0.15 }),
      );
      rows.push([
        `${label}: ${name}`,
        ...['NumPy', 'shared', 'exclusive'].map((mode) => formatTime(best(times[mode]))),
      ]);
    }
  }
  return table(['Write', 'NumPy', 'By default', 'With `exclusive`'], rows);
}

async function countRequests() {
  let stop;
  const file = await serveRanges({ teardown: (close) => (stop = close) }, encodeNpy(floats([5000, WIDTH])));
  const rows = [];
  const log = (name) =>
    rows.push([
      name,
      file.requests.length,
      file.requests
        .splice(0)
        .reduce((sum, { length }) => sum + length, 0)
        .toLocaleString('en'),
    ]);
  const x = await openNpy(file.url);
  log('Opening');
  for (const index of ['100:110', '1000:1500, 1000:1500', '::500', ':, 7']) {
    await read(x, index);
    log(`\`${index}\``);
  }
  stop();
  return table(['Read', 'Requests', 'Bytes'], rows);
}

export async function timeStored() {
  return {
    ...(await timeFiles(scratchFolder())),
    writes: await timeWrites(join(scratchFolder(), 'written.npy')),
    zarr: await timeZarr(scratchFolder()),
    http: await countRequests(),
  };
}
