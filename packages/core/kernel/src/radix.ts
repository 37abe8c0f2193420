// A stable radix sort of fixed-width keys. Every dtype arrives as 32-bit words, so one copy of these loops serves all.
import { allocateTyped } from '@ndkit/core-allocate';
import { allocateBufferView } from '@ndkit/core-buffers';
import { kindOf } from '@ndkit/core-dtypes';
import { type Accelerator, acceleratorFor, type BufferView, type Columns } from '@ndkit/core-engine';
import { orderLoops } from './order-loops.js';
import { HALVES } from './words.js';
import { LONGEST_INSERTED, MOST_DIGIT_BITS } from './sort-thresholds.js';

const SIGN_BIT = 1 << 31;

let buckets: Int32Array | undefined;

// In these functions, `pairs` holds a key and then an index, or the element itself, for each element, and `start` and `end` count its words.

function sortByInsertion(pairs: Int32Array, start: number, end: number): void {
  for (let next = start + 2; next < end; next += 2) {
    const key = pairs[next];
    const index = pairs[next + 1];
    let at = next;
    for (; at > start && pairs[at - 2] > key; at -= 2) {
      pairs[at] = pairs[at - 2];
      pairs[at + 1] = pairs[at - 1];
    }
    pairs[at] = key;
    pairs[at + 1] = index;
  }
}

/** Moves pairs in the order of one digit of their keys' distance from `least`. */
function sortByDigit(
  from: Int32Array,
  to: Int32Array,
  start: number,
  end: number,
  least: number,
  shift: number,
  mask: number,
): void {
  const places = (buckets ??= allocateTyped(Int32Array, 2 ** MOST_DIGIT_BITS)).fill(0, 0, mask + 1);
  for (let i = start; i < end; i += 2) places[((from[i] - least) >> shift) & mask] += 2;
  for (let digit = 0, place = start; digit <= mask; digit++) {
    const size = places[digit];
    places[digit] = place;
    place += size;
  }
  for (let i = start; i < end; i += 2) {
    const key = from[i];
    const digit = ((key - least) >> shift) & mask;
    const place = places[digit];
    places[digit] = place + 2;
    to[place] = key;
    to[place + 1] = from[i + 1];
  }
}

function sortPairs(pairs: Int32Array, spare: Int32Array, start: number, end: number, accelerator?: Accelerator): void {
  if (end - start <= 2 * LONGEST_INSERTED) return sortByInsertion(pairs, start, end);
  if (accelerator?.sortPairs?.(pairs, start, end)) return;
  let least = pairs[start];
  let most = least;
  let descents = 0;
  for (let i = start + 2; i < end; i += 2) {
    const key = pairs[i];
    descents |= +(key < pairs[i - 2]);
    if (key < least) least = key;
    if (key > most) most = key;
  }
  if (descents === 0) return;
  // Only the bits in which keys differ take passes, and a short run takes small digits.
  const bits = 32 - Math.clz32(most - least);
  const passes = Math.ceil(bits / Math.min(31 - Math.clz32(end - start), MOST_DIGIT_BITS));
  const digitBits = Math.ceil(bits / passes);
  for (let pass = 0; pass < passes; pass++) {
    const isOdd = pass % 2 === 1;
    sortByDigit(
      isOdd ? spare : pairs,
      isOdd ? pairs : spare,
      start,
      end,
      least,
      pass * digitBits,
      (1 << digitBits) - 1,
    );
  }
  if (passes % 2 === 1) pairs.set(spare.subarray(start, end), start);
}

/** How the elements of a dtype lie in words. An element of one word has only a high one. */
interface Format {
  readonly width: number;
  readonly high: number;
  readonly low: number;
  /** The high word of a float's infinity, or 0 for an integer. */
  readonly infinity: number;
  /** What turns an integer's high word into a signed key. */
  readonly bias: number;
  /** All ones to turn the order round. */
  readonly flip: number;
}

function formatOf({ view: { dtype, bytes }, isDescending }: Columns): Format {
  const [low, high] = bytes === 8 ? HALVES : [0, 0];
  const infinity = dtype === 'float32' ? 0x7f800000 : dtype === 'float64' ? 0x7ff00000 : 0;
  const bias = kindOf(dtype) === 'unsigned' ? SIGN_BIT : 0;
  return { width: bytes / 4, high, low, infinity, bias, flip: isDescending ? -1 : 0 };
}

