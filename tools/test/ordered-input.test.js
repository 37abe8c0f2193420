// Sorts and searches take short cuts through lines that rise, fall or stay level. Expected values come from Array's stable sort.
import test from 'tape';
import * as nd from 'ndkit';
import { expectList, forSeeds } from 'ndkit-tools/testing';

const TRENDS = [(i) => i, (i) => -i, (i, length) => -Math.abs(i - length / 2), () => 0];
const DTYPES = ['int16', 'int32', 'uint32', 'int64', 'uint64', 'float32', 'float64'];

/** NaN is the greatest, and the two zeros tie. */
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : Number.isNaN(a) - Number.isNaN(b));

const orderOf = (line, descending) =>
  [...line.keys()].sort((a, b) => (descending ? compare(line[b], line[a]) : compare(line[a], line[b])));

/** A line with a trend through zero, perhaps in steps, and perhaps with a stray element that breaks it. */
function drawLine(random, length, dtype) {
  const [trend, level] = [random.pick(TRENDS), random.pick([1, 1, 2, 50])];
  const shift = dtype.startsWith('u') ? -length : Math.floor(trend(length >> 1, length) / level);
  const line = Array.from({ length }, (_, i) => Math.floor(trend(i, length) / level) - shift + 0);
  const least = dtype.startsWith('u') ? 0 : -30_000;
  const strays = dtype.startsWith('float') ? [NaN, NaN, -0, 0, Infinity, -Infinity] : [0, least, 30_000];
  const middle = length >> 1;
  const disturb = (at, chance) => {
    if (random.chance(chance)) line[at] = random.pick([...strays, random.pick(line), line.at(at - 1)]);
  };
  for (const at of [middle, Math.min(middle + 1, length - 1), random.between(0, length - 1)]) disturb(at, 0.12);
  // A stray element at either end misleads the choice of where to start.
  for (const at of [0, length - 1]) disturb(at, 0.25);
  // These differ only in their low words, and a double could not tell them apart.
  return dtype.endsWith('int64') ? line.map((value) => 2n ** 60n + BigInt(value)) : line;
}

/** Lines of one length, as the rows of a view that starts inside its buffer. */
function drawRows(random, lengths) {
  const [length, dtype] = [random.pick(lengths), random.pick(DTYPES)];
  const all = Array.from({ length: random.pick([2, 4, length < 1000 ? 10 : 2]) }, () =>
    drawLine(random, length, dtype),
  );
  return [nd.get(nd.array(all, { dtype }), '1:'), all.slice(1), length];
}

test('argsort, sort and topk keep equal elements in their order, with NaN last', (t) => {
  forSeeds(t, 250, 'orders', (random) => {
    const [x, lines, length] = drawRows(random, [1, 2, 9, 41, 65, 66, 700, 3000]);
    const descending = random.chance(0.5);
    const orders = lines.map((line) => orderOf(line, descending));
    const sorted = lines.map((line, row) => orders[row].map((i) => line[i]));
    const count = Math.min(random.pick([1, 3, 8, 40, length - 1, length]), length);
    const firsts = orders.map((order) => order.slice(0, count));
    expectList(() => nd.argsort(x, { descending }), orders.flat(), 'argsort');
    expectList(() => nd.sort(x, { descending }), sorted.flat(), 'sort');
    expectList(() => nd.topk(x, count, { largest: descending }).indices, firsts.flat(), `top ${count}`);
  });
  t.end();
});

test('argmax and argmin give the first extreme, or the first NaN', (t) => {
  forSeeds(t, 250, 'searches', (random) => {
    const [rows, forward] = drawRows(random, [9, 32, 33, 70, 300, 3000, 20_000]);
    const isReversed = random.chance(0.3);
    const [x, lines] = isReversed
      ? [nd.get(rows, ':, ::-1'), forward.map((line) => line.toReversed())]
      : [rows, forward];
    for (const [find, sign] of [
      [nd.argmax, 1],
      [nd.argmin, -1],
    ]) {
      const firstBest = (line) =>
        line.reduce((best, value, i) => (sign * compare(value, line[best]) > 0 ? i : best), 0);
      const expected = lines.map((line) => (line.includes(NaN) ? line.findIndex(Number.isNaN) : firstBest(line)));
      expectList(() => find(x, { axis: 1 }), expected, find.name);
    }
  });
  t.end();
});
