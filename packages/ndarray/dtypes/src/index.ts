import { DTYPES, kindOf } from '@ndkit/core-dtypes';
import type { DType } from '@ndkit/types';

/** Each group, as the kinds of dtype in it or as a list of names. */
const GROUPS = {
  all: 'fiucbVg',
  typed: 'fiucbV',
  numeric: 'fiuc',
  real: 'fiu',
  floating_point: 'fc',
  real_floating_point: 'f',
  complex_floating_point: 'c',
  integer: 'iu',
  signed_integer: 'i',
  unsigned_integer: 'u',
  boolean: 'b',
  index: ['int32', 'uint8', 'bool', 'generic'],
  typed_index: ['int32', 'uint8', 'bool'],
  integer_index: ['int32'],
  boolean_index: ['bool'],
  mask_index: ['uint8'],
} as const;

/** The name of a group of dtypes. */
export type DTypeGroup = keyof typeof GROUPS | `${keyof typeof GROUPS}_and_generic`;

function listDTypes(group: DTypeGroup = 'all'): DType[] {
  const name = String(group).replace(/_and_generic$/, '');
  if (!Object.hasOwn(GROUPS, name)) return [];
  const members: string | readonly DType[] = GROUPS[name as keyof typeof GROUPS];
  const list = typeof members === 'string' ? DTYPES.filter((dtype) => members.includes(kindOf(dtype))) : [...members];
  return name === group || list.includes('generic') ? list : [...list, 'generic'];
}

/**
 * Lists the dtypes, or those of one group. Each is also a property, so `dtypes.int8` works where a dtype is wanted.
 *
 * @example
 * dtypes().length; // => 17
 * dtypes('real_floating_point'); // => ['float16', 'float32', 'float64']
 */
export const dtypes: ((group?: DTypeGroup) => DType[]) & { readonly [D in DType]: D } = Object.assign(
  listDTypes,
  Object.fromEntries(DTYPES.map((dtype) => [dtype, dtype])) as { [D in DType]: D },
);

export default dtypes;
