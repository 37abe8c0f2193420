import test from 'tape';
import { copy, zeros } from 'ndkit';

test('an array of over 4 GiB can be copied', (t) => {
  const last = 2 ** 29;
  t.equal(copy(zeros([last + 1]).set(last, 7)).get(last), 7);
  t.end();
});
