// Usage: node tools/run.js [--no-build] [script [arguments]]. Installs, builds, then runs the script.
import { spawnSync } from 'node:child_process';
import { build, install } from './setup.js';

const skipsBuild = process.argv[2] === '--no-build';
const command = process.argv.slice(skipsBuild ? 3 : 2);

try {
  install();
  if (!skipsBuild) build();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
if (command.length > 0) process.exit(spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1);
