import { checkRank, show } from '@ndkit/core-checks';
import { FieldError, type ParsedTerm, parseField, Reference, toAscii } from './fields.js';

const MOST_CHARACTERS = 65_536;

/** The cache holds this many strings, none longer than this. */
const MOST_CACHED = 512;
const LONGEST_CACHED = 256;

/** The terms of a string. They may be shared, so nothing may change them. */
export interface ParsedIndex {
  readonly terms: readonly ParsedTerm[];
  /** Whether the resolver can take the terms as they are, because none is an index array. */
  readonly isBasic: boolean;
}

const cache = new Map<string, ParsedIndex>();

export function checkIndexLength(text: string): void {
  if (text.length > MOST_CHARACTERS) {
    throw new RangeError(`Expected at most ${MOST_CHARACTERS} characters in an index, but got ${text.length}.`);
  }
}

/** Splits at the commas that are outside brackets, and trims. */
export function splitFields(text: string): string[] {
  checkIndexLength(text);
  text = toAscii(text);
  const fields: string[] = [];
  let start = 0;
  for (let at = 0, depth = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '[' || character === '(') checkRank(++depth);
    else if (character === ']' || character === ')') depth--;
    else if (character === ',' && depth === 0) {
      fields.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  return [...fields, text.slice(start).trim()];
}

function parseTerms(text: string): ParsedTerm[] {
  const fields = splitFields(text);
  // What follows a trailing comma is not a term.
  if (fields.at(-1) === '') fields.pop();
  const terms: ParsedTerm[] = [];
  for (const [number, field] of fields.entries()) {
    const inner =
      field.startsWith('MultiSlice(') && field.endsWith(')') ? field.slice('MultiSlice('.length, -1) : undefined;
    try {
      for (const item of inner === undefined ? [field] : inner === '' ? [] : splitFields(inner)) {
        terms.push(parseField(item));
      }
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      throw new Error(`Cannot read term ${number + 1}, ${show(field)}, of the index ${show(text)}: ${error.message}.`, {
        cause: error,
      });
    }
  }
  return terms;
}

/** Parses a string of terms, in time linear in its length. */
export function parseIndex(text: string): ParsedIndex {
  let parsed = cache.get(text);
  if (parsed === undefined) {
    const terms = parseTerms(text);
    // An index object's key is seldom seen twice.
    const hasReference = terms.some((term) => term instanceof Reference);
    parsed = {
      terms,
      isBasic: !hasReference && !terms.some((term) => Array.isArray(term) || typeof term === 'boolean'),
    };
    if (cache.size >= MOST_CACHED) cache.clear();
    if (!hasReference && text.length <= LONGEST_CACHED) cache.set(text, parsed);
  }
  return parsed;
}
