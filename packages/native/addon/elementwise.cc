// The loops around expressions.h. They are plain and contiguous, for the compiler to vectorise.
#include "expressions.h"

namespace ndkit {
namespace {

// A repeated operand is written out to this many bytes, so that one loop serves every mix of arrays and scalars.
constexpr int64_t kPieceBytes = 4096;
constexpr int kMostOperands = kMostSlots - 1;

template <Operation Op, Type T, int Slot>
using NumberIn = Number<typeIn(signatureOf(Op), Slot, T)>;

template <Operation Op, Type T>
inline void applyAll(char* out, const char* a, const char* b, const char* c, int64_t count) {
  using Out = NumberIn<Op, T, 0>;
  const auto* first = reinterpret_cast<const NumberIn<Op, T, 1>*>(a);
  const auto* second = reinterpret_cast<const NumberIn<Op, T, 2>*>(b);
  const auto* third = reinterpret_cast<const NumberIn<Op, T, 3>*>(c);
  // Captured by reference, the pointers would be read again after every store of a byte.
  const auto applyEach = [=](auto expression) {
    NDKIT_INDEPENDENT
    for (int64_t i = 0; i < count; i++) reinterpret_cast<Out*>(out)[i] = static_cast<Out>(expression.apply(first[i], second[i], third[i]));
  };
  if constexpr (Shortcut<Op>::exists && std::is_floating_point_v<Out>) {
    BitsOf<Out> misfits = 0;
    for (int64_t i = 0; i < count; i++) misfits += hasSmallQuotient(first[i], second[i]) ? 0 : 1;
    if (misfits == 0) return applyEach(Shortcut<Op>());
  }
  applyEach(Expression<Op>());
}

template <Operation Op>
ElementwiseLoop loopOf(Type type, Vectors vectors) {
  return withEnumerator<ElementwiseLoop, kTypeCount>(type, [&](auto constant) -> ElementwiseLoop {
    constexpr Type T = decltype(constant)::value;
    if constexpr (Expression<Op>::exists && takes(signatureOf(Op), T)) return vectorised<applyAll<Op, T>>(vectors);
    else return nullptr;
  });
}

}  // namespace

ElementwiseLoop elementwiseLoop(Operation operation, Type type, Vectors vectors) {
  return withEnumerator<ElementwiseLoop, kOperationCount>(operation, [&](auto constant) { return loopOf<decltype(constant)::value>(type, vectors); });
}

void runElementwise(ElementwiseLoop loop, const Run* runs, int runCount, int64_t count) {
  alignas(64) char repeated[kMostOperands][kPieceBytes];
  const char* operands[kMostOperands];
  int64_t steps[kMostOperands], piece = count;
  for (int i = 1; i < runCount; i++) piece = runs[i].isRepeated ? std::min(piece, kPieceBytes / runs[i].bytes) : piece;
  for (int i = 0; i < kMostOperands; i++) {
    // An operation of fewer operands is given its first again, and ignores it.
    const int slot = i + 1 < runCount ? i : 0;
    const Run run = runs[slot + 1];
    operands[i] = run.isRepeated ? repeated[slot] : run.data;
    steps[i] = run.isRepeated ? 0 : run.bytes;
    if (!run.isRepeated || slot != i) continue;
    withWidth(run.bytes, [&](auto width) {
      char element[width()];
      std::memcpy(element, run.data, width());
      for (int64_t at = 0; at < piece; at++) std::memcpy(repeated[i] + at * width(), element, width());
    });
  }
  for (int64_t done = 0; done < count; done += piece) {
    loop(runs[0].data + done * runs[0].bytes, operands[0] + done * steps[0], operands[1] + done * steps[1], operands[2] + done * steps[2], std::min(piece, count - done));
  }
}

}  // namespace ndkit
