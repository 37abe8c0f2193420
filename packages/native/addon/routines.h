// The elementwise and reducing kernels, as core/engine explains them.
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

// Contiguous elements, or one that stands for them all.
struct Run {
  char* data;
  int bytes;
  bool isRepeated;
};

using ElementwiseLoop = void (*)(char* out, const char* a, const char* b, const char* c, int64_t count);

// Null for an operation that has no expression, or a type that it does not take.
ElementwiseLoop elementwiseLoop(Operation operation, Type type, Vectors vectors);

// `runs` are the result, then the operands.
void runElementwise(ElementwiseLoop loop, const Run* runs, int runCount, int64_t count);

// `columns` runs of `length` elements. Strides are in bytes.
struct Block {
  const char* data;
  int64_t length, step, columns, columnStride;
};

using ReduceLoop = void (*)(const Block& block, char* result);

// Null unless the reduction has loops for the type, and the block is contiguous one way or the other.
ReduceLoop reduceLoop(Reduction reduction, Type type, const Block& block, Vectors vectors);

}  // namespace ndkit
