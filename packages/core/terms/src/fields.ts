import { show } from '@ndkit/core-checks';
import { Slice } from '@ndkit/core-slices';
import type { SliceLike } from '@ndkit/types';
import { ELLIPSIS, NEW_AXIS, type RelativeTerm, type Term } from './terms.js';

/** The text form of an index object, to be looked up at each use. */
export class Reference {
  constructor(readonly id: string) {}
}

/** A term, or what becomes an index array: a list, a lone boolean or a reference. */
export type ParsedTerm = Term | readonly unknown[] | boolean | Reference;

/** Why a field could not be read. The codes are stdlib's. */
export class FieldError extends Error {
  constructor(
    reason: string,
    readonly code = 'ERR_SLICE_INVALID_SUBSEQUENCE',
  ) {
    super(reason);
  }
}

type Position = number | null | ((size: number, step: number) => number);

const WORDS = new Map<string, ParsedTerm>([
  ['', null],
  ['null', null],
  ['undefined', null],
  ['...', ELLIPSIS],
  ['Ellipsis', ELLIPSIS],
  ['None', NEW_AXIS],
  ['np.newaxis', NEW_AXIS],
  ['numpy.newaxis', NEW_AXIS],
  ['newaxis', NEW_AXIS],
  ['true', true],
  ['True', true],
  ['false', false],
  ['False', false],
]);

/** Undoes what pages and word processors make of a minus sign and of three dots. */
export const toAscii = (text: string): string => text.replace(/[−–]/g, '-').replaceAll('…', '...');

function parseInteger(text: string): number {
  const [, sign, digits] = /^([+-]?)\s*(\d+)$/.exec(text) ?? [];
  if (!digits) throw new FieldError(`${show(text)} is not an integer`);
  const magnitude = Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  return sign === '-' ? 0 - magnitude : magnitude;
}

function parsePosition(text: string): Position {
  if (text === '' || text === 'None' || text === 'null') return null;
  if (!text.startsWith('end')) return parseInteger(text);
  const match = /^end\s*(?:-\s*(\d+)|\/\s*(\d+(?:\.\d*)?))?$/.exec(text);
  const divisor = Number(match?.[2] ?? 1);
  if (!match || divisor < 1) throw new FieldError('expected end, end-n, or end/n with n at least 1');
  // Going backwards, a fraction is taken of the last index, as in stdlib.
  if (match[2]) return (size, step) => Math.floor(Math.max(step < 0 ? size - 1 : size, 0) / divisor);
  return parseInteger(`-${match[1] ?? 0}`) || ((size) => size);
}

/** Parses `start:stop` or `start:stop:step`. */
export function parseSlice(field: string): SliceLike | RelativeTerm {
  const parts = toAscii(field)
    .split(':', 4)
    .map((part) => part.trim());
  if (parts.length < 2 || parts.length > 3) throw new FieldError('a slice is start:stop or start:stop:step');
  const [start, stop, step = null] = parts.map(parsePosition);
  if (parts[2]?.startsWith('end') || typeof step === 'function') throw new FieldError('a step must be an integer');
  if (step === 0) throw new FieldError('a step cannot be 0', 'ERR_SLICE_INVALID_INCREMENT');
  if (typeof start !== 'function' && typeof stop !== 'function') return new Slice(start, stop, step);

  return (size) => {
    const [first, last] = [start, stop].map((bound) => (typeof bound === 'function' ? bound(size, step ?? 1) : bound));
    return { start: first, stop: last, step, mayStartAtEnd: typeof start === 'function' && (step ?? 1) < 0 };
  };
}

function parseList(field: string): unknown[] {
  const json = field.replace(/True|False/g, (word) => word.toLowerCase()).replace(/([\de\]]\s*),(?=\s*])/g, '$1');
  try {
    if (/^[-\d\s,[\]]*$/.test(json.replace(/true|false/g, ''))) return JSON.parse(json);
  } catch {
    // The error below says the same in the user's terms.
  }
  const holdsTerms = /^\w|:|\.\.\.|None|newaxis|Ellipsis|end/.test(field);
  throw new FieldError(
    holdsTerms ? 'drop the outer brackets, and write only what goes between them' : 'a list holds integers or booleans',
  );
}

/** Parses what `String(slice)` gives. */
function parseSliceObject(field: string): SliceLike {
  const parts = /^Slice\(([^()]*)\)$/.exec(field)?.[1].split(',', 4);
  if (parts?.length !== 3) throw new FieldError('a Slice has three parts');
  const [start, stop, step] = parts.map((part) => (part.trim() === 'null' ? null : parseInteger(part.trim())));
  return new Slice(start, stop, step);
}

/** Parses the trimmed text between two commas. */
export function parseField(field: string): ParsedTerm {
  const word = WORDS.get(field);
  if (word !== undefined) return word;
  if (/^\w*\[/.test(field)) return parseList(field);
  if (field.startsWith('Slice(')) return parseSliceObject(field);
  const id = /^(?:ArrayIndex|ndindex)<([^<>]+)>$/.exec(field)?.[1];
  if (id) return new Reference(id);
  if (field.includes(':')) return parseSlice(field);
  const position = parsePosition(field);
  return typeof position === 'function' ? (size: number) => position(size, 1) : position;
}
