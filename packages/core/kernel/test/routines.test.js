import { fold, foldLastAxes, SUM_LOOPS } from '@ndkit/core-kernel';
import { layoutOf } from '@ndkit/core-layout';
import * as nd from 'ndkit';
import test from 'tape';

test('elementwise, reduce and order loops reach positions past 2^31', (t) => {
  const data = new Uint8Array(2 ** 31 + 4096);
  const rows = [
    [5, 0, 9, 1, 0, 7, 2, 8],
    [3, 6, 0, 4, 0, 9, 2, 1],
  ];
  data.set(rows[0], 7);
  data.set(rows[1], 2 ** 31 + 7);
  const viewAs = (dtype, buffer) => nd.ndarray(dtype, buffer, [2, 8], [2 ** 31, 1], 7, 'row-major');
  const both = viewAs('uint8', data);
  const [near, far] = [0, 1].map((row) => nd.get(both, row));
  const mask = viewAs('bool', new nd.BooleanArray(data.buffer));
  const gives = (result, expected, label) => t.deepEqual([...result.data].map(Number), expected, label);

  gives(nd.less(near, far), [0, 1, 0, 1, 0, 1, 0, 0], 'less');
  gives(nd.where(nd.get(mask, 1), far, near), [3, 6, 9, 4, 0, 9, 2, 1], 'where');
  gives(nd.rescale(nd.get(far, '::2'), 2, 1), [7, 1, 1, 5], 'rescale');
  gives(
    nd.map(far, (value) => value + 1),
    [4, 7, 1, 5, 1, 10, 3, 2],
    'map',
  );
  gives(nd.argmax(both, { axis: 1 }), [2, 5], 'argmax along');
  gives(nd.argmin(both, { axis: 0 }), [1, 0, 1, 0, 0, 0, 0, 1], 'argmin across');
  gives(nd.countNonzero(mask, { axis: 1 }), [6, 6], 'count along');
  gives(nd.countNonzero(mask, { axis: 0 }), [2, 1, 1, 2, 0, 2, 2, 2], 'count across');
  gives(nd.argsort(both), [1, 4, 3, 6, 0, 5, 7, 2, 2, 4, 7, 6, 0, 3, 1, 5], 'argsort');
  gives(nd.topk(far, 2).indices, [5, 1], 'topk');
  gives(nd.subtract(far, near), [254, 6, 247, 3, 0, 2, 0, 249], 'subtract');
  gives(nd.sum(both, { axis: 1 }), [32, 25], 'sum along');
  gives(nd.max(both, { axis: 0 }), [5, 6, 9, 4, 0, 9, 2, 8], 'max across');
  gives(nd.sort(far), [0, 0, 1, 2, 3, 4, 6, 9], 'sort');
  t.equal(nd.vecdot(near, far), 94, 'vecdot');
  nd.add(far, near, { out: far });
  t.deepEqual([...data.subarray(2 ** 31 + 7, 2 ** 31 + 15)], [8, 6, 9, 5, 0, 16, 4, 9], 'add in place');
  t.end();
});

test('a reduction that no accelerator knows runs on JavaScript, and gives any dtype', (t) => {
  const halves = fold(
    { ...SUM_LOOPS, name: 'sumOfHalves' },
    0,
    (value) => value / 2,
    (total, other) => total + other,
  );
  const x = nd.reshape(nd.arange(16, { dtype: 'int16' }), [2, 8]);
  const reduce = (view) => [...foldLastAxes(halves, [[layoutOf(view), 'int16']], 1, 'float64').data];
  t.deepEqual(reduce(x), [14, 46]);
  t.deepEqual(reduce(nd.get(nd.transpose(x), ':, 1:')), [4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5]);
  t.deepEqual(reduce(nd.get(x, ':, :0')), [0, 0]);
  t.end();
});
