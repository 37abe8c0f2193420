import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let parent;

/** A folder outside the checkout that lasts until the process ends. */
export function scratchFolder() {
  if (!parent) {
    parent = mkdtempSync(join(tmpdir(), 'ndkit-'));
    process.once('exit', () => rmSync(parent, { recursive: true, force: true }));
  }
  return mkdtempSync(join(parent, 'scratch-'));
}
