// Reductions along an axis. The loops are plain, for the compiler to vectorise.
#include "folds.h"
#include "keys.h"
#include "pick.h"
#include "row-copier.h"

namespace ndkit {
namespace {

// Columns are searched side by side in groups of this many, whose best elements stay in the first-level cache.
constexpr int64_t kWidth = 1024;

// A second operand of one repeated element.
template <class T>
struct Repeated {
  T value;
  T operator[](int64_t) const { return value; }
  Repeated operator+(int64_t) const { return *this; }
};

// The second operand at another address, in the form that it has here.
template <class T>
Repeated<T> elementsAt(Repeated<T>, const char* data) { return {*reinterpret_cast<const T*>(data)}; }

template <class T>
const T* elementsAt(const T*, const char* data) { return reinterpret_cast<const T*>(data); }

// The compiler may not reorder a sum of floats, so a run is spread over totals that do not wait for one another.
// Left as loops, these become vectors. Unrolled first, they would not. Four vectors are unrolled after that, and stay in registers.
template <int Lanes, class Fold, class Out, class A, class B>
Out foldInLanes(const A* a, B b, int64_t length) {
  Out lanes[Lanes];
#pragma GCC unroll 1
  for (int j = 0; j < Lanes; j++) lanes[j] = Fold::template term<Out>(a[j], b[j]);
  prefetchAfter(a, Lanes);
  int64_t i = Lanes;
  for (; i + 2 * Lanes <= length; i += 2 * Lanes) {
    prefetchAfter(a + i, 2 * Lanes);
#pragma GCC unroll 4
    for (int j = 0; j < Lanes; j++) {
      const int64_t at = i + j;
      lanes[j] = Fold::combine(lanes[j], Fold::combine(Fold::template term<Out>(a[at], b[at]), Fold::template term<Out>(a[at + Lanes], b[at + Lanes])));
    }
  }
  for (; i < length; i += Lanes) {
    prefetchAfter(a + i, Lanes);
    for (int64_t j = 0, width = std::min<int64_t>(Lanes, length - i); j < width; j++) lanes[j] = Fold::combine(lanes[j], Fold::template term<Out>(a[i + j], b[i + j]));
  }
#pragma GCC unroll 1
  for (int j = 0; j < Lanes / 4; j++) lanes[j] = Fold::combine(Fold::combine(lanes[j], lanes[j + Lanes / 4]), Fold::combine(lanes[j + Lanes / 2], lanes[j + 3 * Lanes / 4]));
  for (int half = Lanes / 8; half > 0; half /= 2) {
    for (int j = 0; j < half; j++) lanes[j] = Fold::combine(lanes[j], lanes[j + half]);
  }
  return lanes[0];
}

constexpr int kLanes = 32;

template <class Fold, class Out, class A, class B>
Out foldRun(Out start, const A* a, B b, int64_t length) {
  if constexpr (std::is_same_v<Fold, FoldOf<Reduction::sum>> && sizeof(A) <= 2) {
    // Narrow integers add up faster as integers, and this many cannot overflow.
    for (constexpr int64_t kRun = 1 << 15; length > 0; length -= kRun, a += kRun) {
      int32_t total = 0;
      for (int64_t i = 0, count = std::min(kRun, length); i < count; i++) total += a[i];
      start += total;
    }
  } else if constexpr (std::is_floating_point_v<Out>) {
    if (length >= kLanes) return Fold::combine(start, foldInLanes<kLanes, Fold, Out>(a, b, length));
  }
  for (int64_t i = 0; i < length; i++) start = Fold::combine(start, Fold::template term<Out>(a[i], b[i]));
  return start;
}

// Shorter runs gain less from `addRuns` than its lanes cost to set up and join.
constexpr int64_t kShortestSideBySide = 128;

// Totals some runs of `float32` side by side. They wait for memory together, and a second operand that they share is converted only once.
// Each is added up in the same order however many there are, so equal runs have equal totals.
template <int Runs, class Fold, class SecondOf>
void addRuns(const float* const* runs, SecondOf secondOf, int64_t length, double* sums) {
  constexpr int kWidth = 8;
  double lanes[Runs][kWidth] = {};
  const auto termAt = [&](int run, int64_t i) { return Fold::template term<double>(runs[run][i], secondOf(run)[i]); };
  const auto addToLanes = [&](int64_t start, auto sumAt) {
#pragma GCC unroll 1
    for (int j = 0; j < kWidth; j++) {
#pragma GCC unroll 4
      for (int run = 0; run < Runs; run++) lanes[run][j] += sumAt(run, start + j);
    }
  };
  int64_t i = 0;
  for (; i + 4 * kWidth <= length; i += 4 * kWidth) {
    for (int run = 0; run < Runs; run++) prefetchAfter(runs[run] + i, 4 * kWidth);
    addToLanes(i, [&](int run, int64_t at) { return (termAt(run, at) + termAt(run, at + kWidth)) + (termAt(run, at + 2 * kWidth) + termAt(run, at + 3 * kWidth)); });
  }
  for (; i + kWidth <= length; i += kWidth) addToLanes(i, termAt);
  for (int run = 0; run < Runs; run++) {
    const double* lane = lanes[run];
    sums[run] = ((lane[0] + lane[4]) + (lane[2] + lane[6])) + ((lane[1] + lane[5]) + (lane[3] + lane[7]));
    for (int64_t rest = i; rest < length; rest++) sums[run] += termAt(run, rest);
  }
}

// Adds short runs in pairs, then pairs of those and so on, as NumPy does, so that the rounding error stays small.
template <class Fold, class B>
double foldPairwise(const double* a, B b, int64_t length) {
  constexpr int64_t kRun = 31 * kLanes;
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

constexpr int64_t kShortestInVectors = 64;

// Whether any, or all, of at least eight entries of a mask are true. The last word may overlap the one before.
template <bool TestsAll>
uint8_t testInWords(const uint8_t* mask, int64_t size) {
  uint64_t truths = truthsOfWord(mask + size - 8);
  for (int64_t i = 0; i < size - 8; i += 8) truths = TestsAll ? truths & truthsOfWord(mask + i) : truths | truthsOfWord(mask + i);
  return TestsAll ? truths == kOneInEachByte : truths != 0;
}

constexpr int kRowsOfBits = 8;

// Takes some rows of `float32` into their extremes. The extremes of their bits as integers tell those in three steps an element,
// where floats take five to mind NaN and -0. Among negative floats, the order of the bits is the reverse of theirs.
template <Reduction R>
void extremesOfBits(const Blocks& blocks, int64_t top, int32_t* totals) {
  constexpr int32_t kInfinity = 0x7f800000;
  constexpr uint32_t kNegativeInfinity = 0xff800000;
  const int32_t* rows[kRowsOfBits];
  for (int row = 0; row < kRowsOfBits; row++) rows[row] = reinterpret_cast<const int32_t*>(blocks.first.data + (top + row) * blocks.first.step);
  const int64_t columns = blocks.columns;
  NDKIT_INDEPENDENT
  for (int64_t j = 0; j < columns; j++) {
    int32_t most = totals[j], least = most;
    auto mostUnsigned = static_cast<uint32_t>(most);
    for (const int32_t* row : rows) {
      most = std::max(most, row[j]);
      least = std::min(least, row[j]);
      mostUnsigned = std::max(mostUnsigned, static_cast<uint32_t>(row[j]));
    }
    const auto mostNegative = static_cast<int32_t>(mostUnsigned);
    if constexpr (R == Reduction::max) totals[j] = mostUnsigned > kNegativeInfinity ? mostNegative : most < 0 ? least : most;
    else totals[j] = most > kInfinity ? most : least < 0 ? mostNegative : least;
  }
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
    } else if constexpr (R == Reduction::count) return Fold::combine(total, static_cast<Out>(length < kShortestInVectors ? countInWords(a, length) : countTrue(a, length)));
    else if constexpr (std::is_base_of_v<Adding, Fold> && std::is_same_v<A, double>) return total + foldPairwise<Fold>(a, b, length);
    else {
      if constexpr (R == Reduction::any || R == Reduction::all) {
        // A vector loop would leave most of a short mask to its tail, which takes a byte at a time.
        if (length >= 8 && length < kShortestInVectors) return Fold::combine(total, testInWords<R == Reduction::all>(a, length));
      }
      if constexpr (R == Reduction::nanMin || R == Reduction::nanMax) {
        const Out least = foldRun<LeastOrInfinity<R == Reduction::nanMax>>(Out{INFINITY}, a, b, length);
        // Only a run with nothing but NaN and that infinity needs a closer look.
        if (least < INFINITY) return Fold::combine(total, R == Reduction::nanMax ? -least : least);
      }
      if constexpr (std::is_same_v<Second, const A*>) {
        // Told that they are the same, the compiler converts each element of a sum of squares only once.
        if (a == b) return Fold::combine(total, foldRun<Fold>(Fold::start(total), a, a, length));
      }
      return Fold::combine(total, foldRun<Fold>(Fold::start(total), a, b, length));
    }
  }

