import type { DType } from '@ndkit/types';

/** What is known for each name and list of dtypes. A tree of maps, for joining them into one key would take longer than a small call. */
export type Memo<T> = Map<string, Memo<T>> & { value?: T };

const branchOf = <T>(memo: Memo<T>, key: string): Memo<T> =>
  memo.get(key) ?? (memo.set(key, new Map()).get(key) as Memo<T>);

/** The place in a memo for a name and some dtypes. */
export const placeIn = <T>(memo: Memo<T>, name: string, dtypes: readonly DType[]): Memo<T> =>
  dtypes.reduce(branchOf, branchOf(memo, name));
