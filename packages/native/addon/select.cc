// Finds the few elements of each column that come first, without sorting the rest.
#include <memory>
#include <new>

#include "keys.h"
#include "routines.h"

namespace ndkit {
namespace {

// Vectors test this many elements at once, and pass over them unless one may be kept.
constexpr int64_t kStretch = 32;

// A key and an index, so that equal keys stay in order.
template <class T>
using Candidate = std::pair<decltype(orderedBits(T{})), uint32_t>;

// Candidates pile up to this many before all but the best are dropped. So the time is linear, even if each element beats the last.
constexpr int64_t roomFor(int64_t kept) { return 2 * kept + kStretch; }

// How many elements at the start are all worse than each of the last `kept`. In a sorted column, that is nearly all of them.
template <class T, bool IsDescending>
int64_t countOutdone(const T* data, int64_t length, int64_t kept) {
  const auto isWorse = [](T a, T b) { return IsDescending ? orderedBits(a) < orderedBits(b) : orderedBits(a) > orderedBits(b); };
  const T bar = *std::min_element(data + length - kept, data + length, isWorse);
  int64_t count = 0;
  while (count + kStretch <= length - kept && !anyIn<kStretch>(data + count, [=](T value) { return !(IsDescending ? value < bar : value > bar); })) count += kStretch;
  return count;
}

template <class T, bool IsDescending>
void selectColumn(const T* data, int64_t length, int64_t kept, Candidate<T>* candidates) {
  const auto candidateAt = [=](int64_t i) { return Candidate<T>(IsDescending ? ~orderedBits(data[i]) : orderedBits(data[i]), static_cast<uint32_t>(i)); };
  int64_t count = 0, next = length >= kept + kStretch ? countOutdone<T, IsDescending>(data, length, kept) : 0;
  for (; next < length && count < 2 * kept; next++) candidates[count++] = candidateAt(next);
  while (next < length) {
    std::nth_element(candidates, candidates + kept - 1, candidates + count);
    count = kept;
    const Candidate<T> worst = candidates[kept - 1];
    const auto mayBeat = [last = data[worst.second]](T value) { return !(IsDescending ? value <= last : value >= last); };
    for (; next < length && count < 2 * kept; next += kStretch) {
      prefetchAfter(data + next, kStretch);
      if (next + kStretch <= length && !anyIn<kStretch>(data + next, mayBeat)) continue;
      for (int64_t i = next; i < std::min(next + kStretch, length); i++) {
        if (mayBeat(data[i])) count += (candidates[count] = candidateAt(i)).first < worst.first;
      }
    }
  }
  std::nth_element(candidates, candidates + kept - 1, candidates + count);
  std::sort(candidates, candidates + kept - 1);
}

template <class T, bool IsDescending>
bool selectColumns(const Columns& columns, int64_t kept, int32_t* result) {
  const std::unique_ptr<Candidate<T>[]> candidates(new (std::nothrow) Candidate<T>[roomFor(kept)]);
  if (!candidates) return false;
  for (int64_t column = 0; column < columns.count; column++) {
    selectColumn<T, IsDescending>(reinterpret_cast<const T*>(columns.data) + column * columns.length, columns.length, kept, candidates.get());
    for (int64_t i = 0; i < kept; i++) *result++ = static_cast<int32_t>(candidates[i].second);
  }
  return true;
}

}  // namespace

bool select(Type type, const Columns& columns, int64_t kept, int32_t* result) {
  using Loop = bool (*)(const Columns&, int64_t, int32_t*);
  const Loop loop = withEnumerator<Loop, kTypeCount>(type, [&](auto constant) -> Loop {
    using T = Number<decltype(constant)::value>;
    if constexpr (std::is_void_v<T>) return nullptr;
    else return columns.isDescending ? selectColumns<T, true> : selectColumns<T, false>;
  });
  return loop && loop(columns, kept, result);
}

}  // namespace ndkit
