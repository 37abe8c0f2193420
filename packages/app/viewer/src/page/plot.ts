// Heat maps, pictures and lines. uPlot gives them their axes, their cursor and the box that is dragged.
import { type Arrangement, type Limits, type Pixels, toDoubles } from '@ndkit/app-internal-inspect';
import uPlot from 'uplot';
import { keepsAspect } from '../first-index.js';
import type { Span } from '../zoom.js';
import { byId, element, formatBrief, themeColour } from './dom.js';
import { describeElement, type Shown } from './shown.js';
import { nameOfAxis } from './sliders.js';

/** The room, in CSS pixels, that the axes take around the plotted area. */
const MARGINS = { left: 84, bottom: 50, top: 10, right: 24 };
const LEAST_DRAG = 5;
const FONT = '12px system-ui, sans-serif';

/** Ticks stand at whole subscripts. */
const WHOLE_STEPS = Array.from({ length: 16 }, (_, power) => [1, 2, 5].map((digit) => digit * 10 ** power)).flat();

const MOVES: Record<string, readonly number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Record<string, number> = { '+': 0.5, '=': 0.5, '-': 2 };

/** One axis of the result as it is drawn. Its coordinates are subscripts of the whole array, or places in a list. */
interface Ruler {
  readonly resultAxis: number;
  readonly count: number;
  readonly start: number;
  readonly step: number;
  readonly label: string;
}

export interface Plot {
  readonly canvas: HTMLCanvasElement;
  destroy(): void;
}

/** What is drawn: pixels in an arrangement, or a line along one axis. */
export type Subject =
  { readonly pixels: Pixels; readonly arrangement: Arrangement } | { readonly axis: number; readonly limits: Limits };

function rulerOf({ selected, facts }: Shown, resultAxis: number): Ruler {
  const stepping = selected.steppingOf(resultAxis);
  const label = stepping ? nameOfAxis(facts, stepping.axis) : 'place in the selection';
  return {
    resultAxis,
    count: selected.shape[resultAxis],
    start: stepping?.start ?? 0,
    step: stepping?.step ?? 1,
    label,
  };
}

/** Each element is a cell about its own coordinate. Rows run down, against uPlot's way. */
function scaleOf({ start, step, count }: Ruler, isVertical: boolean): uPlot.Scale {
  const ends = [start - step / 2, start + (count - 0.5) * step].sort((a, b) => a - b) as [number, number];
  return { time: false, auto: false, range: () => ends, dir: step > 0 === isVertical ? -1 : 1 };
}

function axisOf(ruler: Ruler | undefined, isVertical: boolean, hasGrid: boolean): uPlot.Axis {
  const line = { stroke: themeColour('--line'), width: 1 };
  const labelSize = 20;
  return {
    stroke: themeColour('--muted'),
    font: FONT,
    labelFont: FONT,
    label: ruler?.label ?? 'value',
    labelSize,
    size: (isVertical ? MARGINS.left : MARGINS.bottom) - labelSize,
    space: isVertical ? 40 : 80,
    grid: { ...line, show: hasGrid },
    ticks: { ...line, size: 5 },
    ...(ruler && { incrs: WHOLE_STEPS }),
    values: (_, ticks) => ticks.map((tick) => formatBrief(tick)),
  };
}

function pictureOptions(
  { data, shape: [height, width] }: Pixels,
  [across, down]: Ruler[],
  room: number[],
): Partial<uPlot.Options> {
  const picture = new OffscreenCanvas(width, height);
  picture.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
  const spans = [across, down].map(({ count, step }) => count * Math.abs(step));
  const scale = Math.min(room[0] / spans[0], room[1] / spans[1]);
  const size = keepsAspect(spans[1], spans[0]) ? spans.map((span) => span * scale) : room;
  const draw = ({ ctx, bbox }: uPlot): void => {
    // Each element is a sharp cell, unless there are more of them than pixels.
    ctx.imageSmoothingEnabled = width > bbox.width && height > bbox.height;
    ctx.drawImage(picture, bbox.left, bbox.top, bbox.width, bbox.height);
  };
  return {
    width: size[0],
    height: size[1],
    scales: { x: scaleOf(across, false), y: scaleOf(down, true) },
    series: [{}, { paths: () => null, points: { show: false } }],
    plugins: [{ hooks: { draw } }],
  };
}

function lineOptions([low, high]: Limits, [along]: Ruler[], room: number[]): Partial<uPlot.Options> {
  const margin = (high - low) / 25;
  return {
    width: room[0],
    height: room[1],
    scales: { x: scaleOf(along, false), y: { range: () => [low - margin, high + margin] } },
    series: [{}, { stroke: themeColour('--accent'), width: 1.5 }],
  };
}

