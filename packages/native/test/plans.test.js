import { ok } from 'node:assert';
import test from 'tape';
import { detach, errorOf, forSeeds, isNativeRun } from 'ndkit-tools/testing';
import { loadBinding } from '../dist/binding.js';

const UINT8 = 2;
const GUARD = 64;

/** Instructions, path, streaming, types, offsets, rank, then each axis's size and strides. */
const goodPlan = () => [2, 6, 0, UINT8, UINT8, 0, 0, 2, 4, 1, 1, 2, 4, 4];

if (isNativeRun()) {
  const binding = loadBinding();
  const run = (plan, target = new Uint8Array(8), source = new Uint8Array(8)) =>
    binding.copy(Float64Array.from(plan), target, source);

  test('the add-on refuses malformed plans and buffers', (t) => {
    t.doesNotThrow(() => run(goodPlan()));
    for (let field = 0; field < goodPlan().length; field++) {
      for (const value of [NaN, 0.5, Infinity, 2 ** 53, -(2 ** 40), 99]) {
        t.throws(() => run(goodPlan().with(field, value)), RangeError);
      }
    }
    const gone = new Uint8Array(8);
    detach(gone);
    for (const buffer of [gone, new Uint8Array(7), [], null, 'text', new DataView(new ArrayBuffer(8))]) {
      t.throws(() => run(goodPlan(), buffer), RangeError);
      t.throws(() => run(goodPlan(), undefined, buffer), RangeError);
    }
    t.throws(() => run(goodPlan().slice(0, -1)), RangeError);
    t.throws(() => binding.copy(), RangeError);
    t.throws(() => binding.pick(), RangeError);
    t.equal(binding.countTrue(), 0);
    t.end();
  });

  test('no elementwise call, reduction or sort that the add-on accepts writes outside its result', (t) => {
    const ran = { elementwise: 0, reduce: 0, sort: 0, sortSideBySide: 0, addOffsets: 0 };
    forSeeds(t, 60_000, 'the guard bytes stay', (random) => {
      const memory = new Uint8Array(2 * GUARD + 2048).fill(7);
      const [result, source] = [memory.subarray(GUARD, -GUARD), new Uint8Array(2048)];
      const size = () => random.pick([0, 1, 3, 70, 256, 512, 2048]);
      const offset = () => random.pick([0, 0, 0, 1, 255, 2047]);
      const type = random.between(0, 15);
      const rank = random.between(1, 2);
      const sizes = [size(), random.between(1, 3)].slice(0, rank);
      const stored = () => (random.chance(0.9) ? type : random.between(0, 15));
      const run = () => [stored(), type, offset(), ...[random.pick([0, 1, 1, 1, 1, 2, -1]), size()].slice(0, rank)];
      const axis = () => [size(), stride(), stride()];
      const stride = () => random.pick([0, 1, 1, -1, 3]);
      const vectors = random.between(0, 2);
      const flag = () => random.between(0, 1);
      const numberIn = (names) => random.between(0, names.split(' ').length);
      const block = () => [offset(), stride(), stride()];
      const [kernel, ...fields] = random.pick([
        [
          'elementwise',
          vectors,
          numberIn(binding.operations),
          type,
          flag(),
          rank,
          ...sizes,
          ...[0, 1, 2, 3].flatMap(run),
        ],
        ['sortSideBySide', vectors, type, size(), size()],
        [
          'addOffsets',
          vectors,
          6,
          0,
          6,
          random.pick([6, 8]),
          offset(),
          offset(),
          2,
          ...axis(),
          ...axis(),
          size(),
          stride(),
          flag(),
          0,
        ],
        [
          'reduce',
          vectors,
          numberIn(binding.reductions),
          type,
          flag(),
          size(),
          size(),
          offset(),
          ...block(),
          ...block(),
        ],
        ['sort', type, flag(), flag(), size(), size(), offset(), random.pick([1, 1, 3, 70])],
      ]);
      // A scan writes to its operand.
      const first = random.pick([source, result]);
      const error = errorOf(
        () => (ran[kernel] += binding[kernel](Float64Array.from(fields), result, first, source, source)),
      );
      ok(error === undefined || error === RangeError);
      ok([...memory.subarray(0, GUARD), ...memory.subarray(-GUARD)].every((byte) => byte === 7));
    });
    for (const [kernel, count] of Object.entries(ran)) {
      t.ok(count > 100, `${count} ran`);
      t.throws(() => binding[kernel](), RangeError);
    }
    t.end();
  });

  test("the add-on lists no more of a mask's positions than there is room for", (t) => {
    const positions = new Int32Array(5).fill(-1);
    t.equal(binding.listTrue(new Uint8Array(200).fill(9, 63), positions.subarray(0, 3)), 3);
    t.deepEqual([...positions], [63, 64, 65, -1, -1]);
    t.throws(() => binding.listTrue(new Uint8Array(200), new Uint8Array(3)), RangeError);
    t.end();
  });

  test('no plan that the add-on accepts writes outside its target', (t) => {
    let accepted = 0;
    forSeeds(t, 20_000, 'the guard bytes stay', (random) => {
      const memory = new Uint8Array(2 * GUARD + 2048).fill(7);
      const target = memory.subarray(GUARD, -GUARD);
      const source = random.chance(0.1) ? target : new Uint8Array(2048);
      const stride = () => random.pick([0, 1, 1, 1, -1, 2, -2, 3, 4, 16, -17, 40]);
      const size = () => random.pick([1, 2, 3, 4, 8, 17, 40, 128]);
      const offset = () => random.pick([0, 0, 1, 60, 127, 255, 1000, 2047]);
      const type = random.between(0, 15);
      const rank = random.between(2, 3);
      const header = [
        random.between(0, 2),
        random.between(0, 6),
        random.between(0, 1),
        type,
        random.chance(0.7) ? type : random.between(0, 15),
        offset(),
        offset(),
        rank,
      ];
      const axes = Array.from({ length: rank }, () => [size(), stride(), stride()]).flat();
      const picks = [random.between(0, 1), random.between(0, 1), size(), size(), stride(), stride()];
      picks.push(random.between(0, 1));
      const entries = random
        .pick([Int32Array, Uint8Array, BigInt64Array])
        .from({ length: size() }, () => String(random.between(-1, 2)));
      const error = errorOf(() =>
        binding[random.pick(['copy', 'pick'])](
          Float64Array.from([...header, ...axes, ...picks]),
          target,
          source,
          entries,
        ),
      );
      ok(error === undefined || error === RangeError);
      if (!error) accepted++;
      ok([...memory.subarray(0, GUARD), ...memory.subarray(-GUARD)].every((byte) => byte === 7));
    });
    t.ok(accepted > 1000, `${accepted} accepted`);
    t.end();
  });
}
