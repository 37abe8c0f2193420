#pragma once

#include "plan.h"

namespace ndkit {

// Copies along one axis. Each step moves a `group` of elements, such as the channels of a pixel.
// The loop is chosen once, for the strides, and then run for every row.
struct RowCopier {
  RowCopier(int bytes, Axis along, Axis group, Vectors vectors);

  void operator()(char* to, const char* from, int64_t steps) const { loop(*this, to, from, steps); }

  using Loop = void (*)(const RowCopier&, char* to, const char* from, int64_t steps);

  int bytes;
  Axis along, group;
  Loop loop, scalarLoop;

  // A shuffle loads a window of the source, rearranges its bytes by `table`, and stores `stepsPerVector` steps.
  int64_t stepsPerVector = 0, windowStart = 0, windowBytes = 0;
  uint64_t storeMask = 0;
  // Without masks, this many steps at the start of a row, and at least this many at its end, go one by one.
  int64_t head = 0, tail = 0;
  alignas(64) uint8_t table[64];
};

// Sets the copier up as a shuffle, if its strides are small enough for one.
void tryShuffle(RowCopier& copier, Vectors vectors);

}  // namespace ndkit
