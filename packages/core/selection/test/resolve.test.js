import { layoutOf } from '@ndkit/core-layout';
import { createFindings, resolve } from '@ndkit/core-selection';
import { ELLIPSIS, NEW_AXIS } from '@ndkit/core-terms';
import { zeros } from 'ndkit';
import test from 'tape';

const cube = layoutOf(zeros([2, 3, 4]));

function placeOf(terms) {
  const findings = createFindings();
  resolve(cube, terms, 'clamp', false, findings);
  return findings.pickedAt;
}

test('the resolver places ellipses, new axes and index arrays', (t) => {
  const view = resolve(cube, [NEW_AXIS, ELLIPSIS, -1], 'clamp', false);
  t.deepEqual([view.shape, view.strides, view.offset], [[1, 2, 3], [0, 12, 4], 3]);
  const picks = { role: 'array', takes: 1 };
  t.equal(placeOf([null, picks, 0]), 1);
  t.equal(placeOf([null, picks, ELLIPSIS, 0]), 0, 'even an empty ellipsis separates');
  t.throws(() => resolve(cube, [ELLIPSIS, ELLIPSIS], 'clamp', false), /only one ellipsis/);
  t.throws(() => resolve(cube, [0, 0, 0, 0], 'clamp', false), /RangeError: Too many indices/);
  t.end();
});
