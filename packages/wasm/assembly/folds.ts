// What each fold makes of one vector of each operand, in lanes of its totals' type `T`, and how it joins two totals.
// The build writes the loops around these. A fold needs one of the two: with no `Join` it adds, and with no `Term` it takes `a` as it is.

export function anyTerm<T>(a: v128): v128 {
  return v128.min<T>(a, v128.splat<T>(1));
}

export function anyJoin<T>(a: v128, b: v128): v128 {
  return v128.max<T>(a, b);
}

// A total is 0 or 1, and so is the lesser of that and any byte.
export function allJoin<T>(a: v128, b: v128): v128 {
  return v128.min<T>(a, b);
}

export function minJoin<T>(a: v128, b: v128): v128 {
  // The two ways round differ only for a NaN or for two zeros, and joining their bits keeps the NaN or the -0.
  return isFloat<T>() ? v128.or(v128.pmin<T>(a, b), v128.pmin<T>(b, a)) : v128.min<T>(a, b);
}

export function maxJoin<T>(a: v128, b: v128): v128 {
  if (!isFloat<T>()) return v128.max<T>(a, b);
  // Taking away the bits in which they differ turns that -0 into 0.
  const one = v128.pmax<T>(a, b);
  const other = v128.pmax<T>(b, a);
  return v128.sub<T>(v128.or(one, other), v128.xor(one, other));
}

// Each way round gives its first operand if either is NaN. So these mask out a NaN's result, and join the rest as above.
export function nanMinJoin<T>(a: v128, b: v128): v128 {
  const isNumber = v128.eq<T>(a, a);
  const isSkipped = v128.and(isNumber, v128.ne<T>(b, b));
  return v128.or(v128.and(v128.pmin<T>(a, b), isNumber), v128.andnot(v128.pmin<T>(b, a), isSkipped));
}

export function nanMaxJoin<T>(a: v128, b: v128): v128 {
  return v128.and(v128.or(v128.pmax<T>(a, b), v128.ne<T>(a, a)), v128.or(v128.pmax<T>(b, a), v128.ne<T>(b, b)));
}

export function sumJoin<T>(a: v128, b: v128): v128 {
  return v128.add<T>(a, b);
}

export function cumsumJoin<T>(a: v128, b: v128): v128 {
  return v128.add<T>(a, b);
}

export function dotTerm<T>(a: v128, b: v128): v128 {
  return v128.mul<T>(a, b);
}

export function squaredDeviationsTerm<T>(a: v128, mean: v128): v128 {
  return v128.mul<T>(v128.sub<T>(a, mean), v128.sub<T>(a, mean));
}

export function nanCountTerm<T>(a: v128): v128 {
  return v128.and(v128.splat<T>(<T>1), v128.eq<T>(a, a));
}

export function nanSumTerm<T>(a: v128): v128 {
  return v128.and(a, v128.eq<T>(a, a));
}

export function nanSquaredDeviationsTerm<T>(a: v128, mean: v128): v128 {
  return v128.and(inline.always(squaredDeviationsTerm<T>(a, mean)), v128.eq<T>(a, a));
}
