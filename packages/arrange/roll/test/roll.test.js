import test from 'tape';
import { arange, concatenate, copy, repeat, reshape, roll, tile, transpose, zeros } from 'ndkit';
import { onEachKernelSet, testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('roll');

test('the channels of a large transposed picture are rolled, joined and repeated', (t) => {
  const [height, width] = [130, 150];
  const planes = reshape(copy(arange(3 * width * height), { dtype: 'uint16' }), [3, width, height]);
  const x = transpose(planes, [2, 1, 0]);
  const pixelsOf = (channels) =>
    Uint16Array.from({ length: height * width * channels.length }, (_, i) => {
      const pixel = Math.floor(i / channels.length);
      return (channels[i % channels.length] * width + (pixel % width)) * height + Math.floor(pixel / width);
    });
  onEachKernelSet((kernels) => {
    t.deepEqual(roll(x, 1, { axis: 2 }).data, pixelsOf([2, 0, 1]), kernels);
    t.deepEqual(concatenate([x, x], { axis: 2 }).data, pixelsOf([0, 1, 2, 0, 1, 2]), kernels);
    t.deepEqual(tile(x, 2).data, pixelsOf([0, 1, 2, 0, 1, 2]), kernels);
    t.deepEqual(repeat(x, 2, { axis: 2 }).data, pixelsOf([0, 0, 1, 1, 2, 2]), kernels);
    const out = zeros([height, width, 6], { dtype: 'uint16' });
    t.deepEqual(concatenate([x, x], { axis: 2, out }).data, pixelsOf([0, 1, 2, 0, 1, 2]), kernels);
  });
  t.end();
});
