// What this processor offers.
#pragma once

#include "plan.h"

#if NDKIT_X86
#include <cpuid.h>
#endif

namespace ndkit {

inline Vectors bestVectors() {
#if NDKIT_X86
  __builtin_cpu_init();
  unsigned unused, features = 0;
  __get_cpuid(1, &unused, &unused, &features, &unused);
  if ((features & bit_F16C) == 0) return Vectors::portable;
  if (__builtin_cpu_supports("avx512vbmi2") && __builtin_cpu_supports("avx512vbmi") && __builtin_cpu_supports("avx512vl") &&
      __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("bmi2")) {
    return Vectors::avx512;
  }
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi")) return Vectors::avx2;
#endif
  return Vectors::portable;
}

// The largest cache that one core can use, up to a level, or 0 if unknown. The C library reports the sum over a whole AMD chip instead.
inline int64_t cacheBytes([[maybe_unused]] unsigned lastLevel = 7) {
  int64_t largest = 0;
#if NDKIT_X86
  // Intel lists its caches under the first leaf, and AMD under the second, in one format.
  for (const unsigned leaf : {0x4u, 0x8000001du}) {
    unsigned kind, geometry, sets, flags;
    for (unsigned index = 0; index < 8 && __get_cpuid_count(leaf, index, &kind, &geometry, &sets, &flags) && kind % 32 != 0; index++) {
      const int64_t ways = (geometry >> 22) + 1, partitions = (geometry >> 12 & 0x3ff) + 1, lineBytes = (geometry & 0xfff) + 1;
      if ((kind >> 5 & 7) <= lastLevel) largest = std::max(largest, ways * partitions * lineBytes * (sets + 1));
    }
  }
#endif
  return largest;
}

// Whether the processor follows the many runs of a transpose by itself, while they are in its caches. Zen 5 does, and is slowed by hints.
inline bool followsManyRuns() {
#if NDKIT_X86
  __builtin_cpu_init();
  return __builtin_cpu_is("amd") && __builtin_cpu_supports("avx512f");
#else
  return false;
#endif
}

}  // namespace ndkit
