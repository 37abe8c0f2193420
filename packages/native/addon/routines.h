// The elementwise, reducing and sorting kernels, as core/engine explains them.
#pragma once

#include "plan.h"

namespace ndkit {

constexpr bool takes(const Signature& signature, Type type) { return signature.types >> static_cast<int>(type) & 1; }

// The type in a signature's slot, once its `T` is known. A slot past the last is the last again.
constexpr Type typeIn(const Signature& signature, int slot, Type t) {
  const Type type = signature.slots[std::min(slot, signature.slotCount - 1)];
  return type == Type::T ? t : type;
}

constexpr const Signature& signatureOf(Operation operation) { return kOperationSignatures[static_cast<int>(operation)]; }
constexpr const Signature& signatureOf(Reduction reduction) { return kReductionSignatures[static_cast<int>(reduction)]; }

// Elements of one type, which a loop is to see as another. Strides are in bytes.
struct Strided {
  char* data;
  Type stored, seen;
  int64_t strides[kMostAxes];
};

// A result, then its operands. Axis 0 is innermost, and along it the result's elements lie side by side.
struct Rows {
  int rank, slotCount;
  int64_t sizes[kMostAxes];
  Strided slots[kMostSlots];
};

// Elements that lie side by side. Those of a scalar are only one block long, which is then read again and again.
struct Operand {
  const char* data;
  bool isRepeated;
  const char* end;  // Of all that this and later calls will read of it, or null if that is in cache.
};

using ElementwiseLoop = void (*)(char* out, const Operand* operands, int64_t count);

// Null for an operation that has no expression, or a type that it does not take.
ElementwiseLoop elementwiseLoop(Operation operation, Type type, Vectors vectors);

void runElementwise(ElementwiseLoop loop, const Rows& rows, Vectors vectors);

// For operands that are all flat in another order of the axes. It works in theirs, and transposes each tile of the result while
// that is in cache. Returns false, with nothing written, for any other operands, or if the axes are too short for tiles.
bool tryElementwiseTransposed(ElementwiseLoop loop, const Rows& rows, Vectors vectors);

// `columns` runs of `length` elements, in one operand or two. Strides are in bytes.
struct Blocks {
  int64_t length, columns;
  struct {
    char* data;
    int64_t step, columnStride;
  } first, second;
};

using ReduceLoop = void (*)(const Blocks& blocks, char* result);

// Null unless the reduction has loops for the type. Along or across, the first operand's elements must lie side by side,
// and so must the second's unless they are one repeated element.
ReduceLoop reduceLoop(Reduction reduction, Type type, bool isAcross, Vectors vectors);

// Runs a loop `along` that only reads its first operand, whose elements have `bytes` each.
void reduceAlong(ReduceLoop along, Blocks blocks, int bytes, char* result);

// Runs the loop `along` of `argmax` or `argmin` on columns whose elements, of `bytes` each, do not lie side by side.
void seekInStretches(ReduceLoop along, const Blocks& blocks, int bytes, int32_t* found, Vectors vectors);

// `count` columns of `length` elements, end to end.
struct Columns {
  const char* data;
  int64_t length, count;
  bool isDescending, givesIndices;
};

// Returns false if it has no loop for the type, or no memory to work in.
bool sort(Type type, const Columns& columns, char* result);

// Writes the indices of the first `kept` elements of each column, once it is in order. Returns false as `sort` does.
bool select(Type type, const Columns& columns, int64_t kept, int32_t* result);

// Sorts each column of `length` rows by `count`, in place. Returns false, with nothing changed, as `sort` does or at a NaN or -0.
bool sortSideBySide(Type type, char* data, int64_t length, int64_t count, Vectors vectors);

}  // namespace ndkit
