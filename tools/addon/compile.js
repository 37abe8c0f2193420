// Compiles the add-on without node-gyp, which knows only this machine's own compiler.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { digestOfSources } from '../../packages/native/addon/sources.js';
import { findOnPath, root, run, write } from '../shell.js';

const headers = createRequire(import.meta.url)('node-api-headers');
const addon = join(root, 'packages/native/addon');
const scratch = join(root, 'out/addons');
const [settings] = JSON.parse(readFileSync(join(addon, 'binding.gyp'), 'utf8')).targets;

/** Compiles the add-on to `binary`, with the flags of binding.gyp and then `flags`. */
export function compileAddon(compiler, binary, flags = []) {
  const common = [...settings.cflags_cc, ...settings.defines.map((name) => `-D${name}`), `-I${headers.include_dir}`];
  mkdirSync(dirname(binary), { recursive: true });
  run(compiler, [...common, '-shared', '-fPIC', ...settings.sources, ...flags, '-o', `${binary}.new`], { cwd: addon });
  renameSync(`${binary}.new`, binary);
}

/** A DLL names the file that each import comes from, and so needs a library that stands for node.exe. */
function windowsFlags() {
  const library = join(scratch, 'libnode.a');
  mkdirSync(scratch, { recursive: true });
  run('x86_64-w64-mingw32-dlltool', ['-d', headers.def_paths.node_api_def, '-D', 'node.exe', '-l', library]);
  // GCC cannot align the stack for AVX on Windows, so the assembler makes every vector move unaligned.
  return [library, '-static', '-Wa,-muse-unaligned-vector-move'];
}

/** The platforms that a release carries a binary for, each with its compiler and the Debian package of that. */
export const TARGETS = {
  'linux-x64': { compiler: 'x86_64-linux-gnu-g++', debian: 'g++-x86-64-linux-gnu' },
  'linux-arm64': { compiler: 'aarch64-linux-gnu-g++', debian: 'g++-aarch64-linux-gnu' },
  'win32-x64': { compiler: 'x86_64-w64-mingw32-g++-posix', debian: 'g++-mingw-w64-x86-64-posix', flags: windowsFlags },
};

/**
 * Brings a target's binary in prebuilds/ up to date, and returns whether there is one. With no compiler for it, a binary
 * of older source is removed, so that it cannot be packed.
 */
export function buildTarget(target) {
  const { compiler, flags } = TARGETS[target];
  const binary = join(addon, '../prebuilds', target, 'ndkit.node');
  // Every build makes this machine's own binary.
  if (target === `${process.platform}-${process.arch}`) return existsSync(binary);
  const [stamp, digest] = [join(scratch, `${target}.sha256`), digestOfSources()];
  if (existsSync(binary) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return true;
  rmSync(dirname(binary), { recursive: true, force: true });
  if (!findOnPath(compiler)) return false;
  compileAddon(compiler, binary, [...settings.ldflags, ...(flags?.() ?? [])]);
  write(stamp, digest);
  return true;
}

/** The sentence that says how to get the binaries of some targets. */
export const describeMissing = (targets) =>
  `There is no add-on for ${targets.join(' or ')}. To build it, install Debian's ${targets.map((target) => TARGETS[target].debian).join(' and ')}.`;
