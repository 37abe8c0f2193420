import test from 'tape';
import { writeFolder } from 'ndkit-tools/testing';
import { run } from '../../shell.js';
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

test('importing ndkit does not load zarrita, and only openArrays brings it to a bundle', (t) => {
  const hook = `export const resolve = (name, context, next) => { if (name === 'zarrita') throw new Error('loaded'); return next(name, context); }`;
  const program = `import { register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${hook}`)});
    const { encodeNpy, openArrays, zeros } = await import('ndkit');
    await openArrays(encodeNpy(zeros([1])));
    console.log(await openArrays(process.argv[1]).catch(({ message }) => message));`;
  const store = writeFolder({ '.zgroup': { zarr_format: 2 } });
  t.equal(run(process.execPath, ['--input-type=module', '-e', program, store]).trim(), 'loaded');
  const importsZarrita = (names) => bundle(`export { ${names} } from 'ndkit';`).includes('import("zarrita")');
  t.deepEqual(['openArrays', 'openNpy, openRaw, openZarr, batches, cached'].map(importsZarrita), [true, false]);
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
