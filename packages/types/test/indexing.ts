import * as nd from 'ndkit';
import type { FancyArray, FancyNDArray, NDArray } from 'ndkit';
import { typeOf } from './expect.js';

type Int<R extends number> = NDArray<'int32', R>;

const x = nd.zeros([2, 3, 4], { dtype: 'int32' });
declare const text: string;
declare const i: number;
declare const integers: number[];
declare const slices: nd.Slice[];
declare const unranked: NDArray<'int32'>;

typeOf(nd.get(x, '0, -1, 2')).is<number>();
typeOf(nd.get(x, i, 'end-1, end/2')).is<number>();
typeOf(nd.get(x, '..., 0')).is<Int<2>>();
typeOf(nd.get(x, '0, 0, 0, ...')).is<Int<0>>();
typeOf(nd.get(x, ' 1: , ::-1 , ')).is<Int<3>>();
typeOf(nd.get(x, '..., None')).is<Int<4>>();
typeOf(nd.get(x, ', 0')).is<Int<2>>();
typeOf(nd.get(x, '[0, 1], end-1')).is<Int<2>>();
typeOf(nd.get(x, nd.newaxis, null, new nd.Slice(1), 0)).is<Int<3>>();
typeOf(nd.get(x, new nd.MultiSlice(0, 0))).is<Int<1>>();
typeOf(nd.get(x, [[0], [1]], [0, 1], 0)).is<Int<2>>();
typeOf(nd.get(x, new Int32Array(2))).is<Int<3>>();
typeOf(
  nd.get(
    x,
    nd.map(x, (value) => value > 0),
  ),
).is<Int<1>>();
typeOf(nd.get(x, nd.zeros([2, 3], { dtype: 'bool' }))).is<Int<2>>();
typeOf(nd.get(x, ...nd.ix([0], [1, 2]))).is<Int<3>>();
typeOf(nd.get(x, '[[0], [1]]')).is<Int<number>>();
typeOf(nd.get(x, text)).is<Int<number> | number>();
typeOf(nd.get(x, `${i}:`)).is<Int<3>>();
typeOf(nd.get(x, `${i}:${i + 1}, :`)).is<Int<3>>();
typeOf(nd.get(x, `${i}, -${i}:end-${i}:${i}, [${i}, 0]`)).is<Int<2>>();
typeOf(nd.get(x, `${i}, ${i}, ${i}`)).is<number>();
typeOf(nd.get(x, `${text}:`)).is<Int<number>>();
typeOf(nd.get(unranked, `${text}, ...`)).is<Int<number>>();
typeOf(nd.get(unranked, 'Slice(1,2,null)')).is<Int<number>>();
typeOf(nd.get(x, ...slices)).is<Int<3>>();
typeOf(nd.get(x, 0, new nd.MultiSlice(...slices))).is<Int<2>>();
typeOf(nd.get(unranked, ...slices)).is<Int<number> | number>();
typeOf(nd.get(unranked, ...slices, null)).is<Int<number>>();
typeOf(nd.get(x, ...integers)).is<Int<number> | number>();
typeOf(nd.get(x, ...integers, ':')).is<Int<number>>();
typeOf(nd.get(x, `0, ${text}`)).is<Int<number> | number>();
typeOf(nd.get(x, 'np.newaxis, …, −1')).is<Int<3>>();
typeOf(nd.get(x, ':', text)).is<Int<number>>();
typeOf(nd.get(unranked, '::2')).is<Int<number>>();
typeOf(nd.get(unranked, 0)).is<Int<number> | number>();
typeOf(nd.set(x, [[1], [2]], ':, 0')).is<Int<3>>();
typeOf(nd.map(x, (value) => value / 2, { dtype: 'float32' })).is<NDArray<'float32', 3>>();
nd.set(x, new Int8Array(4), text);
nd.set(x, nd.zeros([4], { dtype: 'uint8' }), 0);
nd.set(nd.zeros([2], { dtype: 'int64' }), 1, ':');

// @ts-expect-error Too many terms.
nd.get(x, '0, 0, 0, 0');
// @ts-expect-error Too many terms.
nd.get(x, 0, null, '0, :');
// @ts-expect-error Too many parts.
nd.get(x, '1:2:3:4');
// @ts-expect-error Not an integer.
nd.get(x, '1.5:');
// @ts-expect-error Not a separator.
nd.get(unranked, '0;1');
// @ts-expect-error A step of zero.
nd.get(x, '::0');
// @ts-expect-error Two ellipses.
nd.get(x, '..., 0, ...');
// @ts-expect-error Floats are not indices.
nd.get(x, new Float64Array(1));
// @ts-expect-error Not a number.
nd.set(x, 'a', 0);
// @ts-expect-error Not numbers.
nd.set(x, [true], 0);
// @ts-expect-error Floats do not cast to integers.
nd.set(x, nd.zeros([4]), 0);
// @ts-expect-error Too many terms.
nd.set(x, 1, 0, 0, 0, 0);

const y = nd.ndarray2fancy(nd.zeros([2, 3]));
typeOf(y['1:, ::-1']).is<FancyNDArray<'float64'>>();
typeOf(y['..., 0']).is<FancyNDArray<'float64'>>();
typeOf(y[1]).is<FancyNDArray<'float64', 1>>();
typeOf(y[1][2]).is<number>();
typeOf(y['1, 2']).is<number>();
typeOf(y[nd.ndarray2fancy.idx([0]).toString()]).is<FancyNDArray<'float64'>>();
typeOf(nd.get(y, 0)).is<NDArray<'float64', 1>>();
y[':, 0'] = y[':, 1'];
y['0, 0'] = 1;

const list = nd.array2fancy([1, 2, 3]);
typeOf(list['::-1']).is<FancyArray<number[]>>();
typeOf(list.slice(1)['1:'][0]).is<number>();
export const bytes: Uint8Array = nd.array2fancy(new Uint8Array(4))['::2'];
export const flag: boolean = nd.array2fancy(new nd.BooleanArray(2))[0];
