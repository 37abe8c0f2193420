import test from 'tape';
import { applyMode, readFlag, show } from '@ndkit/core-checks';

test('show describes any value briefly, without running its code', (t) => {
  const cyclic = [];
  cyclic.push(cyclic);
  t.equal(show([1, 'a', 2n, null]), "[1, 'a', 2n, null]");
  t.equal(show(cyclic), '[[[...]]]');
  t.equal(show({ toString: () => t.fail('ran') }), "an object with keys ['toString']");
  t.deepEqual([{}, Object.create(null), new Int8Array(1), new (class Tensor {})()].map(show), [
    'an object with keys []',
    'an object with keys []',
    'an instance of Int8Array',
    'an instance of Tensor',
  ]);
  t.equal(show(Symbol('s')), 'Symbol(s)');
  t.ok(show('x'.repeat(1e4)).length < 70);
  t.end();
});

test('options must be plain objects with values of the right type', (t) => {
  t.equal(readFlag(undefined, 'strict', true), true);
  t.equal(readFlag(Object.assign(Object.create(null), { strict: false }), 'strict', true), false);
  for (const options of [null, 5, [], { strict: 1 }, { strict: undefined }]) {
    t.throws(() => readFlag(options, 'strict', true), TypeError);
  }
  t.end();
});

test('applyMode', (t) => {
  t.deepEqual(
    [-4, -3, -1, 3, 7].map((index) => applyMode(index, 3, 'wrap')),
    [2, 0, 2, 0, 1],
  );
  t.deepEqual(
    [-1, 1, 9].map((index) => applyMode(index, 3, 'clamp')),
    [0, 1, 2],
  );
  t.equal(applyMode(-3, 3, 'normalize'), 0);
  t.throws(() => applyMode(7, 4, 'throw', 1), /^RangeError: Index 7 is out of bounds for axis 1 with size 4\.$/);
  t.throws(() => applyMode(0, 0, 'wrap'), RangeError);
  t.end();
});
