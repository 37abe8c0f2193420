import { expectChoice } from '@ndkit/core-checks';

/** Each at its number in stdlib's enumeration. */
export const ALTERNATIVES = ['two-sided', 'less', 'greater'] as const;

/** What a z-test takes to be true if its null hypothesis is not. */
export type Alternative = (typeof ALTERNATIVES)[number];

/** The name of an alternative that is given by name or by number, or a TypeError. */
export function readAlternative(alternative: unknown): Alternative {
  const name = typeof alternative === 'number' ? (ALTERNATIVES[alternative] ?? alternative) : alternative;
  expectChoice(name, 'alternative', ALTERNATIVES);
  return name;
}
