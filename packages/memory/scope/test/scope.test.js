import { deepStrictEqual, equal, throws } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import { ALL_DTYPES, createRandom, forSeeds, valuesOf } from 'ndkit-tools/testing';

const { add, full, get, keep, scope, sum, zeros } = nd;

const RELEASED = /released.*scope.*keep/;

/** What `create` gives, after its scope has ended without returning it. */
function leaked(create) {
  let value;
  scope(() => void (value = create()));
  return value;
}

test('what is returned stays whole, wherever in the result it is', (t) => {
  const ones = () => full([4], 1);
  class Tensor {
    data = ones().data;
  }
  const result = scope(() => {
    const cycle = { view: get(ones(), '1:'), list: [[ones().data.subarray(2)]], buffer: ones().data.buffer };
    const generic = zeros([1], { dtype: 'generic' }).set(0, ones());
    const others = { mask: nd.equal(ones(), 1).data, tensor: new Tensor(), fancy: nd.ndarray2fancy(ones()), generic };
    return Object.assign(cycle, { cycle, map: new Map([[ones(), new Set([ones()])]]), ...others });
  });
  scope(() => Array.from({ length: 20 }, () => full([4], 9)).length);
  const [[key, [member]]] = result.map;
  const { view, list, buffer, mask, tensor, fancy, generic } = result;
  const arrays = [view, list[0][0], new Float64Array(buffer), key, member, mask, tensor.data, fancy, generic.get(0)];
  t.deepEqual(
    arrays.map((x) => sum(x)),
    [3, 2, 4, 4, 4, 4, 4, 4, 4],
  );
  t.equal(view.data.buffer.byteLength, 32, 'it owns its whole buffer');
  t.end();
});

test('any use of a released array, or of a view of it, is an error that names scope and keep', (t) => {
  const uses = [
    sum,
    nd.copy,
    nd.flip,
    nd.from,
    nd.ndarray2array,
    nd.encodeNpy,
    JSON.stringify,
    String,
    (x) => get(x, '...'),
    (x) => nd.set(x, x),
    (x) => nd.equal(0, x),
    (x) => nd.concatenate([x]),
    (x) => nd.map(x, (value) => value),
    (x) => nd.slice(x, ...x.shape.map(() => null)),
    (x) => x.get(...x.shape.map(() => 0)),
    (x) => x.iset(0, 0),
  ];
  // The data of a generic array is a plain array, and once emptied it passes for any other.
  const usesOfData = [(x) => nd.array(x.data), (x) => nd.flip(x.data), (x) => nd.set(zeros([1]), x.data)];
  for (const dtype of ALL_DTYPES) {
    for (const shape of [[], [0], [1], [3, 2], [20_000]]) {
      const arrays = leaked(() => [zeros(shape, { dtype }), get(zeros(shape, { dtype }), '..., None')]);
      for (const use of dtype === 'generic' ? uses : [...uses, ...usesOfData]) {
        for (const x of arrays) throws(() => use(x), RELEASED, `${use} of ${dtype} [${shape}]`);
      }
    }
  }
  t.equal(leaked(() => zeros([100]).data).length, 0, 'its buffer is detached');
  t.throws(() => sum(leaked(() => nd.nonzero([0, 1])[0])), RELEASED);
  t.end();
});

test('a scope that throws releases all, and an asynchronous one is refused', (t) => {
  let [inner, hasRun] = [];
  const fail = () => {
    inner = zeros([9]);
    throw new SyntaxError('mine');
  };
  t.throws(() => scope(fail), /mine/);
  t.throws(() => sum(inner), RELEASED);
  t.throws(() => scope(async () => (hasRun = true)), /TypeError: .*asynchronous.*release/);
  t.notOk(hasRun);
  t.throws(() => scope(() => Promise.resolve()), TypeError);
  t.throws(() => scope(), /TypeError: Expected fn to be a function/);
  const later = zeros([9]);
  scope(() => 0);
  t.equal(sum(later), 0, 'no scope is left open');
  t.end();
});

test("an inner scope's result belongs to the outer one, and older arrays to neither", (t) => {
  const older = full([9], 1);
  const inner = leaked(() => {
    const x = scope(() => [add(older, 1), older])[0];
    t.equal(sum(x), 18);
    return x;
  });
  t.throws(() => sum(inner), RELEASED);
  t.equal(sum(older), 9);
  t.end();
});

test('reused memory is cleared for zeros, and transferred memory is left alone', (t) => {
  leaked(() => full([777], 5));
  t.equal(nd.countNonzero(zeros([777])), 0);
  const [x, moved] = leaked(() => {
    const x = full([777], 5);
    return [x, structuredClone(x.data, { transfer: [x.data.buffer] })];
  });
  leaked(() => full([777], 6));
  t.equal(sum(moved), 5 * 777);
  t.throws(() => sum(x), /detached/);
  t.end();
});

/** Runs a random program. With `scoping` off, the same steps run with no scope, keep or release. */
function runProgram(random, scoping) {
  const size = random.pick([3, 40, 2100, 20_000]);
  const log = [];
  const kept = [];
  const fresh = () =>
    nd.copy(nd.remainder(nd.arange(size), random.between(2, 9)), { dtype: random.pick(['float32', 'int32']) });
  const steps = [
    (x, y) => add(x, y),
    (x, y) => nd.where(nd.less(x, y), x, 1),
    (x) => get(x, '::-1'),
    (x) => nd.sort(x),
    (x, y) => nd.take(x, nd.argsort(y)),
    (x) => nd.remainder(nd.cumsum(x), 7),
    (x) => add(zeros([size], { dtype: 'int8' }), x),
    (x) => nd.set(x, 2, nd.greater(x, 4)),
    (x) => nd.minimum(x, nd.flip(x), { out: x }),
    (x) => (kept.push(scoping ? keep(x) : x), x),
    (x) => {
      const { data } = nd.copy(x);
      return nd.array(structuredClone(data, { transfer: [data.buffer] }));
    },
    (x) => {
      const temporary = nd.copy(x);
      const doubled = add(temporary, temporary);
      if (scoping) nd.release(temporary);
      return doubled;
    },
  ];
  const block = (outer, depth) => {
    const live = [...outer, fresh()];
    for (let step = random.between(1, 6); step > 0; step--) {
      if (depth < 3 && random.chance(0.35)) {
        try {
          const inner = () => block(live, depth + 1);
          live.push(...Object.values(scoping ? scope(inner) : inner()));
        } catch (error) {
          equal(error.message, 'planned');
        }
      } else live.push(random.pick(steps)(random.pick(live), random.pick(live)));
      log.push(nd.vecdot(random.pick(live), nd.arange(size)));
    }
    if (depth > 0 && random.chance(0.2)) throw new Error('planned');
    return { first: random.pick(live), last: live.at(-1) };
  };
  return [[...Object.values(block([], 0)), ...kept].map(valuesOf), log];
}

test('random programs give the same results with scopes as without', (t) => {
  forSeeds(t, 150, 'equal results', (random) => {
    const seed = random.between(0, 1e9);
    deepStrictEqual(runProgram(createRandom(seed), true), runProgram(createRandom(seed), false));
  });
  t.end();
});
