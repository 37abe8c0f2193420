// Set C: whole lines of users' programs, in NumPy and in ndkit. Making the mask, allocating the result and collecting
// garbage all count. Each input is made from a hash, the same in every contender; see `inputFor` in data.js.

export const floats = (shape, dtype = 'float32') => ({ kind: 'floats', shape, dtype });
export const below = (limit, shape, dtype) => ({ kind: 'integers', limit, shape, dtype });
const x = floats([1e6]);
const img = below(256, [1080, 1920, 4], 'uint8');
const logits = floats([8, 32_000]);
const square = floats([1024, 1024]);
const byChannel = (values) => ({ values, shape: [3, 1, 1], dtype: 'float32' });

const cast = (from, to, input) => ({
  id: `${from}To${to}`,
  name: `${from} to ${to}`,
  inputs: { x: input },
  numpy: `r = x.astype('${to}')`,
  ndkit: (nd, { x }) => nd.copy(x, { dtype: to }),
  bytes: 1e6 * (Number(/\d+/.exec(to)) / 8),
});

/** `bytes` is how much a bulk line writes, for the comparison with a plain memory copy. */
// prettier-ignore
const LINES = [
  { id: 'less', name: 'x < 0', inputs: { x }, bytes: 1e6,
    numpy: 'r = x < 0',
    ndkit: (nd, { x }) => nd.less(x, 0) },
  { id: 'clamp', name: 'y = x.copy(); y[y < 0] = 0', inputs: { x }, bytes: 4e6,
    numpy: 'r = x.copy(); r[r < 0] = 0',
    ndkit: (nd, { x }) => { const y = nd.copy(x); return nd.set(y, 0, nd.less(y, 0)); } },
  { id: 'select', name: 'x[x > 1]', inputs: { x }, bytes: 1e6,
    numpy: 'r = x[x > 1]',
    ndkit: (nd, { x }) => nd.get(x, nd.greater(x, 1)) },
  { id: 'where', name: 'where(isnan(d), 0, d)', inputs: { d: { ...floats([1e6], 'float64'), hasNaN: true } }, bytes: 8e6,
    numpy: 'r = np.where(np.isnan(d), 0, d)',
    ndkit: (nd, { d }) => nd.where(nd.isnan(d), 0, d) },
  { id: 'nonzero', name: 'nonzero of a 2-d mask', inputs: { mask: { kind: 'mask', shape: [1000, 1000], dtype: 'bool' } },
    numpy: 'r = np.nonzero(mask)',
    ndkit: (nd, { mask }) => nd.nonzero(mask) },

  { id: 'normalise', name: 'picture to model input', inputs: { img, scale: byChannel([1 / 64, 3 / 128, 1 / 32]), shift: byChannel([-2, -1.5, -1]) }, bytes: 1080 * 1920 * 12,
    numpy: "r = img[..., :3].transpose(2, 0, 1).astype('float32', order='C') * scale + shift",
    ndkit: (nd, { img, scale, shift }) => nd.rescale(nd.moveaxis(nd.get(img, '..., :3'), -1, 0), scale, shift) },
  { id: 'bgr', name: 'img[..., [2, 1, 0]]', inputs: { img }, bytes: 1080 * 1920 * 3,
    numpy: 'r = img[..., [2, 1, 0]]',
    ndkit: (nd, { img }) => nd.get(img, '...', [2, 1, 0]) },
  { id: 'crop', name: 'copy of a 224² crop', inputs: { img }, bytes: 224 * 224 * 4,
    numpy: 'r = img[400:624, 800:1024].copy()',
    ndkit: (nd, { img }) => nd.copy(nd.get(img, '400:624, 800:1024')) },
  { id: 'border', name: 'a zero border', inputs: { img }, bytes: 1112 * 1952 * 4,
    numpy: 'r = np.pad(img, ((16, 16), (16, 16), (0, 0)))',
    ndkit: (nd, { img }) => nd.pad(img, [[16, 16], [16, 16], [0, 0]]) },
  { id: 'palette', name: 'palette[labels]', inputs: { palette: below(256, [21, 4], 'uint8'), labels: below(21, [1080, 1920], 'uint8') }, bytes: 1080 * 1920 * 4,
    numpy: 'r = palette[labels]',
    ndkit: (nd, { palette, labels }) => nd.get(palette, labels) },

  { id: 'classes', name: 'argmax of 21×256², axis 0', inputs: { scores: floats([21, 256, 256]) },
    numpy: 'r = scores.argmax(0)',
    ndkit: (nd, { scores }) => nd.argmax(scores, { axis: 0 }) },
  { id: 'token', name: 'argmax of 8×32,000', inputs: { logits },
    numpy: 'r = logits.argmax(-1)',
    ndkit: (nd, { logits }) => nd.argmax(logits, { axis: -1 }) },
  { id: 'topk', name: 'top 50 of 8×32,000', inputs: { logits },
    numpy: 'i = np.argpartition(logits, -50)[:, -50:]; v = np.take_along_axis(logits, i, -1); o = np.argsort(-v); i = np.take_along_axis(i, o, -1); r = np.take_along_axis(v, o, -1)',
    ndkit: (nd, { logits }) => nd.topk(logits, 50).values },
  { id: 'cache', name: 'join a step to a cache', inputs: { cache: floats([1, 16, 512, 64]), step: floats([1, 16, 1, 64]) }, bytes: 16 * 513 * 256,
    numpy: 'r = np.concatenate([cache, step], 2)',
    ndkit: (nd, { cache, step }) => nd.concatenate([cache, step], { axis: 2 }) },
  { id: 'embed', name: '2,048 ids into 50,000×384', inputs: { table: floats([50_000, 384]), ids: below(50_000, [2048], 'int64') }, bytes: 2048 * 384 * 4,
    numpy: 'r = table[ids]',
    ndkit: (nd, { table, ids }) => nd.get(table, ids) },

  { id: 'gather', name: '10⁶ elements by int64', inputs: { x, ids: below(1e6, [1e6], 'int64') }, bytes: 4e6,
    numpy: 'r = x[ids]',
    ndkit: (nd, { x, ids }) => nd.get(x, ids) },
  { id: 'pairs', name: 'd[rows, columns]', inputs: { d: square, rows: below(1024, [5e5], 'int64'), columns: below(1024, [5e5], 'int64') }, bytes: 2e6,
    numpy: 'r = d[rows, columns]',
    ndkit: (nd, { d, rows, columns }) => nd.get(d, rows, columns) },
  { id: 'columns', name: '256 columns of 1024²', inputs: { d: square, columns: below(1024, [256], 'int64') }, bytes: 2 ** 20,
    numpy: 'r = d[:, columns]',
    ndkit: (nd, { d, columns }) => nd.get(d, ':', columns) },

  cast('int64', 'int32', below(1e6, [1e6], 'int64')),
  cast('uint8', 'int64', below(256, [1e6], 'uint8')),
  cast('float16', 'float32', below(2048, [1e6], 'float16')),
  cast('float32', 'uint8', below(256, [1e6], 'float32')),

  { id: 'nested', name: 'array of 500×500 nested', inputs: { nested: { ...floats([500, 500], 'float64'), isNested: true } },
    numpy: 'r = np.array(nested)',
    ndkit: (nd, { nested }) => nd.array(nested) },
  { id: 'threeRows', name: 'three rows of 16×16', inputs: { m: floats([16, 16]) },
    numpy: 'r = m[[1, 7, 4]]',
    ndkit: (nd, { m }) => nd.get(m, [1, 7, 4]) },
];

/** Outside the sets, because NumPy has no callbacks. It is given in nanoseconds for each element. */
export const MAP_LINE = {
  kind: 'line',
  id: 'map',
  name: 'map',
  inputs: { x },
  numpy: 'r = x < 0',
  ndkit: (nd, { x }) => nd.map(x, (value) => value < 0),
};

export const SET_C = LINES.map((line) => ({ set: 'C', kind: 'line', ...line }));
