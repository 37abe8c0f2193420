// Narrow integers that JavaScript works on a word at a time, against the language's own arithmetic on each element.
import test from 'tape';
import * as nd from 'ndkit';

const CLASSES = { int8: Int8Array, uint8: Uint8Array, int16: Int16Array, uint16: Uint16Array };

/** Every byte, or the 16-bit values beside each carry and sign. The odd length leaves the last word part full. */
const valuesOf = (Class) =>
  Class.from({ length: 257 }, (_, i) => (Class.BYTES_PER_ELEMENT === 1 ? i : (i >> 3) * 0x800 + (i % 8) - 4));

const OPERATIONS = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  minimum: Math.min,
  maximum: Math.max,
  equal: (a, b) => a === b,
  notEqual: (a, b) => a !== b,
  less: (a, b) => a < b,
  lessEqual: (a, b) => a <= b,
  greater: (a, b) => a > b,
  greaterEqual: (a, b) => a >= b,
};

const numbersOf = (x) => (x.dtype === 'bool' ? new Uint8Array(x.data.buffer) : x.data);
const areEqual = (found, expected) => found.length === expected.length && expected.every((v, i) => v === found[i]);

for (const [dtype, Class] of Object.entries(CLASSES)) {
  test(`no lane of ${dtype} disturbs its neighbour`, (t) => {
    const values = valuesOf(Class);
    const { length } = values;
    const x = Class.from({ length: length ** 2 }, (_, i) => values[i % length]);
    const y = x.map((_, i) => values[(i + Math.floor(i / length)) % length]);
    for (const [name, operation] of Object.entries(OPERATIONS)) {
      const found = numbersOf(nd[name](x, y));
      const expected = found.map((_, i) => operation(x[i], y[i]));
      t.ok(areEqual(found, expected), name);
      const stepped = numbersOf(nd[name](nd.get(x, '::3'), values[5]));
      const expectedOfStepped = stepped.map((_, i) => operation(x[3 * i], values[5]));
      t.ok(areEqual(stepped, expectedOfStepped), `${name} of a step and a scalar`);
    }
    t.ok(areEqual(nd.abs(x).data, x.map(Math.abs)), 'abs');

    // Any byte but 0 is true.
    const bytes = Uint8Array.from(x, (value, i) => (i % 3 === 0 ? 0 : value));
    const chosen = x.map((value, i) => (bytes[i] ? value : y[i]));
    t.ok(areEqual(nd.where(new nd.BooleanArray(bytes.buffer), x, y).data, chosen), 'where');
    t.end();
  });
}

test('clamped bytes still clamp, and bytes compare by value with wider integers', (t) => {
  const x = Uint8ClampedArray.from({ length: 5001 }, (_, i) => i % 256);
  const doubled = x.map((value) => 2 * value);
  t.ok(areEqual(nd.add(x, x).data, doubled));
  const signed = Int8Array.from(x);
  const limits = BigUint64Array.from(x, (value) => BigInt(value % 7));
  const below = Uint8Array.from(signed, (value, i) => value < limits[i]);
  t.ok(areEqual(numbersOf(nd.less(signed, limits)), below));
  t.end();
});
