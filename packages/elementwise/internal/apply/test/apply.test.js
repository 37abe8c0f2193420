import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import { accessorOver, largestAllocation, forSeeds, onEachKernelSet, valuesOf } from 'ndkit-tools/testing';

const { add, get } = nd;

test('bad input gets a clear error, and out is left as it was', (t) => {
  const out = Int32Array.of(7, 8, 9);
  const lateZero = new Int32Array(40_000).fill(1).fill(0, -1);
  const long = new Int32Array(40_000).fill(5);
  const refusals = [
    [() => add(out, 2 ** 31, { out }), /TypeError: The value 2147483648 does not fit int32/],
    [() => add(out, 0.5, { out }), /TypeError: Cannot safely cast float64 to int32/],
    [() => add(out, 0.5, { out, dtype: 'int32' }), /TypeError: The value 0.5 does not fit int32/],
    [() => add(out, new Int32Array(2), { out }), /Error: Cannot broadcast x of shape \[3\] and y of shape \[2\]/],
    [() => add(Int32Array.of(1), 1, { out }), /Error: Expected out to have the result's shape \[1\]/],
    [() => add(out, 1, { out: nd.broadcastArray(out, [3]) }), /read-only/],
    [() => add(out, 1, { out, where: true }), /TypeError: Unknown option 'where'/],
    [() => nd.abs(out, { out, dtype: 'int32' }), /TypeError: Unknown option 'dtype'/],
    [
      () => add([true, true, true], true, { out }),
      /TypeError: Cannot use add on masks alone. Use logicalAnd, logicalOr or logicalXor/,
    ],
    [() => nd.divide(out, 2, { out, dtype: 'int32' }), /TypeError: .*see floorDivide/],
    [() => nd.floorDivide(out, Int32Array.of(1, 1, 0), { out }), /RangeError: Cannot divide integers by zero/],
    [() => nd.remainder(out, [true, false, true], { out }), /RangeError: Cannot divide integers by zero/],
    [() => nd.remainder(out, [1, 0.5, 1], { out, dtype: 'int32' }), /RangeError: Cannot divide integers by zero/],
    [() => nd.remainder(long, lateZero, { out: long }), /RangeError: Cannot divide integers by zero/],
    [() => nd.clip(out, 0), /TypeError: Expected high to be/],
  ];
  for (const [action, error] of refusals) t.throws(action, error);
  t.deepEqual([...out], [7, 8, 9]);
  t.ok(long.every((value) => value === 5));
  t.equal(nd.floorDivide(new Int32Array(0), 0).length, 0, 'with no elements, nothing is divided');
  t.end();
});

test('a result is of its own dtype before it goes to an out of another', (t) => {
  const into = (dtype) => ({ out: nd.zeros([1], { dtype }) });
  t.equal(add(Uint8Array.of(200), 100, into('float32')).get(0), 44);
  t.equal(add(Uint8ClampedArray.of(200), 100, into('int32')).get(0), 255);
  t.equal(add(new nd.Float16Array([2048]), 1, into('float64')).get(0), 2048);
  t.equal(nd.floor(Int8Array.of(-3), into('generic')).get(0), -3);
  t.equal(add(Float32Array.of(1), 1, into('complex64')).get(0).re, 2);
  t.equal(add([{ re: 1, im: 2 }], 1, into('generic')).get(0).im, 2);
  const objects = nd.ndarray('complex128', [{ re: 1, im: 2 }], [1], [1], 0, 'row-major');
  t.equal(nd.multiply(objects, objects, { out: objects }).get(0).re, -3);
  const items = [1, 2];
  const accessor = nd.ndarray('generic', accessorOver(items), [2], [1], 0, 'row-major');
  add(accessor, nd.flip(accessor), { out: accessor });
  t.deepEqual(items, [3, 3]);
  t.end();
});

test('an out that overlaps an operand gives what a new array would', (t) => {
  forSeeds(t, 60, 'equal results', (random) => {
    const size = random.pick([9, 700, 20_000]);
    const data = nd.copy(nd.arange(2 * size + 4), { dtype: random.pick(['int32', 'float64', 'float16', 'complex64']) });
    const view = () =>
      get(get(get(data, `${random.between(0, 2)}::${random.between(1, 2)}`), `:${size}`), random.pick([':', '::-1']));
    const [x, y] = [view(), view()];
    const operation = random.pick([add, nd.subtract, nd.multiply]);
    const expected = operation(x, y);
    deepStrictEqual(nd.copy(operation(x, y, { out: random.pick([x, y, view()]) })), expected);
  });
  const repeating = nd.ndarray('float64', new Float64Array(1), [40_000], [0], 0, 'row-major');
  t.equal(add(repeating, 1, { out: repeating }).get(0), 1, 'a view that repeats one element');
  t.end();
});

test('work in place allocates no array', (t) => {
  const x = nd.zeros([1000, 1000], { dtype: 'float32' });
  // The first call with three operands makes their scratch memory, which later calls share.
  nd.clip(x, 0, 1);
  t.ok(largestAllocation(() => add(x, 1, { out: x })) < 100);
  t.ok(largestAllocation(() => nd.clip(x, 0, x, { out: x })) < 100);
  const stepped = get(x, '::-2, ::3');
  t.ok(largestAllocation(() => nd.sqrt(stepped, { out: stepped })) < 200_000, 'a strided view takes only scratch');
  t.ok(largestAllocation(() => add(x, 1)) >= 4e6);
  t.end();
});

test('float division is exact where a quotient is near an integer', (t) => {
  forSeeds(t, 20, 'the remainder is that of %', (random) => {
    const Floats = random.pick([Float32Array, Float64Array]);
    const scale = random.pick([1, 1e-30, 1e25, Floats === Float32Array ? 1e-42 : 1e-315]);
    const most = random.pick([3, 1000, 2 ** 24, 2 ** 40]);
    const b = new Floats(700).map(() => (1 + random.next()) * scale * 0.37);
    const a = b.map(
      (value) => value * random.between(0, most) * (1 + random.between(-1, 1) * 2 ** -random.between(20, 53)),
    );
    onEachKernelSet(() =>
      deepStrictEqual(
        nd.remainder(a, b).data,
        a.map((value, i) => value % b[i]),
      ),
    );
  });
  t.deepEqual(valuesOf(nd.floorDivide([1, -1, 1], [0.1, Infinity, -0])), [9, -1, -Infinity]);
  t.end();
});

test('dividing integers by one number rounds down, for divisors of every size and sign', (t) => {
  const classes = [Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array];
  for (const Class of classes) {
    const bits = 8 * Class.BYTES_PER_ELEMENT;
    const nearPowers = Array.from({ length: bits + 1 }, (_, power) => [-1, 0, 1].map((by) => 2 ** power + by)).flat();
    const edges = Class.from([...Array(256).keys(), ...nearPowers, ...nearPowers.map((value) => -value)]);
    onEachKernelSet((kernels) => {
      for (const divisor of new Set(edges)) {
        if (divisor === 0) continue;
        // A quotient that is a little off shows first beside the largest multiples.
        const multiples = [2 ** bits, 2 ** (bits - 1)].map((limit) => Math.floor((limit - 1) / divisor) * divisor);
        const x = Class.from([...edges, ...multiples.flatMap((at) => [at - 1, at, -at, -at - 1])]);
        const label = `${Class.name} by ${divisor} with ${kernels}`;
        const quotientOf = (value) => Math.floor(value / divisor);
        deepStrictEqual(nd.floorDivide(x, divisor).data, x.map(quotientOf), label);
        deepStrictEqual(
          nd.remainder(x, divisor).data,
          x.map((value) => value - quotientOf(value) * divisor),
          label,
        );
      }
    });
    t.pass(Class.name);
  }
  t.end();
});
