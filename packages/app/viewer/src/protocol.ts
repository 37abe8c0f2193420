// What the server answers to a read: lines of JSON that tell its progress, one that tells its outcome, then any `.npy` bytes.

export const LISTING_PATH = 'arrays.json';
export const READ_PATH = 'read';

/** The attribute by which the page knows that the command serves it. */
export const SERVED = 'data-served';

export type Message =
  | { readonly done: number; readonly total: number }
  | { readonly error: string }
  /** A generic array's elements come in the line, since a `.npy` file cannot hold every kind. */
  | { readonly bytes: number; readonly shape: readonly number[]; readonly elements?: readonly unknown[] };

/** The part of the page's address after the `#`. */
export interface Place {
  readonly url?: string;
  readonly name?: string;
  readonly index?: string;
}

export function toFragment(place: Place): string {
  const pairs = Object.entries(place).filter(([, value]) => value !== undefined);
  // An index stays readable, for these characters mean nothing in a fragment.
  return String(new URLSearchParams(pairs)).replace(/%(2C|3A|2F)/g, decodeURIComponent);
}
