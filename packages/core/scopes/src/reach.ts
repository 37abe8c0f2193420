import { isOwned, outsideScopes, own } from '@ndkit/core-allocate';
import { isArrayBuffer, isObject, isPlainObject } from '@ndkit/core-checks';
import { Layout, unwrap } from '@ndkit/core-layout';

/** The ArrayBuffer of a typed or packed array. Anything else stands for itself. */
export function memoryOf(data: object): object {
  const raw = ArrayBuffer.isView(data) ? data : (data as { _raw?: unknown })._raw;
  if (!ArrayBuffer.isView(raw)) return data;
  // A short mask is marked in place of its buffer, which it gets only now.
  if (isOwned(data) && !isOwned(raw.buffer)) outsideScopes(() => own(raw.buffer));
  return raw.buffer;
}

/** Another library's array, an `ImageData` or an index object. Its getter may refuse, as that of a used index does. */
function dataOf(holder: Record<string, unknown>): unknown {
  try {
    return holder.data;
  } catch {
    return undefined;
  }
}

function contentsOf(value: Record<string, unknown>): Iterable<unknown> {
  if (value._layout instanceof Layout) return [value._layout.data];
  const memory = memoryOf(value);
  if (memory !== value) return [memory];
  if (Array.isArray(value)) return value;
  if (isArrayBuffer(value)) return [];
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (tag === 'Map' || tag === 'Set') return [...(value as unknown as Map<unknown, unknown>).entries()].flat();
  // A class's other fields could lead anywhere, such as through a whole page.
  return isPlainObject(value) ? Object.values(value) : [dataOf(value)];
}

/** All the objects that a value holds, through arrays, plain objects, maps and sets. The memory of its arrays is among them. */
export function reachableFrom(value: unknown): Set<object> {
  const reached = new Set<object>(isObject(value) ? [unwrap(value)] : []);
  // A set's iterator visits what is added on the way, so neither depth nor cycles matter.
  for (const holder of reached) {
    for (const item of contentsOf(holder as Record<string, unknown>)) if (isObject(item)) reached.add(unwrap(item));
  }
  return reached;
}
