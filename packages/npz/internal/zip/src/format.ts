export const LOCAL_HEADER = 0x04034b50;
export const DIRECTORY_ENTRY = 0x02014b50;
export const END_OF_DIRECTORY = 0x06054b50;

/** A 32-bit field with this value has its real one in the 64-bit extension. */
export const SEE_ZIP64 = 0xffffffff;

export const STORED = 0;
export const DEFLATED = 8;

export function damaged(detail: string): Error {
  return new Error(`The .npz file is cut short or damaged: ${detail}.`);
}
