import { ok } from 'node:assert';
import test from 'tape';
import { disable, enable, instructions } from '@ndkit/native';
import { copy } from 'ndkit';
import {
  TYPED_DTYPES,
  bytesOf,
  forSeeds,
  isNativeRun,
  onEachKernelSet,
  randomShape,
  randomView,
  restoreEngine,
} from 'ndkit-tools/testing';

test('enable checks its options, and disable switches back', (t) => {
  t.throws(() => enable({ minElements: -1 }), TypeError);
  t.throws(() => enable({ instructions: 'mmx' }), TypeError);
  t.throws(() => enable({ minStreamedBytes: 1.5 }), TypeError);
  const loaded = enable({ instructions: 'portable' });
  t.equal(instructions(), loaded ? 'portable' : undefined);
  disable();
  t.equal(instructions(), undefined);
  restoreEngine();
  t.end();
});

test('enable returns false where the add-on cannot load', (t) => {
  const { getBuiltinModule } = process;
  process.getBuiltinModule = undefined;
  t.equal(enable(), false);
  process.getBuiltinModule = getBuiltinModule;
  t.end();
});

if (isNativeRun()) {
  test('every cast gives the same bits on both engines', (t) => {
    const pairs = TYPED_DTYPES.flatMap((from) => TYPED_DTYPES.map((to) => [from, to]));
    let trial = 0;
    forSeeds(t, 3 * pairs.length, 'same bits', (random) => {
      const [from, dtype] = pairs[trial++ % pairs.length];
      const x = randomView(random, from, trial <= pairs.length ? [2100] : randomShape(random));
      disable();
      const expected = Buffer.from(bytesOf(copy(x, { dtype }).data));
      onEachKernelSet((kernels) =>
        ok(expected.equals(bytesOf(copy(x, { dtype }).data)), `${from} to ${dtype} with ${kernels}`),
      );
    });
    t.end();
  });
}
