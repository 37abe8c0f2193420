// The loops around expressions.h. They are plain and contiguous, for the compiler to vectorise.
#include "expressions.h"

namespace ndkit {
namespace {

// A repeated operand is written out this many times, so that one loop serves every mix of arrays and scalars.
constexpr int64_t kPiece = 512;
constexpr int kMostOperands = kMostSlots - 1;

template <Operation Op, Type T, int Slot>
using NumberIn = Number<typeIn(signatureOf(Op), Slot, T)>;

template <Operation Op, Type T>
inline void applyAll(char* out, const char* a, const char* b, const char* c, int64_t count) {
  using Out = NumberIn<Op, T, 0>;
  const auto* first = reinterpret_cast<const NumberIn<Op, T, 1>*>(a);
  const auto* second = reinterpret_cast<const NumberIn<Op, T, 2>*>(b);
  const auto* third = reinterpret_cast<const NumberIn<Op, T, 3>*>(c);
  const auto applyEach = [&](auto expression) {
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
  alignas(64) char repeated[kMostOperands][kPiece * 8];
  const char* operands[kMostOperands];
  int64_t steps[kMostOperands];
  for (int i = 0; i < kMostOperands; i++) {
    // An operation of fewer operands is given its last again, and ignores it.
    const Run& run = runs[std::min(i + 1, runCount - 1)];
    operands[i] = run.isRepeated ? repeated[i] : run.data;
    steps[i] = run.isRepeated ? 0 : run.bytes;
    withWidth(run.bytes, [&](auto width) {
      for (int64_t at = 0; run.isRepeated && at < std::min(count, kPiece); at++) moveElement<width()>(repeated[i] + at * width(), run.data);
    });
  }
  for (int64_t done = 0; done < count; done += kPiece) {
    loop(runs[0].data + done * runs[0].bytes, operands[0] + done * steps[0], operands[1] + done * steps[1], operands[2] + done * steps[2], std::min(kPiece, count - done));
  }
}

}  // namespace ndkit
