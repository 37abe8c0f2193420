import * as nd from 'ndkit';
import type { NDArray } from 'ndkit';
import { typeOf } from './expect.js';

const cube = nd.zeros([2, 3, 4], { dtype: 'int64' });
const range = new nd.Slice(1, null);
declare const shape: number[];

typeOf(cube).is<NDArray<'int64', 3>>();
typeOf(cube.get(0, 0, 0)).is<bigint>();
typeOf(cube.shape).is<number[]>();
typeOf(cube.data).is<BigInt64Array<ArrayBuffer>>();
typeOf(nd.zeros(3)).is<NDArray<'float64', 1>>();
typeOf(nd.zeros(shape, { dtype: 'bool' }).get(0)).is<boolean>();
typeOf(nd.array([[1], [2]])).is<NDArray<'float64', 2>>();
typeOf(nd.array([true], { dtype: 'bool' })).is<NDArray<'bool', 1>>();
typeOf(nd.array(new Uint8Array(6), { shape: [2, 3] })).is<NDArray<'uint8', 2>>();
typeOf(nd.array(new nd.Complex64Array(1))).is<NDArray<'complex64', 1>>();
typeOf(nd.array(cube)).is<NDArray<'int64', 3>>();
typeOf(nd.ndarray('int8', new Int8Array(1), [1, 1], [1, 1], 0, 'row-major')).is<NDArray<'int8', 2>>();
typeOf(nd.scalar2ndarray(true)).is<NDArray<'bool', 0>>();
typeOf(nd.ndarray2array(cube)).is<bigint[][][]>();
typeOf(nd.slice(cube, 0, range, null)).is<NDArray<'int64', 2>>();
typeOf(nd.slice(cube, [0, 1, range], { strict: false })).is<NDArray<'int64', 1>>();
typeOf(nd.slice(cube, 0, 1, 2, { strict: false })).is<NDArray<'int64', 0>>();
typeOf(nd.slice(cube, new nd.MultiSlice(null, null, 0))).is<NDArray<'int64', 2>>();
typeOf(nd.slice(cube, shape)).is<NDArray<'int64', number>>();
typeOf(nd.sliceTo(cube, 1, null, 2)).is<NDArray<'int64', 3>>();
typeOf(nd.sliceDimension(cube, 0, 1)).is<NDArray<'int64', 2>>();
typeOf(nd.sliceDimension(cube, 0, range)).is<NDArray<'int64', 3>>();
typeOf(nd.copy(cube, { dtype: 'float32' })).is<NDArray<'float32', 3>>();
typeOf(nd.reshape(cube, [-1, 2])).is<NDArray<'int64', 2>>();
typeOf(nd.fillSlice(cube, 1, 0, 0, 0)).is<NDArray<'int64', 3>>();

export const anyArray: NDArray = cube;
export const anyRank: NDArray<'int64'> = cube;

// @ts-expect-error The check itself can fail.
typeOf(cube).is<NDArray<'int64', 2>>();
// @ts-expect-error Too few subscripts.
cube.get(0, 0);
// @ts-expect-error Not an integer.
cube.set(0, 0, 0, 'a');
// @ts-expect-error Not an integer.
nd.fillSlice(cube, true, 0, 0, 0);
// @ts-expect-error Not a slice argument.
nd.slice(cube, 'a', 0, 0);
// @ts-expect-error Not a dtype.
nd.zeros([1], { dtype: 'int4' });
