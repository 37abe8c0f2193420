// The kernels of the routines, as accelerator.ts explains them.
#pragma once

#include "plan.h"

namespace ndkit {

enum class Operation { equal, notEqual, less, lessEqual, isfinite, logicalAnd, logicalOr, logicalXor, select, rescale };

constexpr int kMostOperands = 3;

// Contiguous elements, or one that stands for them all.
struct Operand {
  Type type;
  char* data;
  bool isRepeated;
};

// Runs an operation. `lines` are the result, then the operands. Returns false if there is no loop for their types.
bool elementwise(Operation operation, Vectors vectors, const Operand* lines, int lineCount, int64_t count);

enum class Reduction { argmax, argmin, count };

// `columns` lines of `length` elements. Strides are in bytes.
struct Lines {
  Type type;
  const char* data;
  int64_t length, step, columns, jump;
};

// Returns false unless the lines are contiguous one way or the other, and of a type that has a loop.
bool reduce(Reduction reduction, Vectors vectors, const Lines& lines, int32_t* result);

}  // namespace ndkit
