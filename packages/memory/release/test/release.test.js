import test from 'tape';
import * as nd from 'ndkit';
import { scratchFolder } from 'ndkit-tools/testing';

const { get, release, sum, zeros } = nd;

test('release takes arrays, views, their data and results that hold several, once or twice', (t) => {
  const [a, b, c, top] = [zeros([9]), zeros([9]), zeros([9], { dtype: 'bool' }), nd.topk([1, 2], 1)];
  release(a, a, get(b, '2:'), c.data, top, sum([1]));
  release(a);
  for (const x of [a, b, c, top.values, top.indices]) t.throws(() => sum(x), /released/);
  for (const value of [undefined, null, 'x']) t.throws(() => release(value), /TypeError: Expected each argument/);
  t.end();
});

test('a mask of any length is released through itself, a view or its data, and can be transferred', (t) => {
  for (const length of [1, 64, 65]) {
    const makeMask = () => nd.equal(zeros([length]), 0);
    for (const handleOn of [(x) => x, (x) => get(x, '::-1'), (x) => x.data, (x) => nd.array(x.data)]) {
      const mask = makeMask();
      release(handleOn(mask));
      t.throws(() => sum(mask), /released/);
      release(mask);
    }
    const [older, other] = [makeMask(), makeMask()];
    nd.scope(() => ({ older }));
    nd.scope(() => void nd.scope(() => nd.keep(other)));
    t.deepEqual([sum(older), sum(other)].map(Number), [length, length], 'no scope takes over an older mask');
    const moved = structuredClone(older.data.buffer, { transfer: [older.data.buffer] });
    release(older);
    t.deepEqual(new Uint8Array(moved), new Uint8Array(length).fill(1));
  }
  t.end();
});

test('a short mask that is written from itself is seen to overlap', (t) => {
  const mask = nd.less([0, 1, 2, 3], 1);
  nd.set(mask, get(nd.array(mask.data), '::-1'), ':');
  t.deepEqual(nd.ndarray2array(mask), [false, false, false, true]);
  t.end();
});

test("the user's own memory is left alone", (t) => {
  const [data, items] = [new Float32Array([1, 2]), [1, 2]];
  release(data, nd.array(data), get(data, '1:'), items, nd.ndarray('generic', items, [2], [1], 0, 'row-major'));
  t.deepEqual(
    [[...data], items],
    [
      [1, 2],
      [1, 2],
    ],
  );
  t.end();
});

test('reads and writes of stored arrays outlive a scope and a release', async (t) => {
  const stored = await nd.createNpy(`${scratchFolder()}/a.npy`, [50_000], { dtype: 'int32' });
  const pending = [];
  nd.scope(() => void pending.push(nd.write(stored, nd.full([50_000], 3, { dtype: 'int32' })), nd.read(stored)));
  nd.scope(() => [1, 2, 3].forEach(() => nd.full([50_000], 9, { dtype: 'int32' })));
  const [, batch] = await Promise.all(pending);
  t.equal(sum(batch), 150_000);
  release(batch);
  t.throws(() => sum(batch), /released/);
  t.equal(sum(await nd.read(stored)), 150_000);
  await stored.close?.();
});
