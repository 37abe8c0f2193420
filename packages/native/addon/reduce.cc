// Reductions along an axis. The loops are plain, for the compiler to vectorise.
#include "folds.h"
#include "pick.h"

namespace ndkit {
namespace {

// Columns are reduced side by side in groups of this many, whose totals stay in the first-level cache.
constexpr int64_t kWidth = 1024;

// The index of the greatest element, or of the least.
template <bool SeeksMost>
struct IndexOfExtreme {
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

// A second operand of one repeated element.
template <class T>
struct Repeated {
  T value;
  T operator[](int64_t) const { return value; }
  Repeated operator+(int64_t) const { return *this; }
};

// The compiler may not reorder a sum of floats, so a run is spread over this many totals that do not wait for one another.
constexpr int kLanes = 16;

template <class Fold, class Out, class A, class B>
Out foldRun(Out start, const A* a, B b, int64_t length) {
  int64_t i = 0;
  if (std::is_floating_point_v<Out> && length >= kLanes) {
    Out lanes[kLanes];
    std::fill_n(lanes, kLanes, start);
    for (; i + kLanes <= length; i += kLanes) {
#pragma GCC unroll 4
      for (int j = 0; j < kLanes; j++) lanes[j] = Fold::combine(lanes[j], Fold::template term<Out>(a[i + j], b[i + j]));
    }
    for (int j = 0; j < 4; j++) lanes[j] = Fold::combine(Fold::combine(lanes[j], lanes[j + 4]), Fold::combine(lanes[j + 8], lanes[j + 12]));
    start = Fold::combine(Fold::combine(lanes[0], lanes[2]), Fold::combine(lanes[1], lanes[3]));
  }
  for (; i < length; i++) start = Fold::combine(start, Fold::template term<Out>(a[i], b[i]));
  return start;
}

// Adds short runs in pairs, then pairs of those and so on, as NumPy does, so that the rounding error stays small.
template <class Fold, class B>
double foldPairwise(const double* a, B b, int64_t length) {
  constexpr int64_t kRun = 16 * kLanes;
  double pending[64], total = 0;
  int depth = 0;
  for (int64_t run = 0; run * kRun < length; run++) {
    double sum = foldRun<Fold>(0.0, a + run * kRun, b + run * kRun, std::min(kRun, length - run * kRun));
    for (int64_t done = run; done % 2 == 1; done /= 2) sum += pending[--depth];
    pending[depth++] = sum;
  }
  while (depth > 0) total += pending[--depth];
  return total;
}

// The loops of a fold, over an operand of `A` and one of `B`, with totals of `Out`.
template <Reduction R, class Out, class A, class B>
struct FoldLoops {
  using Fold = FoldOf<R>;
  static constexpr Signature kSignature = signatureOf(R);

  // Calls `visit` with the second operand's elements from an address on. With one operand, they are never read.
  template <class Visit>
  static void withSecond(const char* data, bool isRepeated, Visit visit) {
    if constexpr (kSignature.slotCount < 3) visit(Repeated<B>{});
    else if (isRepeated) visit(Repeated<B>{*reinterpret_cast<const B*>(data)});
    else visit(reinterpret_cast<const B*>(data));
  }

  template <class Second>
  static Out alongOne(Out total, A* a, Second b, int64_t length) {
    if constexpr (kSignature.isScan) {
      for (int64_t i = 0; i < length; i++) a[i] = static_cast<A>(total = Fold::template combine<Out>(total, a[i]));
      return total;
    } else if constexpr (R == Reduction::count) return Fold::combine(total, static_cast<Out>(countTrue(a, length)));
    else if constexpr (std::is_base_of_v<Adding, Fold> && std::is_same_v<A, double>) return total + foldPairwise<Fold>(a, b, length);
    else return Fold::combine(total, foldRun<Fold>(Fold::start(total), a, b, length));
  }

  static void along(const Blocks& blocks, char* result) {
    const auto [length, columns, first, second] = blocks;
    Out* totals = reinterpret_cast<Out*>(result);
    for (int64_t column = 0; column < columns; column++) {
      A* a = reinterpret_cast<A*>(first.data + column * first.columnStride);
      withSecond(second.data + column * second.columnStride, second.step == 0, [&, length = length](auto b) { totals[column] = alongOne(totals[column], a, b, length); });
    }
  }

  static void across(const Blocks& blocks, char* result) {
    const auto [length, columns, first, second] = blocks;
    for (int64_t left = 0; left < columns; left += kWidth) {
      const int64_t width = std::min(kWidth, columns - left);
      Out* totals = reinterpret_cast<Out*>(result) + left;
      for (int64_t row = 0; row < length; row++) {
        A* a = reinterpret_cast<A*>(first.data + row * first.step) + left;
        withSecond(second.data + row * second.step + left * second.columnStride, second.columnStride == 0, [=](auto b) {
          NDKIT_INDEPENDENT
          for (int64_t j = 0; j < width; j++) {
            const Out total = totals[j] = Fold::combine(totals[j], Fold::template term<Out>(a[j], b[j]));
            if constexpr (kSignature.isScan) a[j] = static_cast<A>(total);
          }
        });
      }
    }
  }
};

// The loops that find the index of an extreme.
template <bool SeeksMost, class Out, class T>
struct IndexLoops {
  static void along(const Blocks& blocks, char* result) {
    for (int64_t column = 0; column < blocks.columns; column++) {
      const T* data = reinterpret_cast<const T*>(blocks.first.data + column * blocks.first.columnStride);
      reinterpret_cast<Out*>(result)[column] = IndexOfExtreme<SeeksMost>::template along<Out>(data, blocks.length);
    }
  }

  static void across(const Blocks& blocks, char* result) {
    for (int64_t left = 0; left < blocks.columns; left += kWidth) {
      const int64_t width = std::min(kWidth, blocks.columns - left);
      Out found[kWidth];
      IndexOfExtreme<SeeksMost>::across(reinterpret_cast<const T*>(blocks.first.data) + left, blocks.first.step / int64_t{sizeof(T)}, blocks.length, width, found);
      std::memcpy(result + left * sizeof(Out), found, width * sizeof(Out));
    }
  }
};

template <class Loops>
ReduceLoop choose(bool isAcross, Vectors vectors) {
  return isAcross ? vectorised<Loops::across>(vectors) : vectorised<Loops::along>(vectors);
}

template <Reduction R>
ReduceLoop loopOf(Type type, bool isAcross, Vectors vectors) {
  return withEnumerator<ReduceLoop, kTypeCount>(type, [&](auto constant) -> ReduceLoop {
    constexpr Type T = decltype(constant)::value;
    using Out = Number<typeIn(signatureOf(R), 0, T)>;
    if constexpr (!takes(signatureOf(R), T)) return nullptr;
    else if constexpr (FoldOf<R>::exists) return choose<FoldLoops<R, Out, Number<T>, Number<typeIn(signatureOf(R), 2, T)>>>(isAcross, vectors);
    else if constexpr (R == Reduction::argmax || R == Reduction::argmin) return choose<IndexLoops<R == Reduction::argmax, Out, Number<T>>>(isAcross, vectors);
    else return nullptr;
  });
}

}  // namespace

ReduceLoop reduceLoop(Reduction reduction, Type type, bool isAcross, Vectors vectors) {
  return withEnumerator<ReduceLoop, kReductionCount>(reduction, [&](auto constant) { return loopOf<decltype(constant)::value>(type, isAcross, vectors); });
}

}  // namespace ndkit
