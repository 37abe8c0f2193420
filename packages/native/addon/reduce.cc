// Reductions along an axis. The loops are plain, for the compiler to vectorise.
#include "pick.h"
#include "routines.h"

namespace ndkit {
namespace {

// Columns are reduced side by side in groups of this many, whose totals stay in the first-level cache.
constexpr int64_t kWidth = 1024;

// The index of the greatest element, or of the least.
template <bool SeeksMost>
struct IndexOfExtreme {
  static constexpr bool exists = true;

  // Few stretches of a column hold a new best, so each is first tested in vectors.
  static constexpr int64_t kStretch = 64;

  // NaN beats everything.
  template <class T>
  static bool beats(T value, T best) {
    return !(SeeksMost ? value <= best : value >= best);
  }

  template <class Out, class T>
  static Out along(const T* column, int64_t length) {
    T best = column[0];
    int64_t found = 0;
    for (int64_t start = 0; start < length && best == best; start += kStretch) {
      if (start + kStretch <= length) {
        int32_t isBeaten = 0;
#pragma GCC unroll 1
        for (int64_t i = 0; i < kStretch; i++) isBeaten |= beats(column[start + i], best);
        if (!isBeaten) continue;
      }
      for (int64_t i = start; i < std::min(start + kStretch, length) && best == best; i++) {
        if (beats(column[i], best)) best = column[found = i];
      }
    }
    return static_cast<Out>(found);
  }

  template <class Out, class T>
  static void across(const T* first, int64_t step, int64_t length, int64_t width, Out* found) {
    T best[kWidth];
    std::copy_n(first, width, best);
    std::fill_n(found, width, 0);
    for (Out i = 1; i < length; i++) {
      const T* row = first + i * step;
      for (int64_t j = 0; j < width; j++) {
        const T value = row[j], held = best[j];
        const bool wins = beats(value, held) & (held == held);
        best[j] = wins ? value : held;
        found[j] = wins ? i : found[j];
      }
    }
  }
};

// A total that starts from `Step::identity`, and takes in each element by `Step::accumulate`.
template <class Step>
struct Fold {
  static constexpr bool exists = true;

  template <class Out, class T>
  static Out along(const T* column, int64_t length) {
    Out total = Step::identity;
    for (int64_t i = 0; i < length; i++) total = Step::accumulate(total, column[i]);
    return total;
  }

  template <class Out, class T>
  static void across(const T* first, int64_t step, int64_t length, int64_t width, Out* totals) {
    std::fill_n(totals, width, Step::identity);
    for (int64_t i = 0; i < length; i++) {
      for (int64_t j = 0; j < width; j++) totals[j] = Step::accumulate(totals[j], first[i * step + j]);
    }
  }
};

// A reduction with no line below runs on JavaScript.
template <Reduction>
struct Reducer {
  static constexpr bool exists = false;
};

template <>
struct Reducer<Reduction::argmax> : IndexOfExtreme<true> {};

template <>
struct Reducer<Reduction::argmin> : IndexOfExtreme<false> {};

template <>
struct Reducer<Reduction::count> : Fold<Reducer<Reduction::count>> {
  static constexpr int32_t identity = 0;
  static int32_t accumulate(int32_t total, uint8_t value) { return total + (value != 0); }

  template <class Out, class T>
  static Out along(const T* column, int64_t length) {
    return static_cast<Out>(countTrue(column, length));
  }
};

template <Reduction R, class Out, class T>
inline void reduceAlong(const Block& block, char* result) {
  for (int64_t column = 0; column < block.columns; column++) {
    const T* data = reinterpret_cast<const T*>(block.data + column * block.columnStride);
    reinterpret_cast<Out*>(result)[column] = Reducer<R>::template along<Out>(data, block.length);
  }
}

template <Reduction R, class Out, class T>
inline void reduceAcross(const Block& block, char* result) {
  for (int64_t left = 0; left < block.columns; left += kWidth) {
    const int64_t width = std::min(kWidth, block.columns - left);
    Out totals[kWidth];
    Reducer<R>::across(reinterpret_cast<const T*>(block.data) + left, block.step / int64_t{sizeof(T)}, block.length, width, totals);
    std::memcpy(result + left * sizeof(Out), totals, width * sizeof(Out));
  }
}

template <Reduction R>
ReduceLoop loopOf(Type type, bool isAlong, Vectors vectors) {
  return withEnumerator<ReduceLoop, kTypeCount>(type, [&](auto constant) -> ReduceLoop {
    constexpr Type T = decltype(constant)::value;
    if constexpr (Reducer<R>::exists && takes(signatureOf(R), T)) {
      using Out = Number<typeIn(signatureOf(R), 0, T)>;
      return isAlong ? vectorised<reduceAlong<R, Out, Number<T>>>(vectors) : vectorised<reduceAcross<R, Out, Number<T>>>(vectors);
    } else return nullptr;
  });
}

}  // namespace

ReduceLoop reduceLoop(Reduction reduction, Type type, const Block& block, Vectors vectors) {
  const bool isAlong = block.step == bytesOf(type);
  if (!isAlong && block.columnStride != bytesOf(type)) return nullptr;
  return withEnumerator<ReduceLoop, kReductionCount>(reduction, [&](auto constant) { return loopOf<decltype(constant)::value>(type, isAlong, vectors); });
}

}  // namespace ndkit
