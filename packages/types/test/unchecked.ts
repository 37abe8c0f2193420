// With noUncheckedIndexedAccess.
import { createNpy, get, type NDArray, zeros } from 'ndkit';
import { typeOf } from './expect.js';

const x = zeros([2, 3, 4]);
const [height, width, channels, beyond] = x.shape;
declare const unranked: NDArray;

typeOf([height, width, channels]).is<number[]>();
typeOf(beyond).is<number | undefined>();
typeOf(get(x, 0).shape[1]).is<number>();
typeOf(get(x, 0).shape[2]).is<number | undefined>();
typeOf(unranked.shape[0]).is<number | undefined>();
typeOf((await createNpy('a.npy', [2, 3])).shape[1]).is<number>();

// A shape is still a list that its holder may change, and a known rank still suits an unknown one.
x.shape.reverse().push(1);
export const sizes: number[] = x.shape;
export const anyRank: NDArray<'float64'> = x;
export const forget = <R extends number>(known: NDArray<'int8', R>): NDArray => known;
typeOf(zeros(x.shape)).is<NDArray<'float64'>>();
