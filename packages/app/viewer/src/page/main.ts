// The page's state: which arrays are open, which is chosen, and its index. Every control only calls `go` with another index.
import { type Entry, type Facts, Selected } from '@ndkit/app-internal-inspect';
import { withoutSecrets } from '@ndkit/core-sources';
import { wasm } from '@ndkit/wasm';
import { type Catalogue, checkShowable } from '../catalogue.js';
import { firstIndexOf, type Screen } from '../first-index.js';
import { type Place, SERVED, toFragment } from '../protocol.js';
import { withTerms } from '../terms.js';
import { type Span, zoomedIndex, zoomedOutIndex } from '../zoom.js';
import { byId } from './dom.js';
import { showEntry, showList } from './list.js';
import { save } from './save.js';
import type { Shown } from './shown.js';
import { showSliders } from './sliders.js';
import { openOwn, openServed, titleOf } from './sources.js';
import { clearStage, currentStage, resetLimits, stage } from './stage.js';

/** A read that ends sooner than this many milliseconds neither shows a bar nor blanks the plot, so a slider does not flicker. */
const PATIENCE = 150;

/** Browsers refuse a page that changes its address too often. */
const ADDRESS_DELAY = 200;

const POINTS_PER_PIXEL = 4;

const isServed = document.documentElement.hasAttribute(SERVED);
const indexInput = byId<HTMLInputElement>('index');
const progress = byId<HTMLProgressElement>('progress');
const engine = wasm.enable();

let catalogue: Catalogue | undefined;
let entry: Entry | undefined;
/** The URL that is open, as it was typed. */
let url: string | undefined;
let latest = new AbortController();
let addressTimer: ReturnType<typeof setTimeout> | undefined;

function screenSize(): Screen {
  const { clientWidth, clientHeight } = byId('stage');
  const [rows, columns] = [clientHeight, clientWidth].map((size) =>
    Math.min(Math.max(Math.round(size * devicePixelRatio), 256), 2048),
  );
  return { rows, columns, points: POINTS_PER_PIXEL * columns };
}

function showError(message = ''): void {
  byId('error').textContent = message;
  if (message) clearStage();
}

/** Stops the work under way, and runs the next. What that gives is used only if nothing newer has begun. */
async function supersede<T>(
  work: (signal: AbortSignal) => Promise<T>,
  use: (result: T) => void,
  prefix = '',
): Promise<void> {
  latest.abort();
  const { signal } = (latest = new AbortController());
  showError();
  progress.removeAttribute('value');
  byId('view').ariaBusy = 'true';
  // The timer of a read that is cut off runs on, so that a long drag cannot leave old values in place.
  const before = currentStage()?.shown;
  setTimeout(() => {
    if (byId('view').ariaBusy !== 'true' || currentStage()?.shown !== before) return;
    clearStage();
    progress.hidden = false;
  }, PATIENCE);
  const finish = (): void => {
    progress.hidden = true;
    byId('view').ariaBusy = 'false';
  };
  try {
    const result = await work(signal);
    if (signal.aborted) return;
    finish();
    use(result);
  } catch (error) {
    if (signal.aborted) return;
    finish();
    showError(prefix + (error as Error).message);
  }
}

const placeInAddress = (): Place => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** A step is one that the Back button undoes. A URL with a password or a query stays out of the browser's history. */
function record(index: string | undefined, isStep: boolean): void {
  const address = `#${toFragment({ url: url && withoutSecrets(url) === url ? url : undefined, name: entry?.name, index })}`;
  clearTimeout(addressTimer);
  if (isStep) history.pushState(null, '', address);
  else addressTimer = setTimeout(() => history.replaceState(null, '', address), ADDRESS_DELAY);
}

function zoom(spans?: Span[]): void {
  const shown = currentStage()?.shown;
  if (!shown) return;
  const { index, facts, selected } = shown;
  go(
    spans ? zoomedIndex(index, facts.shape, selected, spans, screenSize()) : zoomedOutIndex(index, facts, screenSize()),
    true,
  );
}

