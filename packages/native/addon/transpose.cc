// Transposes blocks in registers. Interleaving the two halves of N vectors, log2(N) times over, transposes them.
#include <memory>
#include <new>

#include "processor.h"
#include "row-copier.h"

namespace ndkit {
namespace {

// A tile this large has long enough runs on both sides, and stays in the second-level cache.
constexpr int64_t kTileColumns = 256;
constexpr int64_t kTileRows = 256;

// A tile that is supplied has longer sides, since each run in it costs a call.
constexpr int64_t kSuppliedRunBytes = 4096;
constexpr int64_t kSuppliedColumns = 2048;

// It passes through a buffer of about this size, which leaves most of the second-level cache to the operands and the result.
int64_t suppliedBytes() {
  static const int64_t bytes = std::clamp<int64_t>(cacheBytes(2) / 4, 131072, 262144);
  return bytes;
}

// A source this small is likely to be in the second-level cache, and prefetching it only crowds the first.
constexpr int64_t kMostCachedBytes = 524288;

// An axis of up to this many elements is taken as the channels of pixels.
constexpr int64_t kMostChannels = 15;

// Most processors' own prefetchers cannot follow as many runs as a tile has.
enum class Prefetched { neither, target, both };

Prefetched whatToPrefetch(int64_t count, int bytes, int64_t columnStride, bool isSupplied) {
  static const int64_t mostFollowedBytes = followsManyRuns() ? cacheBytes() / 2 : 0;
  const bool isFollowed = count * bytes <= mostFollowedBytes;
  if (isSupplied) return isFollowed ? Prefetched::neither : Prefetched::target;
  // Columns whole pages apart evict one another, and need the hints anyway. So do the short blocks of narrow elements.
  if (isFollowed && columnStride % 4096 != 0) return bytes < 4 ? Prefetched::target : Prefetched::neither;
  return count * bytes <= kMostCachedBytes ? Prefetched::target : Prefetched::both;
}

// Rows that are contiguous in the target, by columns that are contiguous in the source.
struct Tile {
  char* to;
  const char* from;
  const int64_t* rowOffsets;     // In the target.
  const int64_t* columnOffsets;  // In the source.
  Prefetched prefetched;

