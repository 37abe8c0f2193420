import { inTaskGroup, sleep } from '@ndkit/core-tasks';
import test from 'tape';

test('every task runs, and no more at once than is allowed', async (t) => {
  const done = [];
  let [running, most] = [0, 0];
  const task = async (item) => {
    most = Math.max(most, ++running);
    await sleep(1);
    running--;
    done.push(item);
  };
  await inTaskGroup(undefined, false, (tasks) => tasks.forEach([0, 1, 2, 3, 4, 5, 6], 3, task));
  t.deepEqual([done.sort(), most], [[0, 1, 2, 3, 4, 5, 6], 3]);
});

test('the first failure stops the other tasks, and starts no more', async (t) => {
  const started = [];
  const failure = new Error('failed');
  const work = (tasks) =>
    tasks.forEach([0, 1, 2, 3], 2, async (item) => {
      started.push(item);
      if (item === 1) throw failure;
      await sleep(60_000, tasks.signal);
    });
  t.equal(await inTaskGroup(undefined, false, work).catch((error) => error), failure);
  t.deepEqual(started, [0, 1]);
});
