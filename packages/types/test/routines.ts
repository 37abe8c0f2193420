import * as nd from 'ndkit';
import type { NDArray } from 'ndkit';
import { typeOf } from './expect.js';

const x = nd.zeros([2, 3, 4], { dtype: 'float32' });
const bytes = nd.zeros([2, 3, 4], { dtype: 'uint8' });
declare const unranked: NDArray<'int64'>;
declare const flag: boolean;
type Floats<R extends number> = NDArray<'float32', R>;
type Indices<R extends number> = NDArray<'int32', R>;

typeOf(nd.less(x, 0)).is<NDArray<'bool', 3>>();
typeOf(nd.less(1, 2)).is<boolean>();
typeOf(nd.equal([1], [[1]])).is<NDArray<'bool', 2>>();
typeOf(nd.isnan(unranked)).is<NDArray<'bool'>>();
typeOf(nd.get(x, nd.greater(x, 1))).is<Floats<1>>();
typeOf(nd.where(nd.isnan(x), 0, x)).is<Floats<3>>();
typeOf(nd.where([true], bytes, new Int8Array(1))).is<NDArray<'int16', 3>>();
typeOf(nd.where([true], 1, 0)).is<NDArray<'float64', 1>>();
typeOf(nd.nonzero(x)).is<[Indices<1>, Indices<1>, Indices<1>]>();
typeOf(nd.any(x)).is<boolean>();
typeOf(nd.all(x, { axis: [0, 1] })).is<NDArray<'bool', 1>>();
typeOf(nd.countNonzero(x, { dtype: 'int64' })).is<bigint>();
typeOf(nd.argmax(x)).is<number>();
typeOf(nd.argmax(x, { axis: -1 })).is<Indices<2>>();
typeOf(nd.argmax(x, { axis: 0, keepdims: true })).is<Indices<3>>();
typeOf(nd.argmax(x, { axis: 0, keepdims: flag })).is<Indices<number> | number>();
typeOf(nd.argmin(unranked, { axis: 0 })).is<Indices<number> | number>();
typeOf(nd.argsort(x, { dtype: 'int64' })).is<NDArray<'int64', 3>>();
typeOf(nd.topk(x, 2)).is<{ values: Floats<3>; indices: Indices<3> }>();
typeOf(nd.searchsorted([1, 2], 1)).is<number>();
typeOf(nd.take(x, [0])).is<Floats<1>>();
typeOf(nd.take(x, [[0]], { axis: 1 })).is<Floats<4>>();
typeOf(nd.take(bytes, [0], { axis: 1, out: x })).is<Floats<3>>();
typeOf(nd.takeAlongAxis(x, nd.argsort(x))).is<Floats<3>>();
typeOf(nd.concatenate([x, bytes], { axis: 1 })).is<Floats<3>>();
typeOf(nd.concatenate([unranked, unranked])).is<NDArray<'int64'>>();
typeOf(nd.stack([bytes, bytes])).is<NDArray<'uint8', 4>>();
typeOf(nd.pad(bytes, 1)).is<NDArray<'uint8', 3>>();
typeOf(nd.roll(new Int8Array(1), 1)).is<NDArray<'int8', 1>>();
typeOf(nd.tile(x, [1, 1, 1, 2])).is<Floats<4>>();
typeOf(nd.repeat(x, 2)).is<Floats<1>>();
typeOf(nd.unstack(x)).is<Floats<2>[]>();
typeOf(nd.squeeze(x, { axis: 0 })).is<Floats<2>>();
typeOf(nd.expandDims(x, [0, 1])).is<Floats<5>>();
typeOf(nd.slidingWindow(x, [2, 2], { axis: [0, 1] })).is<Floats<5>>();
typeOf(nd.arange(3)).is<Indices<1>>();
typeOf(nd.arange(0, 3, { dtype: 'float32' })).is<Floats<1>>();
typeOf(nd.full([2, 2], true)).is<NDArray<'bool', 2>>();
typeOf(nd.broadcastArrays(x, [1])).is<[Floats<3>, NDArray<'float64', 3>]>();
typeOf(nd.rescale(bytes, 1 / 255, 0)).is<Floats<3>>();
typeOf(nd.rescale([1], 2, 0)).is<NDArray<'float64', 1>>();
typeOf(nd.copy(bytes, { out: x })).is<Floats<3>>();

// @ts-expect-error Not an option.
nd.argmax(x, { dim: 0 });
// @ts-expect-error Options are an object.
nd.concatenate([x], 0);
