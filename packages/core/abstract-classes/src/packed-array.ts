import { applyMode, expectFunction, expectInteger, isComplex } from '@ndkit/core-checks';
import type { Collection, ComplexLike, PackedBuffer } from '@ndkit/types';
import { listItems, type PackedSource, PackedStorage } from './packed-storage.js';

type Visitor<T, Self, Result = unknown> = (value: T, index: number, array: Self) => Result;
type Reducer<T, Self, Total> = (total: Total, value: T, index: number, array: Self) => Total;
type Comparator<T> = (a: T, b: T) => number;

/** The constructor of a packed array `A`. It works with and without `new`. */
export interface PackedArrayConstructor<A> {
  new (source?: PackedSource, byteOffset?: number, length?: number): A;
  (source?: PackedSource, byteOffset?: number, length?: number): A;
  from<Item>(
    source: Collection<Item> | Iterable<Item>,
    convert?: (item: Item, index: number) => unknown,
    thisArg?: unknown,
  ): A;
  of(...items: unknown[]): A;
  readonly BYTES_PER_ELEMENT: number;
  readonly prototype: A;
}

/** The methods of a typed array, for elements that the language has no typed array of. */
export abstract class PackedArray<T> extends PackedStorage<T> implements PackedBuffer<T> {
  static from(
    this: new (items: unknown[]) => object,
    source: unknown,
    convert?: (item: unknown, index: number) => unknown,
    thisArg?: unknown,
  ): object {
    const items = listItems(source);
    return new this(convert === undefined ? items : items.map((item, i) => convert.call(thisArg, item, i)).flat());
  }

  static of(this: new (items: unknown[]) => object, ...items: unknown[]): object {
    return new this(items);
  }

  private create(source: PackedSource, byteOffset?: number, length?: number): this {
    return new (this.constructor as PackedArrayConstructor<this>)(source, byteOffset, length);
  }

  /** Adapts a user's callback to `keys()`, so that elements are read only as they are visited. */
  private visitor<Result>(visit: Visitor<T, this, Result>, thisArg: unknown): (index: number) => Result {
    expectFunction(visit, 'the callback');
    return (index) => visit.call(thisArg, this.get(index) as T, index, this);
  }

  private indices(): number[] {
    return [...this.keys()];
  }

  /** One flag for each element, set where it equals `value`. Complex numbers are equal when their parts are. */
  private matches(value: T): boolean[] {
    const wanted = this.checked(value);
    const equals = (item: T): boolean =>
      isComplex(item) && isComplex(wanted) ? item.re === wanted.re && item.im === wanted.im : item === wanted;
    return [...this].map(equals);
  }

  private fold<Total>(indices: number[], reduce: Reducer<T, this, Total>, initial: Total[]): Total {
    expectFunction(reduce, 'the callback');
    if (indices.length + initial.length === 0) throw new Error('An empty array needs an initial value.');
    const first = initial.length > 0 ? initial[0] : (this.get(indices.shift() as number) as Total);
    return indices.reduce((total, index) => reduce(total, this.get(index) as T, index, this), first);
  }

  *keys(): IterableIterator<number> {
    for (let i = 0; i < this.length; i++) yield i;
  }

  *values(): IterableIterator<T> {
    for (const i of this.keys()) yield this.get(i) as T;
  }