  // Takes in `Runs` columns of `float32` from `column` on. They are a long `gap` apart, so that each has its own stream from memory.
  template <int Runs>
  static void addColumns(const Blocks& blocks, int64_t column, int64_t gap, Out* totals) {
    const auto [length, columns, first, second] = blocks;
    const float* runs[Runs];
    for (int run = 0; run < Runs; run++) runs[run] = reinterpret_cast<const float*>(first.data + (column + run * gap) * first.columnStride);
    const auto add = [&, length = length](auto secondOf) {
      double sums[Runs];
      addRuns<Runs, Fold>(runs, secondOf, length, sums);
      for (int run = 0; run < Runs; run++) totals[column + run * gap] += static_cast<Out>(sums[run]);
    };
    const char* start = second.data + column * second.columnStride;
    const int64_t apart = gap * second.columnStride;
    const bool isFirstAgain = second.data == first.data && second.columnStride == first.columnStride;
    withSecond(start, second.step == 0, [&](auto b) {
      // Told that elements are the same, the compiler converts them only once.
      if constexpr (std::is_same_v<decltype(b), const float*>) {
        if (isFirstAgain) return add([&](int run) { return runs[run]; });
        if (Runs > 1 && apart == 0) return add([=](int) { return b; });
      }
      decltype(b) seconds[Runs] = {b};
      for (int run = 1; run < Runs && kSignature.slotCount == 3; run++) seconds[run] = elementsAt(b, start + run * apart);
      add([&](int run) { return seconds[run]; });
    });
  }

