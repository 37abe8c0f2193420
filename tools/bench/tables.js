// Turns timings into Markdown. A timing is a contender's seconds for one call in each round.
import { geometricMean, median } from './race.js';

/** Other work on the machine only ever adds time, so the fastest round is the best estimate. */
export const best = (rounds) => Math.min(...rounds);

export const ratioOf = (rounds, peer, estimate = best) =>
  Array.isArray(rounds) ? estimate(rounds) / estimate(peer) : undefined;

export function formatRatio(ratio, missing = '–') {
  return ratio === undefined ? missing : ratio < 9.995 ? ratio.toFixed(2) : ratio.toFixed(0);
}

export function formatTime(seconds) {
  const [scale, unit] = seconds < 1e-6 ? [1e9, 'ns'] : seconds < 1e-3 ? [1e6, 'µs'] : [1e3, 'ms'];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}

export function table(heading, rows) {
  const rule = heading.map((_, column) => (column === 0 ? '---' : '--:'));
  return [heading, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const within = (results, ...sets) => results.filter(({ set }) => sets.includes(set));

export const ENGINES = ['add-on', 'WebAssembly', 'JavaScript'];
export const PEERS = ['stdlib', 'scijs', 'numpy-ts'];

function listLosses(results) {
  const names = (isLoss) =>
    results
      .filter(({ times }) => isLoss(times))
      .map(({ name }) => `\`${name}\``)
      .join('; ') || 'none';
  const losesTo = (peer, engines) => (times) =>
    Array.isArray(times[peer]) && engines.every((engine) => !(ratioOf(times[engine], times[peer]) <= 1));
  return [
    `- Slower than NumPy on every engine: ${names(losesTo('NumPy', ENGINES))}.`,
    ...PEERS.map(
      (peer) =>
        `- Slower than ${peer} on every engine: ${names(losesTo(peer, ENGINES))}. In JavaScript: ${names(losesTo(peer, ['JavaScript']))}.`,
    ),
  ].join('\n');
}

/** Sets A to C with no scope, as multiples of NumPy's time. */
export function indexingTables(results) {
  const names = [...ENGINES, ...PEERS];
  const summary = (label, sets, reduce, estimate) => [
    label,
    ...names.map((name) => {
      const ratios = within(results, ...sets).flatMap(({ times }) => ratioOf(times[name], times.NumPy, estimate) ?? []);
      return ratios.length > 0 ? formatRatio(reduce(ratios)) : '–';
    }),
  ];
  const worst = (values) => Math.max(...values);
  const versus = (base, contenders, chosen) =>
    table(
      ['Workload', base === 'copy' ? 'Plain copy' : base, ...contenders],
      chosen.map(({ name, times }) => [
        name,
        formatTime(best(times[base])),
        ...contenders.map((contender) => formatRatio(ratioOf(times[contender], times[base]), times[contender])),
      ]),
    );
  return {
    summary: table(
      ["Multiple of NumPy's time", ...names],
      [
        summary('**Set C: geometric mean**', 'C', geometricMean),
        summary('Set C: worst', 'C', worst),
        summary('**Sets A and B: geometric mean**', 'AB', geometricMean),
        summary('Sets A and B: worst', 'AB', worst),
        summary('All: geometric mean', 'ABC', geometricMean),
        summary('All: geometric mean by median round', 'ABC', geometricMean, median),
      ],
    ),
    lines: versus('NumPy', names, within(results, 'C')),
    indexing: versus('NumPy', names, within(results, 'A', 'B')),
    losses: listLosses(results),
    limit: versus(
      'copy',
      [...ENGINES, 'NumPy'],
      results.filter(({ times }) => times.copy),
    ),
  };
}

/** Every contender, as a multiple of NumPy's time. */
export function ratiosTable(results) {
  const names = Object.keys(results[0]?.times ?? {}).filter((name) => name !== 'NumPy');
  const ratiosOf = ({ times }) => names.map((name) => ratioOf(times[name], times.NumPy));
  const means = names.map((_, i) => geometricMean(results.map((result) => ratiosOf(result)[i])));
  return table(
    ['Workload', 'NumPy', ...names],
    [
      ...results.map((result) => [
        result.name,
        formatTime(best(result.times.NumPy)),
        ...ratiosOf(result).map((ratio) => formatRatio(ratio)),
      ]),
      ['**Geometric mean**', '', ...means.map((mean) => formatRatio(mean))],
    ],
  );
}

export function mapSentence({ times, inputs }) {
  return `\`map(x, (value) => value < 0)\` takes ${formatTime(best(times.JavaScript) / inputs.x.shape[0])} an element, on any engine.`;
}

/** The functions that only stdlib has too, as how many times faster than stdlib. */
export function routinesTable(results) {
  const speedups = results.map(({ times }) => ratioOf(times.stdlib, times.ndkit));
  const rows = results.map(({ name, times }, i) => [
    name,
    formatTime(best(times.stdlib)),
    formatTime(best(times.ndkit)),
    formatRatio(speedups[i]),
  ]);
  return table(
    ['Function', 'stdlib', 'ndkit', 'Times faster'],
    [...rows, ['**Geometric mean**', '', '', formatRatio(geometricMean(speedups))]],
  );
}
