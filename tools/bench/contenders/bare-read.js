// A floor for reading a `.npy` file of `float32`: Node's own reads, with no ndkit, no checks and no arithmetic.
import { closeSync, openSync, readSync } from 'node:fs';
import { open } from 'node:fs/promises';

const HEADER_BYTES = 128;

function readRows(path, start, end, rowBytes) {
  const [file, bytes] = [openSync(path), Buffer.allocUnsafeSlow((end - start) * rowBytes)];
  readSync(file, bytes, 0, bytes.length, HEADER_BYTES + start * rowBytes);
  closeSync(file);
  return new Float32Array(bytes.buffer);
}

/** One batch after another, into the same memory. */
async function readThrough(path, bytes) {
  const file = await open(path);
  while ((await file.read(bytes)).bytesRead > 0);
  await file.close();
}

function prepare({ format, path, index = '', rows, rowBytes }) {
  if (format === 'maximum' && path.endsWith('.npy')) {
    const bytes = Buffer.alloc(rows * rowBytes);
    return { isAsync: true, run: () => readThrough(path, bytes) };
  }
  const [, start, end] = /^(\d+):(\d+)$/.exec(index) ?? [];
  return start && { run: () => readRows(path, Number(start), Number(end), rowBytes), numbers: (data) => data };
}

export const create = () => ({ prepare });
