// The Node-API surface. Nothing here trusts its caller: each plan is checked against the real buffers.
#include "arguments.h"
#include "pick.h"
#include "routines.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace ndkit {
namespace {

bool readPicks(Fields& fields, Memory entries, Reach& target, Reach& source, Picks& picks) {
  picks.isScatter = fields.read(0, 1);
  picks.hasRow = fields.read(0, 1);
  picks.count = fields.read(1, kHuge);
  picks.size = fields.read(1, kHuge);
  picks.stride = (picks.isScatter ? target : source).add(picks.size, fields.read(-kHuge, kHuge));
  picks.step = (picks.isScatter ? source : target).add(picks.count, fields.read(-kHuge, kHuge));
  picks.mayRewrite = fields.read(0, 1);
  const bool isMask = entries.type == napi_uint8_array;
  picks.mask = isMask ? reinterpret_cast<const uint8_t*>(entries.data) : nullptr;
  picks.indices = isMask ? nullptr : entries.data;
  picks.isLong = entries.type == napi_bigint64_array;
  if (isMask) return picks.size <= entries.bytes;
  return (picks.isLong || entries.type == napi_int32_array) && picks.count <= entries.bytes / (picks.isLong ? 8 : 4);
}

// The arguments are the packed plan, the target, the source and any entries. `readRest` takes what follows the plan's own fields.
template <class ReadRest>
bool readPlan(napi_env env, napi_callback_info info, Plan& plan, ReadRest readRest) {
  napi_value args[4];
  size_t count = 4;
  if (napi_get_cb_info(env, info, &count, args, nullptr, nullptr) != napi_ok) return false;
  Fields fields(readMemory(env, args[0]));
  plan.vectors = readVectors(fields);
  plan.path = static_cast<Path>(fields.read(0, kPathCount - 1));
  fields.isValid &= plan.path != Path::ordered;
  plan.streams = fields.read(0, 1);
  plan.targetType = readType(fields);
  plan.sourceType = readType(fields);
  Reach target(readMemory(env, args[1]), bytesOf(plan.targetType), fields.read(0, kHuge));
  Reach source(readMemory(env, args[2]), bytesOf(plan.sourceType), fields.read(0, kHuge));
  plan.rank = static_cast<int>(fields.read(2, kMostAxes));

  double elements = 1;
  for (int axis = 0; axis < plan.rank; axis++) {
    const int64_t size = fields.read(1, kHuge);
    const int64_t to = target.add(size, fields.read(-kHuge, kHuge));
    plan.axes[axis] = {size, to, source.add(size, fields.read(-kHuge, kHuge))};
    elements *= size;
  }
  plan.axes[plan.rank] = kUnitAxis;
  if (!readRest(fields, args[3], target, source)) return false;
  plan.target = target.start();
  plan.source = source.start();
  // A plan that writes more elements than its target has could run for years.
  return fields.isValid && plan.target && plan.source && elements <= target.length();
}

napi_value refuse(napi_env env) {
  napi_throw_range_error(env, nullptr, "The plan is malformed, or reaches outside its buffers.");
  return nullptr;
}

napi_value toNumber(napi_env env, int64_t value) {
  napi_value result = nullptr;
  napi_create_int64(env, value, &result);
  return result;
}

napi_value toText(napi_env env, const char* text) {
  napi_value result = nullptr;
  napi_create_string_latin1(env, text, NAPI_AUTO_LENGTH, &result);
  return result;
}

Memory readOnlyArgument(napi_env env, napi_callback_info info) {
  napi_value argument;
  size_t count = 1;
  return napi_get_cb_info(env, info, &count, &argument, nullptr, nullptr) == napi_ok ? readMemory(env, argument) : Memory{};
}

napi_value Copy(napi_env env, napi_callback_info info) {
  Plan plan;
  const auto hasLoop = [&](auto&&...) { return plan.targetType == plan.sourceType || castLoop(plan.targetType, plan.sourceType, plan.vectors); };
  if (!readPlan(env, info, plan, hasLoop)) return refuse(env);
  copy(plan);
  return nullptr;
}

napi_value Pick(napi_env env, napi_callback_info info) {
  Plan plan;
  Picks picks;
  const auto readRest = [&](Fields& fields, napi_value entries, Reach& target, Reach& source) {
    return plan.targetType == plan.sourceType && readPicks(fields, readMemory(env, entries), target, source, picks);
  };
  return readPlan(env, info, plan, readRest) ? toNumber(env, pick(plan, picks)) : refuse(env);
}

napi_value AddOffsets(napi_env env, napi_callback_info info) {
  Plan plan;
  Places places;
  const auto readRest = [&](Fields& fields, auto&&...) {
    places.size = static_cast<int32_t>(fields.read(1, INT32_MAX));
    places.stride = static_cast<uint32_t>(fields.read(-kHuge, kHuge));
    places.isFirst = fields.read(0, 1);
    places.base = static_cast<uint32_t>(fields.read(-kHuge, kHuge));
    return plan.targetType == Type::int32 && (plan.sourceType == Type::int32 || plan.sourceType == Type::int64);
  };
  return readPlan(env, info, plan, readRest) ? toNumber(env, addOffsets(plan, places)) : refuse(env);
}

// The arguments are the packed fields, the result and the operands. Gives whether there is a loop for them.
napi_value Elementwise(napi_env env, napi_callback_info info) {
  napi_value args[1 + kMostSlots];
  size_t given = 1 + kMostSlots;
  if (napi_get_cb_info(env, info, &given, args, nullptr, nullptr) != napi_ok) return refuse(env);
  Fields fields(readMemory(env, args[0]));
  const Vectors vectors = readVectors(fields);
  const auto operation = static_cast<Operation>(fields.read(0, kOperationCount - 1));
  const Type type = readType(fields);
  const bool isTransposed = fields.read(0, 1);
  Rows rows;
  rows.rank = static_cast<int>(fields.read(0, kMostAxes));
  const ElementwiseLoop loop = elementwiseLoop(operation, type, vectors);
  if (!fields.isValid) return refuse(env);
  if (!loop || rows.rank == 0) return toNumber(env, loop != nullptr);

  double elements = 1;
  for (int axis = 0; axis < rows.rank; axis++) elements *= rows.sizes[axis] = fields.read(1, kHuge);
  const Signature& signature = signatureOf(operation);
  rows.slotCount = signature.slotCount;
  for (int i = 0; i < rows.slotCount; i++) {
    Strided& slot = rows.slots[i];
    slot.stored = readType(fields);
    slot.seen = readType(fields);
    Reach reach(readMemory(env, args[1 + i]), bytesOf(slot.stored), fields.read(0, kHuge));
    for (int axis = 0; axis < rows.rank; axis++) slot.strides[axis] = reach.add(rows.sizes[axis], fields.read(-kHuge, kHuge));
    slot.data = reach.start();
    const bool isCast = slot.stored != slot.seen, isDense = rows.sizes[0] == 1 || slot.strides[0] == bytesOf(slot.stored);
    const bool isUsable = i == 0 ? !isCast && isDense && elements <= reach.length() : !isCast || castLoop(slot.seen, slot.stored, vectors);
    if (!fields.isValid || !slot.data || !isUsable || bytesOf(slot.seen) != bytesOf(typeIn(signature, i, type))) return refuse(env);
  }
  if (isTransposed) return toNumber(env, tryElementwiseTransposed(loop, rows, vectors));
  runElementwise(loop, rows, vectors);
  return toNumber(env, 1);
}

// The arguments are the packed fields, the result and the operands. Gives whether there is a loop for them.
napi_value Reduce(napi_env env, napi_callback_info info) {
  napi_value args[4];
  size_t given = 4;
  if (napi_get_cb_info(env, info, &given, args, nullptr, nullptr) != napi_ok) return refuse(env);
  Fields fields(readMemory(env, args[0]));
  const Vectors vectors = readVectors(fields);
  const auto reduction = static_cast<Reduction>(fields.read(0, kReductionCount - 1));
  const Type type = readType(fields);
  const bool isAcross = fields.read(0, 1);
  Blocks blocks;
  blocks.columns = fields.read(0, kHuge);
  const ReduceLoop loop = reduceLoop(reduction, type, isAcross, vectors);
  if (!fields.isValid) return refuse(env);
  if (!loop || blocks.columns == 0) return toNumber(env, loop != nullptr);

  const Signature& signature = signatureOf(reduction);
  blocks.length = fields.read(1, kHuge);
  Reach result(readMemory(env, args[1]), bytesOf(typeIn(signature, 0, type)), fields.read(0, kHuge));
  result.add(blocks.columns, 1);
  // The loops count in 32 bits.
  bool suitsLoop = blocks.length <= INT32_MAX;
  for (int slot = 1; slot < signature.slotCount; slot++) {
    const int bytes = bytesOf(typeIn(signature, slot, type));
    Reach source(readMemory(env, args[1 + slot]), bytes, fields.read(0, kHuge));
    auto& block = slot == 1 ? blocks.first : blocks.second;
    block.step = source.add(blocks.length, fields.read(-kHuge, kHuge));
    block.columnStride = source.add(blocks.columns, fields.read(-kHuge, kHuge));
    block.data = source.start();
    if (!fields.isValid || !block.data || !result.start()) return refuse(env);
    const int64_t stride = isAcross ? block.columnStride : block.step;
    suitsLoop &= stride == bytes || (stride == 0 && (slot == 2 || (isAcross ? blocks.columns : blocks.length) == 1));
  }
  if (signature.slotCount < 3) blocks.second = blocks.first;
  const bool canGather = (reduction == Reduction::argmax || reduction == Reduction::argmin) && !isAcross && blocks.length <= INT32_MAX;
  if (suitsLoop && (isAcross || signature.isScan)) loop(blocks, result.start());
  else if (suitsLoop) reduceAlong(loop, blocks, bytesOf(typeIn(signature, 1, type)), result.start());
  else if (canGather) seekInStretches(loop, blocks, bytesOf(type), reinterpret_cast<int32_t*>(result.start()), vectors);
  return toNumber(env, suitsLoop || canGather);
}

// The arguments are the packed fields, the result and the source. Gives whether it sorted them.
napi_value Sort(napi_env env, napi_callback_info info) {
  napi_value args[3];
  size_t given = 3;
  if (napi_get_cb_info(env, info, &given, args, nullptr, nullptr) != napi_ok) return refuse(env);
  Fields fields(readMemory(env, args[0]));
  const Type type = readType(fields);
  Columns columns;
  columns.isDescending = fields.read(0, 1);
  columns.givesIndices = fields.read(0, 1);
  columns.length = fields.read(1, INT32_MAX);
  columns.count = fields.read(1, kHuge / columns.length);
  Reach result(readMemory(env, args[1]), columns.givesIndices ? 4 : bytesOf(type), 0);
  Reach source(readMemory(env, args[2]), bytesOf(type), fields.read(0, kHuge));
  const int64_t kept = fields.read(columns.givesIndices ? 1 : columns.length, columns.length);
  source.add(columns.length * columns.count, 1);
  result.add(kept * columns.count, 1);
  columns.data = source.start();
  if (!fields.isValid || !columns.data || !result.start()) return refuse(env);
  return toNumber(env, kept < columns.length ? select(type, columns, kept, reinterpret_cast<int32_t*>(result.start())) : sort(type, columns, result.start()));
}

// The arguments are the packed fields and the elements. Gives whether it sorted them.
napi_value SortSideBySide(napi_env env, napi_callback_info info) {
  napi_value args[2];
  size_t given = 2;
  if (napi_get_cb_info(env, info, &given, args, nullptr, nullptr) != napi_ok) return refuse(env);
  Fields fields(readMemory(env, args[0]));
  const Vectors vectors = readVectors(fields);
  const Type type = readType(fields);
  const int64_t length = fields.read(1, INT32_MAX), count = fields.read(1, kHuge / length);
  Reach elements(readMemory(env, args[1]), bytesOf(type), 0);
  elements.add(length * count, 1);
  if (!fields.isValid || !elements.start()) return refuse(env);
  return toNumber(env, sortSideBySide(type, elements.start(), length, count, vectors));
}

// The arguments are a mask, and room for the positions of its true entries.
napi_value ListTrue(napi_env env, napi_callback_info info) {
  napi_value args[2];
  size_t given = 2;
  if (napi_get_cb_info(env, info, &given, args, nullptr, nullptr) != napi_ok) return refuse(env);
  const Memory mask = readMemory(env, args[0]), positions = readMemory(env, args[1]);
  if (positions.type != napi_int32_array) return refuse(env);
  return toNumber(env, listTrue(reinterpret_cast<const uint8_t*>(mask.data), mask.bytes, reinterpret_cast<int32_t*>(positions.data), positions.bytes / 4));
}

napi_value CountTrue(napi_env env, napi_callback_info info) {
  const Memory mask = readOnlyArgument(env, info);
  return toNumber(env, countTrue(reinterpret_cast<const uint8_t*>(mask.data), mask.bytes));
}

// Faulting in fresh memory one small page at a time costs more than filling it. NumPy asks for huge pages too.
napi_value AdviseHugePages([[maybe_unused]] napi_env env, [[maybe_unused]] napi_callback_info info) {
#ifdef MADV_HUGEPAGE
  constexpr uintptr_t kPage = 4096;
  const Memory memory = readOnlyArgument(env, info);
  const auto address = reinterpret_cast<uintptr_t>(memory.data);
  const uintptr_t start = (address + kPage - 1) / kPage * kPage, end = (address + memory.bytes) / kPage * kPage;
  if (start < end) madvise(reinterpret_cast<void*>(start), end - start, MADV_HUGEPAGE);
#endif
  return nullptr;
}

}  // namespace
}  // namespace ndkit

