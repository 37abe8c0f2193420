import { allocate } from '@ndkit/core-allocate';
import { expectFunction, isInteger, isPlainObject, readOption } from '@ndkit/core-checks';
import { castScalar, checkFits, kindOf, readDType, sizeOf } from '@ndkit/core-dtypes';
import { markUndecided } from '@ndkit/core-gather';
import { lineLoop, type Operation } from '@ndkit/core-kernel';
import {
  advance,
  checkFitsBuffer,
  countOf,
  expectNdarray,
  type Layout,
  layoutOf,
  nthFastestAxis,
  readElement,
  writeElement,
} from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { forEachBlock, planWalk, type Store, storeOf } from '@ndkit/core-plan';
import type { DType, ElementOf, NDArray, NDArrayLike, ScalarOf } from '@ndkit/types';

/** Is given an element, its subscripts, and the array. */
export type Mapper<X extends NDArrayLike, Result> = (
  value: ElementOf<X['dtype']>,
  subscripts: number[],
  x: X,
) => Result;

/** The dtype that `map` chooses: booleans make a mask, unless the array is generic. */
export type MappedDType<D extends DType, Result> = D extends 'generic' ? D : [Result] extends [boolean] ? 'bool' : D;

/** One call of `map`, and where it has got to. */
interface Walk {
  readonly mapper: Mapper<NDArrayLike, unknown>;
  readonly thisArg: unknown;
  readonly x: NDArrayLike;
  readonly source: Layout;
  readonly subscripts: number[];
  /** The axis that varies fastest. */
  readonly inner: number;
}

/** Calls the mapper for the next element. Each call gets subscripts of its own, which it may keep. */
function callNext({ mapper, thisArg, x, source, subscripts: at, inner }: Walk, value: unknown): unknown {
  const rank = at.length;
  // A literal is many times faster than `slice`.
  const own =
    rank === 1
      ? [at[0]]
      : rank === 2
        ? [at[0], at[1]]
        : rank === 3
          ? [at[0], at[1], at[2]]
          : rank === 4
            ? [at[0], at[1], at[2], at[3]]
            : at.slice();
  if (at[inner] + 1 < source.shape[inner]) at[inner]++;
  else advance(at, source.shape, source.strides, source.order);
  return mapper.call(thisArg, value, own, x);
}

/** The operation for results of one dtype. A result of the expected type, or range, skips the general check. */
function operationFor(from: DType, to: DType): Operation {
  const kind = kindOf(to);
  const bits = 8 * sizeOf(to);
  const [least, limit] = kind === 'i' ? [-(2 ** (bits - 1)), 2 ** (bits - 1)] : [0, 2 ** bits];
  const isInteger32 = 'iu'.includes(kind) && bits <= 32;
  return {
    name: 'map',
    apply(cell: unknown, _b: never, _c: never, walk: Walk) {
      const value = callNext(walk, from === 'bool' ? cell !== 0 : cell);
      if (typeof value === 'boolean' && kind === 'b') return +value;
      if (
        typeof value === 'number' &&
        (kind === 'f' || (isInteger32 && isInteger(value) && value >= least && value < limit))
      ) {
        return value;
      }
      checkFits(value, to);
      return castScalar(value, to);
    },
  };
}

/** Whether a loop can read and write a store's elements as they are. */
const isPlain = ({ dtype, isOpaque }: Store): boolean => !isOpaque && dtype !== 'float16' && kindOf(dtype) !== 'c';

function mapLayout(x: NDArrayLike, mapper: Mapper<NDArrayLike, unknown>, options: unknown, thisArg: unknown): Layout {
  const source = layoutOf(x);
  const { shape, order } = source;
  const isOpen = readOption(options, 'dtype') === undefined;
  let dtype = readDType(options, source.dtype);
  checkFitsBuffer(source);
  if (countOf(shape) === 0) {
    return isOpen ? markUndecided(allocate(dtype, shape, order)) : allocate(dtype, shape, order);
  }

  const walk = {
    mapper,
    thisArg,
    x,
    source,
    subscripts: shape.map(() => 0),
    inner: nthFastestAxis(0, shape.length, order),
  };
  const first = callNext(walk, readElement(source.data, source.offset));
  if (isOpen && dtype !== 'generic' && typeof first === 'boolean') dtype = 'bool';
  const result = allocate(dtype, shape, order);
  const write = (position: number, value: unknown): void => {
    checkFits(value, dtype);
    writeElement(result.data, position, castScalar(value, dtype));
  };
  write(0, first);

  const [to, from] = [storeOf(result), storeOf(source)];
  const loop =
    isPlain(to) && isPlain(from) && lineLoop(operationFor(from.dtype, to.dtype), [to.dtype, from.dtype], walk);
  const plan = planWalk(result, source);
  const [length, step] = [plan.sizes[0], plan.sourceStrides[0]];
  forEachBlock(plan, 1, (at, offset) => {
    const done = at === 0 ? 1 : 0;
    if (loop) {
      loop(length - done, [
        { store: to, offset: at + done, step: 1 },
        { store: from, offset: offset + done * step, step },
      ]);
    } else
      for (let i = done; i < length; i++) write(at + i, callNext(walk, readElement(source.data, offset + i * step)));
  });
  return result;
}

/**
 * Returns a new array of what `mapper` gives for each element. The dtype is `options.dtype`, or `bool` if the first
 * result is a boolean, or else that of `x`. Each result must fit it. stdlib's argument order,
 * `map(x[, options], mapper[, thisArg])`, works too. For the common masks, `less` and its kin are much faster.
 *
 * @example
 * ndarray2array(map(array([3, -1, 4]), (value) => value % 2 === 0)); // => [false, false, true]
 */
export function map<X extends NDArrayLike, D extends DType>(
  x: X,
  mapper: Mapper<X, NoInfer<ScalarOf<D>>>,
  options: { dtype: D },
): NDArray<D, X['ndims']>;
export function map<X extends NDArrayLike, D extends DType>(
  x: X,
  options: { dtype: D },
  mapper: Mapper<X, NoInfer<ScalarOf<D>>>,
  thisArg?: unknown,
): NDArray<D, X['ndims']>;
export function map<X extends NDArrayLike, Result extends boolean | ScalarOf<X['dtype']>>(
  x: X,
  mapper: Mapper<X, Result>,
  thisArg?: object & { dtype?: never },
): NDArray<MappedDType<X['dtype'], Result>, X['ndims']>;
export function map(x: NDArrayLike, second: unknown, third?: unknown, fourth?: unknown): NDArray {
  expectNdarray(x, 'x');
  const isMapperFirst = typeof second === 'function';
  const mapper = isMapperFirst ? second : third;
  expectFunction(mapper, 'the callback');
  const options = isMapperFirst ? (isPlainObject(third) ? third : undefined) : second;
  return wrap(mapLayout(x, mapper as Mapper<NDArrayLike, unknown>, options, isMapperFirst ? third : fourth));
}

export default map;
