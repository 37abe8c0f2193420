// Comparisons, logic, selection and rescaling. The loops are plain and contiguous, for the compiler to vectorise.
#include "routines.h"

namespace ndkit {
namespace {

// A repeated operand is written out this many times, so that one loop serves every mix of arrays and scalars.
constexpr int64_t kPiece = 512;

using Loop = void (*)(char* out, const char* a, const char* b, const char* c, int64_t count);

template <Operation Op, class A, class B>
inline auto apply(A a, B b, B c) {
  if constexpr (Op == Operation::equal) return a == b;
  if constexpr (Op == Operation::notEqual) return a != b;
  if constexpr (Op == Operation::less) return a < b;
  if constexpr (Op == Operation::lessEqual) return a <= b;
  if constexpr (Op == Operation::isfinite) return a - a == 0;
  if constexpr (Op == Operation::logicalAnd) return (a != 0) & (b != 0);
  if constexpr (Op == Operation::logicalOr) return (a | b) != 0;
  if constexpr (Op == Operation::logicalXor) return (a != 0) ^ (b != 0);
  if constexpr (Op == Operation::select) return a != 0 ? b : c;
  if constexpr (Op == Operation::rescale) return a * b + c;
}

template <Operation Op, class Out, class A, class B>
inline void applyAll(char* out, const char* a, const char* b, const char* c, int64_t count) {
  for (int64_t i = 0; i < count; i++) {
    reinterpret_cast<Out*>(out)[i] = static_cast<Out>(apply<Op>(reinterpret_cast<const A*>(a)[i], reinterpret_cast<const B*>(b)[i], reinterpret_cast<const B*>(c)[i]));
  }
}

template <Operation Op>
Loop testLoop(Type type, Vectors vectors) {
  return withNumber(type, [&](auto number) -> Loop { return vectorised<applyAll<Op, uint8_t, decltype(number), decltype(number)>>(vectors); });
}

template <Operation Op>
Loop logicLoop(Vectors vectors) {
  return vectorised<applyAll<Op, uint8_t, uint8_t, uint8_t>>(vectors);
}

template <class Word>
Loop selectLoop(Vectors vectors) {
  return vectorised<applyAll<Operation::select, Word, uint8_t, Word>>(vectors);
}

template <class Out>
Loop rescaleLoop(Type type, Vectors vectors) {
  return withNumber(type, [&](auto number) -> Loop { return vectorised<applyAll<Operation::rescale, Out, decltype(number), double>>(vectors); });
}

// Null unless the types are just those that the loop reads and writes.
Loop findLoop(Operation operation, Vectors vectors, const Operand* lines, int lineCount) {
  const Type out = lines[0].type, a = lines[1].type, last = lines[lineCount - 1].type;
  if (operation == Operation::select || operation == Operation::rescale) {
    if (lineCount != 4 || lines[2].type != last) return nullptr;
    if (operation == Operation::rescale) {
      if (last != Type::float64) return nullptr;
      return out == Type::float32 ? rescaleLoop<float>(a, vectors) : out == Type::float64 ? rescaleLoop<double>(a, vectors) : nullptr;
    }
    if (a != Type::boolean || out != last) return nullptr;
    const int bytes = bytesOf(out);
    return bytes == 1 ? selectLoop<uint8_t>(vectors) : bytes == 2 ? selectLoop<uint16_t>(vectors) : bytes == 4 ? selectLoop<uint32_t>(vectors) : bytes == 8 ? selectLoop<uint64_t>(vectors) : nullptr;
  }
  const bool isLogic = operation >= Operation::logicalAnd;
  if (lineCount > 3 || out != Type::boolean || a != last || isLogic != (a == Type::boolean)) return nullptr;
  switch (operation) {
    case Operation::equal: return testLoop<Operation::equal>(a, vectors);
    case Operation::notEqual: return testLoop<Operation::notEqual>(a, vectors);
    case Operation::less: return testLoop<Operation::less>(a, vectors);
    case Operation::lessEqual: return testLoop<Operation::lessEqual>(a, vectors);
    case Operation::isfinite: return testLoop<Operation::isfinite>(a, vectors);
    case Operation::logicalAnd: return logicLoop<Operation::logicalAnd>(vectors);
    case Operation::logicalOr: return logicLoop<Operation::logicalOr>(vectors);
    default: return logicLoop<Operation::logicalXor>(vectors);
  }
}

}  // namespace

bool elementwise(Operation operation, Vectors vectors, const Operand* lines, int lineCount, int64_t count) {
  const Loop loop = findLoop(operation, vectors, lines, lineCount);
  if (!loop) return false;
  alignas(64) char repeated[kMostOperands][kPiece * 8];
  const char* operands[kMostOperands];
  int64_t steps[kMostOperands];
  for (int i = 0; i < kMostOperands; i++) {
    // An operation of fewer operands is given its last again, and ignores it.
    const Operand& line = lines[std::min(i + 1, lineCount - 1)];
    operands[i] = line.isRepeated ? repeated[i] : line.data;
    steps[i] = line.isRepeated ? 0 : bytesOf(line.type);
    withWidth(bytesOf(line.type), [&](auto width) {
      for (int64_t at = 0; line.isRepeated && at < std::min(count, kPiece); at++) moveElement<width()>(repeated[i] + at * width(), line.data);
    });
  }
  for (int64_t done = 0; done < count; done += kPiece) {
    loop(lines[0].data + done * bytesOf(lines[0].type), operands[0] + done * steps[0], operands[1] + done * steps[1], operands[2] + done * steps[2], std::min(kPiece, count - done));
  }
  return true;
}

}  // namespace ndkit
