// Divides integers of up to 32 bits by one positive divisor with a multiplication, after Granlund and Montgomery (1994).
#pragma once

#include "arithmetic.h"

namespace ndkit {

template <class T>
class Divisor {
 public:
  // The factor is 2^(width + bits) / divisor, rounded up, less the 2^width that does not fit a word.
  explicit Divisor(T divisor) : divisor_(divisor) {
    while (uint64_t{1} << bits_ < static_cast<uint64_t>(divisor)) bits_++;
    factor_ = static_cast<Word>((((uint64_t{1} << bits_) - divisor) << kWidth) / divisor + 1);
  }

  // Flipping the bits of a negative number, and then those of its quotient, rounds down.
  T quotientOf(T a) const {
    const Word signs = std::is_signed_v<T> && a < 0 ? static_cast<Word>(-1) : 0, flipped = static_cast<Word>(a) ^ signs;
    const Wide high = static_cast<Wide>(static_cast<Wide>(flipped) * factor_) >> kWidth;
    return static_cast<T>(static_cast<Word>(static_cast<Wide>(high + flipped) >> (bits_ & (2 * kWidth - 1))) ^ signs);
  }

  T restOf(T a) const { return static_cast<T>(wrapping(a) - wrapping(quotientOf(a)) * wrapping(divisor_)); }

 private:
  using Word = std::make_unsigned_t<T>;
  using Wide = std::conditional_t<sizeof(T) == 1, uint16_t, std::conditional_t<sizeof(T) == 2, uint32_t, uint64_t>>;
  static constexpr int kWidth = 8 * sizeof(T);

  T divisor_;
  Word factor_;
  int bits_ = 0;
};

}  // namespace ndkit
