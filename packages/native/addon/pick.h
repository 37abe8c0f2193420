#pragma once

#include "plan.h"

namespace ndkit {

// Index entries or a mask, as core/engine explains them. Strides are in bytes.
struct Picks {
  const void* indices;  // Null for a mask.
  const uint8_t* mask;
  int64_t count, size, stride, step;
  bool isScatter, hasRow;
  bool isLong;  // Whether the indices have 64 bits, and not 32.
};

// Returns false at an index that is out of bounds, or if a mask does not have `count` true entries.
// Another thread may be changing the entries, so each is checked as it is read.
bool pick(const Plan& plan, const Picks& picks);

int64_t countTrue(const uint8_t* mask, int64_t size);

}  // namespace ndkit
