import { show } from '@ndkit/core-checks';
import { fileSystem, paths } from './file-system.js';

const IF_THERE = { throwIfNoEntry: false } as const;
const PERMISSIONS = 0o777;

/** Where a path leads, through any symbolic links, even if nothing is there yet. */
function followLinks(path: string): string {
  const [fs, { dirname, resolve }] = [fileSystem(), paths()];
  if (!fs.lstatSync(path, IF_THERE)?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync.native(dirname(path)), fs.readlinkSync(path)));
}

/**
 * Makes a file of `size` bytes that starts with `bytes`. It appears whole or not at all, and the rest is zeros that take no
 * room. It keeps the permissions of a file that it replaces, and a symbolic link to that file.
 */
export function replaceFile(given: string, bytes: Uint8Array, size = bytes.length): void {
  const fs = fileSystem();
  // This also refuses a cycle of links.
  const old = fs.statSync(given, IF_THERE);
  if (old && !old.isFile()) throw new Error(`${show(given)} is not a regular file, so it is not replaced.`);
  const path = followLinks(given);
  const draft = `${path}.${Math.random().toString(36).slice(2)}.part`;
  const file = fs.openSync(draft, 'wx', old && old.mode & PERMISSIONS);
  try {
    try {
      if (old) {
        attempt(() => fs.fchownSync(file, old.uid, old.gid));
        attempt(() => fs.fchmodSync(file, old.mode & PERMISSIONS));
      }
      fs.writeFileSync(file, bytes);
      fs.ftruncateSync(file, size);
      // Otherwise a power cut could leave the new name on an empty file.
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Only root may give a file away, and some file systems have no permissions. The draft is never more open than the old file. */
function attempt(change: () => void): void {
  try {
    change();
  } catch {
    // The file is still worth writing.
  }
}
