#pragma once

#include "plan.h"

namespace ndkit {

// Index entries or a mask, as core/engine explains them. Strides are in bytes.
struct Picks {
  const void* indices;  // Null for a mask.
  const uint8_t* mask;
  int64_t count, size, stride, step;
  bool isScatter, hasRow;
  bool mayRewrite;  // Whether the target's other elements may be read and written back, as no other thread can be using them.
  bool isLong;  // Whether the indices have 64 bits, and not 32.
};

// Returns false at an index that is out of bounds, or if a mask does not have `count` true entries.
// Another thread may be changing the entries, so each is checked as it is read.
bool pick(const Plan& plan, const Picks& picks);

int64_t countTrue(const uint8_t* mask, int64_t size);

constexpr uint64_t kOneInEachByte = 0x0101010101010101;

// The next eight entries of a mask, each as 0 or 1. A true byte has its top bit set, or carries into it.
inline uint64_t truthsOfWord(const uint8_t* mask) {
  constexpr uint64_t kLowBits = 0x7f * kOneInEachByte;
  uint64_t word;
  std::memcpy(&word, mask, sizeof word);
  return (((word & kLowBits) + kLowBits) | word) >> 7 & kOneInEachByte;
}

// As `countTrue`, for a mask too short to repay a call or vectors.
inline int64_t countInWords(const uint8_t* mask, int64_t size) {
  int64_t total = 0;
  // The product adds up the bytes in its top one.
  for (; size >= 8; size -= 8, mask += 8) total += truthsOfWord(mask) * kOneInEachByte >> 56;
  for (int i = 0; i < size; i++) total += mask[i] != 0;
  return total;
}

// One bit for each true entry among the next 64 of a mask, of which `left` exist. Visiting the set bits costs one wrong guess in 64.
inline uint64_t bitsOf(const uint8_t* entries, int64_t left) {
  uint64_t bits = 0;
#if NDKIT_X86
  if (left >= 64) {
    for (int part = 0; part < 4; part++) {
      const __m128i isZero = _mm_cmpeq_epi8(_mm_loadu_si128(reinterpret_cast<const __m128i*>(entries) + part), _mm_setzero_si128());
      bits |= static_cast<uint64_t>(_mm_movemask_epi8(isZero)) << (16 * part);
    }
    return ~bits;
  }
#endif
  for (int i = 0; i < std::min<int64_t>(left, 64); i++) bits |= uint64_t{entries[i] != 0} << i;
  return bits;
}

// Writes the positions of a mask's true entries, as many as there is `room` for, and returns how many.
int64_t listTrue(const uint8_t* mask, int64_t size, int32_t* positions, int64_t room);

// The axis that some indices pick along. Offsets wrap around, and are checked when they are used.
struct Places {
  int32_t size;
  uint32_t stride, base;
  bool isFirst;  // Whether the target holds nothing yet.
};

// Adds the offset of each index in the source, and `base`, to the target. Returns false if one is out of bounds.
bool addOffsets(Plan& plan, Places places);

}  // namespace ndkit
