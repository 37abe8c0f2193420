// Rewrites the term of one axis in an index, and leaves the others as they were typed.
import { readTerms } from '@ndkit/core-indexing';
import { ELLIPSIS, isAxisTerm, splitFields } from '@ndkit/core-terms';

/** One term's text, and the axes that it takes. */
interface Field {
  readonly text: string;
  readonly axis: number;
  readonly takes: number;
  /** The subscript, if it is an integer. */
  readonly at?: number;
}

/** A slice from one subscript to another, which it includes, with no more written than is needed. */
export function toSlice(first: number, last: number, step: number, size: number): string {
  const [start, stop] =
    step > 0
      ? [first === 0 ? '' : first, last >= size - 1 ? '' : last + 1]
      : [first === size - 1 ? '' : first, last <= 0 ? '' : last - 1];
  return `${start}:${stop}${step === 1 ? '' : `:${step}`}`;
}

/** The terms of a valid index, with a colon for each axis that it leaves out. There are none if one field holds several terms. */
export function fieldsOf(index: string, shape: readonly number[]): Field[] {
  const texts = splitFields(index).filter((text) => text !== '');
  const terms = readTerms([index], shape);
  if (terms.length !== texts.length) return [];
  const takes = terms.map((term) => (isAxisTerm(term) ? term.takes : 1));
  const leftOver = shape.length - takes.reduce((sum, count) => sum + count, 0);
  const fields: Field[] = [];
  let axis = 0;
  const addColons = (): void => {
    for (let i = 0; i < leftOver; i++) fields.push({ text: ':', axis: axis++, takes: 1 });
  };
  terms.forEach((term, i) => {
    // An ellipsis that stands for no axis still parts two index arrays.
    if (term === ELLIPSIS && leftOver > 0) return addColons();
    const value = typeof term === 'function' ? term(shape[axis]) : term;
    const at = typeof value === 'number' ? value + (value < 0 ? shape[axis] : 0) : undefined;
    fields.push({ text: texts[i], axis, takes: takes[i], at });
    axis += takes[i];
  });
  if (!terms.includes(ELLIPSIS)) addColons();
  return fields;
}

/** An index with other terms for some axes. */
export function withTerms(index: string, shape: readonly number[], terms: ReadonlyMap<number, string>): string {
  const texts = fieldsOf(index, shape).map(({ text, axis, takes }) => (takes === 1 && terms.get(axis)) || text);
  return texts.length > 0 ? texts.join(', ') : index;
}
