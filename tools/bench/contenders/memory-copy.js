// The limit: one contiguous copy of as many bytes as a workload writes.

function prepare({ bytes }) {
  if (!bytes) return undefined;
  const [source, target] = [new Uint8Array(bytes).fill(1), new Uint8Array(bytes)];
  return { run: () => target.set(source) };
}

export const create = () => ({ prepare });
