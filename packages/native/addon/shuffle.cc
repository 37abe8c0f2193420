// One kernel for every small pattern: reversing, taking every nth element, reordering or filling channels.
#include "row-copier.h"

namespace ndkit {

#if NDKIT_X86
namespace {

// Fewer elements in a vector than this are faster one by one.
constexpr int64_t kLeastElements = 4;

uint64_t lowBits(int64_t count) { return count >= 64 ? ~0ull : count <= 0 ? 0 : (1ull << count) - 1; }

// Masks keep the loads and stores to the view's own bytes.
template <bool TwoVectors>
NDKIT_AVX512 void shuffle512(const RowCopier& copier, char* to, const char* from, int64_t steps) {
  const int64_t perVector = copier.stepsPerVector, toStep = copier.along.to, fromStep = copier.along.from;
  if (steps < perVector) return copier.scalarLoop(copier, to, from, steps);
  const __m512i table = _mm512_load_si512(copier.table);
  const uint64_t low = lowBits(copier.windowBytes), high = lowBits(copier.windowBytes - 64), store = copier.storeMask;
  const int64_t fromAhead = fromStep < 0 ? -kBytesAhead : fromStep > 0 ? kBytesAhead : 0;
  from += copier.windowStart;
  // A dense target that starts inside a cache line would have every store straddle two, so a long row's first stride is short.
  const int64_t toBoundary = store == ~0ull && steps > 4 * perVector ? bytesToNextLine(to) / toStep : 0;
  int64_t advance = toBoundary > 0 ? toBoundary : perVector;
  // The last vector steps back to end with the row. Both write some elements a second time.
  for (int64_t step = 0, last = steps - perVector;; step = std::min(step + advance, last), advance = perVector) {
    const char* window = from + step * fromStep;
    prefetch(window, fromAhead);
    if (TwoVectors) prefetch(window, fromAhead + 64);
    prefetch(to + step * toStep, kBytesAhead);
    const __m512i first = _mm512_maskz_loadu_epi8(low, window);
    const __m512i second = TwoVectors ? _mm512_maskz_loadu_epi8(high, window + 64) : first;
    _mm512_mask_storeu_epi8(to + step * toStep, store, _mm512_permutex2var_epi8(first, table, second));
    if (step == last) return;
  }
}

// Without masks, whole vectors are loaded and stored. So the target must be dense, and the row's ends go one by one.
template <int Loads>
NDKIT_AVX2 void shuffle128(const RowCopier& copier, char* to, const char* from, int64_t steps) {
  const int64_t perVector = copier.stepsPerVector, toStep = copier.along.to, fromStep = copier.along.from;
  const int64_t head = copier.head, tail = copier.tail, windowStart = copier.windowStart;
  if (steps < head + perVector + tail) return copier.scalarLoop(copier, to, from, steps);

  __m128i tables[Loads];
  for (int load = 0; load < Loads; load++) {
    // An index outside this load gets its top bit set, which selects zero.
    const __m128i index = _mm_sub_epi8(_mm_load_si128(reinterpret_cast<const __m128i*>(copier.table)), _mm_set1_epi8(16 * load));
    tables[load] = _mm_adds_epu8(index, _mm_set1_epi8(0x70));
  }
  copier.scalarLoop(copier, to, from, head);
  int64_t step = head;
  const int64_t distance = std::abs(fromStep), fromAhead = fromStep < 0 ? -kBytesAhead : kBytesAhead;
  for (; step + perVector + tail <= steps; step += perVector) {
    const auto* window = reinterpret_cast<const __m128i*>(from + windowStart + step * fromStep);
    if ((steps - step) * distance > kBytesAhead) prefetch(reinterpret_cast<const char*>(window), fromAhead);
    __m128i result = _mm_setzero_si128();
    for (int load = 0; load < Loads; load++) result = _mm_or_si128(result, _mm_shuffle_epi8(_mm_loadu_si128(window + load), tables[load]));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to + step * toStep), result);
  }
  copier.scalarLoop(copier, to + step * toStep, from + step * fromStep, steps - step);
}

// How many steps fit in `room` bytes, if each spans `span` and they lie `stride` apart.
int64_t stepsWithin(int64_t room, int64_t span, int64_t stride) {
  return span > room ? 0 : stride == 0 ? room : (room - span) / std::abs(stride) + 1;
}

}  // namespace

void tryShuffle(RowCopier& copier, Vectors vectors) {
  const auto [along, group, bytes] = std::tuple(copier.along, copier.group, copier.bytes);
  const bool hasMasks = vectors == Vectors::avx512;
  const int64_t targetSpan = (group.size - 1) * group.to + bytes, sourceSpan = (group.size - 1) * std::abs(group.from) + bytes;
  const bool isDense = along.to == targetSpan && targetSpan == group.size * bytes;
  if (vectors == Vectors::portable || along.to < targetSpan || group.to < 0) return;
  if (!hasMasks && (!isDense || along.from == 0)) return;

  const int64_t steps = std::min({along.size, stepsWithin(hasMasks ? 64 : 16, targetSpan, along.to), stepsWithin(hasMasks ? 128 : 64, sourceSpan, along.from)});
  if (steps * group.size < kLeastElements) return;

  copier.stepsPerVector = steps;
  copier.windowStart = std::min<int64_t>(0, (steps - 1) * along.from) + std::min<int64_t>(0, (group.size - 1) * group.from);
  copier.windowBytes = (steps - 1) * std::abs(along.from) + sourceSpan;
  std::memset(copier.table, 0, sizeof copier.table);
  for (int64_t step = 0; step < steps; step++) {
    for (int64_t member = 0; member < group.size; member++) {
      const int64_t to = step * along.to + member * group.to, from = step * along.from + member * group.from - copier.windowStart;
      for (int byte = 0; byte < bytes; byte++) copier.table[to + byte] = static_cast<uint8_t>(from + byte);
      copier.storeMask |= lowBits(bytes) << to;
    }
  }
  if (hasMasks) {
    copier.loop = copier.windowBytes > 64 ? shuffle512<true> : shuffle512<false>;
    return;
  }
  // On some processors, dividing for each row would take as long as copying a short one.
  const int64_t loads = (copier.windowBytes + 15) / 16, spareLoaded = 16 * loads - copier.windowBytes, spareStored = 16 - steps * along.to;
  const int64_t loadMargin = (spareLoaded + std::abs(along.from) - 1) / std::abs(along.from);
  copier.head = along.from < 0 ? loadMargin : 0;
  copier.tail = std::max(along.from > 0 ? loadMargin : 0, (spareStored + along.to - 1) / along.to);
  constexpr RowCopier::Loop byLoads[] = {shuffle128<1>, shuffle128<2>, shuffle128<3>, shuffle128<4>};
  copier.loop = byLoads[loads - 1];
}
#else
void tryShuffle(RowCopier&, Vectors) {}
#endif

}  // namespace ndkit
