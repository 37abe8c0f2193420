import test from 'tape';
import { arange } from 'ndkit';
import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('arange');

test('arange is exact where doubles are not', (t) => {
  const listed = (...bounds) => [...arange(...bounds, { dtype: 'int64' }).data];
  const [safe, large] = [2n ** 53n - 1n, 2n ** 62n];
  t.deepEqual(listed(safe, safe + 3n), [safe, safe + 1n, safe + 2n], 'an end is not a safe integer');
  t.deepEqual(listed(-safe, safe + 1n, 2n * safe - 1n), [-safe, safe - 1n], 'the step is not');
  t.deepEqual(listed(large, large - 1n), [], 'it is empty');
  t.throws(() => arange(2 ** 31 - 1, 2 ** 31 + 1), /2147483648 does not fit int32/);
  t.throws(() => arange(safe, safe + 3n, { dtype: 'float64' }), /9007199254740993 does not fit float64/);
  t.end();
});
