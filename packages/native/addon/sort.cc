// A stable radix sort of fixed-width keys. It works as core/kernel's radix.ts does.
#include <functional>
#include <memory>
#include <new>

#include "keys.h"
#include "routines.h"

namespace ndkit {
namespace {

constexpr int64_t kLongestRanked = 32;
constexpr int kMostDigitBits = 11;

// A 32-bit key above an index, so that comparing two pairs keeps equal keys in order.
using Pair = uint64_t;

// An item to sort is a pair, or the ordered bits of an element alone. The key of a 64-bit one is its high word.
inline uint32_t keyOf(uint32_t item) { return item; }
inline uint32_t keyOf(uint64_t item) { return static_cast<uint32_t>(item >> 32); }
inline uint32_t indexOf(Pair pair) { return static_cast<uint32_t>(pair); }

// Counts the items that come before each. Unlike insertion, this has no branch to mispredict.
template <class Item>
inline void sortByRank(Item* items, Item* spare, int64_t count) {
  std::fill_n(spare, count, 0);
  for (int64_t i = 0; i < count; i++) {
    int64_t rank = 0;
    for (int64_t j = 0; j < count; j++) rank += items[j] < items[i];
    spare[rank] = items[i];
  }
  // Equal items share a rank, and leave gaps after it.
  Item latest = 0;
  for (int64_t i = 0; i < count; i++) items[i] = latest = std::max(latest, spare[i]);
}

inline int bitWidth(uint64_t value) { return 64 - __builtin_clzll(value); }

// Calls `visit(first, size)` for a few steps of a loop at a time, with a constant size. On some machines a load waits for the address
// of every store before it, which makes these loops three times as slow. So a batch does all its loads first.
template <class Visit>
inline void inBatches(int64_t count, Visit visit) {
  constexpr int kBatch = 4;
  int64_t i = 0;
  for (; i + kBatch <= count; i += kBatch) visit(i, std::integral_constant<int, kBatch>());
  for (; i < count; i++) visit(i, std::integral_constant<int, 1>());
}

// Adds one to the tally of each item's bin.
template <class Item, class BinOf>
inline void tally(const Item* items, int64_t count, uint32_t* tallies, BinOf binOf) {
  inBatches(count, [=](int64_t first, auto size) {
    uint32_t bins[size()];
    for (int i = 0; i < size; i++) bins[i] = binOf(items[first + i]);
    for (const uint32_t bin : bins) tallies[bin]++;
  });
}

// Moves each item to the next free place of its bin.
template <class Item, class BinOf>
inline void distribute(const Item* from, int64_t count, Item* to, uint32_t* places, BinOf binOf) {
  inBatches(count, [=](int64_t first, auto size) {
    Item items[size()], *targets[size()];
    for (int i = 0; i < size; i++) items[i] = from[first + i];
    for (int i = 0; i < size; i++) targets[i] = to + places[binOf(items[i])]++;
    for (int i = 0; i < size; i++) {
      *targets[i] = items[i];
      // The processor's own prefetcher cannot follow a run for each bin.
      prefetch(reinterpret_cast<const char*>(targets[i]), 64);
    }
  });
}

template <class Item>
inline void sortByKey(Item* items, Item* spare, int64_t count) {
  if (count <= kLongestRanked) return sortByRank(items, spare, count);
  uint32_t least = keyOf(items[0]), most = least, descents = 0;
  for (int64_t i = 1; i < count; i++) {
    least = std::min(least, keyOf(items[i]));
    most = std::max(most, keyOf(items[i]));
    descents += keyOf(items[i]) < keyOf(items[i - 1]);
  }
  if (descents == 0) return;
  if constexpr (sizeof(Item) == 4) {
    // Bare keys from a narrow range need only be counted.
    if (most - least < count / 2) {
      std::fill_n(spare, most - least + 1, 0);
      tally(items, count, spare, [=](Item item) { return item - least; });
      for (uint32_t step = 0; step <= most - least; step++) items = std::fill_n(items, spare[step], least + step);
      return;
    }
  }
  // Only the bits in which keys differ take passes, and a short run takes small digits.
  const int bits = bitWidth(most - least), mostBits = std::min(bitWidth(count), kMostDigitBits);
  const int passes = (bits + mostBits - 1) / mostBits, digitBits = (bits + passes - 1) / passes;
  const uint32_t mask = (1u << digitBits) - 1;
  Item *from = items, *to = spare;
  for (int shift = 0; shift < bits; shift += digitBits, std::swap(from, to)) {
    uint32_t places[1 << kMostDigitBits];
    std::fill_n(places, mask + 1, 0);
    const auto digitOf = [=](Item item) { return (keyOf(item) - least) >> shift & mask; };
    tally(from, count, places, digitOf);
    for (uint32_t digit = 0, place = 0; digit <= mask; digit++) place += std::exchange(places[digit], place);
    distribute(from, count, to, places, digitOf);
  }
  if (from != items) std::copy_n(from, count, items);
}

// The low words of 64-bit elements matter only among equal high words. `sortRun` is given each run of those.
template <class SortRun>
inline void forEachTie(uint64_t* items, int64_t count, SortRun sortRun) {
  for (int64_t start = 0, next = 1; start < count; start = next++) {
    while (next < count && keyOf(items[next]) == keyOf(items[start])) next++;
    if (next - start > 1) sortRun(items + start, next - start);
  }
}

template <class T>
inline void sortPairs(const T* data, int64_t length, uint32_t flip, Pair* pairs, Pair* spare) {
  const auto pairOf = [=](uint32_t index, int shift) { return Pair{static_cast<uint32_t>(orderedBits(data[index]) >> shift) ^ flip} << 32 | index; };
  for (int64_t i = 0; i < length; i++) pairs[i] = pairOf(static_cast<uint32_t>(i), 8 * sizeof(T) - 32);
  sortByKey(pairs, spare, length);
  if constexpr (sizeof(T) == 8) {
    forEachTie(pairs, length, [=](Pair* run, int64_t count) {
      for (int64_t i = 0; i < count; i++) run[i] = pairOf(indexOf(run[i]), 0);
      sortByKey(run, spare, count);
    });
  }
}

// Sorts elements that their ordered bits tell apart. They need no index, and no gather at the end.
template <class T, class Bits>
inline void sortBare(const T* data, int64_t length, Bits flip, T* result, Bits* items, Bits* spare) {
  for (int64_t i = 0; i < length; i++) items[i] = orderedBits(data[i]) ^ flip;
  sortByKey(items, spare, length);
  if constexpr (sizeof(T) == 8) {
    forEachTie(items, length, [=](Bits* run, int64_t count) {
      const auto swapWords = [=] { std::transform(run, run + count, run, [](Bits item) { return item << 32 | item >> 32; }); };
      swapWords();
      sortByKey(run, spare, count);
      swapWords();
    });
  }
  for (int64_t i = 0; i < length; i++) result[i] = fromOrderedBits<T>(items[i] ^ flip);
}

// Whether each element and the next pass a test. A stretch of them has no branch, and so becomes vectors.
template <class T, class Test>
inline bool allNeighbours(const T* data, int64_t length, Test test) {
  constexpr int64_t kStretch = 64;
  if (!test(data[0], data[length - 1])) return false;
  for (int64_t start = 1; start < length; start += kStretch) {
    int failures = 0;
    for (int64_t i = start, end = std::min(start + kStretch, length); i < end; i++) failures += !test(data[i - 1], data[i]);
    if (failures > 0) return false;
  }
  return true;
}

// 1 if a column is in order already, -1 if turning it round puts it in order, and otherwise 0. Ties are never turned round.
template <class T>
inline int trendOf(const T* data, int64_t length, bool isDescending) {
  const auto follows = [=](auto rising, auto falling) { return isDescending ? allNeighbours(data, length, falling) : allNeighbours(data, length, rising); };
  return follows(std::less_equal<T>(), std::greater_equal<T>()) ? 1 : follows(std::greater<T>(), std::less<T>()) ? -1 : 0;
}

template <class T>
void sortColumns(const Columns& columns, char* result, void* memory) {
  using Bits = decltype(orderedBits(T{}));
  const int64_t length = columns.length;
  for (int64_t start = 0; start < columns.count * length; start += length) {
    const T* data = reinterpret_cast<const T*>(columns.data) + start;
    // The result is one or the other.
    uint32_t* indices = reinterpret_cast<uint32_t*>(result) + start;
    T* elements = columns.givesIndices ? nullptr : reinterpret_cast<T*>(result) + start;
    const auto writeInOrder = [=](auto indexAt) {
      if (elements) for (int64_t i = 0; i < length; i++) elements[i] = data[indexAt(i)];
      else for (int64_t i = 0; i < length; i++) indices[i] = static_cast<uint32_t>(indexAt(i));
    };
    const int trend = trendOf(data, length, columns.isDescending);
    if (trend > 0) writeInOrder([](int64_t i) { return i; });
    else if (trend < 0) writeInOrder([=](int64_t i) { return length - 1 - i; });
    else if (elements && length > kLongestRanked && !hasUnlikeTies(data, length)) {
      Bits* items = static_cast<Bits*>(memory);
      sortBare(data, length, columns.isDescending ? ~Bits{0} : 0, elements, items, items + length);
    } else {
      Pair* pairs = static_cast<Pair*>(memory);
      sortPairs(data, length, columns.isDescending ? ~0u : 0, pairs, pairs + length);
      writeInOrder([=](int64_t i) { return indexOf(pairs[i]); });
    }
  }
}

}  // namespace

bool sort(Type type, const Columns& columns, char* result) {
  using Loop = void (*)(const Columns&, char*, void*);
  const Loop loop = withEnumerator<Loop, kTypeCount>(type, [](auto constant) -> Loop {
    constexpr Type kType = decltype(constant)::value;
    if constexpr (bytesOf(kType) >= 4 && !std::is_void_v<Number<kType>>) return sortColumns<Number<kType>>;
    else return nullptr;
  });
  // The items are the add-on's own, so that nothing else can change a key or an index between its making and its use.
  const std::unique_ptr<char[]> memory(loop ? new (std::nothrow) char[2 * columns.length * sizeof(Pair)] : nullptr);
  if (memory) loop(columns, result, memory.get());
  return memory != nullptr;
}

}  // namespace ndkit
