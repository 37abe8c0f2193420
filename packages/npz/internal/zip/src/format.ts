export const LOCAL_HEADER = 0x04034b50;
export const DIRECTORY_ENTRY = 0x02014b50;
export const END_OF_DIRECTORY = 0x06054b50;

/** A 32-bit field with this value has its real one in the 64-bit extension. */
export const SEE_ZIP64 = 0xffffffff;

export const STORED = 0;
export const DEFLATED = 8;

export const END_BYTES = 22;
export const ZIP64_END_BYTES = 56;
export const ZIP64_LOCATOR_BYTES = 20;
export const ZIP64_LOCATOR = 0x07064b50;
export const ZIP64_END = 0x06064b50;
export const MOST_COMMENT_BYTES = 0xffff;

export const MOST_IN_16_BITS = 0xfffe;
export const VERSION = 20;
export const MADE_ON_UNIX = 0x300 + VERSION;
export const FILE_MODE = 0o100644;
export const UTF8_NAME = 0x800;

/** 1 January 1980, the earliest date, so that the same members always give the same bytes. */
export const DATE = 0x21;

/** A member's bytes start at a multiple of this, padded there by an extra field of the kind that Android's tools use. */
export const ALIGNMENT = 64;
export const PADDING_TAG = 0xd935;

export function damaged(detail: string): Error {
  return new Error(`The .npz file is cut short or damaged: ${detail}.`);
}

export const ENCRYPTED = 1;

/** Deflate cannot expand its input more than this. */
export const MOST_EXPANSION = 1032;
