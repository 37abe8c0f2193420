// Sizes and layouts other than the main workloads', to find cliffs.
import { SET_C } from './lines.js';
import { geometricMean, race, racing, startContender, startEngines } from './race.js';
import { ENGINES, best, formatRatio, formatTime, ratioOf, table } from './tables.js';
import { SWEEP_DTYPES, SWEEP_SIDES, sweepWorkloads } from './workloads.js';

/** From this side on, setting a workload up takes seconds, so only these layouts run. */
const HUGE_SIDE = 8000;
const HUGE_LAYOUTS = ['window', 'transpose', 'select'];

const QUICK = { rounds: 5, seconds: 0.01 };

async function sweepSizes(contenders) {
  const results = [];
  for (const side of SWEEP_SIDES) {
    console.error(`Sweeping ${side}²`);
    for (const dtype of SWEEP_DTYPES) {
      for (const workload of sweepWorkloads(side, dtype).filter(
        ({ name }) => side < HUGE_SIDE || HUGE_LAYOUTS.includes(name),
      )) {
        const times = await race(contenders, workload, side > 3000 ? { rounds: 2, seconds: 0.001 } : QUICK);
        results.push({ side, dtype, name: workload.name, times });
      }
    }
  }
  const cell = (group) =>
    group.length === 0
      ? '–'
      : ENGINES.map((engine) =>
          formatRatio(geometricMean(group.map(({ times }) => ratioOf(times[engine], times.NumPy)))),
        ).join(' / ');
  const by = (key, values) =>
    table(
      ['Elements', ...values],
      SWEEP_SIDES.map((side) => [
        `${side}²`,
        ...values.map((value) => cell(results.filter((result) => result.side === side && result[key] === value))),
      ]),
    );
  return [
    by(
      'name',
      sweepWorkloads(1).map(({ name }) => name),
    ),
    by('dtype', SWEEP_DTYPES),
  ].join('\n\n');
}

async function findTakeover(contenders) {
  const rows = [];
  for (const side of [6, 8, 11, 16, 23, 32, 45]) {
    const ratios = [];
    for (const workload of ['uint8', 'float64'].flatMap((dtype) => sweepWorkloads(side, dtype))) {
      const times = await race(contenders, workload, QUICK);
      ratios.push(ratioOf(times['add-on'], times.JavaScript));
    }
    rows.push([side * side, formatRatio(geometricMean(ratios))]);
  }
  return table(['Elements', "Add-on's time over JavaScript's"], rows);
}

/** On a virtual machine, a process's first huge pages can take ten times as long as its later ones. */
const SETTLED = { rounds: 5, seconds: 0.01, warmUp: 1 };

const GROWN_LINES = ['clamp', 'topk'];

/** A line of set C, on a square of another size. */
function grown(id, side) {
  const line = SET_C.find((candidate) => candidate.id === id);
  const [[name, input]] = Object.entries(line.inputs);
  return { ...line, inputs: { [name]: { ...input, shape: [side, side] } } };
}

/** Each size gets new processes, so that their peak memory is that of one workload. */
async function measureGrowth() {
  const rows = [];
  for (const name of ['transpose', 'select', ...GROWN_LINES]) {
    for (const side of [1000, 3163, 9999]) {
      const workload =
        sweepWorkloads(side, 'float32').find((candidate) => candidate.name === name) ?? grown(name, side);
      const cells = await racing(startEngines(), async (contenders) => {
        const times = await race(contenders, workload, SETTLED);
        const peaks = await Promise.all(contenders.map(({ ask }) => ask({ calls: 1 })));
        return contenders.flatMap((contender, i) => [
          formatTime(best(times[contender.name])),
          `${Math.round(peaks[i].peakBytes / 1e6)} MB`,
        ]);
      });
      rows.push([`${name}, ${side}²`, `${Math.round((4 * side * side) / 1e6)} MB`, ...cells]);
    }
  }
  return table(['float32', 'Array', ...ENGINES.flatMap((engine) => [engine, 'Peak'])], rows);
}

export async function sweep() {
  return {
    takeover: await racing(
      [startContender('JavaScript', 'ndkit', 'javascript'), startContender('add-on', 'ndkit', 'always')],
      findTakeover,
    ),
    growth: await measureGrowth(),
    sweep: await racing([startContender('NumPy', 'numpy'), ...startEngines()], sweepSizes),
  };
}
