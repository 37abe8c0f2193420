import { expect, toStorable, toText } from '@ndkit/core-checks';
import type { ComplexLike } from '@ndkit/types';

/** What the complex numbers of both precisions share. */
export abstract class ComplexNumber<Name extends string> implements ComplexLike {
  readonly re: number;
  readonly im: number;

  protected constructor(re: number, im: number, round: (part: number) => number) {
    expect(typeof re === 'number', 'the real part', 'a number', re);
    expect(typeof im === 'number', 'the imaginary part', 'a number', im);
    this.re = round(re);
    this.im = round(im);
    Object.freeze(this);
  }

  /** The size of one part. */
  get BYTES_PER_ELEMENT(): number {
    return (this.constructor as unknown as { BYTES_PER_ELEMENT: number }).BYTES_PER_ELEMENT;
  }

  get byteLength(): number {
    return 2 * this.BYTES_PER_ELEMENT;
  }

  toString(): string {
    return `${toText(this.re)} + ${toText(this.im)}i`.replace('+ -', '- ');
  }

  /** A part that JSON lacks (NaN, an infinity or -0) is text, which `Number` reads back. */
  toJSON(): { type: Name; re: number; im: number } {
    const [re, im] = [this.re, this.im].map(toStorable) as number[];
    return { type: `Complex${8 * this.byteLength}` as Name, re, im };
  }
}