function go(index: string, isStep = false): void {
  if (!catalogue || !entry || 'error' in entry) return;
  const [source, facts, { name }]: [Catalogue, Facts, Entry] = [catalogue, entry, entry];
  if (indexInput.value !== index) indexInput.value = index;
  record(index, isStep);
  const readIndex = async (signal: AbortSignal): Promise<Shown> => {
    indexInput.ariaInvalid = 'true';
    const selected = new Selected(facts.shape, index);
    checkShowable(selected);
    indexInput.ariaInvalid = 'false';
    showSliders(facts, index, (axis, at) => go(withTerms(index, facts.shape, new Map([[axis, String(at)]]))));
    const onProgress = ({ done, total }: { done: number; total: number }): unknown =>
      signal.aborted || (progress.value = done / total);
    const [reading] = await Promise.all([source.read(name, index, { signal, onProgress }), engine]);
    return { ...reading, name, index, facts, selected };
  };
  supersede(readIndex, (shown) => stage(shown, zoom));
}

/** Shows an array's name, with nothing of the last one left under it. */
function choose(chosen: Entry | undefined, index?: string, isStep = false): void {
  if (chosen !== entry) {
    clearStage();
    resetLimits();
    showSliders(undefined, '', () => {});
  }
  entry = chosen;
  showEntry(chosen);
  byId('name').textContent = chosen?.name ?? '';
  const facts = chosen && !('error' in chosen) ? chosen : undefined;
  Object.assign(indexInput, { disabled: !facts, value: '', ariaInvalid: 'false' });
  if (facts) return go(index ?? firstIndexOf(facts, screenSize()), isStep);
  if (!chosen || !('error' in chosen)) return;
  record(undefined, isStep);
  supersede(
    () => Promise.reject(new Error(chosen.error)),
    () => {},
  );
}

function chooseByPlace({ name, index }: Place, isStep = false): void {
  const entries = catalogue?.arrays ?? [];
  const named = entries.find((each) => each.name === name);
  // Coordinates and biases say less about a file than its grids do.
  const readable = entries.filter((each) => 'shape' in each);
  const fallback = readable.find(({ shape }) => shape.length > 1) ?? readable[0] ?? entries[0];
  choose(named ?? fallback, named || name === undefined ? index : undefined, isStep);
}

function showCatalogue(opened: Catalogue | undefined, title: string): void {
  catalogue = opened;
  byId('title').textContent = title;
  document.title = `${title} · ndkit`;
  document.body.classList.remove('welcoming');
  showList(opened, (name) => chooseByPlace({ name }, true));
}

function open(title: string, load: (signal: AbortSignal) => Promise<Catalogue>, place: Place): void {
  showCatalogue(undefined, title);
  choose(undefined);
  const use = (opened: Catalogue): void => {
    showCatalogue(opened, opened.title);
    if (opened.arrays.length === 0) showError('It holds no array.');
    else chooseByPlace(place);
  };
  supersede(load, use, `Cannot open ${title}: `);
}

function openSource(source: File | string | undefined, place: Place = {}): void {
  if (!source || isServed) return;
  url = typeof source === 'string' ? source : undefined;
  byId<HTMLInputElement>('url').value = url ?? '';
  open(titleOf(source), (signal) => openOwn(source, signal), place);
}

function followAddress(): void {
  clearTimeout(addressTimer);
  const place = placeInAddress();
  if (place.url && place.url !== url && !isServed) openSource(place.url, place);
  else if (catalogue) chooseByPlace(place);
}

indexInput.addEventListener('input', () => go(indexInput.value));
byId('reset').addEventListener('click', () => {
  if (entry && 'shape' in entry) go(firstIndexOf(entry, screenSize()), true);
});
byId('saves').addEventListener('click', ({ target }) => {
  const staged = currentStage();
  if (!staged || !(target instanceof HTMLButtonElement)) return;
  save(staged, target.value).catch((error) => (byId('error').textContent = `Cannot save: ${error.message}`));
});
byId('choose').addEventListener('click', () => byId('file').click());
byId<HTMLInputElement>('file').addEventListener('change', function () {
  openSource(this.files?.[0]);
  // Otherwise the same file could not be chosen again once it had changed.
  this.value = '';
});
byId('remote').addEventListener('submit', (event) => {
  event.preventDefault();
  openSource(byId<HTMLInputElement>('url').value);
});
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  openSource(event.dataTransfer?.files[0]);
});
addEventListener('popstate', followAddress);

if (isServed) open('the arrays', openServed, placeInAddress());
else followAddress();
