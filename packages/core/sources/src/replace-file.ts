import { attempt, show } from '@ndkit/core-checks';
import { fileSystem, paths } from './file-system.js';

const IF_THERE = { throwIfNoEntry: false } as const;
const PERMISSIONS = 0o777;
const OWNER_READS_AND_WRITES = 0o600;

/** Where a path leads, through any symbolic links, even if nothing is there yet. */
function followLinks(path: string): string {
  const [fs, { dirname, resolve }] = [fileSystem(), paths()];
  if (!fs.lstatSync(path, IF_THERE)?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync.native(dirname(path)), fs.readlinkSync(path)));
}

/** A temporary file that takes another's place once it is whole. */
export interface Draft {
  readonly path: string;
  append(bytes: Uint8Array | string): void;
  /** What this adds is zeros that take no room. */
  resize(size: number): void;
  /** Puts it in place. It takes the permissions of a file that it replaces, and a symbolic link to that file stays. */
  commit(): void;
  /** Removes it, unless it has been committed. */
  discard(): void;
}

export function openDraft(given: string): Draft {
  const fs = fileSystem();
  // This also refuses a cycle of links.
  const old = fs.statSync(given, IF_THERE);
  if (old && !old.isFile()) throw new Error(`${show(given)} is not a regular file, so it is not replaced.`);
  const target = followLinks(given);
  const path = `${target}.${Math.random().toString(36).slice(2)}.part`;
  const file = fs.openSync(path, 'wx', old && OWNER_READS_AND_WRITES);
  let isOpen = true;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    fs.closeSync(file);
  };
  return {
    path,
    append: (bytes) => fs.writeFileSync(file, bytes),
    resize: (size) => fs.ftruncateSync(file, size),
    commit() {
      // Only root may give a file away, and some file systems have no permissions. The file is still worth writing.
      if (old) {
        attempt(() => fs.fchownSync(file, old.uid, old.gid));
        attempt(() => fs.fchmodSync(file, old.mode & PERMISSIONS));
      }
      // Otherwise a power cut could leave the new name on an empty file.
      fs.fsyncSync(file);
      close();
      fs.renameSync(path, target);
    },
    discard() {
      attempt(close);
      fs.rmSync(path, { force: true });
    },
  };
}

/** Makes a file of `size` bytes that starts with `bytes`, and is zeros after them. It appears whole or not at all. */
export function replaceFile(path: string, bytes: Uint8Array, size = bytes.length): void {
  const draft = openDraft(path);
  try {
    draft.append(bytes);
    draft.resize(size);
    draft.commit();
  } finally {
    draft.discard();
  }
}
