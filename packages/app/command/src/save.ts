import { resolve } from 'node:path';
import {
  checkDrawable,
  createCsvWriter,
  defaultLimitsOf,
  encodePng,
  forEachBox,
  holdsNumbers,
  readWhole,
  type Selected,
  toPixels,
} from '@ndkit/app-internal-inspect';
import { sizeOf } from '@ndkit/core-dtypes';
import { countOf, formatShape } from '@ndkit/core-layout';
import { writeHeader } from '@ndkit/core-npy-format';
import { type Draft, openDraft } from '@ndkit/core-sources';
import { encodeNpy } from '@ndkit/npy-encode';
import { openNpy } from '@ndkit/npy-open';
import { write } from '@ndkit/stored-write';
import type { AccessOptions, StoredArray } from '@ndkit/types';

type Saver = (draft: Draft, x: StoredArray, selected: Selected, options: AccessOptions) => Promise<void>;

/** The text of this many elements is made at once. */
const CSV_ELEMENTS = 2 ** 16;

const MOST_PICTURE_ELEMENTS = 2 ** 26;

const saveNpy: Saver = async (draft, x, selected, options) => {
  // The header holds the width of the longest string, so text cannot be streamed.
  if (!holdsNumbers(x)) return draft.append(encodeNpy(await readWhole(x, selected, options)));
  const { shape } = selected;
  const header = writeHeader({ dtype: x.dtype, shape, order: 'row-major', isBigEndian: false });
  draft.append(header);
  draft.resize(header.length + countOf(shape) * sizeOf(x.dtype));
  const target = await openNpy(resolve(draft.path), { writable: true, exclusive: true });
  await forEachBox(x, selected, options, (values, box) =>
    write(target, values, ['...', ...box.starts.map((start, axis) => `${start}:${start + box.shape[axis]}`)].join()),
  );
};

const saveCsv: Saver = (draft, x, selected, options) => {
  const toCsv = createCsvWriter(selected.shape);
  return forEachBox(x, selected, { ...options, isInOrder: true, mostElements: CSV_ELEMENTS }, (values) =>
    draft.append(toCsv(values)),
  );
};

const savePng: Saver = async (draft, x, selected, options) => {
  checkDrawable(x.dtype, selected.shape);
  if (countOf(selected.shape) > MOST_PICTURE_ELEMENTS) {
    throw new RangeError(
      `A selection of shape ${formatShape(selected.shape)} is too large for a picture. Take a step, as in '::10, ::10'.`,
    );
  }
  const values = await readWhole(x, selected, options);
  draft.append(encodePng(toPixels(values, defaultLimitsOf(values, x))));
};

/** Writes a selection to a file, which appears whole or not at all. */
export async function save(path: string, x: StoredArray, selected: Selected, options: AccessOptions): Promise<void> {
  const saver = /\.csv$/i.test(path) ? saveCsv : /\.png$/i.test(path) ? savePng : saveNpy;
  const draft = openDraft(path);
  // An interrupt ends the process without unwinding it.
  process.once('exit', draft.discard);
  try {
    await saver(draft, x, selected, options);
    draft.commit();
  } finally {
    process.off('exit', draft.discard);
    draft.discard();
  }
}