NAPI_MODULE_INIT() {
  using namespace ndkit;
  const napi_property_descriptor properties[] = {
      {"copy", nullptr, Copy, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"pick", nullptr, Pick, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"elementwise", nullptr, Elementwise, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"reduce", nullptr, Reduce, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"sort", nullptr, Sort, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"sortSideBySide", nullptr, SortSideBySide, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"addOffsets", nullptr, AddOffsets, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"listTrue", nullptr, ListTrue, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"countTrue", nullptr, CountTrue, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"adviseHugePages", nullptr, AdviseHugePages, nullptr, nullptr, nullptr, napi_enumerable, nullptr},
      {"paths", nullptr, nullptr, nullptr, nullptr, toText(env, kPathNames), napi_enumerable, nullptr},
      {"operations", nullptr, nullptr, nullptr, nullptr, toText(env, kOperationNames), napi_enumerable, nullptr},
      {"reductions", nullptr, nullptr, nullptr, nullptr, toText(env, kReductionNames), napi_enumerable, nullptr},
      {"bestVectors", nullptr, nullptr, nullptr, nullptr, toNumber(env, static_cast<int>(kBestVectors)), napi_enumerable, nullptr},
      {"cacheBytes", nullptr, nullptr, nullptr, nullptr, toNumber(env, cacheBytes()), napi_enumerable, nullptr},
  };
  napi_define_properties(env, exports, sizeof properties / sizeof *properties, properties);
  return exports;
}
