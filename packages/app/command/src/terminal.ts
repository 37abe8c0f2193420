/// <reference types="node" />

const BAR_WIDTH = 30;

/** A read that ends sooner than this many milliseconds shows no bar. */
const BAR_DELAY = 200;

/** Spells out the characters that a terminal would obey, since names and text come from files. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function print(text: string): void {
  console.log(text.split('\n').map(escapeControls).join('\n'));
}

/** Runs a read, with a progress bar on the error stream if that is a terminal. */
export async function withProgress<T>(
  run: (onProgress: (progress: { done: number; total: number }) => void) => Promise<T>,
): Promise<T> {
  const start = Date.now();
  let shown = -1;
  try {
    return await run(({ done, total }) => {
      const percent = Math.floor((100 * done) / total);
      if (!process.stderr.isTTY || percent === shown || Date.now() - start < BAR_DELAY) return;
      shown = percent;
      process.stderr.write(`\r[${'#'.repeat((BAR_WIDTH * done) / total).padEnd(BAR_WIDTH)}] ${percent}%`);
    });
  } finally {
    if (shown >= 0) process.stderr.write('\r\x1b[K');
  }
}
