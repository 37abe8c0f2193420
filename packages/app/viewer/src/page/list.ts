// The list of arrays, and the facts of the one that is chosen.
import { elementToText, type Entry } from '@ndkit/app-internal-inspect';
import { formatShape } from '@ndkit/core-layout';
import type { Catalogue } from '../catalogue.js';
import { byId, element, formatCount, setPairs, shortened } from './dom.js';

const MOST_LISTED = 500;
const MOST_PAIRS = 200;
const LONGEST_TEXT = 2000;

/** A shorter list needs no filter. */
const LEAST_FILTERED = 12;

const filter = byId<HTMLInputElement>('filter');
const list = byId('arrays');

function showRecord(id: string, record: object = {}): void {
  const pairs = Object.entries(record).slice(0, MOST_PAIRS);
  const textOf = (value: unknown): string =>
    typeof value === 'object' ? elementToText(value, 'generic') : String(value);
  setPairs(
    byId(id),
    pairs.map(([key, value]) => [shortened(key, LONGEST_TEXT), shortened(textOf(value), LONGEST_TEXT)]),
  );
  (byId(id).parentElement as HTMLElement).hidden = pairs.length === 0;
}

function markChosen(name: string | undefined): void {
  list.dataset.chosen = name;
  for (const button of list.querySelectorAll('button')) {
    const isChosen = button.value === name;
    button.ariaCurrent = String(isChosen);
    // The list is one stop for the Tab key, and the arrow keys move in it.
    button.tabIndex = isChosen ? 0 : -1;
  }
  const stop = list.querySelector<HTMLElement>('[aria-current=true]') ?? list.querySelector('button');
  if (stop) stop.tabIndex = 0;
}

export function showList(catalogue: Catalogue | undefined, choose: (name: string) => void): void {
  const entries = catalogue?.arrays ?? [];
  const render = (): void => {
    const matches = entries.filter(({ name }) => name.toLowerCase().includes(filter.value.toLowerCase()));
    const items = matches.slice(0, MOST_LISTED).map((entry) => {
      const facts =
        'error' in entry
          ? element('small', { className: 'fault' }, entry.error)
          : element('small', {}, `${entry.storedType} ${formatShape(entry.shape)}`);
      return element(
        'li',
        {},
        element(
          'button',
          { value: entry.name, onclick: () => choose(entry.name) },
          element('span', {}, entry.name),
          facts,
        ),
      );
    });
    const hidden = matches.length - items.length;
    list.replaceChildren(
      ...items,
      ...(hidden > 0
        ? [element('li', { className: 'more' }, `${formatCount(hidden)} more. Filter to find them.`)]
        : []),
    );
    markChosen(list.dataset.chosen);
  };
  Object.assign(filter, { value: '', hidden: entries.length < LEAST_FILTERED, oninput: render });
  render();
  showRecord('metadata', catalogue?.metadata);
}

export function showEntry(entry: Entry | undefined): void {
  markChosen(entry?.name);
  const facts = entry && !('error' in entry) ? entry : undefined;
  showRecord(
    'facts',
    facts && {
      dtype: facts.dtype,
      'stored as': facts.storedType,
      shape: formatShape(facts.shape),
      ...(facts.chunkShape && { chunks: formatShape(facts.chunkShape) }),
      ...(facts.axisNames && { axes: facts.axisNames.map((name) => name ?? '–').join(', ') }),
    },
  );
  showRecord('attributes', facts?.attributes);
}

list.addEventListener('keydown', (event) => {
  const buttons = [...list.querySelectorAll('button')];
  const next =
    buttons[buttons.indexOf(event.target as HTMLButtonElement) + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN)];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
});
