// Eight whole programs, with no loop over elements. The benchmark times them, the tests check them against NumPy, and the
// compiler checks their types.
import {
  add,
  any,
  argmax,
  argsort,
  concatenate,
  copy,
  cumsum,
  divide,
  equal,
  expandDims,
  full,
  get,
  greater,
  isnan,
  lessEqual,
  logicalAnd,
  logicalOr,
  max,
  maximum,
  min,
  minimum,
  multiply,
  notEqual,
  pad,
  searchsorted,
  sqrt,
  subtract,
  sum,
  take,
  topk,
  transpose,
  vecdot,
  where,
} from 'ndkit';

/** @import { NDArray } from 'ndkit' */

/**
 * Keeps a detector's confident candidates. Each column of `output` is a box's centre and size, then a score for each class.
 * @param {NDArray<'float32', 2>} output
 * @param {number} threshold
 */
export function decodeDetections(output, threshold) {
  const best = max(get(output, '4:'), { axis: 0 });
  const isKept = greater(best, threshold);
  const kept = get(output, ':', isKept);
  const [centres, halves] = [get(kept, ':2'), divide(get(kept, '2:4'), 2)];
  return {
    corners: transpose(concatenate([subtract(centres, halves), add(centres, halves)])),
    scores: get(best, isKept),
    classes: argmax(get(kept, '4:'), { axis: 0 }),
  };
}

/**
 * Non-maximum suppression: the indices of the boxes that no better box overlaps by more than `limit`, best first.
 * @param {NDArray<'float32', 2>} corners Left, top, right and bottom, for boxes that are not empty.
 * @param {NDArray<'float32', 1>} scores
 * @param {number} limit
 */
export function suppressOverlaps(corners, scores, limit) {
  const order = argsort(scores, { descending: true });
  const edges = get(transpose(corners), ':', order);
  const [starts, ends] = [get(edges, ':2'), get(edges, '2:')];
  const sizes = subtract(ends, starts);
  const areas = multiply(get(sizes, 0), get(sizes, 1));

  const sharedEnds = minimum(expandDims(ends, 2), expandDims(ends, 1));
  const sharedStarts = maximum(expandDims(starts, 2), expandDims(starts, 1));
  const sharedSizes = maximum(subtract(sharedEnds, sharedStarts), 0);
  const shared = multiply(get(sharedSizes, 0), get(sharedSizes, 1));
  const areApart = lessEqual(divide(shared, subtract(add(expandDims(areas, 1), areas), shared)), limit);

  const kept = [];
  for (let isLeft = full([order.length], true, { dtype: 'bool' }); any(isLeft);) {
    const best = argmax(isLeft);
    kept.push(order.get(best));
    isLeft = logicalAnd(isLeft, get(areApart, best));
  }
  return kept;
}

/**
 * The mean of each text's token embeddings, leaving out the padding.
 * @param {NDArray<'float32', 3>} hidden Texts by tokens by features.
 * @param {NDArray<'int64', 2>} attention 0 for padding.
 */
export function poolTokens(hidden, attention) {
  const isToken = expandDims(notEqual(attention, 0), -1);
  return divide(vecdot(hidden, isToken, { axis: 1 }), sum(isToken, { axis: 1, dtype: 'float32' }));
}

/**
 * The `count` rows that are nearest to `query` by cosine, with their similarities.
 * @param {NDArray<'float32', 2>} embeddings
 * @param {NDArray<'float32', 1>} query
 * @param {number} count
 */
export function findNearest(embeddings, query, count) {
  const lengths = sqrt(multiply(vecdot(embeddings, embeddings), vecdot(query, query)));
  return topk(divide(vecdot(embeddings, query), lengths), count);
}

/**
 * Draws a token from the likeliest ones that together have a share `p` of the weight. `random` is from 0 up to 1.
 * @param {NDArray<'float32', 1>} probabilities
 * @param {number} p
 * @param {number} random
 */
export function sampleTopP(probabilities, p, random) {
  const order = argsort(probabilities, { descending: true });
  const totals = cumsum(take(probabilities, order), { dtype: 'float64' });
  const last = searchsorted(totals, p * get(totals, -1));
  return get(order, searchsorted(totals, random * get(totals, last)));
}

/**
 * Spreads an image's range over the first 255 colours of a palette. NaN gets the last.
 * @param {NDArray<'float32', 2>} image
 * @param {NDArray<'uint8', 2>} palette
 */
export function colourImage(image, palette) {
  const [low, high] = [min(image, { skipNaN: true }), max(image, { skipNaN: true })];
  const levels = copy(multiply(subtract(image, low), 254 / (high - low)), { dtype: 'uint8' });
  return take(palette, where(isnan(image), 255, levels), { axis: 0 });
}

/**
 * The brightest voxel on each line of sight through a volume.
 * @param {NDArray<'int16', 3>} volume
 */
export function projectMaximum(volume) {
  return max(volume, { axis: 0 });
}

/**
 * One step of Conway's game of life, on a grid whose edges join.
 * @param {NDArray<'uint8', 2>} cells 1 for alive.
 */
export function stepLife(cells) {
  const padded = pad(cells, 1, { mode: 'wrap' });
  const columns = add(add(get(padded, ':-2'), get(padded, '1:-1')), get(padded, '2:'));
  const block = add(add(get(columns, ':, :-2'), get(columns, ':, 1:-1')), get(columns, ':, 2:'));
  return logicalOr(equal(block, 3), logicalAnd(equal(block, 4), cells));
}
