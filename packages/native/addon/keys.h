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

// Whether any of `Count` elements passes a test. It has no branch, so that it becomes vectors.
template <int64_t Count, class T, class Test>
inline bool anyIn(const T* data, Test test) {
  std::conditional_t<sizeof(T) < 4, T, std::conditional_t<sizeof(T) == 4, int32_t, int64_t>> passes = 0;
#pragma GCC unroll 2
  for (int64_t i = 0; i < Count; i++) passes |= test(data[i]);
  return passes;
}

}  // namespace ndkit