  Tile at(int64_t row, int64_t column, int bytes) const { return {to + column * bytes, from + row * bytes, rowOffsets + row, columnOffsets + column, prefetched}; }
};

using TileLoop = void (*)(const Tile& tile, int64_t columns, int64_t rows);

template <int Bytes>
void transposeOneByOne(const Tile& whole, int64_t columns, int64_t rows) {
  const Tile tile = whole;
  for (int64_t row = 0; row < rows; row++) {
    char* to = tile.to + tile.rowOffsets[row];
    for (int64_t column = 0; column < columns; column++) moveElement<Bytes>(to + column * Bytes, tile.from + tile.columnOffsets[column] + row * Bytes);
  }
}

#if NDKIT_X86
template <int Bytes>
inline void transposeBlock128(Tile tile) {
  constexpr int kSide = 16 / Bytes;
  __m128i vectors[kSide], mixed[kSide];
  for (int i = 0; i < kSide; i++) vectors[i] = _mm_loadu_si128(reinterpret_cast<const __m128i*>(tile.from + tile.columnOffsets[i]));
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
  for (int i = 0; i < kSide; i++) _mm_storeu_si128(reinterpret_cast<__m128i*>(tile.to + tile.rowOffsets[i]), vectors[i]);
}

// Two of those blocks side by side, one in each half of the vectors.
template <int Bytes>
NDKIT_AVX2 void transposeTwoBlocks(Tile tile) {
  constexpr int kSide = 16 / Bytes;
  const auto columnAt = [&](int i) { return reinterpret_cast<const __m128i*>(tile.from + tile.columnOffsets[i]); };
  __m256i vectors[kSide], mixed[kSide];
#pragma GCC unroll 16
  for (int i = 0; i < kSide; i++) vectors[i] = _mm256_loadu2_m128i(columnAt(kSide + i), columnAt(i));
#pragma GCC unroll 4
  for (int round = 1; round < kSide; round *= 2) {
#pragma GCC unroll 8
    for (int i = 0; i < kSide / 2; i++) {
      const __m256i a = vectors[i], b = vectors[i + kSide / 2];
      mixed[2 * i] = Bytes == 1 ? _mm256_unpacklo_epi8(a, b) : Bytes == 2 ? _mm256_unpacklo_epi16(a, b) : Bytes == 4 ? _mm256_unpacklo_epi32(a, b) : _mm256_unpacklo_epi64(a, b);
      mixed[2 * i + 1] = Bytes == 1 ? _mm256_unpackhi_epi8(a, b) : Bytes == 2 ? _mm256_unpackhi_epi16(a, b) : Bytes == 4 ? _mm256_unpackhi_epi32(a, b) : _mm256_unpackhi_epi64(a, b);
    }
#pragma GCC unroll 16
    for (int i = 0; i < kSide; i++) vectors[i] = mixed[i];
  }
#pragma GCC unroll 16
  for (int i = 0; i < kSide; i++) _mm256_storeu_si256(reinterpret_cast<__m256i*>(tile.to + tile.rowOffsets[i]), vectors[i]);
}

// Four of those blocks side by side, one in each quarter of the vectors. A whole square of small elements would not fit the registers.
template <int Bytes>
NDKIT_AVX512 void transposeFourBlocks(Tile tile) {
  constexpr int kSide = 16 / Bytes;
  __m512i vectors[kSide], mixed[kSide];
#pragma GCC unroll 16
  for (int i = 0; i < kSide; i++) {
    vectors[i] = _mm512_setzero_si512();
#pragma GCC unroll 4
    for (int quarter = 0; quarter < 4; quarter++) {
      const __m128i column = _mm_loadu_si128(reinterpret_cast<const __m128i*>(tile.from + tile.columnOffsets[quarter * kSide + i]));
      vectors[i] = _mm512_mask_broadcast_i32x4(vectors[i], static_cast<__mmask16>(15 << 4 * quarter), column);
    }
  }
#pragma GCC unroll 4
  for (int round = 1; round < kSide; round *= 2) {
#pragma GCC unroll 8
    for (int i = 0; i < kSide / 2; i++) {
      const __m512i a = vectors[i], b = vectors[i + kSide / 2];
      mixed[2 * i] = Bytes == 1 ? _mm512_unpacklo_epi8(a, b) : _mm512_unpacklo_epi16(a, b);
      mixed[2 * i + 1] = Bytes == 1 ? _mm512_unpackhi_epi8(a, b) : _mm512_unpackhi_epi16(a, b);
    }
#pragma GCC unroll 16
    for (int i = 0; i < kSide; i++) vectors[i] = mixed[i];
  }
  for (int i = 0; i < kSide; i++) _mm512_storeu_si512(tile.to + tile.rowOffsets[i], vectors[i]);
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
NDKIT_AVX512 void transposeBlock512(Tile tile) {
  constexpr int kSide = 64 / Bytes;
  static constexpr InterleaveTable<Bytes, 0> lowTable;
  static constexpr InterleaveTable<Bytes, 1> highTable;
  const __m512i low = _mm512_load_si512(lowTable.lanes), high = _mm512_load_si512(highTable.lanes);
  __m512i vectors[kSide], mixed[kSide];
  for (int i = 0; i < kSide; i++) vectors[i] = _mm512_loadu_si512(tile.from + tile.columnOffsets[i]);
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
  for (int i = 0; i < kSide; i++) _mm512_storeu_si512(tile.to + tile.rowOffsets[i], vectors[i]);
}

// The blocks at the far edges step back to end with the tile. A tile smaller than a block goes to `Narrow`.
template <int Bytes, int Width, int Height, void (*Block)(Tile), TileLoop Narrow>
void transposeInBlocks(const Tile& whole, int64_t columns, int64_t rows) {
  if (columns < Width || rows < Height) return Narrow(whole, columns, rows);
  const Tile tile = whole;
  // A band of rows uses up a cache line of each column at once. Columns a power of two apart would evict it before a second visit.
  constexpr int kBand = 64 / Bytes, kNarrow = 16 / Bytes;
  // For a few last columns, a whole block would mostly repeat the one before it.
  const int64_t inBlocks = kNarrow < Width && columns % Width <= kNarrow ? columns - columns % Width : columns;
  // Each instruction here delays the loads of the next block, so the loop without hints is compiled apart.
  const auto transposeBands = [&](auto hints) {
    for (int64_t next = 0; next < rows; next += kBand) {
      const int64_t band = std::min(next, rows - Height), height = std::min<int64_t>(kBand, rows - band);
      for (int64_t column = 0; column < inBlocks; column += Width) {
        const Tile first = tile.at(band, std::min(column, columns - Width), Bytes);
        for (int i = 0; hints && tile.prefetched == Prefetched::both && i < Width; i++) prefetch(first.from, first.columnOffsets[i] + 128);
        for (int64_t top = 0; top < (Height == kBand ? kBand : height); top += Height) {
          const Tile block = Height == kBand ? first : first.at(std::min(top, height - Height), 0, Bytes);
          for (int i = 0; hints && column * Bytes % 64 == 0 && columns * Bytes > 128 && i < Height; i++) prefetch(block.to, block.rowOffsets[i] + 128);
          Block(block);
        }
      }
      if (inBlocks < columns) Narrow(tile.at(band, columns - kNarrow, Bytes), kNarrow, height);
    }
  };
  tile.prefetched == Prefetched::neither ? transposeBands(std::false_type{}) : transposeBands(std::true_type{});
}

template <int Bytes>
constexpr TileLoop transpose128 = transposeInBlocks<Bytes, 16 / Bytes, 16 / Bytes, transposeBlock128<Bytes>, transposeOneByOne<Bytes>>;

template <int Bytes>
constexpr TileLoop transpose256 = transposeInBlocks<Bytes, 32 / Bytes, 16 / Bytes, transposeTwoBlocks<Bytes>, transpose128<Bytes>>;
#endif

TileLoop tileLoop(int bytes, [[maybe_unused]] Vectors vectors) {
  return withWidth(bytes, [&](auto width) -> TileLoop {
    constexpr int kBytes = decltype(width)::value;
#if NDKIT_X86
    if (vectors == Vectors::avx512) {
      if constexpr (kBytes >= 4) return withAvx512<transposeInBlocks<kBytes, 64 / kBytes, 64 / kBytes, transposeBlock512<kBytes>, transpose256<kBytes>>>;
      else return withAvx512<transposeInBlocks<kBytes, 64 / kBytes, 16 / kBytes, transposeFourBlocks<kBytes>, transpose128<kBytes>>>;
    }
    if (vectors != Vectors::portable) return withAvx2<transpose256<kBytes>>;
#endif
    return transposeOneByOne<kBytes>;
  });
}

struct WordPair {
  uint64_t first, second;
};

// Lays a few planes out as the channels of pixels. They are too few for a block, but the compiler vectorises this.
template <class Word, int Planes>
void interleave(char* to, const char* from, int64_t planeStride, int64_t count) {
  NDKIT_INDEPENDENT
  for (int64_t i = 0; i < count; i++) {
#pragma GCC unroll 4
    for (int plane = 0; plane < Planes; plane++) reinterpret_cast<Word*>(to)[Planes * i + plane] = reinterpret_cast<const Word*>(from + plane * planeStride)[i];
  }
}

template <class Word>
auto interleaveLoop(int64_t planes, Vectors vectors) {
  return planes == 2 ? vectorised<interleave<Word, 2>>(vectors) : planes == 3 ? vectorised<interleave<Word, 3>>(vectors) : vectorised<interleave<Word, 4>>(vectors);
}

bool tryInterleave(const Plan& plan, int bytes, const Supply& supply) {
  const Axis planes = plan.axes[0], pixels = plan.axes[1];
  const bool isAligned = (reinterpret_cast<uintptr_t>(plan.target) | reinterpret_cast<uintptr_t>(plan.source)) % std::min(bytes, 8) == 0;
  if (planes.size < 2 || planes.size > 4 || pixels.from != bytes || pixels.to != planes.size * bytes || !isAligned) return false;
  const auto loopFor = [&](auto word) { return interleaveLoop<decltype(word)>(planes.size, plan.vectors); };
  const auto loop = bytes == 16 ? loopFor(WordPair{}) : withWordOf(bytes, loopFor);
  forEachBlock(plan, 2, [&](char* to, const char* from) {
    if (!supply) return loop(to, from, planes.from, pixels.size);
    constexpr int64_t kPlaneBytes = 4096 - 64;
    alignas(64) char supplied[4 * kPlaneBytes];
    for (int64_t done = 0, count; done < pixels.size; done += count) {
      count = std::min(kPlaneBytes / bytes, pixels.size - done);
      for (int plane = 0; plane < planes.size; plane++) supply(supplied + plane * kPlaneBytes, (from - plan.source + plane * planes.from) / bytes + done, count);
      loop(to + done * pixels.to, supplied, kPlaneBytes, count);
    }
  });
  return true;
}

// The reverse, for a source that is supplied: a few channels of each pixel go to planes of their own.
bool trySplitChannels(const Plan& plan, int bytes, const Supply& supply) {
  constexpr int64_t kPieceBytes = 8192;
  const Axis pixels = plan.axes[0], channels = plan.axes[1];
  if (!supply || channels.size > kMostChannels || channels.from != bytes || pixels.from != channels.size * bytes) return false;
  const RowCopier copyChannel(bytes, pixels, kUnitAxis, plan.vectors);
  const int64_t piece = kPieceBytes / pixels.from;
  alignas(64) char supplied[kPieceBytes];
  forEachBlock(plan, 2, [&](char* to, const char* from) {
    const int64_t first = (from - plan.source) / bytes;
    for (int64_t done = 0; done < pixels.size; done += piece) {
      const int64_t count = std::min(piece, pixels.size - done);
      supply(supplied, first + done * channels.size, count * channels.size);
      for (int channel = 0; channel < channels.size; channel++) copyChannel(to + channel * channels.to + done * bytes, supplied + channel * bytes, count);
    }
  });
  return true;
}

#if NDKIT_X86
// Needs no lists. The offsets are the same for every block, and stay in registers.
template <int Bytes>
void transposePlain(char* to, const char* from, Axis columns, Axis rows) {
  constexpr int kSide = 16 / Bytes;
  int64_t rowOffsets[kSide], columnOffsets[kSide];
  for (int i = 0; i < kSide; i++) {
    rowOffsets[i] = i * rows.to;
    columnOffsets[i] = i * columns.from;
  }
  for (int64_t strip = 0; strip < columns.size; strip += kTileColumns) {
    for (int64_t top = 0, end = std::min(strip + kTileColumns, columns.size); top < rows.size; top += kSide) {
      for (int64_t left = strip; left < end; left += kSide) {
        const int64_t row = std::min(top, rows.size - kSide), column = std::min(left, columns.size - kSide);
        transposeBlock128<Bytes>({to + row * rows.to + column * Bytes, from + column * columns.from + row * Bytes, rowOffsets, columnOffsets, Prefetched::neither});
      }
    }
  }
}

// For channels that fill a block, but are too few to repay listing where each pixel is.
bool tryTransposeChannels(const Plan& plan, int bytes) {
  constexpr int64_t kLeastPixels = 64;
  const bool makesPixels = plan.axes[0].size <= kMostChannels;
  const Axis channels = plan.axes[makesPixels ? 0 : 1], pixels = plan.axes[makesPixels ? 1 : 0];
  const int64_t pixelBytes = channels.size * bytes;
  const bool areFew = channels.size > 4 && channels.size <= kMostChannels && pixelBytes >= 16 && pixelBytes < kCacheLineBytes;
  const bool isDense = plan.axes[1].from == bytes && (makesPixels ? pixels.to : pixels.from) == pixelBytes;
  if (plan.vectors == Vectors::portable || !areFew || !isDense || pixels.size < kLeastPixels) return false;
  const auto loop = withWidth(bytes, [&](auto width) { return vectorised<transposePlain<decltype(width)::value>>(plan.vectors); });
  forEachBlock(plan, 2, [&](char* to, const char* from) { loop(to, from, plan.axes[0], plan.axes[1]); });
  return true;
}
#else
bool tryTransposeChannels(const Plan&, int) { return false; }
#endif

// One axis or two that are contiguous together on one side, and so count as one long axis.
struct Group {
  Axis inner, outer = kUnitAxis;

  int64_t size() const { return inner.size * outer.size; }

  // Where some of its places are on the other side.
  void listOffsets(int64_t Axis::*side, int64_t first, int64_t count, int64_t* offsets) const {
    const int64_t step = inner.*side;
    for (int64_t place = first % inner.size, start = first / inner.size * outer.*side; count > 0; place = 0, start += outer.*side) {
      const int64_t length = std::min(inner.size - place, count);
      for (int64_t i = 0, offset = start + place * step; i < length; i++, offset += step) *offsets++ = offset;
      count -= length;
    }
  }
};

// Takes out of a plan the axis that has this stride on one side, if there is one. A source that runs backwards is turned round.
Axis takeAxis(Plan& plan, int64_t Axis::*side, int64_t stride) {
  for (Axis* axis = plan.axes; axis < plan.axes + plan.rank; axis++) {
    if ((side == &Axis::from ? std::abs(axis->from) : axis->to) != stride) continue;
    const Axis taken = std::exchange(*axis, kUnitAxis);
    if (taken.*side > 0) return taken;
    plan.target += (taken.size - 1) * taken.to;
    plan.source += (taken.size - 1) * taken.from;
    return {taken.size, -taken.to, -taken.from};
  }
  return kUnitAxis;
}

// Cuts `size` into nearly equal parts of at most `most`, each a whole number of blocks.
int64_t partOf(int64_t size, int64_t most) {
  const int64_t parts = (size + most - 1) / most;
  return std::min(size, ((size + parts - 1) / parts + 63) / 64 * 64);
}

// Fills `buffer` with a tile's columns, which start `start` bytes past their `offsets`. The offsets then tell where they are there.
// Columns `period` apart may be neighbours in the source. They become so in the buffer too, and then take only one call.
void supplyTile(const Supply& supply, char* buffer, int64_t pitch, int64_t start, int64_t* offsets, int64_t columns, int64_t period, int64_t rows, int bytes) {
  // A division would take as long as the work on a few hundred bytes.
  const int shift = __builtin_ctz(bytes);
  int64_t filled = 0;
  for (int64_t phase = 0; phase < std::min(period, columns); phase++) {
    for (int64_t column = phase; column < columns;) {
      const int64_t first = offsets[column];
      int64_t length = 0;
      for (; column < columns && offsets[column] == first + length; column += period, length += pitch) offsets[column] = filled + length;
      supply(buffer + filled, (start + first) >> shift, ((length - pitch) >> shift) + rows);
      filled += length;
    }
  }
}

}  // namespace

bool tryTranspose(const Plan& whole, int bytes, const Supply& supply) {
  // Elements this near one another are better shuffled.
  const bool areColumnsNear = std::abs(whole.axes[0].from) <= 32;
  if (whole.axes[0].to != bytes || (areColumnsNear && whole.axes[0].size <= 4)) return false;
  if (tryInterleave(whole, bytes, supply) || (!supply && tryTransposeChannels(whole, bytes))) return true;

  Plan plan = whole;
  Group columns{takeAxis(plan, &Axis::to, bytes)}, rows{takeAxis(plan, &Axis::from, bytes)};
  const bool areRowsShorter = rows.size() < columns.size();
  for (const bool growsRows : {areRowsShorter, !areRowsShorter}) {
    Group& group = growsRows ? rows : columns;
    if (group.size() < kTileRows) group.outer = takeAxis(plan, growsRows ? &Axis::from : &Axis::to, group.size() * bytes);
  }
  if (std::min(rows.size(), columns.size()) * bytes < 16 || rows.size() < (areColumnsNear ? 5 : 2)) return trySplitChannels(whole, bytes, supply);

  const TileLoop transpose = tileLoop(bytes, plan.vectors);
  const int64_t height = partOf(rows.size(), supply ? kSuppliedRunBytes / bytes : kTileRows);
  const int64_t width = partOf(columns.size(), supply ? std::clamp<int64_t>(suppliedBytes() / bytes / height / 64 * 64, 64, kSuppliedColumns) : kTileColumns);
  // Columns a large power of two apart would all fall in the same few sets of the cache.
  const int64_t pitch = height * bytes + (height * bytes % 512 == 0 ? 64 : 0);
  const int64_t period = columns.outer.from == pitch ? columns.inner.size : 1;
  const std::unique_ptr<char[]> memory(supply ? new (std::nothrow) char[width * pitch + kCacheLineBytes] : nullptr);
  if (supply && !memory) return false;
  char* const buffer = memory.get() + bytesToNextLine(memory.get());
  int64_t count = 1;
  for (int axis = 0; axis < whole.rank; axis++) count *= whole.axes[axis].size;
  const Prefetched prefetched = whatToPrefetch(count, bytes, columns.inner.from, supply != nullptr);
  int64_t rowOffsets[kSuppliedRunBytes], columnOffsets[kSuppliedColumns];
  forEachBlock(plan, 1, [&](char* to, const char* from) {
    for (int64_t top = 0; top < rows.size(); top += height) {
      const int64_t tileRows = std::min(height, rows.size() - top);
      rows.listOffsets(&Axis::to, top, tileRows, rowOffsets);
      for (int64_t left = 0; left < columns.size(); left += width) {
        const int64_t tileColumns = std::min(width, columns.size() - left);
        columns.listOffsets(&Axis::from, left, tileColumns, columnOffsets);
        if (supply) supplyTile(supply, buffer, pitch, from - whole.source + top * bytes, columnOffsets, tileColumns, period, tileRows, bytes);
        transpose({to + left * bytes, supply ? buffer : from + top * bytes, rowOffsets, columnOffsets, prefetched}, tileColumns, tileRows);
      }
    }
  });
  return true;
}

}  // namespace ndkit
