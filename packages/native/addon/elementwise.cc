// The loops around expressions.h. They are plain and contiguous, for the compiler to vectorise.
#include <numeric>

#include "divisors.h"
#include "expressions.h"
#include "narrow.h"
#include "row-copier.h"

namespace ndkit {
namespace {

constexpr int kMostOperands = kMostSlots - 1;
constexpr int64_t kShortestAligned = 4096;

// A loop goes in blocks of this many bytes of its narrowest type, and of a size that the compiler knows.
constexpr int64_t kBlockBytes = 128;

// GCC writes a loop of 16 elements out in full, and then no longer makes vectors of it.
constexpr int64_t kShortestBlock = 32;

// Lays a piece of an operand's row side by side, in the loop's type, so that one loop serves every stride, scalar and cast.
class Feeder {
 public:
  Feeder(const Strided& operand, const Rows& rows, Vectors vectors)
      : gather_(bytesOf(operand.stored), {rows.sizes[0], bytesOf(operand.stored), operand.strides[0]}, kUnitAxis, vectors),
        convert_(operand.stored == operand.seen ? nullptr : castLoop(operand.seen, operand.stored, vectors)),
        widest_(std::max(bytesOf(operand.stored), bytesOf(operand.seen))),
        end_(isDirect() ? endOf(operand, rows) : nullptr) {}

  bool isDirect() const { return isDense() && !convert_; }

  bool isRepeated() const { return gather_.along.from == 0; }

  int64_t mostAtOnce() const { return isDirect() || isRepeated() ? INT64_MAX : kPieceBytes / widest_; }

  // All but its `data`, which each call gives.
  Operand operand() const { return {nullptr, isRepeated(), end_}; }

  const char* operator()(const char* from, int64_t count) { return layOut(from, isRepeated() ? std::min(count, kBlockBytes) : count); }

 private:
  static constexpr int64_t kPieceBytes = 4096;

  static const char* endOf(const Strided& operand, const Rows& rows) {
    const char* last = operand.data;
    for (int axis = 0; axis < rows.rank; axis++) last += std::max<int64_t>((rows.sizes[axis] - 1) * operand.strides[axis], 0);
    return last;
  }

  const char* layOut(const char* from, int64_t count) {
    if (isDirect()) return from;
    // A scalar, or a row that is broadcast, is laid out only once.
    if (from == held_ && count <= heldCount_) return piece_;
    held_ = from;
    heldCount_ = count;
    if (!isDense()) gather_(convert_ ? gathered_ : piece_, from, count);
    if (convert_) convert_(piece_, isDense() ? from : gathered_, count);
    return piece_;
  }

  bool isDense() const { return gather_.along.from == gather_.bytes; }

