// Chooses the kernel that rearranges a box inside the module's memory. Strides here are those of its staged sides, in bytes.
import { type Axis, forEachBox, type Side, UNIT_AXIS } from './boxes.js';
import type { Workspace } from './workspace.js';
import { LONG_ENOUGH, MOST_OVERREAD } from './copy-thresholds.js';
import { DISTANCES, MOST_LOADS, NO_BYTE, TABLE_BYTES, VECTOR, WRITTEN, WRITTEN_LAST } from './shuffle-table.js';

export interface Rearranger {
  /** About how many vectors it loads for each element. */
  readonly cost: number;
  run(to: number, from: number): void;
}

/** Runs `kernel` for each combination of the axes that it does not loop over itself. */
const overOuter = (outer: readonly Axis[], kernel: Rearranger['run']): Rearranger['run'] => {
  const points = outer.map(() => UNIT_AXIS);
  return (to, from) => forEachBox(outer, points, to, from, kernel);
};

/** For a box whose two sides are contiguous along different axes, each long enough for a vector or nearly so. */
export function transposer(
  { kernels }: Workspace,
  box: readonly Axis[],
  bytes: number,
  hasGaps: boolean,
): Rearranger | undefined {
  const rest = [...box];
  const takeAxis = (side: Side, size: number): Axis => {
    const at = rest.findIndex((axis) => axis[side] === size * bytes && axis.size > 1);
    return at < 0 || size >= LONG_ENOUGH ? UNIT_AXIS : rest.splice(at, 1)[0];
  };
  const [innerColumns, innerRows] = [takeAxis('to', 1), takeAxis('from', 1)];
  const shorterRows = innerRows.size < innerColumns.size ? takeAxis('from', innerRows.size) : undefined;
  const outerColumns = takeAxis('to', innerColumns.size);
  const outerRows = shorterRows ?? takeAxis('from', innerRows.size);
  const [width, rows] = [innerColumns.size * outerColumns.size, innerRows.size * outerRows.size];
  const isPlane = outerColumns.size === 1 && outerRows.size === 1;
  // A row that is too wide to shuffle may still not fill a vector. Its columns then repeat, and the next row overwrites the excess.
  const mayOverrun = isPlane && width > MOST_LOADS && innerRows.to === width * bytes && !hasGaps;
  const columns = mayOverrun ? Math.max(width, VECTOR / bytes) : width;
  if (bytes >= VECTOR || Math.min(columns, rows) * bytes < VECTOR) return undefined;
  const rowAxes = [rows, innerRows.size, innerRows.to, outerRows.to];
  const columnAxes = [columns, innerColumns.size, innerColumns.from, outerColumns.from];
  return {
    // With two elements to a vector, JavaScript's tiles are quicker on a plain matrix.
    cost: bytes === 8 && box.length === 2 ? 1 : (bytes * columns) / (VECTOR * width),
    run: overOuter(rest, (to, from) => kernels.transpose(bytes, to, from, ...rowAxes, ...columnAxes)),
  };
}

/** Where each element of some axes is on both sides, with the first axis innermost. */
function listPlaces(axes: readonly Axis[]): Record<Side, number>[] {
  const places: Record<Side, number>[] = [];
  const points = axes.map(() => UNIT_AXIS);
  forEachBox(axes, points, 0, 0, (to, from) => places.push({ to, from }));
  return places;
}

/** The starts of the fewest vectors that hold some elements. */
function loadsFor(places: readonly Record<Side, number>[], bytes: number): number[] {
  const starts: number[] = [];
  for (const from of places.map((place) => place.from).sort((a, b) => a - b)) {
    if (starts.length === 0 || from + bytes > starts[starts.length - 1] + VECTOR) starts.push(from);
  }
  return starts;
}

/**
 * For any box in which the elements of one vector of the target come from a few vectors of the source. The axes are in the
 * target's order. Its vectors overrun into the next, so where the target `hasGaps`, they keep what is there.
 */
export function shuffler(
  { kernels, heap, at }: Workspace,
  box: readonly Axis[],
  bytes: number,
  hasGaps: boolean,
): Rearranger | undefined {
  // A vector holds the first few axes whole, and some steps along the next.
  let [whole, span] = [0, bytes];
  while (whole < box.length - 1 && span + (box[whole].size - 1) * box[whole].to <= VECTOR) {
    span += (box[whole].size - 1) * box[whole++].to;
  }
  const [along, rows = UNIT_AXIS, ...outer] = box.slice(whole);
  const placesOf = (size: number): Record<Side, number>[] =>
    listPlaces([...box.slice(0, whole), { size, to: along.to, from: along.from }]);
  let steps = Math.min(Math.floor((VECTOR - span) / along.to) + 1, along.size);
  let places = placesOf(steps);
  let loads = loadsFor(places, bytes);
  while (loads.length > MOST_LOADS || (along.size % steps > 0 && steps * Math.abs(along.from) > MOST_OVERREAD)) {
    if (steps === 1) return undefined;
    loads = loadsFor((places = placesOf((steps >>= 1))), bytes);
  }

  const count = Math.ceil(along.size / steps);
  const inLast = (places.length / steps) * (along.size - (count - 1) * steps);
  const table = new Uint8Array(TABLE_BYTES).fill(NO_BYTE, 0, DISTANCES);
  new Int32Array(table.buffer, DISTANCES).set(loads.map((start, i) => (i > 0 ? start - loads[0] : start)));
  places.forEach(({ to, from }, i) => {
    const load = loads.findLastIndex((start) => start <= from);
    for (let byte = 0; byte < bytes; byte++) {
      table[VECTOR * load + to + byte] = from - loads[load] + byte;
      table[WRITTEN + to + byte] = 0xff;
      table[WRITTEN_LAST + to + byte] = i < inLast ? 0xff : 0;
    }
  });
  const fixed = [count, steps * along.to, steps * along.from, rows.size, rows.to, rows.from, loads.length, +hasGaps];
  const runKernel = overOuter(outer, (to, from) => kernels.shuffle(to, from, ...fixed));
  return {
    cost: ((loads.length + (hasGaps ? 3 : 1)) * (count + 1) * steps) / (places.length * along.size),
    run(to, from) {
      heap.set(table, at.TABLE);
      runKernel(to, from);
    },
  };
}
