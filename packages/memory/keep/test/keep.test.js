import test from 'tape';
import { add, get, keep, release, scope, sum, zeros } from 'ndkit';

test('no scope releases what is kept, however deep, but release does', (t) => {
  const held = [];
  scope(() => {
    scope(() => {
      const x = add(zeros([4]), 1);
      t.equal(keep(x), x);
      held.push(x, keep(get(add(x, 1), '1:')), keep({ parts: [add(x, 2)] }).parts[0]);
    });
  });
  t.deepEqual(
    held.map((x) => sum(x)),
    [4, 6, 12],
  );
  t.equal(keep(7), 7);
  release(held[0]);
  t.throws(() => sum(keep(held[0])), /released/);
  t.end();
});
