// The tables that take in several sets: the headline, the programs, and the survey's losses.
import { geometricMean } from './race.js';
import { best, formatRatio, formatTime, ratioOf, table, within } from './tables.js';

const PLACES = ['add-on', 'WebAssembly', 'Chromium WebAssembly', 'JavaScript', 'Chromium JavaScript'];
const HEADINGS = ['Add-on', 'WebAssembly, Node', 'WebAssembly, Chromium', 'JavaScript, Node', 'JavaScript, Chromium'];
const SCOPED = ' scoped';

const worst = (ratios) => Math.max(...ratios);
const ninthDecile = (ratios) => ratios.toSorted((a, b) => a - b)[Math.floor(0.9 * ratios.length)];

const overNumPy = () => 'NumPy';
const overRowMajor = () => 'NumPy, row-major';
const overLoop = (place) => (place.startsWith('Chromium') ? 'Chromium loop' : 'loop');

/** A cell for each place, with each of some statistics of the results' ratios. */
function cellsOf(results, suffix, statistics, peerOf = overNumPy) {
  return PLACES.map((place) => {
    const ratios = results.flatMap(({ times }) => ratioOf(times[place + suffix], times[peerOf(place)]) ?? []);
    return ratios.length > 0 ? statistics.map((statistic) => formatRatio(statistic(ratios))).join(' / ') : '–';
  });
}

function groupedBy(results, keyOf) {
  const keys = [...new Set(results.map(keyOf))];
  return keys.map((key) => [key, results.filter((result) => keyOf(result) === key)]);
}

const eachPassOf = (results) => results[0].passes.map((_, i) => results.map(({ passes }) => ({ times: passes[i] })));

const SPREAD = [geometricMean, ninthDecile, worst];

/** Each row's label and set, and then what `cellsOf` takes. */
const HEADLINE = [
  ['Whole lines (C), in a scope: mean / worst', 'C', SCOPED, [geometricMean, worst]],
  ['Whole lines (C), with no scope', 'C', '', [geometricMean, worst]],
  ['Large calls (D), in a scope: mean / ninth decile / worst', 'D large', SCOPED, SPREAD],
  ['Large calls (D), over NumPy with a row-major result', 'D large', SCOPED, SPREAD, overRowMajor],
  ['Small calls (D), with no scope', 'D small', '', SPREAD],
  ['Programs (E), in a scope: mean', 'E', SCOPED, [geometricMean]],
  ['Programs (E), in a scope, after running for a second', 'E warm', SCOPED, [geometricMean]],
  ['Programs (E), with no scope', 'E', '', [geometricMean]],
  ["Programs (E), in a scope, over a hand-written loop's time", 'E', SCOPED, [geometricMean], overLoop],
];

