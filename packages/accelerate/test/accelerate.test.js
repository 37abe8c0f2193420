import { execFileSync } from 'node:child_process';
import test from 'tape';
import { accelerate } from '@ndkit/accelerate';
import { native } from 'ndkit';
import { restoreEngine } from 'ndkit-tools/testing';

test('accelerate picks the fastest engine that loads', async (t) => {
  t.teardown(restoreEngine);
  t.equal(await accelerate(), native.enable() ? 'native' : 'wasm');
  const { getBuiltinModule } = process;
  process.getBuiltinModule = undefined;
  const picking = accelerate();
  process.getBuiltinModule = getBuiltinModule;
  t.deepEqual([await picking, native.instructions()], ['wasm', undefined]);

  const code = `delete globalThis.WebAssembly; import('${import.meta.resolve('@ndkit/accelerate')}').then(({ accelerate }) => accelerate()).then(console.log)`;
  t.equal(execFileSync(process.execPath, ['--no-addons', '-e', code], { encoding: 'utf8' }), 'javascript\n');
});