/** uPlot wants ascending coordinates, and `null` for a gap. A value far outside the limits is cut off by the frame. */
function lineData(shown: Shown, { start, step, count }: Ruler, [low, high]: Limits): uPlot.AlignedData {
  const reach = 100 * (high - low);
  const places = Array.from({ length: count }, (_, i) => start + i * step);
  const values = Array.from(toDoubles(shown.values).data, (value) =>
    Number.isNaN(value) ? null : Math.min(Math.max(value, low - reach), high + reach),
  );
  return step > 0 ? [places, values] : [places.reverse(), values.reverse()];
}

export function drawPlot(holder: HTMLElement, shown: Shown, subject: Subject, zoom: (spans?: Span[]) => void): Plot {
  const isPicture = 'pixels' in subject;
  const rulers = (isPicture ? [subject.arrangement.columns, subject.arrangement.rows] : [subject.axis]).map((axis) =>
    rulerOf(shown, axis),
  );
  const [extraWidth, extraHeight] = [MARGINS.left + MARGINS.right, MARGINS.top + MARGINS.bottom];
  const room = [Math.max(holder.clientWidth - extraWidth, 50), Math.max(holder.clientHeight - extraHeight, 50)];
  const own = isPicture ? pictureOptions(subject.pixels, rulers, room) : lineOptions(subject.limits, rulers, room);
  const sizes = [Math.round(own.width as number), Math.round(own.height as number)];

  /** The element that is pointed at, along each ruler. */
  let pointed = rulers.map(({ count }) => count >> 1);
  const point = (places: number[]): void => {
    pointed = places.map((at, i) => Math.min(Math.max(Math.round(at), 0), rulers[i].count - 1));
    const subscripts = shown.values.shape.map(
      (_, axis) => pointed[rulers.findIndex(({ resultAxis }) => resultAxis === axis)] ?? 0,
    );
    byId('pointer').textContent = describeElement(
      shown,
      subscripts,
      isPicture ? subject.arrangement.channels : undefined,
    );
  };
  const placesAt = (...offsets: number[]): number[] =>
    rulers.map(({ count }, i) => (offsets[i] / sizes[i]) * count - 0.5);
  const zoomTo = (from: number[], to: number[]): void =>
    zoom(rulers.map(({ resultAxis }, i) => ({ resultAxis, from: from[i], to: to[i] })).reverse());

  const options: uPlot.Options = {
    ...(own as uPlot.Options),
    width: sizes[0] + extraWidth,
    height: sizes[1] + extraHeight,
    padding: [MARGINS.top, MARGINS.right, 0, 0],
    legend: { show: false },
    axes: [axisOf(rulers[0], false, !isPicture), axisOf(rulers[1], true, !isPicture)],
    cursor: {
      y: isPicture,
      points: { show: false },
      drag: { x: true, y: isPicture, setScale: false, dist: LEAST_DRAG },
      bind: { dblclick: () => () => (zoom(), null) },
    },
    hooks: {
      setCursor: [({ cursor: { left = -1, top = -1 } }) => left >= 0 && point(placesAt(left, top))],
      setSelect: [
        ({ select: { left, top, width, height } }) =>
          width > 0 && zoomTo(placesAt(left, top), placesAt(left + width, top + height)),
      ],
    },
  };
  const frame = element('div', { className: 'frame', tabIndex: 0, role: 'application' });
  frame.ariaLabel = `${isPicture ? 'Picture' : 'Line'} of the selection. Arrow keys point at elements, plus and minus zoom, and 0 resets.`;
  holder.replaceChildren(frame);
  const plot = new uPlot(
    options,
    isPicture
      ? [
          [0, 1],
          [null, null],
        ]
      : lineData(shown, rulers[0], subject.limits),
    frame,
  );

  frame.addEventListener('keydown', (event) => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || !(key in MOVES || key in ZOOMS || key === '0')) return;
    event.preventDefault();
    if (key === '0') return zoom();
    if (key in ZOOMS) {
      const [from, to] = [-0.5, 0.5].map((side) => pointed.map((at, i) => at + side * ZOOMS[key] * rulers[i].count));
      return zoomTo(from, to);
    }
    const places = pointed.map((at, i) => at + MOVES[key][i] * (shiftKey ? Math.ceil(rulers[i].count / 10) : 1));
    point(places);
    const [left, top = sizes[1] / 2] = pointed.map((at, i) => ((at + 0.5) / rulers[i].count) * sizes[i]);
    plot.setCursor({ left, top }, false);
  });
  return { canvas: plot.ctx.canvas, destroy: () => plot.destroy() };
}
