import { chunked, createNpy, openNpy, openNpz, openSafetensors, openZarr, read, write } from 'ndkit';
import type { ComplexLike, NDArray, StoredArray } from 'ndkit';
import * as zarr from 'zarrita';
import { typeOf } from './expect.js';

const x = await createNpy('a.npy', [2, 3], { dtype: 'int64' });
const { signal } = new AbortController();

typeOf(x).is<StoredArray<'int64', 2>>();
typeOf(await read(x, 0, 0)).is<bigint>();
typeOf(await read(x, [1, 0], '::-1')).is<NDArray<'int64', 2>>();
typeOf(await read(x, 0, { signal, onProgress: ({ done, total }) => done / total })).is<NDArray<'int64', 1>>();
typeOf(await write(x, 1, ':', { concurrency: 1 })).is<StoredArray<'int64', 2>>();
typeOf(await read(await openNpy(new Blob([]), { fetch, headers: new Headers() }), ':')).is<NDArray>();
typeOf(openZarr(await zarr.create(new Map(), { shape: [1], chunkShape: [1], dtype: 'int8' }))).is<
  StoredArray<'int8'>
>();
typeOf(chunked({ shape: [1], dtype: 'int8', chunkShape: [1], readChunk: (_, { signal }) => fetch('', { signal }) })).is<
  StoredArray<'int8', 1>
>();

type InFile = number | bigint | boolean | ComplexLike | string;
typeOf(await read(await openNpy('a.npy'), 0)).is<NDArray | InFile>();
typeOf(await read((await openNpz('a.npz')).a)).is<NDArray | InFile>();
typeOf(await read((await openSafetensors('a')).tensors.a, 0, { signal })).is<NDArray | InFile>();
export const fromZarr: NDArray | InFile = await read(openZarr(await zarr.open(new Map(), { kind: 'array' })), 0);
typeOf(await openNpy('a.npy', { dtype: 'float32', ndims: 2 })).is<StoredArray<'float32', 2>>();
typeOf(await read(await openNpy('a.npy', { dtype: 'generic', ndims: 1 }), 0)).is<string>();
typeOf(await read(chunked({ shape: [1], dtype: 'generic', chunkShape: [1], readChunk: () => [{}] }), 0)).is<unknown>();

// @ts-expect-error Only the options can say what a file holds.
export const unchecked: StoredArray<'int8', 2> = await openNpy('a.npy');
// @ts-expect-error Too many terms.
read(x, 0, 0, 0);
// @ts-expect-error Not a number.
write(x, 'a', 0);
