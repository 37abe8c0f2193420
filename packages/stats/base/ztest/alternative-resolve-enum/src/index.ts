import { ALTERNATIVES } from '@ndkit/stats-internal-ztest';

/**
 * Returns the number that stands for an alternative hypothesis, given its name or that number, or else `null`.
 *
 * @example
 * resolveEnum('two-sided'); // => 0
 * resolveEnum('sideways'); // => null
 */
export function resolveEnum(alternative: unknown): number | null {
  const code = ALTERNATIVES.findIndex((name, number) => alternative === name || alternative === number);
  return code < 0 ? null : code;
}

export default resolveEnum;
