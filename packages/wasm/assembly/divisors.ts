// Divides 8-bit and 16-bit integers by one divisor, with a multiplication. The add-on's divisors.h explains the steps.
import { product } from './arithmetic';
import { A, B, OUT } from './regions';

/** The quotients of unsigned integers, each in the low half of a lane of `Wide`. */
function quotientsIn<Wide>(a: v128, factor: v128, bits: i32): v128 {
  return v128.shr<Wide>(v128.add<Wide>(v128.shr<Wide>(v128.mul<Wide>(a, factor), 4 * sizeof<Wide>()), a), bits);
}

function divideAll<Wide, Signed>(count: i32, divisor: i32, hasSigns: bool, wantsRests: bool): void {
  const width = <i32>(8 * sizeof<Signed>());
  const bits = 32 - clz(divisor - 1);
  const rounded = (((1 << bits) - divisor) << width) / divisor + 1;
  const factor = v128.splat<Wide>(<Wide>rounded);
  const lowHalves = v128.shr<Wide>(i32x4.splat(-1), width);
  const flips = i32x4.splat(hasSigns ? -1 : 0);
  for (let at = 0; at < count * sizeof<Signed>(); at += 16) {
    const a = v128.load(at, A);
    const signs = v128.and(flips, v128.lt<Signed>(a, i32x4.splat(0)));
    const flipped = v128.xor(a, signs);
    const even = inline.always(quotientsIn<Wide>(v128.and(flipped, lowHalves), factor, bits));
    const odd = inline.always(quotientsIn<Wide>(v128.shr<Wide>(flipped, width), factor, bits));
    const quotients = v128.xor(v128.or(even, v128.shl<Wide>(odd, width)), signs);
    v128.store(at, wantsRests ? v128.sub<Signed>(a, product<Signed>(quotients, v128.load(B))) : quotients, OUT);
  }
}

/** Divides all of A by the scalar in B, if that is positive, and returns whether it did. */
export function dividedByScalar<T>(count: i32, wantsRests: bool): bool {
  const divisor = <i32>load<T>(B);
  if (divisor <= 0) return false;
  if (sizeof<T>() === 1) divideAll<u16, i8>(count, divisor, isSigned<T>(), wantsRests);
  else divideAll<u32, i16>(count, divisor, isSigned<T>(), wantsRests);
  return true;
}
