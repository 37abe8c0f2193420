import test from 'tape';
import { MultiSlice, isMultiSlice } from '@ndkit/slice-multi';
import { Slice } from 'ndkit';

test('MultiSlice holds checked terms', (t) => {
  const terms = MultiSlice(1, undefined, Slice(1));
  terms.data.pop();
  t.equal(terms.ndims, 3);
  t.equal(String(terms), 'MultiSlice(1,null,Slice(null,1,null))');
  t.deepEqual(terms.toJSON(), { type: 'MultiSlice', data: [1, null, { type: 'Slice', data: [null, 1, null] }] });
  t.throws(() => new MultiSlice('a'), TypeError);
  t.deepEqual([terms, Object.assign(new (class MultiSlice {})(), { data: [] }), []].map(isMultiSlice), [
    true,
    true,
    false,
  ]);
  t.end();
});
