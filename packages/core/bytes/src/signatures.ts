import { toLatin1 } from './bytes.js';

/** How files that get mistaken for one another begin, and what to do with each. */
const SIGNATURES = [
  ['\x93NUMPY', '.npy', 'a .npy file. Read it with decodeNpy or openNpy'],
  ['PK', '.npz', 'a zip archive. Read it as .npz'],
  ['\x1f\x8b', 'gzip', 'a gzip file. Decompress it first'],
  ['BZh', 'bzip2', 'a bzip2 file. Decompress it first'],
  ['\xfd7zXZ', 'xz', 'an xz file. Decompress it first'],
  ['\x28\xb5\x2f\xfd', 'zstd', 'a Zstandard file. Decompress it first'],
  ['\x89HDF', 'HDF5', 'an HDF5 file'],
  ['version https://git-lfs', 'LFS', 'a Git LFS pointer. Fetch the file that it stands for'],
  ['<!', 'HTML', 'a web page. Download the raw file'],
];

/** The most bytes that a signature takes. */
export const SIGNATURE_BYTES = 32;

function findSignature(file: Uint8Array): string[] | undefined {
  const start = toLatin1(file.subarray(0, SIGNATURE_BYTES));
  return SIGNATURES.find(([signature]) => start.startsWith(signature));
}

/** A `.safetensors` file has no signature. It begins with the length of its header in eight bytes, then a JSON object. */
export function mayBeSafetensors(file: Uint8Array): boolean {
  return file[7] === 0 && /^[ \t\r\n]*\{|^[ \t\r\n]+$/.test(toLatin1(file.subarray(8, SIGNATURE_BYTES)));
}

/** The format that a file's first bytes show, such as `.npy` or `gzip`. */
export const formatOf = (file: Uint8Array): string | undefined => findSignature(file)?.[1];

/** The error for a file that is not of the `expected` format. It says what the file is, if its start shows that. */
export function wrongFormat(expected: string, file: Uint8Array): Error {
  const found = findSignature(file)?.[2];
  return new Error(`This is not a ${expected} file${found ? `, but ${found}` : ': it lacks the signature'}.`);
}
