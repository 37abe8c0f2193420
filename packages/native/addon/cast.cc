// Casts by the rules of JavaScript's typed arrays, bit for bit. The loops are plain, for the compiler to vectorise.
#include <cmath>
#include <type_traits>

#include "arithmetic.h"
#include "narrow.h"

namespace ndkit {
namespace {

// Elements whose bits are not simply their value.
enum class Boolean : uint8_t {};
enum class Clamped : uint8_t {};
enum class Half : uint16_t {};

template <class T>
inline T decode(T value) { return value; }

inline uint8_t decode(Boolean value) { return truthOf(static_cast<uint8_t>(value)); }

inline float decode(Half half) {
  const uint32_t bits = static_cast<uint32_t>(half), magnitude = bits & 0x7fff, sign = (bits & 0x8000) << 16;
  const uint32_t subnormal = reinterpret<uint32_t>(static_cast<float>(static_cast<int32_t>(magnitude)) * 0x1p-24f);
  const uint32_t finite = magnitude < 0x400 ? subnormal : (magnitude << 13) + ((127 - 15) << 23);
  return reinterpret<float>(magnitude > 0x7c00 ? 0x7fc00000 : sign | (magnitude == 0x7c00 ? 0x7f800000 : finite));
}

inline Half toHalf(double value) {
  const uint64_t bits = reinterpret<uint64_t>(value), magnitude = bits & ~(1ull << 63), sign = bits >> 63 << 15;
  // Doubles near 2^28 are 2^-24 apart, as subnormal halves are, so the sum does the rounding.
  const uint64_t subnormal = reinterpret<uint64_t>(std::fabs(value) + 0x1p28) & 0xffff;
  const uint64_t rounded = (magnitude + (1ull << 41) - 1 + (magnitude >> 42 & 1)) >> 42;
  const uint64_t normal = std::min<int64_t>(rounded - ((1023 - 15) << 10), 0x7c00);
  return static_cast<Half>(value != value ? 0x7e00 : sign | (std::fabs(value) < 0x1p-14 ? subnormal : normal));
}

inline Clamped toClamped(double value) {
  // Adding 2^52 rounds to the nearest integer, ties to even. NaN fails the first test and becomes 0.
  const double inside = value > 0 ? (value < 255 ? value : 255) : 0;
  return static_cast<Clamped>(static_cast<uint8_t>(reinterpret<uint64_t>(inside + 0x1p52)));
}

// Truncates, and wraps modulo 2^64. NaN and the infinities give 0.
inline uint64_t toWrapped(double value) {
  if (std::fabs(value) < 0x1p63) return static_cast<uint64_t>(static_cast<int64_t>(value));
  if (!std::isfinite(value)) return 0;
  const auto magnitude = static_cast<uint64_t>(std::fmod(std::fabs(value), 0x1p64));
  return value < 0 ? 0 - magnitude : magnitude;
}

template <class To, class From>
inline To encode(From value) {
  if constexpr (std::is_same_v<To, Boolean>) return static_cast<Boolean>(value != 0);
  else if constexpr (std::is_same_v<To, Half>) return toHalf(static_cast<double>(value));
  else if constexpr (std::is_same_v<To, Clamped>) return toClamped(static_cast<double>(value));
  else if constexpr (std::is_integral_v<To> && std::is_floating_point_v<From>) return static_cast<To>(toWrapped(value));
  else return static_cast<To>(value);
}

// A float32 that does not fit 32 bits is a multiple of 256, so its byte is 0.
template <class To, class From>
constexpr bool kCanIgnoreMisfits = sizeof(From) == 4 && sizeof(To) == 1;

template <class To, class From>
inline void castAll(char* to, const char* from, int64_t count) {
  auto* target = reinterpret_cast<To*>(to);
  const auto* source = reinterpret_cast<const From*>(from);
  if constexpr (std::is_integral_v<To> && std::is_floating_point_v<From>) {
    // Floats that fit 32 bits, as nearly all do, convert in vectors. If one does not, the piece is done again.
    int32_t misfits = 0;
    for (int64_t i = 0; i < count; i++) {
      const From value = source[i];
      const bool fits = std::fabs(value) < From(0x1p31);
      // NaN and the infinities give 0, as they should.
      if constexpr (!kCanIgnoreMisfits<To, From>) misfits |= !fits & (value - value == 0);
      target[i] = static_cast<To>(static_cast<int32_t>(fits ? value : 0));
    }
    if (misfits == 0) return;
  }
  for (int64_t i = 0; i < count; i++) target[i] = encode<To>(decode(source[i]));
}

#if NDKIT_X86
// Runs `castGroup` on each whole group of elements. The plain loop takes any that it declines, and the last few.
template <class To, class From, class CastGroup>
inline void castInGroups(char* to, const char* from, int64_t count, CastGroup castGroup) {
  constexpr int64_t kGroup = 64;
  for (; count > 0; count -= kGroup, to += kGroup * sizeof(To), from += kGroup * sizeof(From)) {
    const auto* source = reinterpret_cast<const From*>(from);
    prefetchAfter(source, kGroup);
    if (count < kGroup || !castGroup(reinterpret_cast<To*>(to), source, kGroup)) castAll<To, From>(to, from, std::min(count, kGroup));
  }
}

// Four floats as 32-bit integers. NaN, and whatever does not fit, gives the least.
inline __m128i truncated(const float* from) { return _mm_cvttps_epi32(_mm_loadu_ps(from)); }
inline __m128i truncated(const double* from) { return _mm_unpacklo_epi64(_mm_cvttpd_epi32(_mm_loadu_pd(from)), _mm_cvttpd_epi32(_mm_loadu_pd(from + 2))); }

template <class To, class From>
inline bool narrowGroup(To* target, const From* source, int64_t count) {
  __m128i misfits = _mm_setzero_si128();
  const auto wideAt = [&](int64_t i) {
    if constexpr (std::is_integral_v<From>) return loadLanes(source + i);
    else {
      const __m128i integers = truncated(source + i);
      if constexpr (!kCanIgnoreMisfits<To, From>) misfits = _mm_or_si128(misfits, _mm_cmpeq_epi32(integers, _mm_set1_epi32(INT32_MIN)));
      return integers;
    }
  };
  for (int64_t i = 0; i < count; i += 16 / sizeof(To)) {
    _mm_storeu_si128(reinterpret_cast<__m128i*>(target + i), narrowed<sizeof(To), std::is_integral_v<From> ? sizeof(From) : 4>(wideAt, i));
  }
  return _mm_movemask_epi8(misfits) == 0;
}

template <class To, class From>
void castNarrowing(char* to, const char* from, int64_t count) { castInGroups<To, From>(to, from, count, narrowGroup<To, From>); }

// The processor's conversions of halves keep the sign and payload of a NaN, which the other engines do not.
NDKIT_AVX2 inline __m256 withPlainNaN(__m256 floats) {
  const __m256 isNaN = _mm256_cmp_ps(floats, floats, _CMP_UNORD_Q);
  return _mm256_or_ps(_mm256_andnot_ps(isNaN, floats), _mm256_and_ps(isNaN, _mm256_set1_ps(NAN)));
}

template <class To, class From>
NDKIT_AVX2 inline bool convertHalves(To* target, const From* source, int64_t count) {
  for (int64_t i = 0; i < count; i += 8) {
    if constexpr (std::is_same_v<From, Half>) _mm256_storeu_ps(target + i, withPlainNaN(_mm256_cvtph_ps(loadLanes(source + i))));
    else _mm_storeu_si128(reinterpret_cast<__m128i*>(target + i), _mm256_cvtps_ph(withPlainNaN(_mm256_loadu_ps(source + i)), _MM_FROUND_TO_NEAREST_INT));
  }
  return true;
}

template <class To, class From>
void castHalves(char* to, const char* from, int64_t count) { castInGroups<To, From>(to, from, count, convertHalves<To, From>); }
#endif

template <class To, class From>
CastLoop loopFor(Vectors vectors) {
#if NDKIT_X86
  if constexpr (std::is_same_v<std::pair<To, From>, std::pair<Half, float>> || std::is_same_v<std::pair<To, From>, std::pair<float, Half>>) {
    if (vectors != Vectors::portable) return withAvx2<castHalves<To, From>>;
  }
  if constexpr (std::is_integral_v<To> && std::is_arithmetic_v<From> && sizeof(To) <= 4 && (sizeof(To) < sizeof(From) || std::is_floating_point_v<From>)) {
    // Narrowing integers waits for memory, and on Zen 4 the widest vectors take up to 1.5 times as long to fill a cold result.
    if constexpr (std::is_integral_v<From>) {
      if (vectors == Vectors::avx512) return withAvx2<castAll<To, From>>;
    }
    return vectorised<castNarrowing<To, From>, castAll<To, From>>(vectors);
  } else
#endif
    return vectorised<castAll<To, From>>(vectors);
}

template <class From>
CastLoop loopFrom(Type to, Vectors vectors) {
  switch (to) {
    case Type::boolean: return loopFor<Boolean, From>(vectors);
    case Type::uint8c: return loopFor<Clamped, From>(vectors);
    // Wrapping gives the same bits with or without a sign.
    case Type::int8: case Type::uint8: return loopFor<uint8_t, From>(vectors);
    case Type::int16: case Type::uint16: return loopFor<uint16_t, From>(vectors);
    case Type::int32: case Type::uint32: return loopFor<uint32_t, From>(vectors);
    case Type::int64: case Type::uint64: return loopFor<uint64_t, From>(vectors);
    case Type::float16: return loopFor<Half, From>(vectors);
    case Type::float32: return loopFor<float, From>(vectors);
    case Type::float64: return loopFor<double, From>(vectors);
    default: return nullptr;
  }
}

}  // namespace

CastLoop castLoop(Type to, Type from, Vectors vectors) {
  if (from == Type::boolean) return loopFrom<Boolean>(to, vectors);
  if (from == Type::float16) return loopFrom<Half>(to, vectors);
  return withEnumerator<CastLoop, kTypeCount>(from, [&](auto type) -> CastLoop {
    using From = Number<decltype(type)::value>;
    if constexpr (std::is_void_v<From>) return nullptr;
    else return loopFrom<From>(to, vectors);
  });
}

}  // namespace ndkit
