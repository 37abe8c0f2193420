// Reads a call's buffers and packed fields, and checks that what they describe stays inside those buffers.
#pragma once

#include <node_api.h>

#include <cmath>

#include "processor.h"

namespace ndkit {

inline const Vectors kBestVectors = bestVectors();

struct Memory {
  char* data = nullptr;
  int64_t bytes = 0;
  napi_typedarray_type type = napi_uint8_array;
};

// Anything but a typed array of a known type reads as no memory at all, as a detached one does.
inline Memory readMemory(napi_env env, napi_value value) {
  constexpr int widths[] = {1, 1, 1, 2, 2, 4, 4, 4, 8, 8, 8};
  auto type = static_cast<napi_typedarray_type>(15);
  size_t length = 0;
  void* data = nullptr;
  const bool isTyped = napi_get_typedarray_info(env, value, &type, &length, &data, nullptr, nullptr) == napi_ok;
  if (!isTyped || data == nullptr || type > napi_biguint64_array) return {};
  return {static_cast<char*>(data), static_cast<int64_t>(length) * widths[type], type};
}

// Reads the integers of a plan in turn. One that is missing or out of range makes the whole plan invalid.
class Fields {
 public:
  explicit Fields(Memory memory) : next_(reinterpret_cast<const double*>(memory.data)), left_(memory.type == napi_float64_array ? memory.bytes / 8 : 0) {}

  int64_t read(int64_t least, int64_t most) {
    const double value = left_-- > 0 ? *static_cast<const volatile double*>(next_++) : NAN;
    const bool isInRange = value >= least && value <= most && value == static_cast<int64_t>(value);
    isValid &= isInRange;
    return isInRange ? static_cast<int64_t>(value) : least;
  }

  bool isValid = true;

 private:
  const double* next_;
  int64_t left_;
};

// No buffer is this long, and a product that stays inside a buffer cannot overflow.
constexpr int64_t kHuge = int64_t{1} << 48;

// The elements that one side of a plan reaches. Doubles cannot wrap around, and are exact inside any buffer.
class Reach {
 public:
  Reach(Memory memory, int bytes, int64_t offset) : memory_(memory), bytes_(bytes), offset_(offset), lowest_(offset), highest_(offset) {}

  // Takes in an axis, and returns its stride in bytes.
  int64_t add(int64_t size, int64_t stride) {
    (stride < 0 ? lowest_ : highest_) += static_cast<double>(size - 1) * stride;
    return size > 1 ? stride * bytes_ : 0;
  }

  int64_t length() const { return memory_.bytes / bytes_; }

  // The address of the first element, or null if the side leaves its buffer or is not aligned.
  char* start() const {
    const bool isAligned = reinterpret_cast<uintptr_t>(memory_.data) % std::min(bytes_, 4) == 0;
    return isAligned && lowest_ >= 0 && highest_ < length() ? memory_.data + offset_ * bytes_ : nullptr;
  }

 private:
  Memory memory_;
  int bytes_;
  int64_t offset_;
  double lowest_, highest_;
};

// A number that is no dtype's has no size, and is read as the first.
inline Type readType(Fields& fields) {
  const auto type = static_cast<Type>(fields.read(0, kTypeCount - 1));
  fields.isValid &= bytesOf(type) > 0;
  return bytesOf(type) > 0 ? type : Type{};
}

inline Vectors readVectors(Fields& fields) { return std::min(kBestVectors, static_cast<Vectors>(fields.read(0, static_cast<int>(Vectors::avx512)))); }

}  // namespace ndkit
