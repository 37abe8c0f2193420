// Writes the add-on's constants from the tables of packages/core/engine.
import { join } from 'node:path';
import { root, write } from '../shell.js';
import { acceleratedRows, DTYPE_CODES, DTYPE_TABLE, OPERATIONS, PATHS, REDUCTIONS } from './tables.js';

/** `bool` is a keyword of C++. */
const typeName = (dtype) => (dtype === 'bool' ? 'boolean' : dtype);

const typed = Object.entries(DTYPE_TABLE).filter(([, [, bytes]]) => bytes > 0);
const bytesByCode = [];
for (const [dtype, [, bytes]] of typed) bytesByCode[DTYPE_CODES[dtype]] = bytes;

const renderEnum = (type, names) => `enum class ${type} { ${names.join(', ')} };
constexpr int k${type}Count = ${names.length};
constexpr const char* k${type}Names = "${names.join(' ')}";`;

function renderSignature({ types, result, operands, isScan = false }) {
  const slot = (dtype) => (dtype === 'T' ? 'Type::T' : `Type::${typeName(dtype)}`);
  const bits = types.reduce((sum, dtype) => sum + 2 ** DTYPE_CODES[dtype], 0);
  return `{0x${bits.toString(16)}, ${1 + operands.length}, {${[result, ...operands].map(slot).join(', ')}}, ${isScan}}`;
}

function renderTable(type, table) {
  const rows = acceleratedRows(table);
  return `${renderEnum(
    type,
    rows.map(([name]) => name),
  )}
constexpr Signature k${type}Signatures[] = {
${rows.map(([name, signature]) => `  ${renderSignature(signature)},  // ${name}`).join('\n')}
};`;
}

write(
  join(root, 'packages/native/addon/generated/tables.h'),
  `// Generated from packages/core/engine/src/.
#pragma once

#include <cstdint>

namespace ndkit {

// \`T\` is no dtype. In a signature, it stands for any one of the signature's types.
enum class Type { T = -1, ${typed.map(([dtype]) => `${typeName(dtype)} = ${DTYPE_CODES[dtype]}`).join(', ')} };
constexpr int kTypeCount = ${bytesByCode.length};
constexpr int kTypeBytes[] = {${Array.from(bytesByCode, (bytes) => bytes ?? 0).join(', ')}};

constexpr int kMostSlots = 4;

struct Signature {
  uint32_t types;  // One bit for each.
  int slotCount;
  Type slots[kMostSlots];  // The result, then the operands.
  bool isScan;
};

${renderEnum('Path', PATHS)}

${renderTable('Operation', OPERATIONS)}

${renderTable('Reduction', REDUCTIONS)}

}  // namespace ndkit
`,
);
