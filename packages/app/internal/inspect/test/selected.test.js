import { deepStrictEqual, ok } from 'node:assert';
import test from 'tape';
import { forEachBox, Selected, unravel } from '@ndkit/app-internal-inspect';
import { copy, get, set, zeros } from 'ndkit';
import { arange, chunksOf, forSeeds, forSeedsInTurn, randomStorage, valuesOf } from 'ndkit-tools/testing';

function randomCase(random) {
  const shape = Array.from({ length: random.between(0, 4) }, () => random.between(1, 6));
  const termFor = (size) => {
    const at = () => random.between(-size, size - 1);
    const lists = [`[${at()}, ${at()}, ${at()}]`, `[[${at()}], [${at()}]]`, `[[${at()}, 0, ${at()}], [0, ${at()}, 0]]`];
    return random.pick([':', ':', '::-1', '1::2', '::-2', `:${at()}`, `${at()}`, 'None, :', ...lists]);
  };
  const index = shape.map(termFor).join();
  const x = arange(shape);
  return [x, index, get(x, `${index}${index && ','}...`)];
}

test('each element of a selection is traced to its place in the whole array', (t) => {
  forSeeds(t, 300, 'for any index', (random) => {
    const [x, index, expected] = randomCase(random);
    const selected = new Selected(x.shape, index);
    deepStrictEqual([...selected.shape], expected.shape);
    for (let i = 0; i < expected.length; i++) {
      const subscripts = unravel(i, expected.shape);
      deepStrictEqual(x.get(...selected.sourceOf(subscripts)), expected.get(...subscripts), index);
    }
  });
  t.end();
});

test('the blocks of a selection, joined, equal one read', (t) =>
  forSeedsInTurn(t, 300, 'in any storage', async (random) => {
    const [x, index, expected] = randomCase(random);
    const [stored] = await randomStorage(random, x);
    const [isInOrder, mostElements] = [random.chance(0.5), random.between(1, 20)];
    const [joined, inOrder] = [zeros(expected.shape), []];
    let done = 0;
    const onProgress = (progress) => (done = progress.done);
    await forEachBox(
      stored,
      new Selected(x.shape, index),
      { isInOrder, mostElements, onProgress },
      (values, { starts, shape }) => {
        ok(!isInOrder || values.length <= mostElements);
        set(joined, values, '...', ...starts.map((start, axis) => `${start}:${start + shape[axis]}`));
        inOrder.push(...values.data);
      },
    );
    deepStrictEqual(
      [valuesOf(joined), inOrder.length, done],
      [valuesOf(expected), expected.length, expected.length],
      index,
    );
    if (isInOrder) deepStrictEqual(inOrder, [...copy(expected, { order: 'row-major' }).data]);
  }));

test('blocks follow the chunks, unless they must be in order', async (t) => {
  const shapes = [];
  await forEachBox(chunksOf(arange([6, 6]), [6, 2]), new Selected([6, 6], ':'), { mostElements: 12 }, ({ shape }) =>
    shapes.push(shape),
  );
  t.deepEqual(shapes, Array(3).fill([6, 2]));
});
