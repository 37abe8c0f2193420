import { isComplex, show, toText } from '@ndkit/core-checks';
import { isBigIntDType, labelOf, toHalfBits } from '@ndkit/core-dtypes';
import { countOf, fitsBuffer, formatShape, type Layout, readElement } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { GAP } from './abridging.js';

function formatNumber(value: number, dtype: DType): string {
  const round =
    dtype === 'float16' ? toHalfBits : dtype === 'float32' || dtype === 'complex64' ? Math.fround : undefined;
  // The fewest digits that tell a fraction from its neighbours at its own precision.
  for (let digits = 1; round && !Number.isSafeInteger(value) && digits < 10; digits++) {
    const short = Number(value.toPrecision(digits));
    if (round(short) === round(value)) return String(short);
  }
  return toText(value);
}

export function formatElement(value: unknown, dtype: DType): string {
  if (isComplex(value)) {
    return `${formatNumber(value.re, dtype)}+${formatNumber(value.im, dtype)}i`.replace('+-', '-');
  }
  return typeof value === 'number' ? formatNumber(value, dtype) : isBigIntDType(dtype) ? String(value) : show(value);
}

/** The subscripts to show along each axis, with `GAP` where some are left out. */
function chooseSubscripts(shape: readonly number[]): number[][] {
  // As in NumPy, an array of more elements than this shows only `edge` items at each end of an axis.
  const threshold = 1000;
  const edge = 3;
  // NumPy would print every corner of a high-rank array. Past this many elements, outer axes show their first item.
  const mostShown = 1500;
  const isLarge = countOf(shape) > threshold;
  const chosen: number[][] = [];
  for (let axis = shape.length - 1, shown = 1; axis >= 0; axis--) {
    const size = shape[axis];
    const isCut = isLarge && size > 2 * edge;
    shown *= isCut ? 2 * edge : size;
    if (shown > mostShown && size > 1) chosen[axis] = [0, GAP];
    else chosen[axis] = isCut ? [0, 1, 2, GAP, size - 3, size - 2, size - 1] : [...Array(size).keys()];
  }
  return chosen;
}

/** The text that `console.log` shows: dtype, shape, and aligned elements. */
export function toGrid(x: Layout, choose = chooseSubscripts, format = formatElement): string {
  const lineWidth = 80;
  const { dtype, shape, strides } = x;
  const heading = `ndarray ${labelOf(dtype)} ${formatShape(shape)}`;
  if (countOf(shape) === 0) return `${heading}\n[]`;
  if (!fitsBuffer(x, x.data.length)) return `${heading} (detached or short)`;

  const subscripts = choose(shape);
  let width = 0;
  const render = (axis: number, position: number): string => {
    if (axis === shape.length) {
      const text = format(readElement(x.data, position), dtype);
      width = Math.max(width, text.length);
      return text.padStart(width);
    }
    const inner = shape.length - 1 - axis;
    const indent = ' '.repeat(axis + 1);
    const perLine = inner > 0 ? 1 : Math.max(1, Math.floor((lineWidth - axis) / (width + 2)));
    const items = subscripts[axis].map((subscript, i) => {
      const separator = i === 0 ? '' : i % perLine > 0 ? ', ' : `,${inner > 1 ? '\n\n' : '\n'}${indent}`;
      return separator + (subscript === GAP ? '...' : render(axis + 1, position + subscript * strides[axis]));
    });
    return `[${items.join('')}]`;
  };
  // The first pass finds the width.
  render(0, x.offset);
  return `${heading}\n${render(0, x.offset)}`;
}
