// Packs wide lanes into narrow ones. Short of AVX-512, compilers do it with shuffles that cost more than the work on the lanes.
#pragma once

#include "plan.h"

#if NDKIT_X86
namespace ndkit {

template <class T>
inline __m128i loadLanes(const T* from) { return _mm_loadu_si128(reinterpret_cast<const __m128i*>(from)); }

// The low `Kept` bytes of each lane of `Bytes`, in a form that the packing instructions will not saturate.
template <int Kept, int Bytes>
inline __m128i lowBytes(__m128i lanes) {
  if constexpr (Kept == 1) return _mm_and_si128(lanes, Bytes == 2 ? _mm_set1_epi16(0xff) : _mm_set1_epi32(0xff));
  else if constexpr (Kept == 2) return _mm_srai_epi32(_mm_slli_epi32(lanes, 16), 16);
  else return lanes;
}

// A vector of the low `Kept` bytes of the elements from `at` on. `wideAt` gives a vector of them in lanes of `Wide` bytes.
// With `Fits`, they are known to fit in `Kept` signed bytes, and so need no cutting down first.
template <int Kept, int Wide, bool Fits = false, int Bytes = Kept, class WideAt>
inline __m128i narrowed(WideAt wideAt, int64_t at) {
  if constexpr (Bytes == Wide) return Wide == 8 || Fits ? wideAt(at) : lowBytes<Kept, Bytes>(wideAt(at));
  else {
    const __m128i a = narrowed<Kept, Wide, Fits, 2 * Bytes>(wideAt, at), b = narrowed<Kept, Wide, Fits, 2 * Bytes>(wideAt, at + 8 / Bytes);
    if constexpr (Bytes == 1) return Fits ? _mm_packs_epi16(a, b) : _mm_packus_epi16(a, b);
    else if constexpr (Bytes == 2) return _mm_packs_epi32(a, b);
    const __m128i halves = _mm_castps_si128(_mm_shuffle_ps(_mm_castsi128_ps(a), _mm_castsi128_ps(b), 0x88));
    return Fits ? halves : lowBytes<Kept, 4>(halves);
  }
}

}  // namespace ndkit
#endif
