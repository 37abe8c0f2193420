// Casts by the rules of JavaScript's typed arrays, bit for bit. The loops are plain, for the compiler to vectorise.
#include <cmath>
#include <type_traits>

#include "plan.h"

namespace ndkit {
namespace {

// Elements whose bits are not simply their value.
enum class Boolean : uint8_t {};
enum class Clamped : uint8_t {};
enum class Half : uint16_t {};

template <class T>
inline T decode(T value) { return value; }

inline uint8_t decode(Boolean value) { return value != Boolean{0}; }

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
      // NaN and the infinities give 0, as they should. So does a byte of a float32 that does not fit, which is a multiple of 256.
      if constexpr (sizeof(From) > 4 || sizeof(To) > 1) misfits |= !fits & (value - value == 0);
      target[i] = static_cast<To>(static_cast<int32_t>(fits ? value : 0));
    }
    if (misfits == 0) return;
  }
  for (int64_t i = 0; i < count; i++) target[i] = encode<To>(decode(source[i]));
}

template <class To, class From>
CastLoop loopFor(Vectors vectors) {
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
