import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

/** A hash of all that the add-on is compiled from, which tells whether a binary is out of date. */
export function digestOfSources() {
  const folder = new URL('.', import.meta.url);
  const names = readdirSync(folder, { recursive: true })
    .filter((name) => /^(generated.)?[\w-]+\.(cc|h|gyp)$/.test(name))
    .sort();
  return names
    .reduce((hash, name) => hash.update(readFileSync(new URL(name, folder))), createHash('sha256'))
    .digest('hex');
}
