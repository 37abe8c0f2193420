import { inspect } from 'node:util';
import test from 'tape';
import { defineStruct } from '@ndkit/core-struct';

const Sample = defineStruct([
  { name: 'tag', type: 'int8' },
  { name: 'z', type: 'complex64' },
  { name: 'pair', type: 'int16', length: 2 },
]);

test('a struct is laid out as in C, and views its memory', (t) => {
  const memory = new Float32Array(8);
  const record = Sample(memory.buffer, 16);
  record.z = { re: 1, im: 2 };
  t.deepEqual([Sample.byteLength, Sample.alignment, [...memory.subarray(5, 7)]], [16, 4, [1, 2]]);
  t.match(inspect(new Sample({ tag: 3, pair: [1, 2] })), /tag: 3,[^]*\[ 1, 2 \]/);
  t.end();
});

test('a struct checks its schema, its memory and its values', (t) => {
  const record = new Sample();
  const calls = [
    () => (record.tag = 300),
    () => (record.pair = [1, 0.5]),
    () => defineStruct([{ name: 'a', type: 'generic' }]),
    () => defineStruct([]),
    () => new Sample(5),
  ];
  for (const call of calls) t.throws(call, TypeError);
  for (const call of [
    () => (record.pair = [1]),
    () => new Sample(new ArrayBuffer(32), 1),
    () => new Sample(new ArrayBuffer(32), 0, 8),
  ]) {
    t.throws(call, RangeError);
  }
  t.deepEqual([...record.pair], [0, 0]);
  t.end();
});
