// The arrays that the viewer shows, and how it reads them. The page has its own, or asks the server's.
import { listArrays, type Listing, readWhole, Selected } from '@ndkit/app-internal-inspect';
import { show } from '@ndkit/core-checks';
import { sizeOf } from '@ndkit/core-dtypes';
import { countOf, type Layout } from '@ndkit/core-layout';
import { isFill, type Stored, withLayer } from '@ndkit/core-storage';
import type { Arrays } from '@ndkit/stored-open';
import type { AccessOptions, NDArray, StoredArray } from '@ndkit/types';

/** A half-typed index must not read gigabytes. */
export const MOST_SHOWN = 2 ** 24;

export interface Reading {
  readonly values: NDArray;
  /** The bytes of the ranges or chunks that hold them, once unpacked. */
  readonly bytes: number;
}

export interface Catalogue extends Listing {
  readonly title: string;
  read(name: string, index: string, options: AccessOptions): Promise<Reading>;
}

export function checkShowable({ shape }: Selected): void {
  const count = countOf(shape);
  if (count <= MOST_SHOWN) return;
  throw new RangeError(
    `That selects ${count.toLocaleString('en')} elements, and at most ${MOST_SHOWN.toLocaleString('en')} are shown. Take a part, or a step such as ::16.`,
  );
}

function metered(x: StoredArray, add: (bytes: number) => void): Stored {
  return withLayer(x, {
    overChunks:
      ({ openChunks }) =>
      async (...settings) => {
        const { chunkShape, load } = await openChunks(...settings);
        const count = (chunk: Layout): Layout => (
          add(isFill(chunk) ? 0 : countOf(chunk.shape) * sizeOf(x.dtype)),
          chunk
        );
        return { chunkShape, load: (...request) => load(...request).then(count) };
      },
    overBytes: ({ source }) => ({
      ...source,
      async begin(...settings) {
        const session = await source.begin(...settings);
        const read: typeof session.read = (into, ranges) => {
          for (let i = 1; i < ranges.length; i += 3) add(ranges[i]);
          return session.read(into, ranges);
        };
        return { ...session, read };
      },
    }),
  });
}

export function catalogueOf(opened: Arrays, title: string): Catalogue {
  return {
    ...listArrays(opened),
    title,
    async read(name, index, options) {
      const x = opened.arrays[name];
      if (!x) throw new Error(`There is no array named ${show(name)}.`);
      const selected = new Selected(x.shape, index);
      checkShowable(selected);
      let bytes = 0;
      const values = await readWhole(
        metered(x, (count) => (bytes += count)),
        selected,
        options,
      );
      return { values, bytes };
    },
  };
}
