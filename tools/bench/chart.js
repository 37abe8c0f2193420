import { formatRatio, ratioOf } from './tables.js';

const SERIES = [
  ['add-on', '#0b7285'],
  ['WebAssembly', '#7048e8'],
  ['JavaScript', '#e8890c'],
];
const [WIDTH, LEFT, TOP, ROW] = [800, 210, 64, 42];
const TICKS = [1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8, 16];

const xOf = (ratio) => LEFT + (Math.log2(ratio) + 5.6) * 54;
const text = (x, y, content, anchor = 'middle') =>
  `<text x="${x.toFixed(0)}" y="${y}" text-anchor="${anchor}">${content}</text>`;

/** Bars from NumPy's time, on a logarithmic scale: left is faster. */
export function renderChart(results) {
  const bottom = TOP + ROW * results.length;
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${xOf(tick).toFixed(0)} ${TOP}V${bottom}" stroke="${tick === 1 ? '#222' : '#ddd'}"/>${text(xOf(tick), TOP - 8, tick < 1 ? `1/${1 / tick}` : tick)}`,
  );
  const bars = results.flatMap(({ name, times }, row) => [
    text(LEFT - 30, TOP + ROW * row + 25, name.replaceAll('<', '&lt;'), 'end'),
    ...SERIES.map(([engine, colour], i) => {
      const ratio = ratioOf(times[`${engine} scoped`], times.NumPy);
      if (ratio === undefined) return '';
      const [from, to, y] = [xOf(1), xOf(ratio), TOP + ROW * row + 3 + 12 * i];
      const label = text(to + (ratio < 1 ? -4 : 4), y + 10, formatRatio(ratio), ratio < 1 ? 'end' : 'start');
      return `<path d="M${from.toFixed(0)} ${y}H${to.toFixed(0)}v11H${from.toFixed(0)}z" fill="${colour}"/>${label}`;
    }),
  ]);
  const legend = SERIES.map(
    ([engine, colour], i) =>
      `<path d="M${490 + 100 * i} 14h12v12h-12z" fill="${colour}"/>${text(507 + 100 * i, 24, engine, 'start')}`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 12}" font-family="sans-serif" font-size="12" role="img">`,
    '<rect width="100%" height="100%" fill="white"/>',
    text(LEFT, 24, "In a scope, over NumPy's time (left is faster)", 'start'),
    ...legend,
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