  const RowCopier gather_;
  const CastLoop convert_;
  const int widest_;
  const char* const end_;
  const char* held_ = nullptr;
  int64_t heldCount_ = 0;
  alignas(64) char gathered_[kPieceBytes], piece_[kPieceBytes];
};

template <Operation Op, Type T, int Slot>
using NumberIn = Number<typeIn(signatureOf(Op), Slot, T)>;

template <Operation Op, class Out, class A, class B, class C>
inline void applyEach(Out* out, const A* a, const B* b, const C* c, int64_t count) {
  // Captured by reference, the pointers would be read again after every store of a byte.
  const auto run = [=](auto expression) {
    NDKIT_INDEPENDENT
    for (int64_t i = 0; i < count; i++) out[i] = static_cast<Out>(expression.apply(a[i], b[i], c[i]));
  };
  if constexpr (Shortcut<Op>::exists && std::is_floating_point_v<Out>) {
    BitsOf<Out> misfits = 0;
    for (int64_t i = 0; i < count; i++) misfits += hasSmallQuotient(a[i], b[i]) ? 0 : 1;
    if (misfits == 0) return run(Shortcut<Op>());
  }
  run(Expression<Op>());
}

#if NDKIT_X86
// A block of a test. Given vectors, its expression gives lanes of all ones or all zeros.
template <Operation Op, class T>
inline void testBlock(uint8_t* out, const T* a, const T* b) {
  typedef T Lanes __attribute__((vector_size(16)));
  const auto testsAt = [=](int64_t i) { return reinterpret<__m128i>(Expression<Op>::apply(reinterpret<Lanes>(loadLanes(a + i)), reinterpret<Lanes>(loadLanes(b + i)), 0)); };
  for (int64_t i = 0; i < kBlockBytes; i += 16) {
    _mm_storeu_si128(reinterpret_cast<__m128i*>(out + i), _mm_and_si128(narrowed<1, sizeof(T), true>(testsAt, i), _mm_set1_epi8(1)));
  }
}
#endif

template <Operation Op, class T>
inline void divideEach(T* out, const T* a, Divisor<T> divisor, int64_t count) {
  NDKIT_INDEPENDENT
  for (int64_t i = 0; i < count; i++) out[i] = Op == Operation::remainder ? divisor.restOf(a[i]) : divisor.quotientOf(a[i]);
}

template <class T>
inline void prefetchBefore(const char* end, const T* elements, int64_t count) {
  if (reinterpret_cast<uintptr_t>(elements) + kBytesAhead + count * sizeof(T) <= reinterpret_cast<uintptr_t>(end)) prefetchAfter(elements, count);
}

// With `Packs`, the operation is a test whose results `testBlock` narrows.
template <Operation Op, Type T, bool Packs = false>
inline void applyAll(char* result, const Operand* operands, int64_t count) {
  auto* out = reinterpret_cast<NumberIn<Op, T, 0>*>(result);
  const auto* a = reinterpret_cast<const NumberIn<Op, T, 1>*>(operands[0].data);
  const auto* b = reinterpret_cast<const NumberIn<Op, T, 2>*>(operands[1].data);
  const auto* c = reinterpret_cast<const NumberIn<Op, T, 3>*>(operands[2].data);
  if constexpr ((Op == Operation::floorDivide || Op == Operation::remainder) && std::is_integral_v<Number<T>> && sizeof *a <= 4) {
    if (operands[1].isRepeated && !operands[0].isRepeated && *b > 0) return divideEach<Op>(out, a, Divisor(*b), count);
  }
  constexpr int64_t kBlock = std::max<int64_t>(kBlockBytes / std::min(sizeof *out, sizeof *a), kShortestBlock);
  const int64_t aStep = operands[0].isRepeated ? 0 : kBlock, bStep = operands[1].isRepeated ? 0 : kBlock, cStep = operands[2].isRepeated ? 0 : kBlock;
  const char *aEnd = operands[0].end, *bEnd = operands[1].end, *cEnd = operands[2].end;
  for (; count >= kBlock; count -= kBlock, out += kBlock, a += aStep, b += bStep, c += cStep) {
    prefetchBefore(aEnd, a, kBlock);
    if (signatureOf(Op).slotCount > 2) prefetchBefore(bEnd, b, kBlock);
    if (signatureOf(Op).slotCount > 3) prefetchBefore(cEnd, c, kBlock);
#if NDKIT_X86
    if constexpr (Packs) testBlock<Op>(out, a, b);
#endif
    if constexpr (!Packs) applyEach<Op>(out, a, b, c, kBlock);
  }
  applyEach<Op>(out, a, b, c, count);
}

template <Operation Op>
ElementwiseLoop loopOf(Type type, Vectors vectors) {
  return withEnumerator<ElementwiseLoop, kTypeCount>(type, [&](auto constant) -> ElementwiseLoop {
    constexpr Type T = decltype(constant)::value;
    if constexpr (!Expression<Op>::exists || !takes(signatureOf(Op), T)) return nullptr;
    else if constexpr (NDKIT_X86 && signatureOf(Op).slots[0] == Type::boolean && bytesOf(T) >= 4) return vectorised<applyAll<Op, T, true>, applyAll<Op, T>>(vectors);
    else return vectorised<applyAll<Op, T>>(vectors);
  });
}

// Runs a loop along the innermost axis of some rows.
class RowRunner {
 public:
  RowRunner(ElementwiseLoop loop, const Rows& rows, Vectors vectors)
      : loop_(loop), rows_(rows), feeders_{feederOf(1, vectors), feederOf(2, vectors), feederOf(3, vectors)} {
    for (int i = 0; i < kMostOperands; i++) operands_[i] = feeders_[i].operand();
    for (int i = 1; i < rows.slotCount; i++) {
      piece_ = std::min(piece_, feeders_[i - 1].mostAtOnce());
      if (feeders_[i - 1].isDirect() && stepOf(i) > stepOf(widest_)) widest_ = i;
    }
  }

