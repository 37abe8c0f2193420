// What the kernels share. Every plan that reaches them has been checked against its buffers by binding.cc.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <tuple>
#include <type_traits>
#include <utility>

#include "generated/tables.h"

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>
#define NDKIT_X86 1
#define NDKIT_AVX2 __attribute__((target("avx2,bmi,f16c,popcnt")))
#define NDKIT_AVX512 __attribute__((target("avx512f,avx512bw,avx512dq,avx512vl,avx512vbmi,avx512vbmi2,bmi,bmi2,f16c,popcnt")))
#else
#define NDKIT_X86 0
#endif

// Tells the compiler that a loop's result is apart from its operands, or else the very same elements.
#ifdef __clang__
#define NDKIT_INDEPENDENT _Pragma("clang loop vectorize(assume_safety)")
#pragma clang diagnostic ignored "-Wpass-failed"
#else
#define NDKIT_INDEPENDENT _Pragma("GCC ivdep")
#endif

namespace ndkit {

template <class To, class From>
inline To reinterpret(From from) {
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

// The unsigned integer of a float's size.
template <class T>
using BitsOf = std::conditional_t<sizeof(T) == 4, uint32_t, uint64_t>;

// The vector instructions to use. They are chosen at run time, so one binary serves every x86-64 processor.
enum class Vectors { portable, avx2, avx512 };

constexpr int bytesOf(Type type) { return kTypeBytes[static_cast<int>(type)]; }

// A size, and the strides of the target and the source in bytes.
struct Axis {
  int64_t size, to, from;
};

constexpr Axis kUnitAxis = {1, 0, 0};
constexpr int kMostAxes = 64;

struct Plan {
  Vectors vectors;
  Path path;
  bool streams;  // Whether the target may be written past the cache.
  Type targetType, sourceType;
  char* target;
  const char* source;
  int rank;
  Axis axes[kMostAxes + 1];  // Innermost first. At least one unit axis follows the last.
};

// Calls `visit` with both sides' addresses for each combination of the axes from `first` outwards.
template <class Visit>
void forEachBlock(const Plan& plan, int first, Visit visit) {
  int64_t counters[kMostAxes];
  std::fill_n(counters, plan.rank, 0);
  char* to = plan.target;
  const char* from = plan.source;
  for (;;) {
    visit(to, from);
    int axis = first;
    for (; axis < plan.rank && ++counters[axis] == plan.axes[axis].size; axis++) {
      counters[axis] = 0;
      to -= (plan.axes[axis].size - 1) * plan.axes[axis].to;
      from -= (plan.axes[axis].size - 1) * plan.axes[axis].from;
    }
    if (axis >= plan.rank) return;
    to += plan.axes[axis].to;
    from += plan.axes[axis].from;
  }
}

// Calls `visit` with an element's width as a compile-time constant.
template <class Visit>
auto withWidth(int bytes, Visit visit) {
  switch (bytes) {
    case 1: return visit(std::integral_constant<int, 1>());
    case 2: return visit(std::integral_constant<int, 2>());
    case 4: return visit(std::integral_constant<int, 4>());
    case 8: return visit(std::integral_constant<int, 8>());
    default: return visit(std::integral_constant<int, 16>());
  }
}

// Calls `visit` with an unsigned integer of up to 8 bytes.
template <class Visit>
auto withWordOf(int bytes, Visit visit) {
  return bytes == 1 ? visit(uint8_t{}) : bytes == 2 ? visit(uint16_t{}) : bytes == 4 ? visit(uint32_t{}) : visit(uint64_t{});
}

// Calls `visit` with an enumerator, whose number is below `Count`, as a compile-time constant.
template <class Result, class Enum, class Visit, int... Numbers>
Result withEnumerator(Enum value, Visit visit, std::integer_sequence<int, Numbers...>) {
  Result result = nullptr;
  (void)((static_cast<int>(value) == Numbers && (result = visit(std::integral_constant<Enum, static_cast<Enum>(Numbers)>()), true)) || ...);
  return result;
}

template <class Result, int Count, class Enum, class Visit>
Result withEnumerator(Enum value, Visit visit) {
  return withEnumerator<Result>(value, visit, std::make_integer_sequence<int, Count>());
}

// The C++ type that holds a dtype's numbers, or `void` if there is none.
template <Type> struct NumberOf { using type = void; };
template <> struct NumberOf<Type::boolean> { using type = uint8_t; };
template <> struct NumberOf<Type::int8> { using type = int8_t; };
template <> struct NumberOf<Type::uint8> { using type = uint8_t; };
template <> struct NumberOf<Type::uint8c> { using type = uint8_t; };
template <> struct NumberOf<Type::int16> { using type = int16_t; };
template <> struct NumberOf<Type::uint16> { using type = uint16_t; };
template <> struct NumberOf<Type::int32> { using type = int32_t; };
template <> struct NumberOf<Type::uint32> { using type = uint32_t; };
template <> struct NumberOf<Type::int64> { using type = int64_t; };
template <> struct NumberOf<Type::uint64> { using type = uint64_t; };
template <> struct NumberOf<Type::float32> { using type = float; };
template <> struct NumberOf<Type::float64> { using type = double; };

template <Type T>
using Number = typename NumberOf<T>::type;

#if NDKIT_X86
template <auto Loop, class... Arguments>
NDKIT_AVX2 __attribute__((flatten)) void withAvx2(Arguments... arguments) {
  Loop(arguments...);
}

template <auto Loop, class... Arguments>
NDKIT_AVX512 __attribute__((flatten)) void withAvx512(Arguments... arguments) {
  Loop(arguments...);
}

template <auto Loop, auto Avx512Loop, class... Arguments>
auto copyFor(Vectors vectors, void (*)(Arguments...)) {
  return vectors == Vectors::avx512 ? withAvx512<Avx512Loop, Arguments...> : withAvx2<Loop, Arguments...>;
}
#endif

// A plain loop, as the compiler vectorises it for the instructions in use. AVX-512 may have one of its own.
template <auto Loop, auto Avx512Loop = Loop>
auto vectorised([[maybe_unused]] Vectors vectors) {
#if NDKIT_X86
  if (vectors != Vectors::portable) return copyFor<Loop, Avx512Loop>(vectors, Loop);
#endif
  return Loop;
}

// Goes through a register, so it is defined even if a malformed plan makes the two overlap.
template <int Bytes>
inline void moveElement(char* to, const char* from) {
  char element[Bytes];
  std::memcpy(element, from, Bytes);
  std::memcpy(to, element, Bytes);
}

constexpr int64_t kCacheLineBytes = 64;

// A vector that straddles two cache lines costs twice as much, so long loops take these bytes apart.
inline int64_t bytesToNextLine(const void* address) { return (0 - reinterpret_cast<uintptr_t>(address)) % kCacheLineBytes; }

// The processor's own prefetcher stops at each page's end, and JavaScript's buffers have small pages.
constexpr int64_t kBytesAhead = 2048;

// A prefetch cannot fault, so the address needs no check. But one of a page that is not mapped takes as long as a cache miss,
// each time. So a loop that reads a short run again and again must not ask for what lies past its end.
inline void prefetch([[maybe_unused]] const char* base, [[maybe_unused]] uint64_t offset) {
#ifdef __GNUC__
  __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<uintptr_t>(base) + offset));
#endif
}

