import test from 'tape';
import { BUDGETS, bundle, sizeOf } from '../sizes.js';

test('each import stays within its budget', (t) => {
  for (const [name, budget] of Object.entries(BUDGETS)) {
    t.ok(sizeOf(name) <= budget, `${name}: ${sizeOf(name)} of ${budget} bytes`);
  }
  t.end();
});

test('importing the umbrella has no side effects, and a tree-shaken bundle works', async (t) => {
  t.equal(bundle("import {} from 'ndkit';").trim(), '');
  const code = bundle(`import { array, Slice, slice, sliceAssign } from 'ndkit';
    const x = array([1, 2, 3]);
    export default sliceAssign(slice(x, new Slice(null, null, -1)), x, null).data;`);
  t.deepEqual([...(await import(`data:text/javascript,${encodeURIComponent(code)}`)).default], [3, 2, 1]);
});

test('indexing in memory carries nothing of storage, and storage no Node module', (t) => {
  const [inMemory, stored] = ['get, set, decodeNpz', 'openNpy, read'].map((names) =>
    bundle(`export { ${names} } from 'ndkit';`),
  );
  for (const word of ['concurrency', 'content-range']) {
    t.deepEqual([inMemory.includes(word), stored.includes(word)], [false, true], word);
  }
  t.notOk(/\bimport\b|\brequire\(/.test(stored));
  t.end();
});

test('indexing and masks carry nothing of arithmetic', (t) => {
  const [indexing, arithmetic] = ['get, set, slice, less, argmax, where', 'floorDivide, add, sum, sort'].map((names) =>
    bundle(`export { ${names} } from 'ndkit';`),
  );
  for (const word of ['floorDivide', 'skipNaN', 'wrappedSum', 'masks alone', 'givesIndices']) {
    t.deepEqual([indexing.includes(word), arithmetic.includes(word)], [false, true], word);
  }
  t.end();
});
