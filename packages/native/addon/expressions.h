// What each elementwise operation does to one element. An operation with no line here runs on JavaScript.
#pragma once

#include "routines.h"

namespace ndkit {

template <Operation>
struct Expression {
  static constexpr bool exists = false;
};

#define NDKIT_EXPRESSION(name, ...)                                                            \
  template <>                                                                                  \
  struct Expression<Operation::name> {                                                         \
    static constexpr bool exists = true;                                                       \
    template <class A, class B, class C>                                                       \
    static auto apply(A a, [[maybe_unused]] B b, [[maybe_unused]] C c) { return __VA_ARGS__; } \
  }

NDKIT_EXPRESSION(equal, a == b);
NDKIT_EXPRESSION(notEqual, a != b);
NDKIT_EXPRESSION(less, a < b);
NDKIT_EXPRESSION(lessEqual, a <= b);
NDKIT_EXPRESSION(isFinite, a - a == 0);
NDKIT_EXPRESSION(logicalAnd, (a != 0) & (b != 0));
NDKIT_EXPRESSION(logicalOr, (a | b) != 0);
NDKIT_EXPRESSION(logicalXor, (a != 0) ^ (b != 0));
NDKIT_EXPRESSION(where, a != 0 ? b : c);
NDKIT_EXPRESSION(rescaleToFloat32, a * b + c);
NDKIT_EXPRESSION(rescaleToFloat64, a * b + c);

}  // namespace ndkit
