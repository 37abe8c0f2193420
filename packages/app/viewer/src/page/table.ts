// Any selection as a table, a page at a time. The last axis runs across, and the others down.
import { elementToText, unravel } from '@ndkit/app-internal-inspect';
import { countOf } from '@ndkit/core-layout';
import { byId, element, formatCount, shortened } from './dom.js';
import { describeElement, type Shown } from './shown.js';

const PAGE = { rows: 100, columns: 30 };
const LONGEST_CELL = 200;

export function drawTable(holder: HTMLElement, shown: Shown, first = { rows: 0, columns: 0 }): void {
  const { values, selected } = shown;
  const { shape, dtype } = values;
  const across = shape.length > 1 ? 1 : 0;
  const rowShape = shape.slice(0, shape.length - across);
  const counts = { rows: countOf(rowShape), columns: across ? shape[shape.length - 1] : 1 };
  const pageOf = (way: keyof typeof PAGE): number[] =>
    Array.from({ length: Math.min(PAGE[way], counts[way] - first[way]) }, (_, i) => first[way] + i);
  const subscriptsOf = (row: number, column: number): number[] => [
    ...unravel(row, rowShape),
    ...(across ? [column] : []),
  ];

  // A heading gives the subscripts in the whole array that vary its way.
  const headingsOf = (places: number[][], resultAxes: number[]): string[] => {
    const axes = resultAxes.flatMap((axis) => selected.sourceAxesOf(axis));
    return places.map((place) =>
      selected
        .sourceOf(place)
        .filter((_, axis) => axes.includes(axis))
        .join(', '),
    );
  };
  const [rows, columns] = [pageOf('rows'), pageOf('columns')];
  const rowHeadings = headingsOf(
    rows.map((row) => subscriptsOf(row, 0)),
    [...rowShape.keys()],
  );
  const columnHeadings = across
    ? headingsOf(
        columns.map((column) => subscriptsOf(0, column)),
        [shape.length - 1],
      )
    : ['value'];

  const cellAt = (subscripts: number[]): HTMLElement => {
    const text = elementToText(values.get(...subscripts), dtype);
    const onpointerenter = (): unknown => (byId('pointer').textContent = describeElement(shown, subscripts));
    return element('td', { onpointerenter }, shortened(text, LONGEST_CELL));
  };
  const table = element(
    'table',
    {},
    element(
      'thead',
      {},
      element('tr', {}, element('td'), ...columnHeadings.map((text) => element('th', { scope: 'col' }, text))),
    ),
    element(
      'tbody',
      {},
      ...rows.map((row, i) =>
        element(
          'tr',
          {},
          element('th', { scope: 'row' }, rowHeadings[i]),
          ...columns.map((column) => cellAt(subscriptsOf(row, column))),
        ),
      ),
    ),
  );

  const pagerFor = (way: keyof typeof PAGE): HTMLElement[] => {
    if (counts[way] <= PAGE[way]) return [];
    const button = (label: string, start: number): HTMLElement => {
      const id = `${label}-${way}`.toLowerCase();
      const isPossible = start >= 0 && start < counts[way];
      const onclick = (): void => {
        if (isPossible) drawTable(holder, shown, { ...first, [way]: start });
        byId(id).focus();
      };
      return element('button', { id, onclick, ariaDisabled: String(!isPossible) }, `${label} ${way}`);
    };
    const range = `${formatCount(first[way] + 1)}–${formatCount(first[way] + pageOf(way).length)} of ${formatCount(counts[way])}`;
    return [
      element('span', {}, button('Previous', first[way] - PAGE[way]), range, button('Next', first[way] + PAGE[way])),
    ];
  };
  holder.replaceChildren(
    element('div', { className: 'scroller', tabIndex: 0, role: 'region', ariaLabel: 'The elements' }, table),
    element('div', { className: 'pagers' }, ...pagerFor('rows'), ...pagerFor('columns')),
  );
}
