// Set E: the whole programs of docs/examples/programs.js, each beside the same steps in NumPy and a loop from loops.js.
import * as programs from '../../docs/examples/programs.js';
import { below, floats } from './lines.js';
import * as loops from './loops.js';

/** `call` is given either set of functions, and the inputs as ndarrays or as bare typed arrays with their shapes. */
// prettier-ignore
const PROGRAMS = [
  { id: 'detector', name: "decode a detector's 84×8,400", inputs: { output: floats([84, 8400]) },
    numpy: `best = output[4:].max(0); is_kept = best > 1.9995; kept = output[:, is_kept]; centres, halves = kept[:2], kept[2:4] / 2
r = np.concatenate([centres - halves, centres + halves]).T, best[is_kept], kept[4:].argmax(0)`,
    call: (f, { output }) => Object.values(f.decodeDetections(output, 1.9995)) },
  { id: 'suppression', name: 'suppress overlaps of 300 boxes', inputs: { corners: { kind: 'boxes', shape: [300, 4], dtype: 'float32' }, scores: floats([300]) },
    numpy: `order = np.argsort(-scores, kind='stable'); edges = corners.T[:, order].copy(); starts, ends = edges[:2], edges[2:]
sizes = ends - starts; areas = sizes[0] * sizes[1]
shared = np.maximum(np.minimum(ends[:, :, None], ends[:, None]) - np.maximum(starts[:, :, None], starts[:, None]), 0); shared = shared[0] * shared[1]
are_apart = shared / (areas[:, None] + areas - shared) <= 0.25
r = []; is_left = np.full(len(order), True)
while is_left.any(): best = is_left.argmax(); r.append(order[best]); is_left = is_left & are_apart[best]`,
    call: (f, { corners, scores }) => Int32Array.from(f.suppressOverlaps(corners, scores, 0.25)) },
  { id: 'pooling', name: 'mean pooling of 32×128×384', inputs: { hidden: floats([32, 128, 384]), attention: { kind: 'padding', shape: [32, 128], dtype: 'int64' } }, tolerance: 1e-4,
    numpy: "is_token = (attention != 0)[..., None]; r = (hidden * is_token).sum(1) / is_token.sum(1, 'float32')",
    call: (f, { hidden, attention }) => f.poolTokens(hidden, attention) },
  { id: 'nearest', name: 'ten nearest of 25,000×512', inputs: { embeddings: floats([25_000, 512]), query: floats([512]) },
    numpy: `cosines = embeddings @ query / np.sqrt(np.vecdot(embeddings, embeddings) * (query @ query))
best = np.argpartition(cosines, -10)[-10:]; r = best[np.argsort(-cosines[best])]`,
    call: (f, { embeddings, query }) => f.findNearest(embeddings, query, 10).indices },
  { id: 'sampling', name: 'top-p sampling of 32,000', inputs: { probabilities: { kind: 'weights', shape: [32_000], dtype: 'float32' } },
    numpy: `order = np.argsort(-probabilities); totals = np.cumsum(probabilities[order], dtype='float64')
last = np.searchsorted(totals, 0.9 * totals[-1]); r = order[np.searchsorted(totals, 0.7 * totals[last])]`,
    call: (f, { probabilities }) => Int32Array.of(f.sampleTopP(probabilities, 0.9, 0.7)) },
  { id: 'colouring', name: 'a 1024² image through a palette', inputs: { image: { ...floats([1024, 1024]), hasNaN: true }, palette: below(256, [256, 4], 'uint8') },
    numpy: `low, high = float(np.nanmin(image)), float(np.nanmax(image)); levels = ((image - low) * (254 / (high - low))).astype('uint8')
r = palette.take(np.where(np.isnan(image), 255, levels), 0)`,
    call: (f, { image, palette }) => f.colourImage(image, palette) },
  { id: 'projection', name: 'maximum projection of 128×256²', inputs: { volume: below(4096, [128, 256, 256], 'int16') },
    numpy: 'r = volume.max(0)',
    call: (f, { volume }) => f.projectMaximum(volume) },
  { id: 'life', name: 'a step of life on 512²', inputs: { cells: below(2, [512, 512], 'uint8') },
    numpy: `padded = np.pad(cells, 1, 'wrap'); columns = padded[:-2] + padded[1:-1] + padded[2:]
block = columns[:, :-2] + columns[:, 1:-1] + columns[:, 2:]; r = (block == 3) | np.logical_and(block == 4, cells)`,
    call: (f, { cells }) => f.stepLife(cells) },
];

export const SET_E = PROGRAMS.map((program) => ({
  set: 'E',
  kind: 'line',
  ...program,
  ndkit: (_, inputs) => program.call(programs, inputs),
  loop: (inputs) => program.call(loops, inputs),
}));
