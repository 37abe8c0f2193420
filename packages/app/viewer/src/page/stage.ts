// Shows what has been read: as a plot or a table, with its colour bar and its statistics.
import {
  arrangementOf,
  COLOUR_MAPS,
  defaultLimitsOf,
  elementToText,
  findLimits,
  holdsNumbers,
  isComplex,
  type Limits,
  paletteOf,
  type Pixels,
  statisticsOf,
  toDoubles,
  toPixels,
} from '@ndkit/app-internal-inspect';
import { isIntegerDType } from '@ndkit/core-dtypes';
import { formatShape } from '@ndkit/core-layout';
import type { Span } from '../zoom.js';
import { byId, element, formatBrief, formatBytes, formatCount, setPairs } from './dom.js';
import { drawPlot, type Plot, type Subject } from './plot.js';
import type { Shown } from './shown.js';
import { drawTable } from './table.js';

/** A browser's canvas has no longer side. A longer line would take seconds to draw. */
const LONGEST_SIDE = 2 ** 15 - 1;
const LONGEST_LINE = 2 ** 21;

const holder = byId('plot');
const asTable = byId<HTMLInputElement>('as-table');
const colourMap = byId<HTMLSelectElement>('colour-map');
const limitInputs = ['low', 'high'].map((id) => byId<HTMLInputElement>(id));

/** What is on the stage, for saving. */
export interface Staged {
  readonly shown: Shown;
  readonly pixels?: Pixels;
  readonly plot?: Plot;
}

let staged: Staged | undefined;
let onZoom: (spans?: Span[]) => void;

export const currentStage = (): Staged | undefined => staged;

/** The limits that have been typed, where they have, and the automatic ones as their placeholders. */
function settleLimits(automatic: Limits): Limits {
  limitInputs.forEach((input, i) => (input.placeholder = formatBrief(automatic[i])));
  const [low, high] = limitInputs.map(({ valueAsNumber }, i) =>
    Number.isFinite(valueAsNumber) ? valueAsNumber : automatic[i],
  );
  for (const input of limitInputs) input.ariaInvalid = String(!(low < high));
  return low < high ? [low, high] : automatic;
}

function drawBar([low, high]: Limits): void {
  const { data, shape } = paletteOf(colourMap.value);
  byId<HTMLCanvasElement>('ramp')
    .getContext('2d')
    ?.putImageData(new ImageData(data, 1, shape[0]), 0, 0);
  // A range that is narrow for its size needs more digits.
  const digits = Math.min(3 + Math.max(Math.ceil(Math.log10(Math.max(-low, high) / (high - low))), 1), 16);
  byId('ticks').replaceChildren(
    ...[1, 0.75, 0.5, 0.25, 0].map((share) =>
      element('span', {}, formatBrief((1 - share) * low + share * high, digits)),
    ),
  );
}

/** How a selection is drawn, or why it can only be a table. */
function subjectOf({ values, facts }: Shown): Subject | string {
  const { shape } = values;
  if (!holdsNumbers(values) || values.length === 1) return '';
  const arrangement = arrangementOf(shape);
  const long = [...shape.keys()].filter((axis) => shape[axis] > 1);
  if (long.length === 1 && values.length <= LONGEST_LINE) {
    return { axis: long[0], limits: settleLimits(findLimits(toDoubles(values), facts, 0)) };
  }
  if (long.length === 1 || Math.max(...shape) > LONGEST_SIDE) {
    return 'That is too long to draw. Take a step, such as ::100.';
  }
  if (!arrangement) return 'To draw this, give an integer for all but two of its axes.';
  const limits = settleLimits(defaultLimitsOf(values, facts));
  if (arrangement.channels === undefined) drawBar(limits);
  return { pixels: toPixels(values, limits, colourMap.value), arrangement };
}

function showStatistics({ values, bytes }: Shown): void {
  const { minimum, maximum, mean, nans } = statisticsOf(values);
  const { dtype, shape } = values;
  const extreme = (value: number | bigint): string =>
    isIntegerDType(dtype) ? elementToText(value, dtype) : formatBrief(value as number);
  const numbers: [string, string][] = [
    ['minimum', extreme(minimum)],
    ['maximum', extreme(maximum)],
    ['mean', formatBrief(mean)],
    ['NaNs', formatCount(nans)],
  ];
  const selection = formatShape(shape) + (isComplex(values) ? ', by magnitude' : '');
  setPairs(byId('statistics'), [
    ['selection', selection],
    ...(holdsNumbers(values) ? numbers : []),
    ['read', formatBytes(bytes)],
  ]);
}

/** Says, to the style sheet and to tests, what kind of thing is on the stage. */
function setKind(kind: 'nothing' | 'table' | 'line' | 'picture' | 'heat map', note = ''): void {
  byId('view').dataset.kind = kind;
  byId('note').textContent = note;
  for (const button of byId('saves').querySelectorAll('button')) {
    button.disabled = kind === 'nothing' || (button.value === 'png' && kind === 'table');
  }
}

/** Whether the plot had the focus when it was last taken away. The next one then gets it. */
let hadFocus = false;

export function clearStage(): void {
  hadFocus = holder.contains(document.activeElement) || (hadFocus && document.activeElement === document.body);
  staged?.plot?.destroy();
  staged = undefined;
  for (const id of ['plot', 'statistics', 'pointer']) byId(id).replaceChildren();
  setKind('nothing');
}

export function stage(shown: Shown, zoom: typeof onZoom): void {
  clearStage();
  onZoom = zoom;
  showStatistics(shown);
  staged = { shown };
  if (shown.values.length === 0) return setKind('table', 'The selection is empty.');
  const subject = asTable.checked ? '' : subjectOf(shown);
  if (typeof subject === 'string') {
    setKind('table', subject);
    return drawTable(holder, shown);
  }
  const isLine = 'axis' in subject;
  setKind(isLine ? 'line' : subject.arrangement.channels === undefined ? 'heat map' : 'picture');
  staged = { shown, pixels: isLine ? undefined : subject.pixels, plot: drawPlot(holder, shown, subject, zoom) };
  if (hadFocus) holder.querySelector<HTMLElement>('.frame')?.focus();
}

/** Limits belong to one array. */
export function resetLimits(): void {
  for (const input of limitInputs) input.value = '';
}

function redraw(): void {
  if (staged) stage(staged.shown, onZoom);
}

colourMap.append(...Object.keys(COLOUR_MAPS).map((name) => new Option(name)));
for (const control of [asTable, colourMap, ...limitInputs]) control.addEventListener('input', redraw);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', redraw);
addEventListener('resize', redraw);
