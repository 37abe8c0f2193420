import { show } from '@ndkit/core-checks';

/** The Python values that a header can hold. Tuples and lists both become arrays. */
export type Literal = string | number | boolean | Literal[] | Map<Literal, Literal>;

const MOST_DEPTH = 32;
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** Parses one Python literal, as Python 2 or 3 spells it. Nothing is evaluated. */
export function parseLiteral(text: string): Literal {
  // Some writers pad with zero bytes.
  const tokens = /[\s\0]*(?:[ub]?'([^']*)'|[ub]?"([^"]*)"|(\d+)[Ll]?|(True|False|[^]|$))/y;
  let token: RegExpExecArray;

  const fail = (): never => {
    const rest = text.slice(token.index).trim();
    throw new Error(`The .npy header is malformed at ${rest ? show(rest) : 'its end'}.`);
  };
  const next = (): void => {
    token = tokens.exec(text) as RegExpExecArray;
  };
  const skip = (mark: string): boolean => token[4] === mark && (next(), true);

  function parseValue(depth: number): Literal {
    const [, single, double, digits, mark] = token;
    const closer = CLOSERS.get(mark);
    if (depth > MOST_DEPTH || (mark !== undefined && !closer && mark !== 'True' && mark !== 'False')) fail();
    next();
    if (!closer) return single ?? double ?? (digits ? Number(digits) : mark === 'True');
    const items: Literal[] = [];
    while (!skip(closer)) {
      const item = parseValue(depth + 1);
      if (mark === '{' && !skip(':')) fail();
      items.push(mark === '{' ? [item, parseValue(depth + 1)] : item);
      if (!skip(',') && token[4] !== closer) fail();
    }
    return mark === '{' ? new Map(items as [Literal, Literal][]) : items;
  }

  next();
  const value = parseValue(0);
  return skip('') ? value : fail();
}
