import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder outside the checkout that lasts until the tests end. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ndkit-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
