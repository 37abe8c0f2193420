// Each workload is data, so that every contender does the same work. An operand is an array of a `shape` and `dtype`,
// seen through an `index` (a term is an integer, null, or [start, stop, step]) and then transposed by `axes`.

const range = (start, stop, step = null) => [start, stop, step];
const back = range(null, null, -1);
const second = range(null, null, 2);
const middle = [range(512, 1536), range(512, 1536)];
const video = { shape: [1080, 1920, 4], dtype: 'uint8' };
const cube = { shape: [64, 64, 64], index: [range(1, -1), second, 3] };
const million = { shape: [1e6] };

/** `bytes` is how much the workload writes, for the comparison with a plain memory copy. */
// prettier-ignore
export const WORKLOADS = [
  { set: 'A', name: 'view of 64³', kind: 'view', source: cube },
  { set: 'A', name: 'assign 4×4 into 16×16', kind: 'assign', source: { shape: [4, 4] }, target: { shape: [16, 16], index: [range(4, 8), range(4, 8)] } },
  { set: 'A', name: 'copy a 1024² window', kind: 'assign', source: { shape: [2048, 2048], index: middle }, target: { shape: [1024, 1024] }, bytes: 8 * 1024 ** 2 },
  { set: 'A', name: 'copy [::2, ::2], float32', kind: 'assign', source: { shape: [2048, 2048], dtype: 'float32', index: [second, second] }, target: { shape: [1024, 1024], dtype: 'float32' }, bytes: 4 * 1024 ** 2 },
  { set: 'A', name: 'copy [::-1, ::-1]', kind: 'assign', source: { shape: [1024, 1024], index: [back, back] }, target: { shape: [1024, 1024] }, bytes: 8 * 1024 ** 2 },
  { set: 'A', name: 'transpose 2000²', kind: 'assign', source: { shape: [2000, 2000], axes: [1, 0] }, target: { shape: [2000, 2000] }, bytes: 8 * 2000 ** 2 },
  { set: 'A', name: 'broadcast a row', kind: 'assign', source: { shape: [1024] }, target: { shape: [1024, 1024] }, bytes: 8 * 1024 ** 2 },
  { set: 'A', name: 'RGBA to BGR', kind: 'assign', source: { ...video, index: [null, null, range(2, null, -1)] }, target: { shape: [1080, 1920, 3], dtype: 'uint8' }, bytes: 1080 * 1920 * 3 },
  { set: 'A', name: 'HWC to CHW float32', kind: 'assign', source: { shape: [1080, 1920, 3], dtype: 'uint8', axes: [2, 0, 1] }, target: { shape: [3, 1080, 1920], dtype: 'float32' }, bytes: 1080 * 1920 * 12 },
  { set: 'A', name: 'fill alpha', kind: 'fill', target: { ...video, index: [null, null, 3] }, bytes: 1080 * 1920 },
  { set: 'A', name: 'fill a 1024² window', kind: 'fill', target: { shape: [2048, 2048], index: middle }, bytes: 8 * 1024 ** 2 },
  { set: 'B', name: 'view by bracket string', kind: 'bracket', source: cube, text: '1:-1, ::2, 3' },
  { set: 'B', name: 'gather 10,000 rows', kind: 'gather', source: { shape: [50_000, 128], dtype: 'float32' }, picks: 10_000, bytes: 10_000 * 512 },
  { set: 'B', name: 'gather 10⁶ elements', kind: 'gather', source: million, picks: 1e6, bytes: 8e6 },
  { set: 'B', name: 'select by mask', kind: 'select', source: million, bytes: 4e6 },
  { set: 'B', name: 'assign by mask', kind: 'mask', target: million, bytes: 4e6 },
];

export const SWEEP_DTYPES = ['uint8', 'int16', 'float32', 'float64', 'complex128'];

/** Sides of a square: powers of two and odd widths by turns, for about each power of ten of elements from 10 to 10⁸. */
export const SWEEP_SIDES = [4, 11, 32, 101, 256, 999, 4096, 9999];

/** Layouts that the main workloads do not have, for one size and dtype. */
export function sweepWorkloads(side, dtype) {
  const square = { shape: [side, side], dtype };
  const inner = [null, range(1, null)];
  const half = Math.ceil(side / 2);
  const pixels = { shape: [half, half, 3], dtype };
  const flat = { shape: [side * side], dtype };
  return [
    {
      name: 'window',
      kind: 'assign',
      source: { ...square, index: inner },
      target: { ...square, index: [null, range(0, -1)] },
    },
    {
      name: 'step 3',
      kind: 'assign',
      source: { ...square, index: [null, range(0, null, 3)] },
      target: { shape: [side, Math.ceil(side / 3)], dtype },
    },
    { name: 'mirror', kind: 'assign', source: { ...square, index: [null, back] }, target: square },
    { name: 'transpose', kind: 'assign', source: { ...square, axes: [1, 0] }, target: square },
    {
      name: 'rotate RGB',
      kind: 'assign',
      source: { ...pixels, index: [back, null, null], axes: [1, 0, 2] },
      target: pixels,
    },
    { name: 'CHW to HWC', kind: 'assign', source: { shape: [3, half, half], dtype, axes: [1, 2, 0] }, target: pixels },
    { name: 'fill', kind: 'fill', target: { ...square, index: inner } },
    { name: 'gather', kind: 'gather', source: flat, picks: side * half },
    { name: 'select', kind: 'select', source: flat },
  ];
}
