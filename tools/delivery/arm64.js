// Builds the add-on for arm64 Linux, and runs NumPy's fixtures on it under emulation, which says nothing about speed.
import { buildTarget, describeMissing } from '../addon/compile.js';
import { findOnPath, run } from '../shell.js';
import { fetchNode } from './fetch-node.js';

try {
  if (!buildTarget('linux-arm64')) throw new Error(describeMissing(['linux-arm64']));
  if (!findOnPath('qemu-aarch64')) throw new Error("To emulate arm64, install Debian's qemu-user.");
  const node = fetchNode(20, 'linux', 'arm64');
  run('qemu-aarch64', ['-L', '/usr/aarch64-linux-gnu', node, 'tools/delivery/other-runtime.js', 'native'], {
    stdio: 'inherit',
  });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
