import { chunked, createNpy, type NDArray, openNpy, openZarr, read, type StoredArray, write } from 'ndkit';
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

// @ts-expect-error Too many terms.
read(x, 0, 0, 0);
// @ts-expect-error Not a number.
write(x, 'a', 0);
