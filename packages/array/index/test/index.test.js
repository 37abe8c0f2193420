import test from 'tape';
import { ArrayIndex } from '@ndkit/array-index';
import { BooleanArray, zeros } from 'ndkit';

test('ArrayIndex knows its type', (t) => {
  const inputs = [[1], [], [true], new Int32Array(1), new Uint8Array(1), new BooleanArray(1)];
  t.deepEqual(
    inputs.map((x) => new ArrayIndex(x).type),
    ['int', 'int', 'bool', 'int', 'mask', 'bool'],
  );
  for (const x of [[1.5], new Float64Array(1), 5, zeros([1])]) t.throws(() => ArrayIndex(x), TypeError);
  t.deepEqual(
    [[1], new BooleanArray([true])].map((x) => ArrayIndex(x).toJSON().data),
    [[1], { type: 'BooleanArray', data: [1] }],
  );
  t.end();
});

test('an index is freed by its first use, unless it persists', (t) => {
  const [once, kept] = [ArrayIndex([1]), ArrayIndex([1], { persist: true })];
  const { id } = once;
  t.deepEqual([once.dtype, String(once)], ['generic', `ArrayIndex<${id}>`]);
  t.deepEqual(
    [ArrayIndex.get(id), ArrayIndex.get(id), once.isCached],
    [{ data: [1], type: 'int', dtype: 'generic' }, null, false],
  );
  t.throws(() => once.id, /used or freed/);
  t.ok(ArrayIndex.get(kept.id) && ArrayIndex.get(kept.id));
  t.deepEqual([ArrayIndex.free(kept.id), ArrayIndex.free(id), kept.isCached], [true, false, false]);
  t.end();
});
