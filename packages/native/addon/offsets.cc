// Turns index arrays into offsets, and masks into positions.
#include "pick.h"

namespace ndkit {
namespace {

// Gives whether all the indices were in bounds. The steps are constants where they can be, so that the loop is vectorised.
template <class Index, class ToStep, class FromStep>
inline bool addRow(uint32_t* offsets, ToStep toStep, const Index* indices, FromStep fromStep, int64_t count, Places places) {
  using Unsigned = std::make_unsigned_t<Index>;
  const uint32_t kept = places.isFirst ? 0 : ~0u;
  Unsigned farthest = 0;
  NDKIT_INDEPENDENT
  for (int64_t i = 0; i < count; i++) {
    const Index index = indices[i * fromStep];
    const auto place = static_cast<Unsigned>(index < 0 ? index + places.size : index);
    farthest = std::max(farthest, place);
    offsets[i * toStep] = (offsets[i * toStep] & kept) + places.base + static_cast<uint32_t>(place) * places.stride;
  }
  return farthest < static_cast<Unsigned>(places.size);
}

template <class Index>
void addRows(const Plan* plan, Places places, bool* isValid) {
  const Axis along = plan->axes[0];
  const int64_t toStep = along.to / 4, fromStep = along.from / int64_t{sizeof(Index)};
  constexpr std::integral_constant<int, 0> zero;
  constexpr std::integral_constant<int, 1> one;
  forEachBlock(*plan, 1, [&](char* to, const char* from) {
    const auto add = [&](auto... steps) {
      const auto [target, source] = std::pair(steps...);
      return addRow(reinterpret_cast<uint32_t*>(to), target, reinterpret_cast<const Index*>(from), source, along.size, places);
    };
    *isValid &= toStep != 1 ? add(toStep, fromStep) : fromStep == 1 ? add(one, one) : fromStep == 0 ? add(one, zero) : add(one, fromStep);
  });
}

}  // namespace

bool addOffsets(Plan& plan, Places places) {
  if (plan.axes[0].size < 8 && plan.axes[1].size > plan.axes[0].size) std::swap(plan.axes[0], plan.axes[1]);
  bool isValid = true;
  (plan.sourceType == Type::int64 ? vectorised<addRows<int64_t>>(plan.vectors) : vectorised<addRows<int32_t>>(plan.vectors))(&plan, places, &isValid);
  return isValid;
}

int64_t listTrue(const uint8_t* mask, int64_t size, int32_t* positions, int64_t room) {
  int64_t found = 0;
  for (int64_t start = 0; start < size; start += 64) {
    for (uint64_t bits = bitsOf(mask + start, size - start); bits != 0 && found < room; bits &= bits - 1) {
      positions[found++] = static_cast<int32_t>(start + __builtin_ctzll(bits));
    }
  }
  return found;
}

}  // namespace ndkit
