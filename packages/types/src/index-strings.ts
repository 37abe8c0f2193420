/** A fault that the compiler found in an index. */
export interface Malformed {
  readonly error: string;
}

/**
 * What the compiler knows about one term. An index array gives the axes that it takes and gives, as tuples.
 * `some axes` leaves axes, and how many is not known. `some slices` stands for any number of them.
 */
export type Token =
  | 'integer'
  | 'slice'
  | 'newaxis'
  | 'ellipsis'
  | 'some axes'
  | 'some slices'
  | 'unknown'
  | { takes: unknown[]; gives: unknown[] }
  | Malformed;

type Space = ' ' | '\t' | '\n';

type Trim<S extends string> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S;

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

type AreDigits<S extends string> = S extends Digit
  ? true
  : [S, `${number}`] extends [`${number}`, S]
    ? true
    : S extends `${Digit}${infer Rest}`
      ? AreDigits<Rest>
      : false;

type IsInteger<S extends string> = AreDigits<S extends `${'+' | '-' | '−' | '–'}${infer Rest}` ? Trim<Rest> : S>;

type IsPosition<S extends string> = S extends `end${infer Rest}`
  ? Trim<Rest> extends '' | `/${number}`
    ? true
    : Trim<Rest> extends `-${infer Amount}`
      ? AreDigits<Trim<Amount>>
      : false
  : IsInteger<S>;

type Omitted = '' | 'None' | 'null';

type IsBound<S extends string> = Trim<S> extends Omitted ? true : IsPosition<Trim<S>>;

type IsStep<S extends string> =
  Trim<S> extends Omitted ? true : Trim<S> extends '0' | '-0' | '+0' ? false : IsInteger<Trim<S>>;

type IsSlice<S extends string> = S extends `${infer Start}:${infer Stop}:${infer Step}`
  ? IsBound<Start> | IsBound<Stop> | IsStep<Step>
  : S extends `${infer Start}:${infer Stop}`
    ? IsBound<Start> | IsBound<Stop>
    : false;

type BooleanWord = 'true' | 'false' | 'True' | 'False';

type IsList<S extends string> = S extends `${infer Item},${infer Rest}`
  ? (Trim<Item> extends BooleanWord ? true : IsInteger<Trim<Item>>) extends true
    ? IsList<Rest>
    : false
  : Trim<S> extends '' | BooleanWord
    ? true
    : IsInteger<Trim<S>>;

type Fault<S extends string> = { error: `Cannot read the index term '${S}'.` };

type TokenOfField<S extends string> = S extends '...' | '…' | 'Ellipsis'
  ? 'ellipsis'
  : S extends 'None' | `${'' | 'np.' | 'numpy.'}newaxis`
    ? 'newaxis'
    : S extends '' | 'null' | 'undefined'
      ? 'slice'
      : S extends BooleanWord
        ? { takes: []; gives: [number] }
        : IsPosition<S> extends true
          ? 'integer'
          : IsSlice<S> extends true
            ? 'slice'
            : Fault<S>;

/** Text that cannot be read term by term may still show that it leaves an axis. */
type TokenOfUnread<S extends string> = S extends
  `${string}${':' | '...' | '…' | '[' | 'None' | 'newaxis' | '<'}${string}` | `Slice(${string}`
  ? 'some axes'
  : 'unknown';

/** Nested lists and the text forms of objects are left to run time. */
type Scan<S extends string, Seen extends Token[]> = S extends ''
  ? Seen
  : S extends `[${infer Items}]${infer Rest}`
    ? Items extends `${string}[${string}`
      ? [...Seen, 'some axes']
      : [IsList<Items>, Trim<Rest>] extends [true, '' | `,${string}`]
        ? Scan<Trim<Rest> extends `,${infer Next}` ? Trim<Next> : '', [...Seen, { takes: [number]; gives: [number] }]>
        : [Fault<S>]
    : S extends `${'Slice(' | 'MultiSlice(' | 'ndindex<' | 'ArrayIndex<'}${string}`
      ? [...Seen, TokenOfUnread<S>]
      : S extends `${infer Field},${infer Rest}`
        ? Scan<Trim<Rest>, [...Seen, TokenOfField<Trim<Field>>]>
        : [...Seen, TokenOfField<S>];

/** A template with anything but numbers in its holes could hold any terms. */
type UnlessMalformed<S extends string, T extends Token[]> = [Extract<T[number], Malformed>] extends [never]
  ? T
  : [TokenOfUnread<S>];

/** The tokens of an index string. Those of a template are known if its holes are numbers. */
export type TokensOfString<S extends string> =
  Record<never, never> extends Record<S, true> ? UnlessMalformed<S, Scan<Trim<S>, []>> : Scan<Trim<S>, []>;
