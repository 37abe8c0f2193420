const ROOT_TWO_PI = 2.5066282746310007;

/** Below this the series is accurate to about 1e-14, and above it the continued fraction is short. */
const TAIL_START = 2.5;

function density(z: number): number {
  // The square of `high` is exact, so the exponent keeps its digits far out in the tail.
  const high = Math.round(z * 1024) / 1024;
  return (Math.exp(-0.5 * high * high) * Math.exp(-0.5 * (z - high) * (z + high))) / ROOT_TWO_PI;
}

/** P(0 < Z < z) over the density, as the series z + z³/3 + z⁵/(3·5) + ..., whose terms never cancel. */
function centralRatio(z: number): number {
  let sum = z;
  for (let term = z, divisor = 3; Math.abs(term) > 1e-17 * Math.abs(sum); divisor += 2) {
    sum += term *= (z * z) / divisor;
  }
  return sum;
}

/** P(Z > z) over the density, for z from 0 up. In the tail it is Laplace's continued fraction. */
function tailRatio(z: number): number {
  if (z < TAIL_START) return 0.5 / density(z) - centralRatio(z);
  let fraction = z;
  for (let depth = 10 + Math.ceil(500 / (z * z)); depth > 0; depth--) fraction = z + depth / fraction;
  return 1 / fraction;
}

/** P(Z > z) for a standard normal Z. A small probability is always computed directly, never as a complement. */
export function upperTail(z: number): number {
  if (Math.abs(z) < TAIL_START) return 0.5 - density(z) * centralRatio(z);
  const tail = Math.abs(z) > 40 ? 0 : density(z) * tailRatio(Math.abs(z));
  return z < 0 ? 1 - tail : tail;
}

/** The z with P(Z > z) = p, by Newton's method. */
export function upperQuantile(p: number): number {
  if (p > 0.5) return -upperQuantile(1 - p);
  if (p === 0) return Infinity;
  // Near the middle, 0.5 - p is exact and keeps a small z accurate. In the tail, logarithms cannot underflow.
  const isCentral = p > 0.25;
  let z = isCentral ? 0 : Math.sqrt(-2 * Math.log(p));
  for (let change = Infinity; Math.abs(change) > 1e-9 * z; z += change) {
    const ratio = isCentral ? centralRatio(z) : tailRatio(z);
    change = isCentral
      ? (0.5 - p) / density(z) - ratio
      : ratio * (Math.log(ratio / ROOT_TWO_PI) - 0.5 * z * z - Math.log(p));
  }
  return z;
}
