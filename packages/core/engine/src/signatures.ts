import type { DType } from '@ndkit/types';
import { sizeOf } from './dtypes.js';
import { type Memo, placeIn } from './memo.js';

/** The dtypes for which an accelerator may have a kernel. `T` stands for any one of `types`. */
export interface Signature {
  readonly types: readonly DType[];
  readonly result: DType | 'T';
  readonly operands: readonly (DType | 'T')[];
  /** Whether elements of `T` are only moved, so that any dtype counts as the unsigned integer of its size. */
  readonly movesBits?: boolean;
  /** Whether a fold also replaces each element with the total so far. */
  readonly isScan?: boolean;
  /** Whether a reduction finds an index, and so has no earlier result to carry on from. */
  readonly seeks?: boolean;
}

export const WORDS: readonly DType[] = ['uint8', 'uint16', 'uint32', 'uint64'];
export const FLOATS: readonly DType[] = ['float32', 'float64'];
export const REALS: readonly DType[] = [
  'int8',
  'uint8',
  'int16',
  'uint16',
  'int32',
  'uint32',
  'int64',
  'uint64',
  'float32',
  'float64',
];

/** What `T` is for the dtypes of a result and its operands, or `undefined` if they do not fit the signature. */
function bindT({ types, result, operands, movesBits }: Signature, dtypes: readonly DType[]): DType | undefined {
  const slots = [result, ...operands];
  const seen = dtypes.map((dtype, i) => {
    if (slots[i] !== 'T') return dtype;
    if (movesBits) return WORDS.find((word) => sizeOf(word) === sizeOf(dtype));
    // Clamping happens only when a byte is stored.
    return dtype === 'uint8c' && i > 0 ? 'uint8' : dtype;
  });
  const type = types.find((candidate) => candidate === seen[slots.indexOf('T')]);
  const fits = seen.length === slots.length && slots.every((slot, i) => seen[i] === (slot === 'T' ? type : slot));
  return fits ? type : undefined;
}

/**
 * Returns a function that gives an accelerator's kernel for a name in `table`, and for the dtypes of a result and its
 * operands. It declines, with `undefined`, any that the table or `find` does not know.
 */
export function createKernelFinder<Kernel>(
  table: Readonly<Record<string, Signature | null>>,
  find: (name: string, type: DType) => Kernel | undefined,
): (name: string, dtypes: readonly DType[]) => Kernel | undefined {
  const known: Memo<Kernel | undefined> = new Map();
  return (name, dtypes) => {
    const place = placeIn(known, name, dtypes);
    if (!('value' in place)) {
      const signature = Object.hasOwn(table, name) ? table[name] : null;
      const type = signature && bindT(signature, dtypes);
      place.value = type ? find(name, type) : undefined;
    }
    return place.value;
  };
}