  static void along(const Blocks& blocks, char* result) {
    auto [length, columns, first, second] = blocks;
    // Only the first operand is prefetched, so that had better be the one that moves on.
    if (R == Reduction::dot && first.columnStride == 0 && second.columnStride != 0 && second.step != 0) std::swap(first, second);
    Out* totals = reinterpret_cast<Out*>(result);
    if constexpr (std::is_base_of_v<Adding, Fold> && std::is_same_v<A, float> && !kSignature.isScan) {
      if (length >= kShortestSideBySide) {
        const int64_t quarter = columns / 4;
        for (int64_t column = 0; column < quarter; column++) addColumns<4>({length, columns, first, second}, column, quarter, totals);
        for (int64_t column = 4 * quarter; column < columns; column++) addColumns<1>({length, columns, first, second}, column, 0, totals);
        return;
      }
    }
    for (int64_t column = 0; column < columns; column++) {
      A* a = reinterpret_cast<A*>(first.data + column * first.columnStride);
      withSecond(second.data + column * second.columnStride, second.step == 0, [&, length = length](auto b) { totals[column] = alongOne(totals[column], a, b, length); });
    }
  }

  // Takes in `Rows` rows from `top` on. Several at once save loads and stores of the totals, and wait for memory together.
  template <int Rows>
  static void acrossRows(const Blocks& blocks, int64_t top, Out* totals) {
    A* a[Rows];
    for (int row = 0; row < Rows; row++) a[row] = reinterpret_cast<A*>(blocks.first.data + (top + row) * blocks.first.step);
    const char* start = blocks.second.data + top * blocks.second.step;
    withSecond(start, blocks.second.columnStride == 0, [=, columns = blocks.columns, step = blocks.second.step](auto first) {
      decltype(first) b[Rows] = {first};
      for (int row = 1; row < Rows && kSignature.slotCount == 3; row++) b[row] = elementsAt(first, start + row * step);
      NDKIT_INDEPENDENT
      for (int64_t j = 0; j < columns; j++) {
        Out total = totals[j];
        for (int row = 0; row < Rows; row++) {
          total = Fold::combine(total, Fold::template term<Out>(a[row][j], b[row][j]));
          if constexpr (kSignature.isScan) a[row][j] = static_cast<A>(total);
        }
        totals[j] = total;
      }
    });
  }

