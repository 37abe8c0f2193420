// What each fold does with one element. A fold with no line here runs on JavaScript.
#pragma once

#include "arithmetic.h"
#include "routines.h"

namespace ndkit {

// The ways to join totals. `start` is what a part of a total may begin from, given the total so far.
struct Adding {
  template <class T>
  static T start(T) { return 0; }

  template <class T>
  static T combine(T a, T b) { return static_cast<T>(wrapping(a) + wrapping(b)); }
};

struct Either {
  template <class T>
  static T start(T total) { return total; }

  template <class T>
  static T combine(T a, T b) { return a | b; }
};

// Each way round gives its last operand if either is NaN, and that NaN becomes all ones. Of 0 and -0, their common bits are 0.
template <class T>
inline T greatestNumber(T a, T b) {
  const auto onesIfNaN = [](T value) { return bitsIf(value != value, reinterpret<T>(~BitsOf<T>{0})); };
  return reinterpret<T>((reinterpret<BitsOf<T>>(b > a ? b : a) | onesIfNaN(a)) & (reinterpret<BitsOf<T>>(a > b ? a : b) | onesIfNaN(b)));
}

template <bool SeeksMost, bool SkipsNaN>
struct Seeking {
  template <class T>
  static T start(T total) { return total; }

  template <class T>
  static T combine(T a, T b) {
    if constexpr (std::is_integral_v<T>) return SeeksMost ? std::max(a, b) : std::min(a, b);
    else if constexpr (SkipsNaN) return SeeksMost ? greatestNumber(a, b) : -greatestNumber(-a, -b);
    else {
      // The two ways round differ only for a NaN or for two zeros, and joining their bits keeps the NaN or the -0.
      const auto one = reinterpret<BitsOf<T>>((SeeksMost ? a > b : a < b) ? a : b), other = reinterpret<BitsOf<T>>((SeeksMost ? b > a : b < a) ? b : a);
      // Taking away the bits in which they differ turns that -0 into 0.
      return SeeksMost ? reinterpret<T>(one | other) - reinterpret<T>(one ^ other) : reinterpret<T>(one | other);
    }
  }
};

using Least = Seeking<false, false>;
using Greatest = Seeking<true, false>;
using LeastNumber = Seeking<false, true>;
using GreatestNumber = Seeking<true, true>;

// The least of some numbers, or of their negatives, with NaN taken as infinity. That takes half the steps of skipping it.
template <bool Negates>
struct LeastOrInfinity : Least {
  template <class T>
  static T term(T a, T) {
    const T value = Negates ? -a : a;
    return value < INFINITY ? value : INFINITY;
  }
};

template <Reduction>
struct FoldOf {
  static constexpr bool exists = false;
};

// The expression is what the elements `a` and `b`, already of the totals' type, bring to a total.
#define NDKIT_FOLD(name, Joining, ...)                                                   \
  template <>                                                                            \
  struct FoldOf<Reduction::name> : Joining {                                             \
    static constexpr bool exists = true;                                                 \
    template <class T>                                                                   \
    static T term(T a, [[maybe_unused]] T b) { return static_cast<T>(__VA_ARGS__); }     \
  }

NDKIT_FOLD(count, Adding, a != 0);
NDKIT_FOLD(any, Either, a != 0);
// A total is 0 or 1, and so is the lesser of that and any byte.
NDKIT_FOLD(all, Least, a);
NDKIT_FOLD(min, Least, a);
NDKIT_FOLD(max, Greatest, a);
NDKIT_FOLD(sum, Adding, a);
NDKIT_FOLD(dot, Adding, a * b);
NDKIT_FOLD(squaredDeviations, Adding, (a - b) * (a - b));
NDKIT_FOLD(cumsum, Adding, a);
NDKIT_FOLD(nanCount, Adding, a == a ? 1.0 : 0.0);
NDKIT_FOLD(nanMin, LeastNumber, a);
NDKIT_FOLD(nanMax, GreatestNumber, a);
NDKIT_FOLD(nanSum, Adding, a == a ? a : 0);
NDKIT_FOLD(nanSquaredDeviations, Adding, a == a ? (a - b) * (a - b) : 0);
NDKIT_FOLD(wrappedSum, Adding, a);
NDKIT_FOLD(wrappedDot, Adding, wrapping(a) * wrapping(b));
NDKIT_FOLD(wrappedCumsum, Adding, a);

}  // namespace ndkit
