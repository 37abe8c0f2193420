/** The struct of a z-test's results, and its report. @packageDocumentation */
import { expect, isInteger, readFlag, readOption } from '@ndkit/core-checks';
import { defineStruct, type Field, type Struct } from '@ndkit/core-struct';
import { ALTERNATIVES, type Decision, readAlternative } from '@ndkit/stats-internal-ztest';

/** Options of a report. */
export interface ReportOptions {
  /** Digits after the decimal point. Default: 4. */
  digits?: number;
  /** Whether to state the decision. Default: `true`. */
  decision?: boolean;
}

/** The results of a z-test, in a fixed layout of bytes that C code can share. */
export interface ZTestResults extends Decision {
  readonly method: string;
  /** A report for people to read. */
  toString(options?: ReportOptions): string;
  toJSON(): Record<string, unknown>;
  toDataView(): DataView;
}

const COMMON_FIELDS: readonly Field[] = [
  { name: 'rejected', type: 'bool' },
  { name: 'alternative', type: 'int8' },
  { name: 'alpha', type: 'float64' },
  { name: 'pValue', type: 'float64' },
  { name: 'statistic', type: 'float64' },
  { name: 'ci', type: 'float64', length: 2 },
  { name: 'nullValue', type: 'float64' },
];

const RELATIONS = { 'two-sided': 'not equal to', less: 'less than', greater: 'greater than' };

/** The layout is stdlib's, since programs may parse it. */
function report(results: ZTestResults, subject: string, options: unknown): string {
  const digits = readOption(options, 'digits', 4);
  expect(isInteger(digits) && digits > 0, 'the digits option', 'a positive integer', digits);
  const format = (value: number): string =>
    Number.isFinite(value) ? value.toFixed(digits) : String(value).toLowerCase();
  const { alpha, ci } = results;
  const lines = [
    '',
    results.method,
    '',
    `Alternative hypothesis: True ${subject} is ${RELATIONS[results.alternative]} ${format(results.nullValue)}`,
    '',
    `    pValue: ${format(results.pValue)}`,
    `    statistic: ${format(results.statistic)}`,
    `    ${format(100 * (1 - alpha))}% confidence interval: [${format(ci[0])}, ${format(ci[1])}]`,
    '',
  ];
  const verdict = `Test Decision: ${results.rejected ? 'Reject' : 'Fail to reject'} null in favor of alternative at ${format(100 * alpha)}% significance level`;
  return (readFlag(options, 'decision', true) ? [...lines, verdict, ''] : lines).join('\n');
}

/** Returns the constructor of results with the common fields and `extraFields`, which are doubles. */
export function defineResults<T extends ZTestResults>(
  method: string,
  subject: string,
  extraFields: readonly string[],
): Struct<T> {
  const Results = defineStruct<T>([
    ...COMMON_FIELDS,
    ...extraFields.map((name) => ({ name, type: 'float64' as const })),
  ]);
  const prototype: T = Results.prototype;
  const { get: readCode, set: writeCode } = Object.getOwnPropertyDescriptor(
    prototype,
    'alternative',
  ) as Required<PropertyDescriptor>;
  const { toJSON } = prototype;
  const members: ThisType<T> & Partial<ZTestResults> = {
    get method() {
      return method;
    },
    get alternative() {
      return ALTERNATIVES[readCode.call(this)];
    },
    set alternative(alternative) {
      writeCode.call(this, ALTERNATIVES.indexOf(readAlternative(alternative)));
    },
    toString(options) {
      return report(this, subject, options);
    },
    toJSON() {
      return { ...toJSON.call(this), method };
    },
    toDataView() {
      return Results.viewOf(this);
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
  return Results;
}