/** Gives each pair the key of its element's high or low word. All NaNs get the greatest key, and both zeros the same. */
function writeKeys(
  pairs: Int32Array,
  start: number,
  end: number,
  words: Int32Array,
  { width, high, low, infinity, bias, flip }: Format,
  isLow: boolean,
  first: number,
): void {
  for (let i = start; i < end; i += 2) {
    const at = first + width * pairs[i + 1];
    let upper = words[at + high];
    let lower = width === 2 ? words[at + low] : 0;
    if (infinity !== 0) {
      const magnitude = upper & ~SIGN_BIT;
      const sign = (magnitude | lower) === 0 ? 0 : upper >> 31;
      const isNaN = magnitude >= infinity && (magnitude > infinity || lower !== 0);
      upper = isNaN ? infinity + 1 : magnitude ^ sign;
      lower = isNaN ? 0 : lower ^ sign;
    }
    pairs[i] = (isLow ? lower ^ SIGN_BIT : upper ^ bias) ^ flip;
  }
}

function sortColumn(
  pairs: Int32Array,
  spare: Int32Array,
  words: Int32Array,
  format: Format,
  first: number,
  carriesElements: boolean,
  accelerator?: Accelerator,
): void {
  const end = pairs.length;
  for (let i = 0; i < end; i += 2) pairs[i + 1] = i >> 1;
  writeKeys(pairs, 0, end, words, format, false, first);
  for (let i = 0; carriesElements && i < end; i += 2) pairs[i + 1] = words[first + (i >> 1)];
  sortPairs(pairs, spare, 0, end, accelerator);
  // The low words of 64-bit keys matter only among equal high words.
  for (let start = 0, next = 2; format.width === 2 && start < end; start = next, next += 2) {
    while (next < end && pairs[next] === pairs[start]) next += 2;
    if (next - start === 2) continue;
    writeKeys(pairs, start, next, words, format, true, first);
    sortPairs(pairs, spare, start, next, accelerator);
  }
}

function writeCarried(pairs: Int32Array, target: Int32Array, start: number): void {
  for (let i = 1, to = start; i < pairs.length; i += 2) target[to++] = pairs[i];
}

function gatherWideElements(pairs: Int32Array, target: Int32Array, start: number, words: Int32Array): void {
  for (let i = 1, to = start; i < pairs.length; i += 2) {
    const from = start + 2 * pairs[i];
    target[to++] = words[from];
    target[to++] = words[from + 1];
  }
}

/** Sorts integers by counting them, if they are several to a value. Returns whether it did. */
function sortByCounting(
  words: Int32Array,
  target: Int32Array,
  start: number,
  end: number,
  counts: Int32Array,
): boolean {
  let least = words[start];
  let most = least;
  for (let i = start; i < end; i++) {
    const key = words[i];
    if (key < least) least = key;
    if (key > most) most = key;
  }
  if (most - least >= (end - start) / 4) return false;
  counts.fill(0, 0, most - least + 1);
  for (let i = start; i < end; i++) counts[words[i] - least]++;
  for (let key = least; key <= most; key++) {
    for (let i = counts[key - least]; i > 0; i--) target[start++] = key;
  }
  return true;
}

function writeIndices(target: Int32Array, start: number, length: number): void {
  for (let i = 0, to = start | 0, count = length | 0; i < count; i++, to = (to + 1) | 0) target[to] = i;
}

/** The longest column whose pairs can be counted in small integers. */
export const LONGEST_BY_RADIX = 2 ** 29;

export function sortInJavaScript(columns: Columns, result: BufferView): void {
  const { view, offset, length, count, givesIndices, isDescending } = columns;
  const numbers = view.numbers as Float64Array;
  const { trend } = orderLoops(view, isDescending);
  const format = formatOf(columns);
  const { width } = format;
  const wordsOf = ({ owner, byteOffset, bytes }: BufferView, start: number): Int32Array =>
    new Int32Array(owner as ArrayBuffer, byteOffset + start * bytes, (length * count * bytes) / 4);
  const [words, target] = [wordsOf(view, offset), wordsOf(result, 0)];
  const allocatePairs = (): Int32Array => allocateBufferView('int32', 2 * length).numbers as Int32Array;
  let pairs: Int32Array | undefined;
  let spare: Int32Array | undefined;
  const accelerator = acceleratorFor(count * length);
  // An element of one word takes its index's place, for a gather at the end would cost as much as the sort.
  const carriesElements = !givesIndices && width === 1;
  for (let start = 0; start < count * length; start += length) {
    const direction = trend(numbers, offset + start, length);
    if (direction !== 0) {
      if (givesIndices) writeIndices(target, start, length);
      else target.set(words.subarray(start * width, (start + length) * width), start * width);
      if (direction < 0) (result.numbers as Float64Array).subarray(start, start + length).reverse();
      continue;
    }
    pairs ??= allocatePairs();
    spare ??= length > LONGEST_INSERTED ? allocatePairs() : pairs;
    if (carriesElements && view.dtype === 'int32' && sortByCounting(words, target, start, start + length, pairs)) {
      if (isDescending) target.subarray(start, start + length).reverse();
      continue;
    }
    sortColumn(pairs, spare, words, format, start * width, carriesElements, accelerator);
    if (givesIndices || carriesElements) writeCarried(pairs, target, start);
    else gatherWideElements(pairs, target, start * width, words);
  }
}
