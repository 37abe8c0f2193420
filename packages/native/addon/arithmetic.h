// NumPy's arithmetic on one element, in forms that the compiler can vectorise.
#pragma once

#include <cmath>
#include <limits>

#include "plan.h"

namespace ndkit {

// An integer in a type whose arithmetic wraps around. In its own, C++ leaves an overflow undefined.
template <class T>
inline auto wrapping(T value) {
  if constexpr (std::is_floating_point_v<T>) return value;
  else return static_cast<std::conditional_t<sizeof(T) == 8, uint64_t, uint32_t>>(value);
}

// 1 or 0, in one instruction where a comparison takes two.
inline uint8_t truthOf(uint8_t byte) { return std::min<uint8_t>(byte, 1); }

// The bits of `a` if a test passes, and otherwise none. Short of AVX-512, the compiler may branch on `?:` or blend slowly.
template <class T>
inline BitsOf<T> bitsIf(bool test, T a) { return reinterpret<BitsOf<T>>(test ? a : T{0}); }

// NaN spreads, and of two equal elements these take the second.
template <class T>
inline T lesser(T a, T b) {
  if constexpr (std::is_integral_v<T>) return std::min(a, b);
  else return reinterpret<T>(bitsIf(a == a, a < b ? a : b) | bitsIf(a != a, a));
}

template <class T>
inline T greater(T a, T b) {
  if constexpr (std::is_integral_v<T>) return std::max(a, b);
  else return reinterpret<T>(bitsIf(a == a, a > b ? a : b) | bitsIf(a != a, a));
}

template <class T>
inline T magnitude(T a) {
  if constexpr (std::is_floating_point_v<T>) return std::fabs(a);
  else if constexpr (std::is_signed_v<T>) return a < 0 ? static_cast<T>(0 - wrapping(a)) : a;
  else return a;
}

// Whether `quickFmod` is exact for two numbers.
template <class T>
inline bool hasSmallQuotient(T a, T b) {
  const T dividend = std::fabs(a), divisor = std::fabs(b);
  return (dividend < divisor * T(0x1p25)) & (divisor * T(0x1p27) < std::numeric_limits<T>::infinity());
}

// As `fmod`, with no call. A quotient of 26 bits, times either half of the divisor's bits, has no rounding error.
template <class T>
inline T quickFmod(T a, T b) {
  const double dividend = std::fabs(a), divisor = std::fabs(b);
  const double quotient = std::floor(dividend / divisor);
  const double high = reinterpret<double>(reinterpret<uint64_t>(divisor) >> 27 << 27);
  const double rest = dividend - quotient * high - quotient * (divisor - high);
  return std::copysign(static_cast<T>(rest < 0 ? rest + divisor : rest), a);
}

// Whether a division that rounded towards zero, and left `rest`, gave one too many.
template <class T>
inline bool overshoots(T rest, T b) { return (rest != 0) & ((rest < 0) != (b < 0)); }

template <bool IsQuick, class T>
inline T floorQuotient(T a, T b) {
  if constexpr (std::is_floating_point_v<T>) {
    const T rest = IsQuick ? quickFmod(a, b) : std::fmod(a, b);
    const T nearly = (a - rest) / b - (overshoots(rest, b) ? 1 : 0), whole = std::floor(nearly);
    return b == 0 ? a / b : nearly == 0 ? 0 * (a / b) : nearly - whole > T(0.5) ? whole + 1 : whole;
  } else {
    // The caller refuses a zero, but it must not end the process. Nor may the least integer divided by -1.
    const bool negates = std::is_signed_v<T> && b == static_cast<T>(-1);
    const T divisor = ((b == 0) | negates) ? 1 : b;
    T quotient;
    if constexpr (sizeof(T) == 8) quotient = a / divisor - overshoots<T>(a % divisor, divisor);
    else quotient = static_cast<T>(std::floor(static_cast<std::conditional_t<sizeof(T) == 4, double, float>>(a) / divisor));
    return negates ? static_cast<T>(0 - wrapping(quotient)) : quotient;
  }
}

template <bool IsQuick, class T>
inline T floorRemainder(T a, T b) {
  if constexpr (std::is_floating_point_v<T>) {
    const T rest = IsQuick ? quickFmod(a, b) : std::fmod(a, b);
    return rest == 0 ? std::copysign(rest, b) : overshoots(rest, b) ? rest + b : rest;
  } else return static_cast<T>(wrapping(a) - wrapping(floorQuotient<IsQuick>(a, b)) * wrapping(b));
}

}  // namespace ndkit
