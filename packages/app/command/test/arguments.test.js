// The command as a whole is tested as a process, in tools/delivery/.
import test from 'tape';
import { readArguments } from '../dist/arguments.js';

test('an index or a name may start with a minus sign', (t) => {
  const { source, index, name, out } = readArguments(['a.npz', '-1, 0', '--name', '-5', '--out', '-1.csv']);
  t.deepEqual([source, index, name, out], ['a.npz', '-1, 0', '-5', '-1.csv']);
  t.ok(readArguments(['--version']).version);
  t.end();
});

test('options that do not go together are refused, and none is ignored', (t) => {
  for (const [args, message] of [
    [[], /Expected a file/],
    [['a', '--view', '--stats'], /--view and --stats do not go together/],
    [['a', '--all', '--out', 'b'], /do not go together/],
    [['a', '0', '--json'], /--json is for/],
    [['a', '--json', '--view'], /--json is for/],
    [['a', '--out', 'b.JPG'], /cannot write b.JPG/],
  ]) {
    t.throws(() => readArguments(args), message);
  }
  t.end();
});
