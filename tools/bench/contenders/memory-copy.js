// The limit: one contiguous copy of as many bytes as a workload writes.

const PAGE = 4096;

export function createPlainCopy(bytes) {
  // Some processors copy far slower when the target lies just after the source within a page, as two buffers of a whole
  // number of pages do. So the two are placed half a page apart.
  const distance = (Math.ceil(bytes / PAGE) + 0.5) * PAGE;
  const memory = new Uint8Array(distance + bytes).fill(1);
  const [source, target] = [memory.subarray(0, bytes), memory.subarray(distance)];
  return () => target.set(source);
}

export const create = () => ({ prepare: ({ bytes }) => (bytes ? { run: createPlainCopy(bytes) } : undefined) });
