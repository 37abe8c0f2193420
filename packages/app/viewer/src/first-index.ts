// The index that an array is first shown with.
import { type Facts, holdsNumbers, isChannelCount } from '@ndkit/app-internal-inspect';
import { sizeOf } from '@ndkit/core-dtypes';
import { countOf } from '@ndkit/core-layout';
import { toSlice } from './terms.js';

/** How many elements are worth reading: down and across a picture, and along a line. */
export interface Screen {
  readonly rows: number;
  readonly columns: number;
  readonly points: number;
}

/** A step does not spare the chunks that it lands in, so a large chunked array starts with a window of at most this many bytes. */
const MOST_CHUNK_BYTES = 2 ** 27;
const MOST_CHUNKS = 1024;

const MOST_TEXT_ROWS = 1000;

/** The axes to show, in order, and which of them holds the channels. */
function chooseAxes({ shape, axisNames, dtype }: Facts): [shown: number[], channels?: number] {
  const long = [...shape.keys()].filter((axis) => shape[axis] > 1);
  const three = long.slice(-3);
  // Where axes have names, three times or four heights are not colours.
  const isChannels = (axis: number): boolean =>
    isChannelCount(shape[axis]) &&
    /^(c$|chan|band|colou?r|rgb|dim_\d)/i.test(axisNames?.[axis] ?? 'c') &&
    three.every((other) => other === axis || shape[other] > 4);
  const channels = three.length === 3 && holdsNumbers({ dtype }) ? [three[2], three[0]].find(isChannels) : undefined;
  return channels === undefined ? [long.slice(-2)] : [three.filter((axis) => axis !== channels), channels];
}

/** How much of each shown axis the first view spans. */
function chooseSpans({ shape, chunkShape, dtype }: Facts, shown: readonly number[]): number[] {
  const spans = shown.map((axis) => (holdsNumbers({ dtype }) ? shape[axis] : Math.min(shape[axis], MOST_TEXT_ROWS)));
  if (!chunkShape) return spans;
  const most = Math.max(Math.min(MOST_CHUNK_BYTES / (countOf(chunkShape) * (sizeOf(dtype) || 8)), MOST_CHUNKS), 1);
  for (;;) {
    const counts = shown.map((axis, i) => Math.ceil(spans[i] / chunkShape[axis]));
    if (countOf(counts) <= most) return spans;
    const widest = counts.indexOf(Math.max(...counts));
    spans[widest] = Math.ceil(counts[widest] / 2) * chunkShape[shown[widest]];
  }
}

/** The steps that bring spans down to a screen. Two axes of like length share one, so that a picture keeps its shape. */
export function stepsFor(spans: readonly number[], screen: Screen): number[] {
  if (spans.length < 2) return spans.map((span) => Math.ceil(span / screen.points));
  const steps = [Math.ceil(spans[0] / screen.rows), Math.ceil(spans[1] / screen.columns)];
  return keepsAspect(spans[0], spans[1]) ? steps.map(() => Math.max(...steps)) : steps;
}

/** A table or a spectrogram is stretched to fill the screen, and anything near a square is not. */
export const keepsAspect = (height: number, width: number): boolean => Math.max(height / width, width / height) <= 4;

export function firstIndexOf(facts: Facts, screen: Screen): string {
  const { shape, chunkShape } = facts;
  if (countOf(shape) <= 1) return '...';
  const [shown, channels] = chooseAxes(facts);
  const spans = chooseSpans(facts, shown);
  const steps = holdsNumbers(facts) ? stepsFor(spans, screen) : [1, 1];
  const terms = shape.map((size, axis) => {
    const nth = shown.indexOf(axis);
    if (nth < 0) return axis === channels ? ':' : String(Math.floor(size / 2));
    // A window lies in the middle, and starts where a chunk does. Text starts at the top.
    const unit = chunkShape?.[axis] ?? 1;
    const start = holdsNumbers(facts) ? Math.floor((size - spans[nth]) / 2 / unit) * unit : 0;
    return toSlice(start, start + spans[nth] - 1, steps[nth], size);
  });
  return terms.join(', ');
}
