// argmax, argmin and counts along an axis. The loops are plain, for the compiler to vectorise.
#include "pick.h"
#include "routines.h"

namespace ndkit {
namespace {

// Few blocks of a line hold a new best, so each is first tested in vectors.
constexpr int64_t kBlock = 64;

// Lines are reduced side by side in groups of this many, whose best elements stay in the first-level cache.
constexpr int64_t kWidth = 1024;

using Loop = void (*)(const Lines& lines, int32_t* result);

// NaN beats everything.
template <bool SeeksMost, class T>
inline bool beats(T value, T best) {
  return !(SeeksMost ? value <= best : value >= best);
}

template <bool SeeksMost, class T>
inline void seekAlong(const Lines& lines, int32_t* result) {
  const int64_t length = lines.length;
  for (int64_t column = 0; column < lines.columns; column++) {
    const T* line = reinterpret_cast<const T*>(lines.data + column * lines.jump);
    T best = line[0];
    int64_t found = 0;
    for (int64_t start = 0; start < length && best == best; start += kBlock) {
      if (start + kBlock <= length) {
        int32_t isBeaten = 0;
#pragma GCC unroll 1
        for (int64_t i = 0; i < kBlock; i++) isBeaten |= beats<SeeksMost>(line[start + i], best);
        if (!isBeaten) continue;
      }
      for (int64_t i = start; i < std::min(start + kBlock, length) && best == best; i++) {
        if (beats<SeeksMost>(line[i], best)) best = line[found = i];
      }
    }
    result[column] = static_cast<int32_t>(found);
  }
}

template <Reduction Kind, class T>
inline void reduceAcross(const Lines& lines, int32_t* result) {
  for (int64_t left = 0; left < lines.columns; left += kWidth) {
    const int64_t width = std::min(kWidth, lines.columns - left);
    T best[kWidth];
    int32_t found[kWidth];
    std::memcpy(best, lines.data + left * sizeof(T), width * sizeof(T));
    std::fill_n(found, width, 0);
    for (int32_t i = 0; i < lines.length; i++) {
      const T* row = reinterpret_cast<const T*>(lines.data + i * lines.step) + left;
      for (int64_t j = 0; j < width; j++) {
        const T value = row[j], held = best[j];
        const bool wins = beats<Kind == Reduction::argmax>(value, held) & (held == held);
        best[j] = wins ? value : held;
        found[j] = Kind == Reduction::count ? found[j] + (value != 0) : wins ? i : found[j];
      }
    }
    std::memcpy(result + left, found, width * sizeof *found);
  }
}

void countAlong(const Lines& lines, int32_t* result) {
  for (int64_t column = 0; column < lines.columns; column++) {
    result[column] = static_cast<int32_t>(countTrue(reinterpret_cast<const uint8_t*>(lines.data + column * lines.jump), lines.length));
  }
}

template <Reduction Kind>
Loop seekLoop(Type type, bool isAlong, Vectors vectors) {
  return withNumber(type, [&](auto number) -> Loop {
    using T = decltype(number);
    return isAlong ? vectorised<seekAlong<Kind == Reduction::argmax, T>>(vectors) : vectorised<reduceAcross<Kind, T>>(vectors);
  });
}

}  // namespace

bool reduce(Reduction reduction, Vectors vectors, const Lines& lines, int32_t* result) {
  const bool isAlong = lines.step == bytesOf(lines.type);
  if (!isAlong && lines.jump != bytesOf(lines.type)) return false;
  Loop loop = nullptr;
  if (reduction == Reduction::argmax) loop = seekLoop<Reduction::argmax>(lines.type, isAlong, vectors);
  else if (reduction == Reduction::argmin) loop = seekLoop<Reduction::argmin>(lines.type, isAlong, vectors);
  else if (lines.type == Type::boolean) loop = isAlong ? countAlong : vectorised<reduceAcross<Reduction::count, uint8_t>>(vectors);
  if (loop) loop(lines, result);
  return loop != nullptr;
}

}  // namespace ndkit