// Asks for what will follow some elements that a loop is about to read.
template <class T>
inline void prefetchAfter(const T* elements, int64_t count) {
  for (uint64_t line = 0; line < count * sizeof(T); line += 64) prefetch(reinterpret_cast<const char*>(elements), kBytesAhead + line);
}

// The width of the word that an axis makes up if it is contiguous on both sides, as an RGBA pixel is. Otherwise 0.
inline int fusedWidth(Axis axis, int bytes) {
  const int64_t fused = axis.size * bytes;
  return axis.to == bytes && axis.from == bytes && fused <= 16 && (fused & (fused - 1)) == 0 ? static_cast<int>(fused) : 0;
}

void copy(Plan& plan);

// Casts `count` contiguous elements by the rules of JavaScript's typed arrays. Null for complex types.
using CastLoop = void (*)(char* to, const char* from, int64_t count);
CastLoop castLoop(Type to, Type from, Vectors vectors);

// Computes `count` elements of a dense source that is nowhere in memory, from its element `first` on.
using Supply = std::function<void(char* to, int64_t first, int64_t count)>;

// Runs a plan whose two sides are contiguous along different axes, if they are long enough. Returns whether it did.
// With a supply, the plan's source is never read: it is only where offsets are counted from.
bool tryTranspose(const Plan& plan, int bytes, const Supply& supply = nullptr);

}  // namespace ndkit
