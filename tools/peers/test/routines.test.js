import test from 'tape';
import { zeroTo } from 'ndkit';
import { forSeeds, product } from 'ndkit-tools/testing';
import * as ndkit from 'ndkit';
import { inspect } from 'node:util';
import { loadStdlib } from '../install.js';
import { expectSameOutcome } from '../outcome.js';

const theirs = loadStdlib({
  array: 'ndarray/array',
  ind2sub: 'ndarray/ind2sub',
  nditerSelectDimension: 'ndarray/iter/select-dimension',
  nditerStacks: 'ndarray/iter/stacks',
  OneSampleResults: 'stats/base/ztest/one-sample/results/float64',
  stride: 'ndarray/stride',
  structFactory: 'array/struct-factory',
  sub2ind: 'ndarray/sub2ind',
  ztest: 'stats/strided/ztest',
});

test("positions and iterators have stdlib's results and error classes", (t) => {
  forSeeds(t, 3000, 'same outcome', (random) => {
    const shape = Array.from({ length: random.between(1, 3) }, () => random.between(1, 4));
    const integer = () => random.between(-4, 4);
    const options = {
      mode: random.pick(['throw', 'normalize', 'wrap', 'clamp', 'clamp', 'x']),
      order: random.pick(['row-major', 'column-major']),
    };
    const [subscripts, dim, dims, keepdim] = [
      shape.map(integer),
      integer(),
      [integer(), integer()].slice(random.between(0, 1)),
      random.chance(0.5),
    ];
    const make = (library) => library.array(Float64Array.from(zeroTo(product(shape))), { shape, order: options.order });
    const listed = (views) => [...views].map((view) => [view.shape, view.offset, view.flags.READONLY]);
    // Adding 0 hides stdlib's -0.
    const actions = [
      (library) => library.sub2ind(shape, ...subscripts, options) + 0,
      (library) => library.ind2sub(shape, 3 * dim, options).map((subscript) => subscript + 0),
      (library) => library.stride(make(library), dim),
      (library) => listed(library.nditerStacks(make(library), dims)),
      (library) => listed(library.nditerSelectDimension(make(library), dim, { keepdim })),
    ];
    for (const action of actions) {
      expectSameOutcome(ndkit, theirs, action, `${action} ${inspect({ shape, options, subscripts, dim, dims })}`);
    }
  });
  t.end();
});

test("ztest writes stdlib's report, into either library's results", (t) => {
  forSeeds(t, 500, 'same report', (random) => {
    const x = Array.from({ length: 8 }, () => random.next() * 4);
    const args = [
      random.between(0, 4),
      random.pick(['two-sided', 'less', 'greater']),
      random.pick([0.05, 0.01, 0, 2]),
      random.next() * 4,
      random.pick([1, 2, 0]),
      x,
      random.pick([1, -2]),
    ];
    expectSameOutcome(
      ndkit,
      theirs,
      (library) => library.ztest(...args, new library.OneSampleResults()).toString(),
      inspect(args),
    );
    expectSameOutcome(
      ndkit,
      theirs,
      (library) => library.ztest(...args, new theirs.OneSampleResults()).toString(),
      inspect(args),
    );
  });
  const records = new (ndkit.structFactory(theirs.OneSampleResults))(2);
  records.get(1).alpha = 0.5;
  records.set(records.get(1), 0);
  t.equal(records.get(0).alpha, 0.5);
  t.end();
});
