// Transposes square blocks in registers. Interleaving the two halves of N vectors, log2(N) times over, transposes them.
#include "plan.h"

namespace ndkit {
namespace {

template <int Bytes>
void transposeOneByOne(char* to, int64_t rowStride, const char* from, int64_t columnStride, int64_t columns, int64_t rows) {
  for (int64_t row = 0; row < rows; row++) {
    for (int64_t column = 0; column < columns; column++) {
      moveElement<Bytes>(to + row * rowStride + column * Bytes, from + column * columnStride + row * Bytes);
    }
  }
}

#if NDKIT_X86
template <int Bytes>
void transposeBlock128(char* to, int64_t rowStride, const char* from, int64_t columnStride) {
  constexpr int kSide = 16 / Bytes;
  __m128i vectors[kSide], mixed[kSide];
  for (int i = 0; i < kSide; i++) vectors[i] = _mm_loadu_si128(reinterpret_cast<const __m128i*>(from + i * columnStride));
#pragma GCC unroll 4
  for (int round = 1; round < kSide; round *= 2) {
#pragma GCC unroll 8
    for (int i = 0; i < kSide / 2; i++) {
      const __m128i a = vectors[i], b = vectors[i + kSide / 2];
      mixed[2 * i] = Bytes == 1 ? _mm_unpacklo_epi8(a, b) : Bytes == 2 ? _mm_unpacklo_epi16(a, b) : Bytes == 4 ? _mm_unpacklo_epi32(a, b) : _mm_unpacklo_epi64(a, b);
      mixed[2 * i + 1] = Bytes == 1 ? _mm_unpackhi_epi8(a, b) : Bytes == 2 ? _mm_unpackhi_epi16(a, b) : Bytes == 4 ? _mm_unpackhi_epi32(a, b) : _mm_unpackhi_epi64(a, b);
    }
#pragma GCC unroll 16
    for (int i = 0; i < kSide; i++) vectors[i] = mixed[i];
  }
  for (int i = 0; i < kSide; i++) _mm_storeu_si128(reinterpret_cast<__m128i*>(to + i * rowStride), vectors[i]);
}

// The 32-bit lanes that interleave the low (0) or high (1) halves of two vectors.
template <int Bytes, int Half>
struct InterleaveTable {
  alignas(64) int32_t lanes[16] = {};
  constexpr InterleaveTable() {
    constexpr int kLanes = Bytes / 4;
    for (int lane = 0; lane < 16; lane++) lanes[lane] = lane / kLanes % 2 * 16 + Half * 8 + lane / kLanes / 2 * kLanes + lane % kLanes;
  }
};

template <int Bytes>
NDKIT_AVX512 void transposeBlock512(char* to, int64_t rowStride, const char* from, int64_t columnStride) {
  constexpr int kSide = 64 / Bytes;
  static constexpr InterleaveTable<Bytes, 0> lowTable;
  static constexpr InterleaveTable<Bytes, 1> highTable;
  const __m512i low = _mm512_load_si512(lowTable.lanes), high = _mm512_load_si512(highTable.lanes);
  __m512i vectors[kSide], mixed[kSide];
  for (int i = 0; i < kSide; i++) vectors[i] = _mm512_loadu_si512(from + i * columnStride);
#pragma GCC unroll 4
  for (int round = 1; round < kSide; round *= 2) {
#pragma GCC unroll 8
    for (int i = 0; i < kSide / 2; i++) {
      mixed[2 * i] = _mm512_permutex2var_epi32(vectors[i], low, vectors[i + kSide / 2]);
      mixed[2 * i + 1] = _mm512_permutex2var_epi32(vectors[i], high, vectors[i + kSide / 2]);
    }
#pragma GCC unroll 16
    for (int i = 0; i < kSide; i++) vectors[i] = mixed[i];
  }
  for (int i = 0; i < kSide; i++) _mm512_storeu_si512(to + i * rowStride, vectors[i]);
}

// The blocks at the far edges step back to end with the tile. A tile narrower than a block goes to `Narrow`.
template <int Bytes, int Side, void (*Block)(char*, int64_t, const char*, int64_t), TransposeLoop Narrow>
void transposeInBlocks(char* to, int64_t rowStride, const char* from, int64_t columnStride, int64_t columns, int64_t rows) {
  if (columns < Side || rows < Side) return Narrow(to, rowStride, from, columnStride, columns, rows);
  for (int64_t top = 0; top < rows; top += Side) {
    for (int64_t left = 0; left < columns; left += Side) {
      const int64_t row = std::min(top, rows - Side), column = std::min(left, columns - Side);
      Block(to + row * rowStride + column * Bytes, rowStride, from + column * columnStride + row * Bytes, columnStride);
    }
  }
}

template <int Bytes>
constexpr TransposeLoop transpose128 = transposeInBlocks<Bytes, 16 / Bytes, transposeBlock128<Bytes>, transposeOneByOne<Bytes>>;
#endif

}  // namespace

TransposeLoop transposeLoop(int bytes, [[maybe_unused]] Vectors vectors) {
  return withWidth(bytes, [&](auto width) -> TransposeLoop {
    constexpr int kBytes = decltype(width)::value;
#if NDKIT_X86
    if constexpr (kBytes >= 4) {
      if (vectors == Vectors::avx512) return transposeInBlocks<kBytes, 64 / kBytes, transposeBlock512<kBytes>, transpose128<kBytes>>;
    }
    if (vectors != Vectors::portable) return transpose128<kBytes>;
#endif
    return transposeOneByOne<kBytes>;
  });
}

}  // namespace ndkit
