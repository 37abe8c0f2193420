import * as nd from 'ndkit';
import type { ComplexLike, NDArray } from 'ndkit';
import { typeOf } from './expect.js';

const x = nd.zeros([2, 3, 4], { dtype: 'float32' });
const bytes = nd.zeros([3, 4], { dtype: 'uint8' });
const longs = new BigInt64Array(4);
const mask = nd.less(bytes, 1);
declare const n: number;
declare const z: ComplexLike;
declare const unknown: NDArray;

typeOf(nd.add(x, n)).is<NDArray<'float32', 3>>();
typeOf(nd.add(bytes, x)).is<NDArray<'float32', 3>>();
typeOf(nd.add(bytes, 1)).is<NDArray<'uint8', 2>>();
typeOf(nd.add(bytes, 0.5)).is<NDArray<'float64', 2>>();
typeOf(nd.add(n, bytes)).is<NDArray<'uint8' | 'float64', 2>>();
typeOf(nd.add(bytes, bytes, { dtype: 'uint16' })).is<NDArray<'uint16', 2>>();
typeOf(nd.add(bytes, 1, { out: x })).is<typeof x>();
typeOf(nd.subtract(bytes, new Int8Array(4))).is<NDArray<'int16', 2>>();
typeOf(nd.subtract(1, 2)).is<number>();
typeOf(nd.subtract(1n, 2)).is<bigint>();
typeOf(nd.multiply(mask, x)).is<NDArray<'float32', 3>>();
typeOf(nd.multiply(mask, 255)).is<NDArray<'float64', 2>>();
typeOf(nd.multiply(x, z)).is<NDArray<'complex64', 3>>();
typeOf(nd.divide(bytes, 255)).is<NDArray<'float64', 2>>();
typeOf(nd.divide(x, bytes)).is<NDArray<'float32', 3>>();
typeOf(nd.floorDivide(longs, 2)).is<NDArray<'int64', 1>>();
typeOf(nd.clip(bytes, null, 9)).is<NDArray<'uint8', 2>>();
typeOf(nd.clip(bytes, x, null)).is<NDArray<'float32', 3>>();
typeOf(nd.sqrt(bytes)).is<NDArray<'float64', 2>>();
typeOf(nd.round(x)).is<NDArray<'float32', 3>>();
typeOf(nd.abs(-1)).is<number>();

typeOf(nd.max(x)).is<number>();
typeOf(nd.max(mask)).is<boolean>();
typeOf(nd.min(bytes, { axis: 0, skipNaN: true })).is<NDArray<'uint8', 1>>();
typeOf(nd.sum(mask)).is<number>();
typeOf(nd.sum(longs)).is<bigint>();
typeOf(nd.sum(bytes, { axis: -1, dtype: 'int32' })).is<NDArray<'int32', 1>>();
typeOf(nd.sum(x, { axis: [0, 1], keepdims: true })).is<NDArray<'float32', 3>>();
typeOf(nd.sum(unknown)).is<number | bigint | ComplexLike>();
typeOf(nd.mean(longs)).is<number>();
typeOf(nd.std(unknown)).is<number>();
typeOf(nd.std(x, { axis: 0, correction: 1 })).is<NDArray<'float32', 2>>();
typeOf(nd.cumsum(bytes)).is<NDArray<'float64', 1>>();
typeOf(nd.cumsum(x, { axis: 1 })).is<NDArray<'float32', 3>>();
typeOf(nd.vecdot(x, bytes)).is<NDArray<'float32', 2>>();
typeOf(nd.vecdot(longs, longs)).is<bigint>();
typeOf(nd.sort(bytes, { descending: true })).is<NDArray<'uint8', 2>>();
typeOf(nd.sort(bytes, { axis: null })).is<NDArray<'uint8', 1>>();

// @ts-expect-error Only floats divide.
nd.divide(x, 2, { dtype: 'int32' });
// @ts-expect-error The option is `correction`.
nd.std(x, { ddof: 1 });
