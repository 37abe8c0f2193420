// What each elementwise operation does to one element. An operation with no line here runs on JavaScript.
#pragma once

#include "arithmetic.h"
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

// A faster expression, for a piece of floats in which every pair has a small quotient.
template <Operation>
struct Shortcut {
  static constexpr bool exists = false;
};

#define NDKIT_SHORTCUT(name, ...)                          \
  template <>                                              \
  struct Shortcut<Operation::name> {                       \
    static constexpr bool exists = true;                   \
    template <class T>                                     \
    static T apply(T a, T b, T) { return __VA_ARGS__; }    \
  }

NDKIT_EXPRESSION(equal, a == b);
NDKIT_EXPRESSION(notEqual, a != b);
NDKIT_EXPRESSION(less, a < b);
NDKIT_EXPRESSION(lessEqual, a <= b);
NDKIT_EXPRESSION(isNaN, a != a);
NDKIT_EXPRESSION(isFinite, a - a == 0);
NDKIT_EXPRESSION(logicalAnd, truthOf(std::min(a, b)));
NDKIT_EXPRESSION(logicalOr, truthOf(a | b));
NDKIT_EXPRESSION(logicalXor, truthOf(a) ^ truthOf(b));
NDKIT_EXPRESSION(where, a != 0 ? b : c);
NDKIT_EXPRESSION(rescaleToFloat32, a * b + c);
NDKIT_EXPRESSION(rescaleToFloat64, a * b + c);
NDKIT_EXPRESSION(add, wrapping(a) + wrapping(b));
NDKIT_EXPRESSION(subtract, wrapping(a) - wrapping(b));
NDKIT_EXPRESSION(multiply, wrapping(a) * wrapping(b));
NDKIT_EXPRESSION(divide, a / b);
NDKIT_EXPRESSION(floorDivide, floorQuotient<false>(a, b));
NDKIT_EXPRESSION(remainder, floorRemainder<false>(a, b));
NDKIT_EXPRESSION(minimum, lesser(a, b));
NDKIT_EXPRESSION(maximum, greater(a, b));
NDKIT_EXPRESSION(clip, lesser(c, greater(b, a)));
NDKIT_EXPRESSION(abs, magnitude(a));
NDKIT_EXPRESSION(sqrt, std::sqrt(a));
NDKIT_EXPRESSION(floor, std::floor(a));
NDKIT_EXPRESSION(round, std::nearbyint(a));

NDKIT_SHORTCUT(floorDivide, floorQuotient<true>(a, b));
NDKIT_SHORTCUT(remainder, floorRemainder<true>(a, b));

}  // namespace ndkit
