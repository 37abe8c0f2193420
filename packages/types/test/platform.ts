/// <reference lib="dom" />
import { array, copy, type DType, encodeNpy, from, type NDArray, set, zeros } from 'ndkit';
import { typeOf } from './expect.js';

const x = zeros([2, 3, 4], { dtype: 'uint8c' });
export const image = new ImageData(copy(x).data, 3);
export const blob = new Blob([x.data, encodeNpy(x)]);

export function paste<D extends DType>(out: NDArray<D>, x: NDArray<D>): void {
  set(out, x, ':');
}

declare const tensor: { data: Float32Array | BigInt64Array | string[]; dims: readonly number[]; type: string };
typeOf(from(tensor, { dtype: 'float32', ndims: 2 })).is<NDArray<'float32', 2>>();
typeOf(from(tensor, { ndims: 2 })).is<NDArray<DType, 2>>();
typeOf([tensor].map(from)).is<NDArray[]>();
typeOf(array([x, x])).is<NDArray<'uint8c', 4>>();
set(zeros([2, 2, 3, 4]), [x, x]);
