// Races this checkout against a built checkout of an earlier commit, with no scope, to find what has become slower.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath, root, run, write } from '../shell.js';
import { geometricMean, median, race, racing, sharesOf, startContender } from './race.js';
import { formatRatio, table } from './tables.js';
import { SWEEP_DTYPES, sweepWorkloads, WORKLOADS } from './workloads.js';

const ENGINES = [
  { name: 'Add-on', engine: 'native' },
  { name: 'WebAssembly, Node', engine: 'wasm' },
  { name: 'JavaScript, Node', engine: 'javascript' },
  { name: 'WebAssembly, Chromium', engine: 'wasm', isInChromium: true },
  { name: 'JavaScript, Chromium', engine: 'javascript', isInChromium: true },
];

/** Many short turns, so that all sides meet the same load on the machine. */
const IN_TURNS = { rounds: 11, seconds: 0.004, warmUp: 0.06 };

/** A short turn has a garbage collection in it or none, by chance. These are long enough to have several each. */
const IN_LONG_TURNS = { rounds: 5, seconds: 0.04, warmUp: 0.06 };

/** A workload over this ratio is raced again in new processes, since where memory and code fall differs by process. */
const SLOWER = 1.05;

/** How many times suspects are raced again, and then those that are still slower. */
const REMATCHES = [3, 9];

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

/** Today's side goes through the same contender as the earlier commit, so that both prepare their memory alike. */
function startSide(name, { engine, isInChromium }, folder) {
  const file = name === 'floor' ? 'bulk' : 'earlier';
  const from = name === 'now' || name === 'floor' ? undefined : folder;
  return isInChromium
    ? startContender(name, 'chromium', `${file}:${engine}`, from)
    : startContender(name, file, engine, from);
}

/** Starts the sides and then the earlier commit, and gives what `judge` makes of each workload that this can run. */
function raceSides(sides, workloads, engine, folder, turns, judge = (ratios) => ratios) {
  const started = [...sides, 'earlier'].map((name) => startSide(name, engine, folder));
  return racing(started, async (contenders) => {
    if (!engine.isInChromium) for (const contender of contenders) await pin(contender);
    const results = new Map();
    for (const workload of workloads) {
      const times = await race(contenders, workload, turns);
      if (!Array.isArray(times.earlier)) continue;
      if (!times.now || Object.values(times).includes('wrong')) throw new Error(`${workload.name} no longer works.`);
      const ratioOf = (turnTimes) => median(turnTimes.map((seconds, round) => seconds / times.earlier[round]));
      const ratios = Object.fromEntries(Object.entries(times).map(([side, turnTimes]) => [side, ratioOf(turnTimes)]));
      results.set(workload, await judge(ratios, contenders));
    }
    return results;
  });
}

/** A suspect's ratio was picked for being high, so only its later races count. Their control is the earlier commit again. */
async function raceOn(engine, workloads, folder) {
  console.error(`Racing on ${engine.name}`);
  const first = await raceSides(['now'], workloads, engine, folder, IN_TURNS);
  const results = new Map([...first].map(([workload, { now }]) => [workload, { ratio: now }]));
  const listSlower = () => [...results.keys()].filter((workload) => results.get(workload).ratio > SLOWER);
  for (const count of REMATCHES) {
    const suspects = listSlower();
    const rematches = [];
    while (suspects.length > 0 && rematches.length < count) {
      rematches.push(await raceSides(['now', 'control'], suspects, engine, folder, IN_LONG_TURNS));
    }
    for (const workload of suspects) {
      const [now, control] = ['now', 'control'].map((side) => rematches.map((ratios) => ratios.get(workload)[side]));
      console.error(`${workload.name}: ${now.map(formatRatio).join(', ')}`);
      results.set(workload, { ratio: median(now), now, control });
    }
  }
  const explain = async ({ floor }, [today]) => ({ floor, shares: await sharesOf(today) });
  const explained = await raceSides(['now', 'floor'], listSlower(), engine, folder, IN_LONG_TURNS, explain);
  return [...results].map(([workload, result]) => ({
    ...workload,
    engine: engine.name,
    ...result,
    ...explained.get(workload),
  }));
}

const formatShares = (shares) => shares.map(([name, share]) => `${name} ${Math.round(100 * share)}%`).join(', ');

const formatSpread = (ratios) =>
  `${formatRatio(median(ratios))} (${[Math.min(...ratios), Math.max(...ratios)].map(formatRatio).join(' to ')})`;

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
      [
        `Over ${SLOWER} times, of ${results.length.toLocaleString('en')} races and ${results.filter(({ now }) => now).length} suspects`,
        'Engine',
        'Median (range)',
        'The control',
        'The floor',
        "Today's profile",
      ],
      results
        .filter(({ ratio }) => ratio > SLOWER)
        .map(({ set, name, engine, now, control, floor, shares }) => [
          `${set}: ${name}`,
          engine,
          ...[now, control].map(formatSpread),
          floor ? formatRatio(floor) : '–',
          formatShares(shares),
        ]),
    ),
  };
}
