import { checkRank, show } from '@ndkit/core-checks';
import { dtypeOfCode, DTYPES, kindOf, sizeOf } from '@ndkit/core-dtypes';
import type { DType, Order } from '@ndkit/types';
import { isHostBigEndian } from './bytes.js';
import { type Literal, parseLiteral } from './literal.js';

const MAGIC = '\x93NUMPY';
const MOST_HEADER_BYTES = 2 ** 20;
const ALIGNMENT = 64;

/** NumPy's one-letter names that mean the same on every platform. */
const LETTERS: Record<string, string> = {
  '?': 'b1',
  b: 'i1',
  B: 'u1',
  h: 'i2',
  H: 'u2',
  i: 'i4',
  I: 'u4',
  q: 'i8',
  Q: 'u8',
  e: 'f2',
  f: 'f4',
  d: 'f8',
  F: 'c8',
  D: 'c16',
};

const UNSUPPORTED: Record<string, string> = {
  O: 'pickled Python objects',
  S: 'text',
  a: 'text',
  U: 'text',
  T: 'text',
  M: 'dates',
  m: 'time spans',
  V: 'structured or raw records',
};

/** What a header says of the payload. */
export interface Header {
  readonly dtype: DType;
  readonly isBigEndian: boolean;
  readonly order: Order;
  readonly shape: readonly number[];
}

function readDescr(descr: Literal): Pick<Header, 'dtype' | 'isBigEndian'> {
  if (typeof descr !== 'string') {
    throw new TypeError('Cannot read a .npy file of a structured dtype. Save each field as an array.');
  }
  const code = descr.replace(/^[<>|=]/, '');
  const dtype =
    dtypeOfCode(Object.hasOwn(LETTERS, code) ? LETTERS[code] : code) ??
    DTYPES.find((name) => name === code && name !== 'generic');
  if (dtype) return { dtype, isBigEndian: descr[0] === '>' || (descr[0] !== '<' && isHostBigEndian()) };
  const content = /^(f1[26]|c24|c32)$/.test(code) ? 'long doubles' : (UNSUPPORTED[code[0]] ?? 'an unknown dtype');
  throw new TypeError(
    `Cannot read a .npy file of ${content} (${show(descr)}). Save it with a numeric or boolean dtype.`,
  );
}

function parseHeader(text: string): Header {
  const fields = parseLiteral(text);
  const [descr, isFortran, shape] = ['descr', 'fortran_order', 'shape'].map((key) =>
    fields instanceof Map ? fields.get(key) : undefined,
  );
  if (
    descr === undefined ||
    typeof isFortran !== 'boolean' ||
    !Array.isArray(shape) ||
    !shape.every(Number.isSafeInteger)
  ) {
    throw new Error(
      `The .npy header needs a descr, a fortran_order and a shape of integers, but is ${show(text.trim())}.`,
    );
  }
  checkRank(shape.length);
  return { ...readDescr(descr), order: isFortran ? 'column-major' : 'row-major', shape: shape as number[] };
}

/** Only ASCII means anything in a header that we can read, so Latin-1 serves for version 3's UTF-8 too. */
const toText = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export function checkHolds(file: Uint8Array, byteLength: number, what: string): void {
  if (file.length < byteLength) {
    throw new RangeError(
      `The .npy file is cut short: ${what} needs ${byteLength} bytes, but the file has ${file.length}.`,
    );
  }
}

/** Reads a file's header, and where its payload starts. */
export function readHeader(file: Uint8Array): [Header, number] {
  const start = toText(file.subarray(0, MAGIC.length));
  if (!MAGIC.startsWith(start)) {
    throw new Error(
      `This is not a .npy file${start.startsWith('PK') ? ', but a zip archive. Read it as .npz' : ': it lacks the signature'}.`,
    );
  }
  const version = file[6];
  const textStart = version > 1 ? 12 : 10;
  checkHolds(file, textStart, 'its header');
  if (version < 1 || version > 3) {
    throw new Error(`Cannot read version ${version}.${file[7]} of the .npy format, only versions 1 to 3.`);
  }
  const length = file.subarray(8, textStart).reduceRight((sum, byte) => 256 * sum + byte, 0);
  if (length > MOST_HEADER_BYTES) {
    throw new RangeError(`A .npy header has at most ${MOST_HEADER_BYTES} bytes, but this one claims ${length}.`);
  }
  checkHolds(file, textStart + length, 'its header');
  return [parseHeader(toText(file.subarray(textStart, textStart + length))), textStart + length];
}

/** The bytes before the payload, in version 1.0, whose header has room for any shape of 64 axes. */
export function writeHeader({ dtype, isBigEndian, order, shape }: Header): Uint8Array {
  const kind = kindOf(dtype);
  const bytes = sizeOf(dtype);
  const descr = `${bytes === 1 ? '|' : isBigEndian ? '>' : '<'}${kind === 'V' ? 'u' : kind}${bytes}`;
  const sizes = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const text = `{'descr': '${descr}', 'fortran_order': ${order === 'column-major' ? 'True' : 'False'}, 'shape': (${sizes}), }`;
  const length = Math.ceil((text.length + 11) / ALIGNMENT) * ALIGNMENT - 10;
  const header = `${MAGIC}${String.fromCharCode(1, 0, length % 256, length >> 8)}${text.padEnd(length - 1)}\n`;
  return Uint8Array.from(header, (character) => character.charCodeAt(0));
}
