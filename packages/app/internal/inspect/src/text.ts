// Elements as text: for people, and in CSV files.
import { layoutOf, listElements } from '@ndkit/core-layout';
import { formatElement } from '@ndkit/core-ndarray';
import type { DType, NDArray } from '@ndkit/types';
import { toJson } from './entries.js';

/** An element, whole. A float has the fewest digits that tell it from its neighbours. */
export function elementToText(value: unknown, dtype: DType): string {
  if (dtype === 'generic') return typeof value === 'string' ? value : toJson(value);
  return formatElement(value, dtype);
}

/** A spreadsheet runs a cell that starts like a formula. Some also start a cell at a semicolon, a tab or a line, quoted or not. */
const FORMULA_STARTS = /(^|[;\t\r\n])(?=[^\S\t\r\n]*["=+\-@＝＋－＠])/g;

function toCell(value: unknown, dtype: DType): string {
  if (dtype === 'generic') {
    return `"${elementToText(value, dtype).replace(FORMULA_STARTS, "$1'").replaceAll('"', '""')}"`;
  }
  if (typeof value === 'boolean') return value ? '1' : '0';
  // As NumPy writes a complex number, and reads one.
  return typeof value === 'object' ? `(${formatElement(value, dtype).slice(0, -1)}j)` : formatElement(value, dtype);
}

/**
 * Returns a function that turns each stretch of a selection, in row-major order, into its part of a CSV file.
 * The last axis runs along a line, but a lone axis runs down the page.
 */
export function createCsvWriter(shape: readonly number[]): (stretch: NDArray) => string {
  const width = shape.length > 1 ? shape[shape.length - 1] : 1;
  let written = 0;
  return (stretch) => {
    const { dtype } = stretch;
    // Without a byte order mark, Excel does not read UTF-8.
    const mark = written === 0 && dtype === 'generic' ? '\ufeff' : '';
    const cells = listElements(layoutOf(stretch), 'row-major').map(
      (value) => toCell(value, dtype) + (++written % width === 0 ? '\n' : ','),
    );
    return mark + cells.join('');
  };
}
