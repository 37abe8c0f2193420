import { elementBytesOf, type Encoding, readUnsigned, toLatin1, wrongFormat } from '@ndkit/core-bytes';
import { checkRank, show } from '@ndkit/core-checks';
import { dtypeOfCode, DTYPES, numpyCodeOf, sizeOf } from '@ndkit/core-dtypes';
import { countOf, formatShape } from '@ndkit/core-layout';
import { isHostBigEndian } from '@ndkit/core-runtime';
import type { Order } from '@ndkit/types';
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
  T: 'text of no fixed width',
  M: 'dates',
  m: 'time spans',
  V: 'structured or raw records',
};

/** What a header says of the payload. */
export interface Header extends Encoding {
  /** The dtype as a file that has been read spells it. */
  readonly descr?: string;
  readonly order: Order;
  readonly shape: readonly number[];
}

function readDescr(descr: Literal): Encoding {
  if (typeof descr !== 'string') {
    throw new TypeError('Cannot read a .npy file of a structured dtype. Save each field as an array.');
  }
  const code = descr.replace(/^[<>|=]/, '');
  const dtype =
    dtypeOfCode(Object.hasOwn(LETTERS, code) ? LETTERS[code] : code) ??
    DTYPES.find((name) => name === code && name !== 'generic');
  const isBigEndian = descr[0] === '>' || (descr[0] !== '<' && isHostBigEndian());
  if (dtype) return { dtype, isBigEndian };
  const [, letter, width] = /^([USa])(\d{1,9})$/.exec(code) ?? [];
  if (letter) return { dtype: 'generic', isBigEndian, text: { unit: letter === 'U' ? 4 : 1, width: Number(width) } };
  const content = /^(f1[26]|c24|c32)$/.test(code) ? 'long doubles' : (UNSUPPORTED[code[0]] ?? 'an unknown dtype');
  throw new TypeError(
    `Cannot read a .npy file of ${content} (${show(descr)}). Save it with a numeric, boolean or text dtype.`,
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
  const order = isFortran ? 'column-major' : 'row-major';
  return { ...readDescr(descr), descr: descr as string, order, shape: shape as number[] };
}

export function checkHolds(size: number, needed: number, what: string): void {
  if (size < needed) {
    throw new RangeError(`The .npy file is cut short: ${what} needs ${needed} bytes, but the file has ${size}.`);
  }
}

/** Throws unless a file of `size` bytes holds the payload that its header promises. Returns where that ends. */
export function checkPayload(header: Header, start: number, size: number): number {
  const { dtype, shape, text } = header;
  const count = countOf(shape);
  // Text of no width takes no bytes, so the file's size would not bound the array's.
  if (text?.width === 0 && count > MOST_HEADER_BYTES) {
    throw new RangeError(`The .npy file claims ${count} strings of no width.`);
  }
  const end = start + count * elementBytesOf(header);
  checkHolds(size, end, `shape ${formatShape(shape)} of ${text ? 'text' : dtype}`);
  return end;
}

/** Reads where a header's text starts and ends from a file's first bytes, of which it needs 12 at most. */
export function locateHeader(file: Uint8Array): [start: number, end: number] {
  if (!MAGIC.startsWith(toLatin1(file.subarray(0, MAGIC.length)))) throw wrongFormat('.npy', file);
  const version = file[6];
  const start = version > 1 ? 12 : 10;
  checkHolds(file.length, start, 'its header');
  if (version < 1 || version > 3) {
    throw new Error(`Cannot read version ${version}.${file[7]} of the .npy format, only versions 1 to 3.`);
  }
  const length = readUnsigned(file, 8, start - 8);
  if (length > MOST_HEADER_BYTES) {
    throw new RangeError(`A .npy header has at most ${MOST_HEADER_BYTES} bytes, but this one claims ${length}.`);
  }
  return [start, start + length];
}

/** Reads a file's header, and where its payload starts. */
export function readHeader(file: Uint8Array): [Header, number] {
  const [start, end] = locateHeader(file);
  checkHolds(file.length, end, 'its header');
  // Only ASCII means anything in a header that we can read, so Latin-1 serves for version 3's UTF-8 too.
  return [parseHeader(toLatin1(file.subarray(start, end))), end];
}

/** The bytes before the payload, in version 1.0, whose header has room for any shape of 64 axes. */
export function writeHeader({ dtype, text: strings, isBigEndian, order, shape }: Header): Uint8Array {
  const code = strings ? `U${strings.width}` : numpyCodeOf(dtype);
  const descr = `${sizeOf(dtype) === 1 ? '|' : isBigEndian ? '>' : '<'}${code}`;
  const sizes = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const text = `{'descr': '${descr}', 'fortran_order': ${order === 'column-major' ? 'True' : 'False'}, 'shape': (${sizes}), }`;
  const length = Math.ceil((text.length + 11) / ALIGNMENT) * ALIGNMENT - 10;
  const header = `${MAGIC}${String.fromCharCode(1, 0, length % 256, length >> 8)}${text.padEnd(length - 1)}\n`;
  return Uint8Array.from(header, (character) => character.charCodeAt(0));
}
