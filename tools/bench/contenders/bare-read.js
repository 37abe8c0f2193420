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

/** One batch after another, into the same memory. Reading from byte 0 would be another job: a copy's speed depends on its alignment. */
async function readThrough(path, bytes) {
  const file = await open(path);
  for (let at = HEADER_BYTES; (await file.read(bytes, 0, bytes.length, at)).bytesRead > 0; at += bytes.length);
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
