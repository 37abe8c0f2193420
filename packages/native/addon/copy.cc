// Runs a plan: strided copies, fills and casts.
#include "narrow.h"
#include "row-copier.h"
#include "stream.h"

namespace ndkit {
namespace {

// A tile of this many bytes a side, at most this many rows tall, stays in the second-level cache.
constexpr int64_t kTileBytes = 65536;
constexpr int64_t kTileHeight = 64;

constexpr int64_t kLeastShuffledBytes = 512;

// A cast works through a row in pieces of this many elements.
constexpr int64_t kCastPiece = 1024;

// Most of a shorter row would be left to the tail of a cast's loop, which takes an element at a time.
constexpr int64_t kShortestCastRow = 64;

template <int Bytes>
void moveStrided(const RowCopier& copier, char* to, const char* from, int64_t steps) {
  const int64_t toStep = copier.along.to, fromStep = copier.along.from;
#pragma GCC unroll 4
  for (int64_t step = 0; step < steps; step++) moveElement<Bytes>(to + step * toStep, from + step * fromStep);
}

// The commonest steps, into a dense target. Once it knows the step, the compiler vectorises this.
template <int Bytes, int Step>
void moveEvery(const RowCopier&, char* to, const char* from, int64_t steps) {
  int64_t done = 0;
#if NDKIT_X86
  if constexpr (Step == 2 && Bytes == 4) {
    // A vector takes in the gap after its last element, and the row has none after its own.
    for (; done + 16 < steps; done += 16) {
      prefetchAfter(from + 8 * done, 128);
      const auto pairsAt = [=](int64_t i) { return loadLanes(from + 8 * i); };
      for (int i = 0; i < 16; i += 4) _mm_storeu_si128(reinterpret_cast<__m128i*>(to + 4 * (done + i)), narrowed<4, 8>(pairsAt, done + i));
    }
  }
#endif
  NDKIT_INDEPENDENT
  for (int64_t i = done; i < steps; i++) moveElement<Bytes>(to + i * Bytes, from + i * Step * Bytes);
}

template <int Bytes>
void moveGroups(const RowCopier& copier, char* to, const char* from, int64_t steps) {
  const Axis along = copier.along, group = copier.group;
  for (int64_t step = 0; step < steps; step++) {
    for (int64_t member = 0; member < group.size; member++) {
      moveElement<Bytes>(to + step * along.to + member * group.to, from + step * along.from + member * group.from);
    }
  }
}

// Past this length the C library uses a string instruction, which some processors run several times slower when the
// target lies just after the source within a page.
constexpr int64_t kShortRun = 2048;

void moveRun(const RowCopier& copier, char* to, const char* from, int64_t steps) {
  const int64_t bytes = steps * copier.bytes;
  const uintptr_t distance = reinterpret_cast<uintptr_t>(to) - reinterpret_cast<uintptr_t>(from);
  const bool isSlow = distance % 4096 < 64 && distance >= static_cast<uintptr_t>(bytes);
  for (int64_t at = 0, piece = isSlow ? kShortRun : bytes; at < bytes; at += piece) std::memmove(to + at, from + at, std::min(piece, bytes - at));
}

// A call of the C library for each run would take longer than moving one this short.
constexpr int64_t kShortestInline = 4, kLongestInline = 256;

// Moves runs of at least `Width` bytes, that many at a time. The last move steps back to end with the run.
template <int Width>
void moveShortRuns(char* to, const char* from, int64_t bytes, Axis runs) {
  for (int64_t run = 0; run < runs.size; run++, to += runs.to, from += runs.from) {
    for (int64_t at = 0; at < bytes - Width; at += Width) moveElement<Width>(to + at, from + at);
    moveElement<Width>(to + bytes - Width, from + bytes - Width);
  }
}

// The loop with the widest moves that fit a run.
template <int Width = 64>
auto shortRunLoop(int64_t bytes, Vectors vectors) {
  if constexpr (Width > kShortestInline) {
    if (bytes < Width) return shortRunLoop<Width / 2>(bytes, vectors);
  }
  return vectorised<moveShortRuns<Width>>(vectors);
}

bool tryShortRuns(const Plan& plan, int bytes) {
  const Axis run = plan.axes[0], runs = plan.axes[1];
  const int64_t length = run.size * bytes;
  // One run alone may overlap itself.
  if (run.to != bytes || run.from != bytes || runs.size == 1 || length < kShortestInline || length > kLongestInline) return false;
  const auto loop = shortRunLoop(length, plan.vectors);
  forEachBlock(plan, 2, [&](char* to, const char* from) { loop(to, from, length, runs); });
  return true;
}

template <int Bytes>
void fillRun(const RowCopier&, char* to, const char* from, int64_t steps) {
  char element[Bytes];
  std::memcpy(element, from, Bytes);
  // The C library has the fastest way to repeat one byte, which covers zero in every dtype.
  if (std::memcmp(element, element + 1, Bytes - 1) == 0) return static_cast<void>(std::memset(to, element[0], steps * Bytes));
  constexpr int64_t kInLine = kCacheLineBytes / Bytes;
  int64_t step = 0;
  if (steps >= 8 * kInLine) {
    char line[kCacheLineBytes];
    for (int i = 0; i < kInLine; i++) std::memcpy(line + i * Bytes, element, Bytes);
    std::memcpy(to, line, sizeof line);
    step = bytesToNextLine(to) / Bytes;
    for (; step + kInLine <= steps; step += kInLine) std::memcpy(to + step * Bytes, line, sizeof line);
  }
  for (; step < steps; step++) std::memcpy(to + step * Bytes, element, Bytes);
}

// Fills one channel. The element stays in a register, which it could not if each store might change it.
template <int Bytes>
void fillStrided(const RowCopier& copier, char* to, const char* from, int64_t steps) {
  constexpr int kUnrolled = 8;
  const int64_t toStep = copier.along.to;
  char element[Bytes];
  std::memcpy(element, from, Bytes);
  for (; steps >= kUnrolled; steps -= kUnrolled, to += kUnrolled * toStep) {
    prefetch(to, kBytesAhead);
    for (int i = 0; i < kUnrolled; i++) std::memcpy(to + i * toStep, element, Bytes);
  }
  for (int64_t i = 0; i < steps; i++) std::memcpy(to + i * toStep, element, Bytes);
}

// Calls `visit(to, from, width, height)` for each tile of the axes `across` and `across + 1`.
template <class Visit>
void forEachTile(const Plan& plan, int across, int64_t bytes, Visit visit) {
  const Axis columns = plan.axes[across], rows = plan.axes[across + 1];
  const int64_t height = std::min(rows.size, kTileHeight), width = std::max<int64_t>(kTileBytes / bytes / height, 1);
  forEachBlock(plan, across + 2, [&](char* to, const char* from) {
    for (int64_t top = 0; top < rows.size; top += height) {
      for (int64_t left = 0; left < columns.size; left += width) {
        visit(to + top * rows.to + left * columns.to, from + top * rows.from + left * columns.from,
              std::min(width, columns.size - left), std::min(height, rows.size - top));
      }
    }
  });
}

// Runs `copier` along the axis `along`, for every row: whole, or in tiles with the next axis.
template <class CopyRow>
void forEachRow(const Plan& plan, int along, bool inTiles, int64_t bytes, const CopyRow& copier) {
  if (!inTiles) return forEachBlock(plan, along + 1, [&](char* to, const char* from) { copier(to, from, plan.axes[along].size); });
  const Axis rows = plan.axes[along + 1];
  forEachTile(plan, along, bytes, [&](char* to, const char* from, int64_t width, int64_t height) {
    for (int64_t row = 0; row < height; row++) copier(to + row * rows.to, from + row * rows.from, width);
  });
}

bool hasPixels(const Plan& plan) { return plan.path == Path::pixels || plan.path == Path::pixelTiles; }

// A short inner axis trades places with a longer one. Tiles then keep its passes in cache.
void putLongAxisInside(Plan& plan) {
  if (plan.axes[1].size <= plan.axes[0].size) return;
  std::swap(plan.axes[0], plan.axes[1]);
  plan.path = Path::tiles;
}

// Moves each pixel as one word, if it can. Returns the width of an element after that.
int fusePixels(Plan& plan, int bytes) {
  const int fused = fusedWidth(plan.axes[0], bytes);
  if (fused == 0) return bytes;
  std::copy(plan.axes + 1, plan.axes + plan.rank + 1, plan.axes);
  plan.path = plan.path == Path::pixelTiles ? Path::tiles : Path::rows;
  return fused;
}

bool canStream(const Plan& plan, int bytes) { return plan.streams && plan.axes[0].to == bytes && plan.axes[0].size * bytes >= kShortestStreamed; }

// Within one dtype, only contiguous copies and fills stream. Rearranged rows would need a buffer in between, which costs what it saves.
bool tryStreamRuns(const Plan& plan, int bytes) {
  const Axis run = plan.axes[0];
  const bool fills = run.from == 0;
  if (!canStream(plan, bytes) || (run.from != bytes && !fills)) return false;
  const RowCopier fill(bytes, run, kUnitAxis, plan.vectors);
  char repeated[2 * kCacheLineBytes];
  forEachBlock(plan, 1, [&](char* to, const char* from) {
    if (fills) fill(repeated, from, sizeof repeated / bytes);
    stream(to, fills ? repeated : from, run.size * bytes, fills);
  });
  return true;
}

void move(Plan& plan) {
  int bytes = bytesOf(plan.targetType);
  if (hasPixels(plan)) bytes = fusePixels(plan, bytes);
  if ((hasPixels(plan) || plan.path == Path::tiles) && tryTranspose(plan, bytes)) return;
  if (hasPixels(plan)) {
    const RowCopier pixels(bytes, plan.axes[1], plan.axes[0], plan.vectors);
    const bool inTiles = plan.path == Path::pixelTiles;
    if (inTiles || pixels.stepsPerVector > 0) return forEachRow(plan, 1, inTiles, bytes * plan.axes[0].size, pixels);
    putLongAxisInside(plan);
  }
  // A row that does not fill a vector is not worth a call.
  if (plan.path == Path::tiles && plan.axes[0].size * bytes < 16) putLongAxisInside(plan);
  if (tryStreamRuns(plan, bytes) || tryShortRuns(plan, bytes)) return;
  forEachRow(plan, 0, plan.path == Path::tiles, bytes, RowCopier(bytes, plan.axes[0], kUnitAxis, plan.vectors));
}

// A strided side goes through a small contiguous buffer, so that both the moving and the cast are vectorised.
void cast(Plan& plan) {
  if (hasPixels(plan)) putLongAxisInside(plan);
  const int toBytes = bytesOf(plan.targetType), fromBytes = bytesOf(plan.sourceType);
  const Axis along = plan.axes[0];
  const CastLoop convert = castLoop(plan.targetType, plan.sourceType, plan.vectors);
  const RowCopier gather(fromBytes, {along.size, fromBytes, along.from}, kUnitAxis, plan.vectors);
  const RowCopier scatter(toBytes, {along.size, along.to, toBytes}, kUnitAxis, plan.vectors);
  const bool gathers = along.from != fromBytes, scatters = along.to != toBytes;
  const bool streams = toBytes > fromBytes && canStream(plan, toBytes);
  alignas(64) char gathered[kCastPiece * 8], converted[kCastPiece * 8];

  // Short rows that follow one another in the target are gathered, and cast together.
  const Axis rows = plan.axes[1];
  if (along.size < kShortestCastRow && !scatters && rows.to == along.size * toBytes && plan.path != Path::tiles) {
    const int64_t mostRows = kCastPiece / along.size;
    return forEachBlock(plan, 2, [&](char* to, const char* from) {
      for (int64_t top = 0; top < rows.size; top += mostRows) {
        const int64_t height = std::min(mostRows, rows.size - top);
        for (int64_t row = 0; row < height; row++) gather(gathered + row * along.size * fromBytes, from + (top + row) * rows.from, along.size);
        convert(to + top * rows.to, gathered, height * along.size);
      }
    });
  }
  forEachRow(plan, 0, plan.path == Path::tiles, std::min(toBytes, fromBytes), [&](char* to, const char* from, int64_t steps) {
    for (int64_t done = 0; done < steps; done += kCastPiece) {
      const int64_t count = std::min(kCastPiece, steps - done);
      if (gathers) gather(gathered, from + done * along.from, count);
      convert(scatters || streams ? converted : to + done * along.to, gathers ? gathered : from + done * along.from, count);
      if (scatters) scatter(to + done * along.to, converted, count);
      if (streams) stream(to + done * along.to, converted, count * toBytes);
    }
  });
}

void moveOrCast(Plan& plan) { plan.targetType == plan.sourceType ? move(plan) : cast(plan); }

// A short block that is broadcast is cast or gathered only once, and then copied from its first place in the target.
// That also keeps those loops from prefetching past the block's end again and again.
bool tryRepeatBlock(Plan& plan) {
  constexpr int64_t kLeastBytes = 128, kMostBytes = 131072;
  const int bytes = bytesOf(plan.targetType);
  int outer = 0;
  int64_t blockBytes = bytes;
  for (; outer < plan.rank && plan.axes[outer].from != 0 && plan.axes[outer].to == blockBytes; outer++) blockBytes *= plan.axes[outer].size;
  const Axis repeats = plan.axes[outer];
  const bool isRun = outer == 1 && plan.targetType == plan.sourceType && plan.axes[0].from == bytes;
  if (repeats.from != 0 || repeats.size == 1 || blockBytes < kLeastBytes || blockBytes > kMostBytes || isRun) return false;

  Plan rest{plan.vectors, Path::rows, plan.streams, plan.targetType, plan.targetType, plan.target + repeats.to, plan.target, 2, {}};
  rest.axes[0] = {blockBytes / bytes, bytes, bytes};
  rest.axes[1] = {repeats.size - 1, repeats.to, 0};
  for (int axis = outer + 1; axis < plan.rank; axis++) rest.axes[rest.rank++] = {plan.axes[axis].size, plan.axes[axis].to, plan.axes[axis].to};
  rest.axes[rest.rank] = kUnitAxis;
  Plan first = plan;
  first.axes[outer] = kUnitAxis;
  first.streams = false;
  moveOrCast(first);
  move(rest);
  return true;
}

}  // namespace

RowCopier::RowCopier(int bytes, Axis along, Axis group, Vectors vectors) : bytes(bytes), along(along), group(group) {
  const bool isDense = group.size == 1 && along.to == bytes;
  loop = scalarLoop = withWidth(bytes, [&](auto width) -> Loop {
    constexpr int kBytes = decltype(width)::value;
    if (group.size == 1 && along.from == 0) return isDense ? vectorised<fillRun<kBytes>>(vectors) : fillStrided<kBytes>;
    // Three channels make no word, but they move in two steps and with no loop.
    if (group.size == 3 && group.to == bytes && group.from == bytes) return moveStrided<3 * kBytes>;
    return group.size == 1 ? moveStrided<kBytes> : moveGroups<kBytes>;
  });
  if (isDense && along.from == bytes) {
    loop = moveRun;
    return;
  }
  // AVX-512's shuffle stores whole cache lines, and its masks leave no tail to go one by one. Only a short reversal of wide elements is faster without it.
  const bool isCommonStep = isDense && (along.from == -bytes || along.from == 2 * bytes);
  if (isCommonStep && (vectors != Vectors::avx512 || (along.from <= -4 && along.size * bytes < kLeastShuffledBytes))) {
    loop = withWidth(bytes, [&](auto width) -> Loop {
      constexpr int kBytes = decltype(width)::value;
      return along.from < 0 ? vectorised<moveEvery<kBytes, -1>>(vectors) : vectorised<moveEvery<kBytes, 2>>(vectors);
    });
  } else if (!isDense || along.from != 0) tryShuffle(*this, vectors);
}

void copy(Plan& plan) {
  if (!tryRepeatBlock(plan)) moveOrCast(plan);
  if (plan.streams) finishStreaming();
}

}  // namespace ndkit
