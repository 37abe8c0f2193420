// A stable radix sort of fixed-width keys. It works as core/kernel's radix.ts does.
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

inline uint32_t keyOf(Pair pair) { return static_cast<uint32_t>(pair >> 32); }
inline uint32_t indexOf(Pair pair) { return static_cast<uint32_t>(pair); }

// Counts the pairs that come before each. Unlike insertion, this has no branch to mispredict.
inline void sortByRank(Pair* pairs, Pair* spare, int64_t count) {
  for (int64_t i = 0; i < count; i++) {
    int64_t rank = 0;
    for (int64_t j = 0; j < count; j++) rank += pairs[j] < pairs[i];
    spare[rank] = pairs[i];
  }
  std::copy_n(spare, count, pairs);
}

inline int bitWidth(uint64_t value) { return 64 - __builtin_clzll(value); }

inline void sortPairs(Pair* pairs, Pair* spare, int64_t count) {
  if (count <= kLongestRanked) return sortByRank(pairs, spare, count);
  uint32_t least = keyOf(pairs[0]), most = least, descents = 0;
  for (int64_t i = 1; i < count; i++) {
    least = std::min(least, keyOf(pairs[i]));
    most = std::max(most, keyOf(pairs[i]));
    descents |= keyOf(pairs[i]) < keyOf(pairs[i - 1]);
  }
  if (descents == 0) return;
  // Only the bits in which keys differ take passes, and a short run takes small digits.
  const int bits = bitWidth(most - least), mostBits = std::min(bitWidth(count), kMostDigitBits);
  const int passes = (bits + mostBits - 1) / mostBits, digitBits = (bits + passes - 1) / passes;
  const uint32_t mask = (1u << digitBits) - 1;
  Pair *from = pairs, *to = spare;
  for (int shift = 0; shift < bits; shift += digitBits, std::swap(from, to)) {
    uint32_t places[1 << kMostDigitBits];
    std::fill_n(places, mask + 1, 0);
    const auto digitOf = [=](Pair pair) { return (keyOf(pair) - least) >> shift & mask; };
    for (int64_t i = 0; i < count; i++) places[digitOf(from[i])]++;
    for (uint32_t digit = 0, place = 0; digit <= mask; digit++) place += std::exchange(places[digit], place);
    for (int64_t i = 0; i < count; i++) to[places[digitOf(from[i])]++] = from[i];
  }
  if (from != pairs) std::copy_n(from, count, pairs);
}

template <class T>
inline void sortColumn(const T* data, int64_t length, uint32_t flip, Pair* pairs, Pair* spare) {
  const auto pairOf = [=](uint32_t index, int shift) { return Pair{static_cast<uint32_t>(orderedBits(data[index]) >> shift) ^ flip} << 32 | index; };
  for (int64_t i = 0; i < length; i++) pairs[i] = pairOf(static_cast<uint32_t>(i), 8 * sizeof(T) - 32);
  sortPairs(pairs, spare, length);
  // The low words of 64-bit keys matter only among equal high words.
  for (int64_t start = 0, next = 1; sizeof(T) == 8 && start < length; start = next++) {
    while (next < length && keyOf(pairs[next]) == keyOf(pairs[start])) next++;
    if (next - start == 1) continue;
    for (int64_t i = start; i < next; i++) pairs[i] = pairOf(indexOf(pairs[i]), 0);
    sortPairs(pairs + start, spare, next - start);
  }
}

template <class T>
void sortColumns(const Columns& columns, char* result, Pair* pairs) {
  const int64_t length = columns.length;
  for (int64_t start = 0; start < columns.count * length; start += length) {
    const T* data = reinterpret_cast<const T*>(columns.data) + start;
    sortColumn(data, length, columns.isDescending ? ~0u : 0, pairs, pairs + length);
    if (columns.givesIndices) {
      for (int64_t i = 0; i < length; i++) reinterpret_cast<uint32_t*>(result)[start + i] = indexOf(pairs[i]);
    } else {
      for (int64_t i = 0; i < length; i++) reinterpret_cast<T*>(result)[start + i] = data[indexOf(pairs[i])];
    }
  }
}

}  // namespace

bool sort(Type type, const Columns& columns, char* result) {
  using Loop = void (*)(const Columns&, char*, Pair*);
  const Loop loop = withEnumerator<Loop, kTypeCount>(type, [](auto constant) -> Loop {
    constexpr Type kType = decltype(constant)::value;
    if constexpr (bytesOf(kType) >= 4 && !std::is_void_v<Number<kType>>) return sortColumns<Number<kType>>;
    else return nullptr;
  });
  // The pairs are the add-on's own, so that nothing else can change an index between its making and its use.
  const std::unique_ptr<Pair[]> pairs(loop ? new (std::nothrow) Pair[2 * columns.length] : nullptr);
  if (pairs) loop(columns, result, pairs.get());
  return pairs != nullptr;
}

}  // namespace ndkit
