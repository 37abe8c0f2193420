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

export const ENGINES = ['JavaScript', 'add-on'];
const PEERS = ['stdlib', 'scijs', 'numpy-ts'];

function listLosses(results) {
  const losses = (engine, peer) =>
    results
      .filter(({ times }) => Array.isArray(times[peer]) && ratioOf(times[engine], times[peer]) > 1)
      .map(({ name }) => name);
  const pairs = [['add-on', 'NumPy'], ['JavaScript', 'NumPy'], ...PEERS.map((peer) => ['JavaScript', peer])];
  return pairs
    .map(([engine, peer]) => `- ${engine}, slower than ${peer}: ${losses(engine, peer).join('; ') || 'none'}.`)
    .join('\n');
}

/** Sets A and B, as multiples of NumPy's time. */
export function indexingTables(results) {
  const names = [...ENGINES, ...PEERS];
  const ratios = (name, sets, estimate) =>
    results
      .filter(({ set }) => sets.includes(set))
      .flatMap(({ times }) => ratioOf(times[name], times.NumPy, estimate) ?? []);
  const summary = (label, sets, reduce, estimate) => [
    label,
    ...names.map((name) => (ratios(name, sets).length > 0 ? formatRatio(reduce(ratios(name, sets, estimate))) : '–')),
  ];
  const summaries = [
    summary('**Geometric mean, A and B**', 'AB', geometricMean),
    summary('Geometric mean, A', 'A', geometricMean),
    summary('Geometric mean, B', 'B', geometricMean),
    summary('Worst workload', 'AB', (values) => Math.max(...values)),
    summary('Geometric mean, A and B, by median round', 'AB', geometricMean, median),
  ];
  const rows = results.map(({ set, name, times }) => [
    `${set}: ${name}`,
    formatTime(best(times.NumPy)),
    ...names.map((contender) => formatRatio(ratioOf(times[contender], times.NumPy), times[contender])),
  ]);
  const limits = results
    .filter(({ times }) => times.copy)
    .map(({ name, times }) => [
      name,
      formatTime(best(times.copy)),
      ...[...ENGINES, 'NumPy'].map((contender) => formatRatio(ratioOf(times[contender], times.copy))),
    ]);
  return {
    indexing: [
      table(["Multiple of NumPy's time", ...names], summaries),
      table(['Workload', 'NumPy', ...names], rows),
      listLosses(results),
    ].join('\n\n'),
    limit: table(['Workload', 'Plain copy', ...ENGINES, 'NumPy'], limits),
  };
}

/** Set C, as how many times faster than stdlib. */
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
