import { inspect } from 'node:util';
import test from 'tape';
import { Float16Array } from '@ndkit/array-float16';
import { Slice, array, ndarray2array, slice } from 'ndkit';

test('Float16Array reads and writes bits, by method and by bracket', (t) => {
  const bits = new Uint16Array([0x3c00, 0xc000, 0x3800]);
  const halves = new Float16Array(bits.buffer);
  t.deepEqual(ndarray2array(slice(array(halves), Slice(null, null, -1))), [0.5, -2, 1]);
  t.equal(inspect(halves), 'Float16Array(3) [1, -2, 0.5]');
  halves[0] = 2;
  halves.label = 'kept';
  t.deepEqual([bits[0], halves[1], halves[3], halves.label], [0x4000, -2, undefined, 'kept']);
  t.end();
});