  // Each slot's run begins at its entry in `starts`.
  void operator()(char* const* starts, int64_t length) {
    const int64_t head = length < kShortestAligned ? 0 : bytesToNextLine(starts[widest_]) / stepOf(widest_);
    for (int64_t done = 0, count; done < length; done += count) {
      count = done < head ? head : std::min(piece_, length - done);
      for (int i = 1; i < rows_.slotCount; i++) operands_[i - 1].data = feeders_[i - 1](starts[i] + done * stepOf(i), count);
      for (int i = rows_.slotCount; i < kMostSlots; i++) operands_[i - 1].data = operands_[0].data;
      loop_(starts[0] + done * stepOf(0), operands_, count);
    }
  }

 private:
  int64_t stepOf(int slot) const { return rows_.slots[slot].strides[0]; }

  // An operation of fewer operands is given its first again, and ignores it.
  Feeder feederOf(int slot, Vectors vectors) const { return Feeder(rows_.slots[slot < rows_.slotCount ? slot : 1], rows_, vectors); }

  const ElementwiseLoop loop_;
  const Rows& rows_;
  Feeder feeders_[kMostOperands];
  Operand operands_[kMostOperands];
  int64_t piece_ = INT64_MAX;
  int widest_ = 0;
};

}  // namespace

ElementwiseLoop elementwiseLoop(Operation operation, Type type, Vectors vectors) {
  return withEnumerator<ElementwiseLoop, kOperationCount>(operation, [&](auto constant) { return loopOf<decltype(constant)::value>(type, vectors); });
}

void runElementwise(ElementwiseLoop loop, const Rows& rows, Vectors vectors) {
  RowRunner runRow(loop, rows, vectors);
  char* starts[kMostSlots];
  for (int i = 0; i < rows.slotCount; i++) starts[i] = rows.slots[i].data;
  int64_t counters[kMostAxes];
  std::fill_n(counters, rows.rank, 0);
  for (int axis = 0; axis < rows.rank;) {
    runRow(starts, rows.sizes[0]);
    for (axis = 1; axis < rows.rank; axis++) {
      const bool wraps = ++counters[axis] == rows.sizes[axis];
      for (int i = 0; i < rows.slotCount; i++) starts[i] += rows.slots[i].strides[axis] * (wraps ? 1 - rows.sizes[axis] : 1);
      if (!wraps) break;
      counters[axis] = 0;
    }
  }
}

bool tryElementwiseTransposed(ElementwiseLoop loop, const Rows& rows, Vectors vectors) {
  const Strided &result = rows.slots[0], *const end = rows.slots + rows.slotCount;
  const Strided* const leader = std::find_if(&result + 1, end, [](const Strided& slot) { return slot.strides[0] != 0; });
  if (leader == end) return false;
  int order[kMostAxes];
  std::iota(order, order + rows.rank, 0);
  std::sort(order, order + rows.rank, [&](int a, int b) { return std::abs(leader->strides[a]) < std::abs(leader->strides[b]); });

  // In that order the work is one row, if every operand is flat in it.
  const int bytes = bytesOf(result.stored);
  Plan plan{vectors, Path::tiles, false, result.stored, result.stored, result.data, result.data, rows.rank, {}};
  plan.axes[rows.rank] = kUnitAxis;
  Rows row = rows;
  row.rank = row.sizes[0] = 1;
  for (int nth = 0; nth < rows.rank; nth++) {
    const int axis = order[nth];
    const auto carriesOn = [&](const Strided& slot) { return slot.strides[axis] == slot.strides[order[nth - 1]] * rows.sizes[order[nth - 1]]; };
    if (nth > 0 && !std::all_of(&result + 1, end, carriesOn)) return false;
    plan.axes[axis] = {rows.sizes[axis], result.strides[axis], row.sizes[0] * bytes};
    row.sizes[0] *= rows.sizes[axis];
  }
  for (int i = 0; i < rows.slotCount; i++) row.slots[i].strides[0] = i == 0 ? bytes : rows.slots[i].strides[order[0]];

  RowRunner runRow(loop, row, vectors);
  return tryTranspose(plan, bytes, [&](char* to, int64_t first, int64_t count) {
    char* starts[kMostSlots] = {to};
    for (int i = 1; i < row.slotCount; i++) starts[i] = row.slots[i].data + first * row.slots[i].strides[0];
    runRow(starts, count);
  });
}

}  // namespace ndkit
