import { ok } from 'node:assert';
import test from 'tape';
import { Selected } from '@ndkit/app-internal-inspect';
import { forSeeds, product } from 'ndkit-tools/testing';
import { firstIndexOf } from '../dist/first-index.js';
import { fieldsOf, withTerms } from '../dist/terms.js';
import { zoomedIndex, zoomedOutIndex } from '../dist/zoom.js';

const screen = { rows: 500, columns: 1000, points: 4000 };
const first = (shape, more) => firstIndexOf({ shape, dtype: 'float32', ...more }, screen);

test('the first view suits the shape', (t) => {
  for (const [index, ...facts] of [
    ['...', []],
    ['...', [0, 5]],
    [':', [7]],
    ['::250', [1e6]],
    ['::4, ::4', [2000, 2000]],
    ['::5000, ::5', [2_500_000, 4096]],
    ['20, :, :', [41, 96, 128]],
    [':, :, :', [90, 120, 3]],
    ['4, :, :, :', [8, 3, 224, 224]],
    ['0, :, :, 0', [1, 28, 28, 1]],
    ['1, :, :', [3, 90, 120], { axisNames: ['time', 'lat', 'lon'] }],
    ['48000:52000:8, 46000:53000:8', [1e5, 1e5], { chunkShape: [1000, 1000] }],
    [':1000', [1e6], { dtype: 'generic' }],
  ]) {
    t.equal(first(...facts), index);
  }
  t.end();
});

test('the first view of any array is valid, and no larger than the screen', (t) => {
  forSeeds(t, 500, 'for any shape', (random) => {
    const shape = Array.from({ length: random.between(0, 4) }, () => random.pick([1, 2, 3, 4, 5, 700, 9001]));
    const chunkShape = random.chance(0.5) ? shape.map(() => random.pick([1, 7, 10_000])) : undefined;
    const count = product(new Selected(shape, first(shape, { chunkShape })).shape);
    ok(count > 0 && count <= 4 * screen.rows * screen.columns);
  });
  t.end();
});

test('a control rewrites its own term, and keeps the rest as it was typed', (t) => {
  const shape = [5, 6, 7, 8];
  t.deepEqual(
    fieldsOf('-1, ..., end/2', shape).map(({ at }) => at),
    [4, undefined, undefined, 4],
  );
  t.equal(withTerms('None, 2, ..., [0,1]', shape, new Map([[0, '3']])), 'None, 3, :, :, [0,1]');
  t.equal(withTerms('1,', shape, new Map([[2, '2:4']])), '1, :, 2:4, :');
  t.end();
});

test('zooming takes a finer step, keeps the direction, and stays inside the array', (t) => {
  const shape = [9, 10_000, 10_000];
  const zoom = (index, ...ends) =>
    zoomedIndex(
      index,
      shape,
      new Selected(shape, index),
      ends.map(([from, to], resultAxis) => ({ resultAxis, from, to })),
      screen,
    );
  t.equal(zoom('7, ::20, ::-20', [10, 20], [0, 10]), '7, 200:401, :9798:-1');
  t.equal(zoom('7, :100, :100', [-50, 150], [30.2, 30.3]), '7, :151, 30:32');
  t.equal(zoom('7, [1, 5]', [0, 1], [-5, 1e6]), '7, [1, 5], ::10');
  t.equal(zoomedOutIndex('7, 3:9, 4', { shape, dtype: 'uint8' }, screen), '7, ::20, ::20');
  t.end();
});
