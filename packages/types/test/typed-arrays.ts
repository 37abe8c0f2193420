/// <reference lib="esnext.float16" />
import * as nd from 'ndkit';
import type { DType, ElementOf, NDArray, StoredArray } from 'ndkit';
import { typeOf } from './expect.js';

const floats = new Float32Array(6);
declare const either: Float32Array | Int8Array;

typeOf(nd.get(floats, 0)).is<number>();
typeOf(nd.get(floats, '::2, None')).is<NDArray<'float32', 2>>();
typeOf(nd.get(either, ':')).is<NDArray<'float32' | 'int8', 1>>();
typeOf(nd.get(new BigInt64Array(1), 0)).is<bigint>();
typeOf(nd.get(new nd.BooleanArray(1), ':')).is<NDArray<'bool', 1>>();
typeOf(nd.set(floats, 1, '::2')).is<Float32Array<ArrayBuffer>>();
typeOf(nd.copy(floats)).is<NDArray<'float32', 1>>();
typeOf(nd.copy(floats, { dtype: 'int8' })).is<NDArray<'int8', 1>>();
typeOf(nd.copy(nd.zeros([6]), { out: floats })).is<Float32Array<ArrayBuffer>>();
typeOf(nd.concatenate([[1], [2]], { out: floats })).is<Float32Array<ArrayBuffer>>();
typeOf(nd.map(floats, (value) => value > 0)).is<NDArray<'bool', 1>>();
typeOf(nd.map(floats, (value, [i], all) => value + all[i], { dtype: 'float64' })).is<NDArray<'float64', 1>>();
typeOf(nd.reshape(floats, [2, 3])).is<NDArray<'float32', 2>>();
typeOf(nd.broadcastArray(floats, [2, 6])).is<NDArray<'float32', 2>>();
typeOf(nd.transpose(floats, [0])).is<NDArray<'float32', 1>>();
typeOf(nd.ndarray2array(floats)).is<number[]>();
typeOf(nd.ndarray2fancy(floats)[0]).is<number>();
typeOf([...nd.nditerSelectDimension(floats, 0)]).is<NDArray<'float32', 0>[]>();
typeOf(nd.ndindex(new Int32Array(1)).data).is<NDArray<'int32', 1>>();
nd.encodeNpz({ floats });

// The language's own Float16Array.
const halves = new Float16Array(2);
typeOf(nd.get(halves, ':')).is<NDArray<'float16', 1>>();
typeOf(nd.array(halves)).is<NDArray<'float16', 1>>();
typeOf(nd.from(halves)).is<NDArray<'float16', 1>>();
typeOf(nd.flip(halves)).is<NDArray<'float16', 1>>();
nd.set(nd.zeros([2], { dtype: 'float16' }), halves);
nd.set(halves, new nd.Float16Array(2));

// @ts-expect-error Too many terms.
nd.get(floats, 0, 0);
// @ts-expect-error Floats do not cast to integers.
nd.set(new Int8Array(6), floats);
// @ts-expect-error The wanted type does not decide the rank.
export const matrix: NDArray<'float32', 2> = nd.transpose(floats);
// @ts-expect-error The slice family takes ndarrays, as stdlib's does.
nd.slice(floats, null);

// What is typed as `any` may be any ndarray.
const untyped = JSON.parse('{}');
typeOf(nd.get(untyped, ':, :')).is<NDArray>();
typeOf(nd.copy(untyped)).is<NDArray>();
typeOf(nd.transpose(untyped)).is<NDArray>();

// Generic callers, callbacks and explicit type arguments.
export const turn = <D extends DType, R extends number>(x: NDArray<D, R>): NDArray<D, R> => nd.transpose(x);
export const flatten = <D extends DType>(x: NDArray<D>): NDArray<D, 1> => nd.reshape(x, [-1]);
export const row = <D extends DType>(x: NDArray<D, 2>): NDArray<D, 1> => nd.get(x, 0);
export const corner = <D extends DType>(x: NDArray<D, 2>): ElementOf<D> => nd.get(x, 0, 0);
export const stored = <D extends DType>(x: StoredArray<D, 2>): Promise<ElementOf<D>> => nd.read(x, 0, 0);
typeOf(nd.nonzero([[1]]).map(nd.ndarray2array)).is<number[][]>();
typeOf(nd.get<'float64', 2, [0]>(nd.zeros([1, 1]), 0)).is<NDArray<'float64', 1>>();