export function headlineTables(results) {
  const [lines, large, small, programs] = ['C', 'D large', 'D small', 'E'].map((set) => within(results, set));
  const transposed = large.filter(({ layout }) => layout === 'transposed');
  const eachOf = (chosen, suffix) =>
    table(
      ['Workload', 'NumPy', ...HEADINGS],
      chosen.map((result) => [
        result.name,
        formatTime(best(result.times.NumPy)),
        ...cellsOf([result], suffix, [worst]),
      ]),
    );
  const meansBy = (heading, chosen, keyOf, suffix, ...lastRows) =>
    table(
      [heading, ...HEADINGS],
      [
        ...groupedBy(chosen, keyOf).map(([key, group]) => [key, ...cellsOf(group, suffix, [geometricMean, worst])]),
        ...lastRows,
      ],
    );
  /** A floor is the sum of some contenders' times. Where a workload has none, or ndkit beats it, ndkit's own time stands for it. */
  const floorOf = (chosen, parts, place, statistics = SPREAD, peer = 'NumPy') => {
    const ours = chosen.map(({ times }) => ratioOf(times[place], times[peer]));
    const sumOf = (times) => parts.reduce((sum, part) => sum + (ratioOf(times[part], times[peer]) ?? Infinity), 0);
    const floors = chosen.map(({ times }, i) => Math.min(ours[i], sumOf(times)));
    return [floors, ours].map((ratios) => statistics.map((statistic) => formatRatio(statistic(ratios))).join(' / '));
  };
  return {
    barest: table(
      ["Multiple of NumPy's time: mean / ninth decile / worst", 'The floor', 'ndkit'],
      [
        [
          'Large calls on the add-on: its loops, and detaching the result',
          ...floorOf(large, ['add-on kernels'], `add-on${SCOPED}`),
        ],
        ['Large calls in JavaScript: tailored loops', ...floorOf(large, ['tailored'], `JavaScript${SCOPED}`)],
        [
          "Programs in JavaScript, over a hand-written loop's time: a tailored loop for each step",
          ...floorOf(programs, ['tailored'], `JavaScript${SCOPED}`, [geometricMean], 'loop'),
        ],
        [
          'Large calls on WebAssembly: copying in and out',
          ...floorOf(large, ['barest copied'], `WebAssembly${SCOPED}`),
        ],
        [
          "The same, plus the add-on's time for the call",
          ...floorOf(large, ['barest copied', `add-on${SCOPED}`], `WebAssembly${SCOPED}`),
        ],
        ['Small calls: a new result, and one pass', ...floorOf(small, ['barest fresh'], 'JavaScript')],
        ['The same, in Chromium', ...floorOf(small, ['Chromium barest fresh'], 'Chromium JavaScript')],
      ],
    ),
    headline: table(
      ["Multiple of NumPy's time", ...HEADINGS],
      HEADLINE.map(([label, set, ...how]) => [label, ...cellsOf(within(results, set), ...how)]),
    ),
    passes: table(
      ["Multiple of NumPy's time", 'Pass', ...HEADINGS],
      HEADLINE.flatMap(([label, set, ...how]) =>
        eachPassOf(within(results, set)).map((pass, i) => [i === 0 ? label : '', i + 1, ...cellsOf(pass, ...how)]),
      ),
    ),
    programs: table(
      ['Program', 'NumPy', ...HEADINGS, 'Loop, Node', 'Loop, Chromium'],
      programs.map((result) => [
        result.name,
        formatTime(best(result.times.NumPy)),
        ...cellsOf([result], SCOPED, [worst]),
        ...['loop', 'Chromium loop'].map((name) => formatRatio(ratioOf(result.times[name], result.times.NumPy))),
      ]),
    ),
    scoped: eachOf([...lines, ...within(results, 'B').filter(({ kind }) => kind === 'gather')], SCOPED),
    layouts: meansBy('Large calls, by layout', large, ({ layout }) => layout, SCOPED, [
      'transposed, over NumPy with a row-major result',
      ...cellsOf(transposed, SCOPED, [geometricMean, worst], overRowMajor),
    ]),
    large: meansBy('Large calls, in a scope', large, ({ routine }) => routine, SCOPED),
    small: meansBy('Small calls, with no scope', small, ({ routine }) => routine, ''),
  };
}

export const floorsTable = (results) =>
  table(
    ['With no ndkit', "NumPy's whole job", 'Node', 'Chromium', "ndkit's whole job, in Node", 'On'],
    results.map(({ name, place, times }) => [
      name,
      formatTime(best(times.NumPy)),
      ...['loop', 'Chromium loop', place].map((contender) => formatRatio(ratioOf(times[contender], times.NumPy))),
      place.replace(' scoped', ', in a scope'),
    ]),
  );

/** A column is a function of `of`, which gives a contender's ratio. Each of `peers` adds a row of means over that contender's time. */
function floorsBeside(results, columns, peers) {
  const ratiosOver = (peer) =>
    Object.values(columns).map((column) =>
      results.map(({ times }) => column((name) => ratioOf(times[name], times[peer]))),
    );
  const rowOf = (label, peer, pick) => [label, ...ratiosOver(peer).map((column) => formatRatio(pick(column)))];
  return table(
    ['Workload', ...Object.keys(columns)],
    [
      ...results.map(({ name }, i) => rowOf(name, 'NumPy', (column) => column[i])),
      ...Object.entries(peers).map(([peer, label]) => rowOf(`**${label}**`, peer, geometricMean)),
    ],
  );
}

/** Set C beside its floors. WebAssembly may leave a line to JavaScript, so its floors are never above the bare loop's. */
export function bareLinesTable(results) {
  const loop = (of) => of(`bare loop${SCOPED}`);
  const columns = {
    'A bare loop': (of) => of('bare loop'),
    'The same, once a scope has run': loop,
    'ndkit in JavaScript': (of) => of(`JavaScript${SCOPED}`),
    'Copying in and out': (of) => Math.min(loop(of), of('barest copied')),
    "The same, plus the add-on's time": (of) => Math.min(loop(of), of('barest copied') + of(`add-on${SCOPED}`)),
    'ndkit on WebAssembly': (of) => of(`WebAssembly${SCOPED}`),
  };
  return floorsBeside(results, columns, { NumPy: 'Geometric mean' });
}

export function bareProgramsTable(results) {
  const columns = {
    "The add-on's loops alone": (of) => of('add-on kernels'),
    'ndkit on the add-on': (of) => of(`add-on${SCOPED}`),
    'Copying in and out': (of) => of('barest copied'),
    "The same, plus the add-on's time": (of) => of('barest copied') + of(`add-on${SCOPED}`),
    'ndkit on WebAssembly': (of) => of(`WebAssembly${SCOPED}`),
  };
  return floorsBeside(results, columns, { NumPy: 'Geometric mean', loop: "The same, over a hand-written loop's time" });
}
