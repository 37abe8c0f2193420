import test from 'tape';
import { disable, enable, instructions } from '@ndkit/native';
import { restoreEngine } from 'ndkit-tools/testing';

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