  static void across(const Blocks& blocks, char* result) {
    int64_t top = 0;
    if constexpr ((R == Reduction::max || R == Reduction::min) && std::is_same_v<A, float>) {
      for (; top + kRowsOfBits <= blocks.length; top += kRowsOfBits) extremesOfBits<R>(blocks, top, reinterpret_cast<int32_t*>(result));
    }
    for (; top + 4 <= blocks.length; top += 4) acrossRows<4>(blocks, top, reinterpret_cast<Out*>(result));
    // Three channels are common enough to have a pass of their own.
    if (top + 3 == blocks.length) return acrossRows<3>(blocks, top, reinterpret_cast<Out*>(result));
    for (; top < blocks.length; top++) acrossRows<1>(blocks, top, reinterpret_cast<Out*>(result));
  }
};

// The loops that find the index of the greatest element, or of the least. The first NaN beats everything.
template <Reduction Extreme, class Out, class T>
struct IndexLoops {
  static constexpr int64_t kStretch = 1024 / sizeof(T), kGroup = std::min<int64_t>(kStretch / 4, 128);

  static bool beats(T value, T best) { return !(Extreme == Reduction::max ? value <= best : value >= best) & (best == best); }

  static bool matches(T value, T best) { return (value == best) | (value != value); }

  // Floats are compared as ordered integers. The compiler may reorder those, and so makes vectors of even a short run.
  static T bestOf(const T* run, int64_t count) {
    if constexpr (std::is_integral_v<T>) return foldRun<FoldOf<Extreme>>(run[0], run, Repeated<T>{}, count);
    else {
      using Key = std::make_signed_t<BitsOf<T>>;
      constexpr Key kMagnitude = std::numeric_limits<Key>::max();
      // This is its own inverse.
      const auto inOrder = [](Key bits) { return bits < 0 ? bits ^ kMagnitude : bits; };
      Key best = inOrder(reinterpret<Key>(run[0])), largest = 0;
      for (int64_t i = 0; i < count; i++) {
        const Key bits = reinterpret_cast<const Key*>(run)[i];
        best = FoldOf<Extreme>::combine(best, inOrder(bits));
        largest = std::max<Key>(largest, bits & kMagnitude);
      }
      // A NaN has the largest magnitude of all.
      return reinterpret<T>(std::isnan(reinterpret<T>(largest)) ? largest : inOrder(best));
    }
  }

  // With no branch to mispredict. Another thread may have changed the elements meanwhile, so the last stands in for none.
  static int64_t firstMatch(const T* group, int64_t count, T best) {
    using Index = std::make_signed_t<std::conditional_t<std::is_integral_v<T>, T, BitsOf<T>>>;
    const auto last = static_cast<Index>(count - 1);
    Index first = last, at = 0;
    for (int64_t i = 0; i < count; i++, at = static_cast<Index>(wrapping(at) + 1)) first = std::min<Index>(first, matches(group[i], best) ? at : last);
    return first;
  }

  // Vectors find the best of each stretch that beats the best so far, as few do. Only the winner is searched for its index.
  static Out alongOne(const T* column, int64_t length) {
    T best = column[0];
    int64_t found = 0;
    // An element that the last one beats cannot win, nor can any that is no better. That passes over most of a sorted column.
    const T late = column[std::max<int64_t>(length - kStretch, 0)];
    if (beats(column[length - 1], late) && beats(late, best)) best = late;
    for (int64_t start = 0; start < length && best == best; start += kStretch) {
      const auto mayBeat = [=](T value) { return !(Extreme == Reduction::max ? value <= best : value >= best); };
      if (start > 0 && start + kStretch <= length && !anyIn<kStretch>(column + start, mayBeat)) continue;
      const T local = bestOf(column + start, std::min(kStretch, length - start));
      if (beats(local, best)) std::tie(best, found) = std::pair(local, start);
    }
    while (found + kGroup < length && !anyIn<kGroup>(column + found, [=](T value) { return matches(value, best); })) found += kGroup;
    return static_cast<Out>(found + firstMatch(column + found, std::min(kGroup, length - found), best));
  }

