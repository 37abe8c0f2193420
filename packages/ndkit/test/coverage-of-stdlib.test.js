import test from 'tape';
import * as ndkit from 'ndkit';

/** The stdlib functions that ndkit replaces, and their packages. */
const REPLACED = {
  array2fancy: 'array-to-fancy',
  dispatch: 'strided-base-nullary-addon-dispatch',
  dztest: 'stats-strided-dztest',
  fillSlice: 'ndarray-fill-slice',
  glinspace: 'blas-ext-base-ndarray-glinspace',
  ndarray2fancy: 'ndarray-to-fancy',
  nditerSelectDimension: 'ndarray-iter-select-dimension',
  nditerStacks: 'ndarray-iter-stacks',
  slice: 'ndarray-slice',
  sliceAssign: 'ndarray-slice-assign',
  sliceDimension: 'ndarray-slice-dimension',
  sliceDimensionFrom: 'ndarray-slice-dimension-from',
  sliceDimensionTo: 'ndarray-slice-dimension-to',
  sliceTo: 'ndarray-slice-to',
  stride: 'ndarray-stride',
  sub2ind: 'ndarray-sub2ind',
  sztest: 'stats-strided-sztest',
  ztest: 'stats-strided-ztest',
  ztest2: 'stats-base-ndarray-ztest2',
};

test('each function of stdlib that ndkit replaces is exported by its own package and by the umbrella', async (t) => {
  for (const [name, path] of Object.entries(REPLACED)) {
    const own = await import(`@ndkit/${path}`);
    t.ok(typeof own[name] === 'function' && own[name] === own.default && own[name] === ndkit[name], name);
  }
});
