// One shape that V8 holds as doubles would slow every later small call down, whatever array that was given.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import test from 'tape';

const SCRIPT = fileURLToPath(new URL('../testing/kinds-of-list.js', import.meta.url));

test('shapes and strides are small integers, whatever kind of list they were given as', (t) => {
  const printed = execFileSync(process.execPath, ['--allow-natives-syntax', SCRIPT], { encoding: 'utf8' });
  const results = JSON.parse(printed);
  t.ok(results.length > 0, 'some calls were made');
  for (const [name, areSmall] of results) t.ok(areSmall, name);
  t.end();
});
