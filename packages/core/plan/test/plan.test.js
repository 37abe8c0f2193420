import test from 'tape';
import { planCopy } from '@ndkit/core-plan';
import { layoutOf } from '@ndkit/core-layout';
import { Slice, broadcastArray, slice, transpose, zeros } from 'ndkit';

test('the planner merges axes and names a path', (t) => {
  const summary = (source) => {
    const { path, rank, sizes } = planCopy(layoutOf(zeros(source.shape)), layoutOf(source), false);
    return [path, ...sizes.slice(0, rank)];
  };
  const image = zeros([50, 60, 4]);
  t.deepEqual(summary(image), ['runs', 12000, 1]);
  t.deepEqual(summary(broadcastArray(zeros([]), [50, 60])), ['fill', 3000, 1]);
  t.deepEqual(summary(slice(image, null, null, Slice(2, null, -1))), ['pixels', 3, 3000]);
  t.deepEqual(summary(transpose(image, [2, 0, 1])), ['tiles', 3000, 4]);
  t.deepEqual(summary(transpose(image, [1, 0, 2])), ['pixelTiles', 4, 50, 60]);
  t.deepEqual(summary(slice(image, null, null, 0)), ['rows', 3000, 1]);
  t.end();
});
