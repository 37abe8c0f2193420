// What the kernels that put elements in order, or search them, share.
#pragma once

#include "plan.h"

namespace ndkit {

// An unsigned integer that is ordered as `value` is. All NaNs get the greatest, and both zeros the same.
template <class T>
inline auto orderedBits(T value) {
  using Bits = std::conditional_t<sizeof(T) == 8, uint64_t, uint32_t>;
  constexpr Bits kSign = Bits{1} << (8 * sizeof(Bits) - 1);
  if constexpr (std::is_integral_v<T>) return static_cast<Bits>(value) ^ (std::is_signed_v<T> ? kSign : Bits{0});
  else {
    const Bits bits = reinterpret<Bits>(value + 0);
    return value != value ? ~Bits{0} : bits ^ (bits & kSign ? ~Bits{0} : kSign);
  }
}

// The element that has these ordered bits, if only one has.
template <class T, class Bits>
inline T fromOrderedBits(Bits bits) {
  constexpr Bits kSign = Bits{1} << (8 * sizeof(Bits) - 1);
  if constexpr (std::is_integral_v<T>) return static_cast<T>(bits ^ (std::is_signed_v<T> ? kSign : Bits{0}));
  else return reinterpret<T>(bits ^ (bits & kSign ? kSign : ~Bits{0}));
}

// Whether there is a NaN or a -0. Only those tie with elements of other bits, and so show whether a sort is stable.
template <class T>
inline bool hasUnlikeTies(const T* data, int64_t count) {
  BitsOf<T> found = 0;
  if constexpr (std::is_floating_point_v<T>) {
    for (int64_t i = 0; i < count; i++) found |= (data[i] != data[i]) | (reinterpret<BitsOf<T>>(data[i]) == reinterpret<BitsOf<T>>(T(-0.0)));
  }
  return found != 0;
}

// Whether any of `Count` elements passes a test. It has no branch, so that it becomes vectors.
template <int64_t Count, class T, class Test>
inline bool anyIn(const T* data, Test test) {
  std::conditional_t<sizeof(T) < 4, T, std::conditional_t<sizeof(T) == 4, int32_t, int64_t>> passes = 0;
#pragma GCC unroll 2
  for (int64_t i = 0; i < Count; i++) passes |= test(data[i]);
  return passes;
}

}  // namespace ndkit
