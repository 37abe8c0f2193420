import test from 'tape';
import * as types from '@ndkit/types';

test('the types package has no code; the .ts files beside this one test its types', (t) => {
  t.deepEqual(Object.keys(types), []);
  t.end();
});
