import type { DType } from '@ndkit/types';

export type Kind = 'float' | 'signed' | 'unsigned' | 'complex' | 'boolean' | 'bytes' | 'generic';

interface DTypeRow {
  readonly kind: Kind;
  /** In one element. A generic one has no size. */
  readonly bytes: number;
}

export const DTYPE_TABLE: Readonly<Record<DType, DTypeRow>> = {
  binary: { kind: 'bytes', bytes: 1 },
  bool: { kind: 'boolean', bytes: 1 },
  complex64: { kind: 'complex', bytes: 8 },
  complex128: { kind: 'complex', bytes: 16 },
  float16: { kind: 'float', bytes: 2 },
  float32: { kind: 'float', bytes: 4 },
  float64: { kind: 'float', bytes: 8 },
  generic: { kind: 'generic', bytes: 0 },
  int16: { kind: 'signed', bytes: 2 },
  int32: { kind: 'signed', bytes: 4 },
  int64: { kind: 'signed', bytes: 8 },
  int8: { kind: 'signed', bytes: 1 },
  uint16: { kind: 'unsigned', bytes: 2 },
  uint32: { kind: 'unsigned', bytes: 4 },
  uint64: { kind: 'unsigned', bytes: 8 },
  uint8: { kind: 'unsigned', bytes: 1 },
  uint8c: { kind: 'unsigned', bytes: 1 },
};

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
