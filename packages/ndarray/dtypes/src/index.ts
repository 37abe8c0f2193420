import { DTYPES, kindOf } from '@ndkit/core-dtypes';
import type { DType } from '@ndkit/types';

/** Each group, as the kinds of dtype in it. Those of indices list their dtypes by name. */
const GROUPS = {
  all: ['float', 'signed', 'unsigned', 'complex', 'boolean', 'bytes', 'generic'],
  typed: ['float', 'signed', 'unsigned', 'complex', 'boolean', 'bytes'],
  numeric: ['float', 'signed', 'unsigned', 'complex'],
  real: ['float', 'signed', 'unsigned'],
  floating_point: ['float', 'complex'],
  real_floating_point: ['float'],
  complex_floating_point: ['complex'],
  integer: ['signed', 'unsigned'],
  signed_integer: ['signed'],
  unsigned_integer: ['unsigned'],
  boolean: ['boolean'],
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
  const members: readonly string[] = GROUPS[name as keyof typeof GROUPS];
  const isByName = name.endsWith('index');
  const list = isByName ? ([...members] as DType[]) : DTYPES.filter((dtype) => members.includes(kindOf(dtype)));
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
