import { joinAxes, readAxes } from '@ndkit/core-axes';
import { contiguousLayout, listElements } from '@ndkit/core-layout';
import test from 'tape';

test('axes may count from the end, and each is named once', (t) => {
  t.deepEqual(readAxes([-1, 0n], 3), [2, 0]);
  t.deepEqual(readAxes(undefined, 3), [0, 1, 2]);
  t.throws(() => readAxes([0, -3], 3), /RangeError: Expected axis to name each axis once/);
  t.throws(() => readAxes(3, 3), RangeError);
  t.throws(() => readAxes(0.5, 3), TypeError);
  t.end();
});

test('joined axes come last, in a view where one is possible', (t) => {
  const x = contiguousLayout('uint8', Uint8Array.of(0, 1, 2, 3, 4, 5, 6, 7), [2, 2, 2]);
  const outer = joinAxes(x, 'uint8', [0, 2]);
  t.deepEqual(
    [outer.shape, listElements(outer, 'row-major')],
    [
      [2, 4],
      [0, 1, 4, 5, 2, 3, 6, 7],
    ],
  );
  t.equal(joinAxes(x, 'uint8', [1, 2]).data, x.data);
  t.end();
});
