// Sorts many short columns at once, one in each lane of a vector, by Batcher's network of merges and exchanges.
#include <memory>
#include <new>

#include "keys.h"
#include "routines.h"

namespace ndkit {
namespace {

// One row of the columns that are sorted together.
struct alignas(64) Lanes {
  char bytes[64];
};

template <class T>
inline void exchange(Lanes& first, Lanes& second) {
  T *low = reinterpret_cast<T*>(first.bytes), *high = reinterpret_cast<T*>(second.bytes);
  NDKIT_INDEPENDENT
#pragma GCC unroll 1
  for (size_t lane = 0; lane < sizeof(Lanes) / sizeof(T); lane++) {
    const T a = low[lane], b = high[lane];
    low[lane] = b < a ? b : a;
    high[lane] = a < b ? b : a;
  }
}

template <class T>
inline void sortRows(Lanes* rows, int64_t length) {
  int64_t top = 1;
  while (2 * top < length) top *= 2;
  for (int64_t bit = top; bit > 0; bit /= 2) {
    // A pass takes the rows in whose index `bit` is as in `wanted`.
    for (int64_t span = 2 * top, wanted = 0, gap = bit; span > bit; span /= 2, wanted = bit, gap = span - bit) {
      for (int64_t i = wanted; i + gap < length; i++, i += (i ^ wanted) & bit) exchange<T>(rows[i], rows[i + gap]);
    }
  }
}

template <class T>
void sortStrips(char* data, int64_t length, int64_t count, Lanes* rows, bool* isSorted) {
  // A network is not stable.
  *isSorted = !hasUnlikeTies(reinterpret_cast<const T*>(data), length * count);
  const int64_t rowBytes = count * sizeof(T);
  for (int64_t left = 0; *isSorted && left < rowBytes; left += sizeof(Lanes)) {
    const auto sortStrip = [&](auto bytes) {
      for (int64_t i = 0; i < length; i++) std::memcpy(rows + i, data + i * rowBytes + left, bytes);
      sortRows<T>(rows, length);
      for (int64_t i = 0; i < length; i++) std::memcpy(data + i * rowBytes + left, rows + i, bytes);
    };
    // A copy of a constant size is one instruction.
    if (rowBytes - left >= int64_t{sizeof(Lanes)}) sortStrip(std::integral_constant<size_t, sizeof(Lanes)>());
    else sortStrip(rowBytes - left);
  }
}

}  // namespace

bool sortSideBySide(Type type, char* data, int64_t length, int64_t count, Vectors vectors) {
  using Loop = void (*)(char*, int64_t, int64_t, Lanes*, bool*);
  const Loop loop = withEnumerator<Loop, kTypeCount>(type, [&](auto constant) -> Loop {
    using T = Number<decltype(constant)::value>;
    if constexpr (std::is_void_v<T>) return nullptr;
    else return vectorised<sortStrips<T>>(vectors);
  });
  const std::unique_ptr<Lanes[]> rows(loop ? new (std::nothrow) Lanes[length]() : nullptr);
  bool isSorted = false;
  if (rows) loop(data, length, count, rows.get(), &isSorted);
  return isSorted;
}

}  // namespace ndkit
