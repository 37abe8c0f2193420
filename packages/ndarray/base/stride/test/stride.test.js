import test from 'tape';
import { stride } from '@ndkit/ndarray-base-stride';

test('base stride reads strides, or works them out', (t) => {
  t.deepEqual(
    [
      stride({ shape: [2, 3], strides: [-3, 1] }, 0),
      stride({ shape: [2, 3] }, 0),
      stride({ shape: [2, 3], order: 'column-major' }, -1),
    ],
    [-3, 3, 2],
  );
  t.end();
});
