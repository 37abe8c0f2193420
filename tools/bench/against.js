// Races this checkout against a built checkout of an earlier commit, with no scope, to find what has become slower.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath, root, run, write } from '../shell.js';
import { geometricMean, median, race, racing, startContender } from './race.js';
import { formatRatio, table } from './tables.js';
import { SWEEP_DTYPES, sweepWorkloads, WORKLOADS } from './workloads.js';

const ENGINES = [
  { name: 'Add-on', engine: 'native' },
  { name: 'WebAssembly, Node', engine: 'wasm' },
  { name: 'JavaScript, Node', engine: 'javascript' },
  { name: 'WebAssembly, Chromium', engine: 'wasm', isInChromium: true },
  { name: 'JavaScript, Chromium', engine: 'javascript', isInChromium: true },
];

/** Many short turns, so that both sides of each meet the same load on the machine. */
const IN_PAIRS = { rounds: 11, seconds: 0.004, warmUp: 0.06 };

/** A workload over this ratio is raced in more pairs of processes, since where memory and code fall differs by process. */
const SUSPECT = 1.05;
const PAIRS = 3;

const LISTED = 1.1;

export const SWEPT = [32, 256, 999].flatMap((side) =>
  SWEEP_DTYPES.flatMap((dtype) =>
    sweepWorkloads(side, dtype).map((workload) => ({
      ...workload,
      set: 'Sweep',
      name: `${workload.name}, ${side}² ${dtype}`,
    })),
  ),
);

/** Copies the benchmark to where `ndkit` means the other checkout's. Set E would not load there. */
function copyBenchmark(checkout) {
  const tools = join(checkout, 'tools/later');
  for (const path of ['bench', 'delivery', 'testing', 'shell.js']) {
    cpSync(join(root, 'tools', path), join(tools, path), { recursive: true });
  }
  write(join(tools, 'bench/programs.js'), 'export const SET_E = [];\n');
  return join(tools, 'bench');
}

/** Puts a contender's main thread on the first core, once its other threads have started. Cores can differ in their load. */
async function pin({ ask, pid }) {
  await ask({ workload: WORKLOADS[0] });
  if (findOnPath('taskset')) run('taskset', ['-p', '-c', '0', String(pid)]);
}

/** Adds a ratio to each result that both sides can run. */
function racePair(results, { engine, isInChromium }, folder) {
  const start = (name, file, from) =>
    isInChromium
      ? startContender(name, 'chromium', `${file}:${engine}`, from)
      : startContender(name, file, engine, from);
  return racing([start('now', 'ndkit'), start('earlier', 'earlier', folder)], async (pair) => {
    if (!isInChromium) for (const contender of pair) await pin(contender);
    for (const { workload, ratios } of results) {
      const { now, earlier } = await race(pair, workload, IN_PAIRS);
      if (Array.isArray(earlier)) ratios.push(median(now.map((seconds, round) => seconds / earlier[round])));
    }
  });
}

async function raceOn(engine, workloads, folder) {
  console.error(`Racing on ${engine.name}`);
  const results = workloads.map((workload) => ({ workload, ratios: [] }));
  await racePair(results, engine, folder);
  const suspects = results.filter(({ ratios }) => ratios[0] > SUSPECT);
  for (let pair = 1; pair < PAIRS && suspects.length > 0; pair++) await racePair(suspects, engine, folder);
  return results
    .filter(({ ratios }) => ratios.length > 0)
    .map(({ workload, ratios }) => ({ ...workload, engine: engine.name, ratios, ratio: median(ratios) }));
}

/** Chromium runs only the sets of whole lines and of calls. */
export async function raceAgainst(checkout, workloads) {
  const folder = copyBenchmark(checkout);
  const results = [];
  for (const engine of ENGINES) {
    const chosen = workloads.filter(({ kind }) => !engine.isInChromium || kind === 'line');
    results.push(...(await raceOn(engine, chosen, folder)));
  }
  const cell = (set, { name }) => {
    const ratios = results.filter((result) => result.set === set && result.engine === name).map(({ ratio }) => ratio);
    return ratios.length > 0 ? [geometricMean(ratios), Math.max(...ratios)].map(formatRatio).join(' / ') : '–';
  };
  const commit = run('git', ['rev-parse', '--short', 'HEAD'], { cwd: checkout }).trim();
  return {
    against: table(
      [`Multiple of \`${commit}\`'s time: mean / worst`, ...ENGINES.map(({ name }) => name)],
      [...new Set(results.map(({ set }) => set))].map((set) => [set, ...ENGINES.map((engine) => cell(set, engine))]),
    ),
    slower: table(
      [`Over ${LISTED} times, of ${results.length.toLocaleString('en')} races`, 'Engine', 'Each pair of processes'],
      results
        .filter(({ ratio }) => ratio > LISTED)
        .map(({ set, name, engine, ratios }) => [`${set}: ${name}`, engine, ratios.map(formatRatio).join(', ')]),
    ),
  };
}