  *entries(): IterableIterator<[number, T]> {
    for (const i of this.keys()) yield [i, this.get(i) as T];
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  at(index: number): T | undefined {
    expectInteger(index, 'index');
    return index < -this.length ? undefined : this.get(index < 0 ? index + this.length : index);
  }

  subarray(start = 0, end = this.length): this {
    expectInteger(start, 'start');
    expectInteger(end, 'end');
    const { lanes } = this.format;
    const raw = this._raw.subarray(start * lanes, end * lanes);
    return this.create(raw.buffer, raw.byteOffset, raw.length / lanes);
  }

  slice(start?: number, end?: number): this {
    return this.create(this.subarray(start, end)._raw.slice().buffer);
  }

  copyWithin(target: number, start: number, end = this.length): this {
    const { lanes } = this.format;
    this._raw.copyWithin(Math.trunc(target) * lanes, Math.trunc(start) * lanes, Math.trunc(end) * lanes);
    return this;
  }

  fill(value: T, start?: number, end?: number): this {
    const { _raw, length } = this.subarray(start, end);
    this.checked(value);
    for (let i = 0; i < length; i++) this.format.write(_raw, i, value);
    return this;
  }

  with(index: number, value: T): this {
    expectInteger(index, 'index');
    const copy = this.slice();
    copy.set(this.checked(value), applyMode(index, this.length, 'normalize'));
    return copy;
  }

  reverse(): this {
    this.set([...this].reverse());
    return this;
  }

  toReversed(): this {
    return this.slice().reverse();
  }

  sort(compare?: Comparator<T>): this {
    // Complex numbers have no order of their own.
    if (this.format.lanes > 1) expectFunction(compare, 'the comparator');
    if (compare !== undefined) this.set([...this].sort(compare));
    else this.set([...Float64Array.from(this as Iterable<number>).sort()]);
    return this;
  }

  toSorted(compare?: Comparator<T>): this {
    return this.slice().sort(compare);
  }

  forEach(visit: Visitor<T, this>, thisArg?: unknown): void {
    this.indices().forEach(this.visitor(visit, thisArg));
  }

  every(test: Visitor<T, this>, thisArg?: unknown): boolean {
    return this.indices().every(this.visitor(test, thisArg));
  }

  some(test: Visitor<T, this>, thisArg?: unknown): boolean {
    return this.findIndex(test, thisArg) >= 0;
  }

  findIndex(test: Visitor<T, this>, thisArg?: unknown): number {
    return this.indices().findIndex(this.visitor(test, thisArg));
  }

  findLastIndex(test: Visitor<T, this>, thisArg?: unknown): number {
    return this.indices().findLastIndex(this.visitor(test, thisArg));
  }

  find(test: Visitor<T, this>, thisArg?: unknown): T | undefined {
    const index = this.findIndex(test, thisArg);
    return index < 0 ? undefined : this.get(index);
  }

  findLast(test: Visitor<T, this>, thisArg?: unknown): T | undefined {
    const index = this.findLastIndex(test, thisArg);
    return index < 0 ? undefined : this.get(index);
  }

  filter(test: Visitor<T, this>, thisArg?: unknown): this {
    return this.create(
      this.indices()
        .filter(this.visitor(test, thisArg))
        .map((index) => this.get(index)),
    );
  }

  map(convert: Visitor<T, this>, thisArg?: unknown): this {
    return this.create(this.indices().flatMap(this.visitor(convert, thisArg)));
  }

  reduce<Total = T>(reduce: Reducer<T, this, Total>, ...initial: [Total?]): Total {
    return this.fold(this.indices(), reduce, initial as Total[]);
  }

  reduceRight<Total = T>(reduce: Reducer<T, this, Total>, ...initial: [Total?]): Total {
    return this.fold(this.indices().reverse(), reduce, initial as Total[]);
  }

  indexOf(value: T, from = 0): number {
    return this.matches(value).indexOf(true, from);
  }

  lastIndexOf(value: T, from = -1): number {
    return this.matches(value).lastIndexOf(true, from);
  }

  includes(value: T, from = 0): boolean {
    return this.indexOf(value, from) >= 0;
  }

  join(separator?: string): string {
    return [...this].join(separator);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name}(${this.length}) [${this.subarray(0, 100).join(', ')}${this.length > 100 ? ', ...' : ''}]`;
  }

  override toString(): string {
    return this.join();
  }

  override toLocaleString(...format: [locales?: string | string[], options?: Intl.NumberFormatOptions]): string {
    const localize = (part: unknown): string => (part as number).toLocaleString(...format);
    const localizeComplex = ({ re, im }: ComplexLike): string =>
      `${localize(re)} ${im < 0 ? '-' : '+'} ${localize(Math.abs(im))}i`;
    return [...this].map((item) => (isComplex(item) ? localizeComplex(item) : localize(item))).join();
  }
}
