import { ok } from 'node:assert';
import test from 'tape';
import { disable, enable } from '@ndkit/native';
import { array, copy, get, ndarray, set, zeroTo } from 'ndkit';
import { TYPED_DTYPES, bytesOf, forSeeds, isNativeRun, randomBuffer, restoreEngine } from 'ndkit-tools/testing';

const streamEverything = () => enable({ minElements: 0, minStreamedBytes: 0 });

const WIDENINGS = [
  ['uint8', 'float32'],
  ['int8', 'int16'],
  ['float32', 'float64'],
  ['int32', 'int64'],
];

if (isNativeRun()) {
  test('streamed copies, fills and casts give the bits of JavaScript, at any alignment', (t) => {
    t.teardown(restoreEngine);
    forSeeds(t, 300, 'same bits, inside the window and around it', (random) => {
      const [from, to] = random.chance(0.3) ? random.pick(WIDENINGS) : Array(2).fill(random.pick(TYPED_DTYPES));
      const [rows, columns, left] = [random.between(1, 3), random.between(60, 2300), random.between(0, 70)];
      const shape = random.pick([[rows, columns], [columns], [rows, 1], [1]]);
      const source = array(randomBuffer(random, from, shape[0] * (shape[1] ?? 1)), { shape });
      const width = left + columns + random.between(0, 3);
      const actual = ndarray(to, randomBuffer(random, to, rows * width), [rows, width], [width, 1], 0, 'row-major');
      const expected = copy(actual);
      const window = `:, ${left}:${left + columns}`;
      disable();
      set(expected, source, window);
      streamEverything();
      set(actual, source, window);
      ok(Buffer.from(bytesOf(actual.data)).equals(bytesOf(expected.data)), `${from} to ${to}`);
    });
    t.end();
  });

  test('a long shift within one buffer is right, however low the size for streaming', (t) => {
    t.teardown(restoreEngine);
    streamEverything();
    const x = array(Int32Array.from(zeroTo(3000)));
    set(x, get(x, ':-1'), '1:');
    t.deepEqual([...x.data], [0, ...zeroTo(2999)]);
    t.end();
  });
}
