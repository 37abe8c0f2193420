// Gather, scatter and masks.
#include "pick.h"

#include <utility>

#include "row-copier.h"

namespace ndkit {
namespace {

// A mask is turned into indices in pieces of this many entries, which stay in the first-level cache.
constexpr int64_t kMaskPiece = 2048;

// Asking for what is picked this many picks ahead hides most of the wait for memory.
constexpr int64_t kRowsAhead = 4;

// A row of this many pixels, each of up to this many channels, repays a call.
constexpr int64_t kShortestPixelRow = 8, kMostChannels = 4;

// Visits each index with its place on the side that the indices address, and its item on the side that goes step by step.
template <class Index, class Move>
inline bool forEachIndex(const Picks& picks, const void* indices, int64_t count, char* picked, char* listed, Move move) {
  const int64_t size = picks.size, stride = picks.stride, step = picks.step;
#pragma GCC unroll 4
  for (int64_t i = 0; i < count; i++, listed += step) {
    int64_t index = static_cast<const volatile Index*>(indices)[i];
    if (static_cast<uint64_t>(index) >= static_cast<uint64_t>(size)) {
      if (index >= 0 || index < -size) return false;
      index += size;
    }
    move(picked + index * stride, listed, i);
  }
  return true;
}

using IndexLoop = bool (*)(const Picks&, const RowCopier& row, const void* indices, int64_t count, char* picked, char* listed);

template <class Index, int Bytes, bool IsScatter>
bool pickElements(const Picks& picks, const RowCopier&, const void* indices, int64_t count, char* picked, char* listed) {
  return forEachIndex<Index>(picks, indices, count, picked, listed, [](char* place, char* item, int64_t) {
    IsScatter ? moveElement<Bytes>(place, item) : moveElement<Bytes>(item, place);
  });
}

template <class Index>
bool pickRows(const Picks& picks, const RowCopier& row, const void* indices, int64_t count, char* picked, char* listed) {
  const auto stride = static_cast<uint64_t>(picks.stride);
  return forEachIndex<Index>(picks, indices, count, picked, listed, [&](char* place, char* item, int64_t i) {
    for (int64_t byte = 0; i + kRowsAhead < count && byte < std::min<int64_t>(row.along.size * row.bytes, 512); byte += 64) {
      prefetch(picked, static_cast<const Index*>(indices)[i + kRowsAhead] * stride + byte);
    }
    picks.isScatter ? row(place, item, row.along.size) : row(item, place, row.along.size);
  });
}

template <class Index>
IndexLoop indexLoop(bool isScatter, Axis along, int bytes) {
  const auto ofWidth = [&](auto width) -> IndexLoop { return isScatter ? pickElements<Index, width(), true> : pickElements<Index, width(), false>; };
  if (along.size == 1) return withWidth(bytes, ofWidth);
  // Three channels make no word, but a call for each pixel would cost several times its copy.
  const int64_t run = along.to == bytes && along.from == bytes ? along.size * bytes : 0;
  return run == 3 ? ofWidth(std::integral_constant<int, 3>()) : run == 12 ? ofWidth(std::integral_constant<int, 12>()) : pickRows<Index>;
}

// Lists a mask's true entries without a branch, which a random mask would mispredict half the time.
bool pickThroughIndices(const Picks& picks, IndexLoop loop, const RowCopier& row, char* picked, char* listed) {
  int32_t indices[kMaskPiece];
  int64_t done = 0;
  for (int64_t start = 0; start < picks.size; start += kMaskPiece) {
    int64_t found = 0;
    for (int32_t i = 0, length = static_cast<int32_t>(std::min(kMaskPiece, picks.size - start)); i < length; i++) {
      indices[found] = i;
      found += picks.mask[start + i] != 0;
    }
    if (done + found > picks.count) return false;
    loop(picks, row, indices, found, picked + start * picks.stride, listed + done * picks.step);
    done += found;
  }
  return done == picks.count;
}

enum class MaskUse { compress, expand, fill };

using MaskLoop = bool (*)(const Picks&, char* picked, char* listed);

// Fills contiguous elements with no branch, by writing back those that stay.
template <class Word>
void blend(char* picked, const uint8_t* mask, int64_t size, const char* filler) {
  Word value;
  std::memcpy(&value, filler, sizeof value);
  auto* elements = reinterpret_cast<Word*>(picked);
  NDKIT_INDEPENDENT
  for (int64_t i = 0; i < size; i++) elements[i] ^= (elements[i] ^ value) & (Word{0} - (Word{mask[i]} != 0));
}

// Visiting one true entry takes about as long as blending this many bytes.
constexpr int64_t kBlendedPerVisit = 32;

bool tryBlend(const Plan& plan, const Picks& picks, int bytes) {
  const bool fills = picks.isScatter && picks.step == 0 && picks.stride == bytes && bytes <= 8 && reinterpret_cast<uintptr_t>(plan.target) % bytes == 0;
  if (!fills || !picks.mayRewrite || plan.vectors == Vectors::avx512 || picks.count < picks.size * bytes / kBlendedPerVisit) return false;
  const auto loop = withWordOf(bytes, [&](auto word) { return vectorised<blend<decltype(word)>>(plan.vectors); });
  forEachBlock(plan, picks.hasRow ? 1 : 0, [&](char* to, const char* from) { loop(to, picks.mask, picks.size, from); });
  return true;
}

#if NDKIT_X86
// For contiguous elements. Widening each bit of the mask to its element's bytes lets one loop serve every width.
template <int Bytes, MaskUse Use>
NDKIT_AVX512 bool pickWithVectors(const Picks& picks, char* picked, char* listed) {
  constexpr int kPerVector = 64 / Bytes;
  constexpr uint64_t kElementBits = (1ull << Bytes) - 1, kFirstBits = ~0ull / kElementBits;
  alignas(64) char repeated[64] = {};
  for (int i = 0; Use == MaskUse::fill && i < kPerVector; i++) moveElement<Bytes>(repeated + i * Bytes, listed);
  const __m512i filler = _mm512_load_si512(repeated);

  int64_t left = picks.count;
  for (int64_t start = 0, size = picks.size; start < size; start += 64) {
    const uint64_t inside = _bzhi_u64(~0ull, static_cast<unsigned>(std::min<int64_t>(size - start, 64)));
    const __m512i entries = _mm512_maskz_loadu_epi8(inside, picks.mask + start);
    const uint64_t bits = _mm512_test_epi8_mask(entries, entries);
    if ((left -= _mm_popcnt_u64(bits)) < 0) return false;
    for (int part = 0; part < Bytes; part++) {
      char* place = picked + start * Bytes + part * 64;
      const uint64_t chosen = _pdep_u64(bits >> (part * kPerVector), kFirstBits) * kElementBits;
      const auto length = static_cast<unsigned>(_mm_popcnt_u64(chosen));
      const uint64_t packed = _bzhi_u64(~0ull, length);
      if (Use == MaskUse::fill) _mm512_mask_storeu_epi8(place, chosen, filler);
      if (Use == MaskUse::expand) _mm512_mask_storeu_epi8(place, chosen, _mm512_maskz_expand_epi8(chosen, _mm512_maskz_loadu_epi8(packed, listed)));
      if (Use == MaskUse::compress) {
        // Whole vectors are faster than masked ones. Later stores overwrite the excess.
        const bool hasRoom = left >= kPerVector && start + 64 <= size;
        const __m512i kept = _mm512_maskz_compress_epi8(chosen, hasRoom ? _mm512_loadu_si512(place) : _mm512_maskz_loadu_epi8(chosen, place));
        hasRoom ? _mm512_storeu_si512(listed, kept) : _mm512_mask_storeu_epi8(listed, packed, kept);
      }
      if (Use != MaskUse::fill) listed += length;
    }
  }
  return left == 0;
}

// For any strides.
template <int Bytes, bool IsScatter>
NDKIT_AVX2 bool pickByBits(const Picks& picks, char* picked, char* listed) {
  const int64_t size = picks.size, stride = picks.stride, step = picks.step;
  int64_t left = picks.count;
  for (int64_t start = 0; start < size; start += 64) {
    uint64_t bits = bitsOf(picks.mask + start, size - start);
    if ((left -= _mm_popcnt_u64(bits)) < 0) return false;
    for (; bits != 0; bits &= bits - 1, listed += step) {
      char* place = picked + (start + __builtin_ctzll(bits)) * stride;
      prefetch(place, kBytesAhead);
      IsScatter ? moveElement<Bytes>(place, listed) : moveElement<Bytes>(listed, place);
    }
  }
  return left == 0;
}
#endif

// The vector loop for a mask over single elements, or null.
MaskLoop maskLoop([[maybe_unused]] const Picks& picks, [[maybe_unused]] int bytes, [[maybe_unused]] Vectors vectors) {
#if NDKIT_X86
  const bool fills = picks.isScatter && picks.step == 0;
  if (vectors == Vectors::avx512 && picks.stride == bytes && (fills || picks.step == bytes)) {
    return withWidth(bytes, [&](auto width) -> MaskLoop {
      constexpr int kBytes = decltype(width)::value;
      if (!picks.isScatter) return pickWithVectors<kBytes, MaskUse::compress>;
      return fills ? pickWithVectors<kBytes, MaskUse::fill> : pickWithVectors<kBytes, MaskUse::expand>;
    });
  }
  if (vectors != Vectors::portable) {
    return withWidth(bytes, [&](auto width) -> MaskLoop {
      constexpr int kBytes = decltype(width)::value;
      return picks.isScatter ? pickByBits<kBytes, true> : pickByBits<kBytes, false>;
    });
  }
#endif
  return nullptr;
}

}  // namespace

bool pick(const Plan& plan, const Picks& picks) {
  int bytes = bytesOf(plan.targetType);
  Axis along = picks.hasRow ? plan.axes[0] : kUnitAxis;
  if (const int fused = fusedWidth(along, bytes)) std::tie(bytes, along) = std::pair(fused, kUnitAxis);
  // A picked image is copied a row of pixels at a time, and not a pixel of each pick in turn.
  const Axis next = plan.axes[1];
  const bool hasPixelRows = picks.hasRow && plan.axes[0].size <= kMostChannels && next.size >= kShortestPixelRow && std::abs(picks.isScatter ? next.to : next.from) < std::abs(picks.stride);
  const Axis pixel = hasPixelRows ? std::exchange(along, next) : kUnitAxis;
  // A fused pixel may be less aligned than a word of its size.
  if (picks.mask && bytes == bytesOf(plan.targetType) && along.size == 1 && tryBlend(plan, picks, bytes)) return true;
  const RowCopier row(bytes, along, pixel, plan.vectors);
  const IndexLoop byIndex = (picks.isLong ? indexLoop<int64_t> : indexLoop<int32_t>)(picks.isScatter, along, bytes);
  const MaskLoop byVector = picks.mask && along.size == 1 ? maskLoop(picks, bytes, plan.vectors) : nullptr;

  bool isValid = true;
  forEachBlock(plan, picks.hasRow + hasPixelRows, [&](char* to, const char* from) {
    // The loops write only to the side that is the target.
    char* picked = picks.isScatter ? to : const_cast<char*>(from);
    char* listed = picks.isScatter ? const_cast<char*>(from) : to;
    if (!isValid) return;
    if (byVector) isValid = byVector(picks, picked, listed);
    else if (picks.mask) isValid = pickThroughIndices(picks, byIndex, row, picked, listed);
    else isValid = byIndex(picks, row, picks.indices, picks.count, picked, listed);
  });
  return isValid;
}

int64_t countTrue(const uint8_t* mask, int64_t size) {
  int64_t total = 0, i = 0;
  // Byte-wide sums vectorise well, and hold this many entries without overflow.
  for (constexpr int kPiece = 240; i + kPiece <= size; i += kPiece) {
    uint8_t sum = 0;
    for (int j = 0; j < kPiece; j++) sum += mask[i + j] != 0;
    total += sum;
  }
  return total + countInWords(mask + i, size - i);
}

}  // namespace ndkit
