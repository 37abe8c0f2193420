import type { DType } from '@ndkit/types';

export type Kind = 'float' | 'signed' | 'unsigned' | 'complex' | 'boolean' | 'bytes' | 'generic';

/** A generic element has no size. */
type DTypeRow = readonly [kind: Kind, bytes: number];

export const DTYPE_TABLE: Readonly<Record<DType, DTypeRow>> = {
  binary: ['bytes', 1],
  bool: ['boolean', 1],
  complex64: ['complex', 8],
  complex128: ['complex', 16],
  float16: ['float', 2],
  float32: ['float', 4],
  float64: ['float', 8],
  generic: ['generic', 0],
  int16: ['signed', 2],
  int32: ['signed', 4],
  int64: ['signed', 8],
  int8: ['signed', 1],
  uint16: ['unsigned', 2],
  uint32: ['unsigned', 4],
  uint64: ['unsigned', 8],
  uint8: ['unsigned', 1],
  uint8c: ['unsigned', 1],
};

/** A call asks about one dtype many times, and finding a row by name is slow. */
let lastDType: DType | null = null;
let lastRow: DTypeRow;

/** A struct constructor, the one dtype that is not a name, counts as generic. */
function rowOf(dtype: DType): DTypeRow {
  if (dtype !== lastDType) lastRow = DTYPE_TABLE[typeof dtype === 'string' ? dtype : 'generic'];
  lastDType = dtype;
  return lastRow;
}

export const kindOf = (dtype: DType): Kind => rowOf(dtype)[0];

/** The bytes in an element, or 0 if generic. */
export const sizeOf = (dtype: DType): number => rowOf(dtype)[1];

/** Each dtype's number in stdlib's enumeration, which add-ons use. */
export const DTYPE_CODES: Readonly<Record<DType, number>> = {
  bool: 0,
  int8: 1,
  uint8: 2,
  uint8c: 3,
  int16: 4,
  uint16: 5,
  int32: 6,
  uint32: 7,
  int64: 8,
  uint64: 9,
  float16: 10,
  float32: 11,
  float64: 12,
  complex64: 14,
  complex128: 15,
  binary: 16,
  generic: 17,
};