  static void along(const Blocks& blocks, char* result) {
    for (int64_t column = 0; column < blocks.columns; column++) {
      reinterpret_cast<Out*>(result)[column] = alongOne(reinterpret_cast<const T*>(blocks.first.data + column * blocks.first.columnStride), blocks.length);
    }
  }

  static void across(const Blocks& blocks, char* result) {
    const auto [length, columns, first, second] = blocks;
    for (int64_t left = 0; left < columns; left += kWidth) {
      const int64_t width = std::min(kWidth, columns - left);
      T best[kWidth];
      Out found[kWidth];
      std::copy_n(reinterpret_cast<const T*>(first.data) + left, width, best);
      std::fill_n(found, width, 0);
      for (Out i = 1; i < length; i++) {
        const T* row = reinterpret_cast<const T*>(first.data + i * first.step) + left;
        for (int64_t j = 0; j < width; j++) {
          const T value = row[j], held = best[j];
          const bool wins = beats(value, held);
          best[j] = wins ? value : held;
          found[j] = wins ? i : found[j];
        }
      }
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
    else if constexpr (R == Reduction::argmax || R == Reduction::argmin) return choose<IndexLoops<R == Reduction::argmax ? Reduction::max : Reduction::min, Out, Number<T>>>(isAcross, vectors);
    else return nullptr;
  });
}

}  // namespace

ReduceLoop reduceLoop(Reduction reduction, Type type, bool isAcross, Vectors vectors) {
  return withEnumerator<ReduceLoop, kReductionCount>(reduction, [&](auto constant) { return loopOf<decltype(constant)::value>(type, isAcross, vectors); });
}

void reduceAlong(ReduceLoop along, Blocks blocks, int bytes, char* result) {
  // The loops prefetch past a run's end. So a short one that is broadcast is read from a copy, with mapped memory after it.
  constexpr int64_t kMostBytes = 32768, kLeastRepeats = 8;
  alignas(kCacheLineBytes) char held[kMostBytes + kBytesAhead];
  const int64_t runBytes = blocks.length * bytes;
  if (blocks.first.columnStride == 0 && blocks.columns >= kLeastRepeats && runBytes <= kMostBytes) {
    std::memcpy(held, blocks.first.data, runBytes);
    std::memset(held + runBytes, 0, kBytesAhead);
    blocks.first.data = held;
  }
  along(blocks, result);
}

void seekInStretches(ReduceLoop along, const Blocks& blocks, int bytes, int32_t* found, Vectors vectors) {
  constexpr int64_t kStretch = 2048;
  const auto [data, step, columnStride] = blocks.first;
  const RowCopier gather(bytes, {kStretch, bytes, step}, kUnitAxis, vectors);
  alignas(64) char gathered[(1 + kStretch) * 8];
  std::fill_n(found, blocks.columns, 0);
  // The columns take turns, so that each finds the stretch in cache.
  for (int64_t start = 0; start < blocks.length; start += kStretch) {
    const int64_t count = std::min(kStretch, blocks.length - start);
    for (int64_t column = 0; column < blocks.columns; column++) {
      const char* elements = data + column * columnStride;
      // The best so far comes first, and so wins a tie. Its index is checked, for the result could be shared with another thread.
      std::memcpy(gathered, elements + std::clamp<int64_t>(found[column], 0, start) * step, bytes);
      gather(gathered + bytes, elements + start * step, count);
      int32_t index;
      along({1 + count, 1, {gathered, bytes, 0}, {}}, reinterpret_cast<char*>(&index));
      if (index > 0) found[column] = static_cast<int32_t>(start + index - 1);
    }
  }
}

}  // namespace ndkit
