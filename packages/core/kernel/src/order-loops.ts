import { type BufferView, type Memo, placeIn } from '@ndkit/core-engine';
import { type Loops, SPECIALISATION_64, SPECIALISATIONS } from './generated/order.js';
import { nextSpecialisation } from './specialisations.js';

const known: Memo<Loops> = new Map();

/** The loops that compare the elements of a buffer. With `isLong`, indices may not fit in 32 bits. */
export function orderLoops(view: BufferView, isDescending: boolean, isLong = false): Loops {
  return view.needs64BitOffsets || isLong
    ? SPECIALISATION_64(isDescending)
    : (placeIn(known, String(isDescending), [view.dtype]).value ??= nextSpecialisation(SPECIALISATIONS)(isDescending));
}
