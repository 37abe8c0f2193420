/** What the platform offers: Node's modules, and the byte order. @packageDocumentation */
/** One of Node's own modules, or `undefined` in a browser. No bundler sees this as an import. */
export function nodeModule<Module>(name: string): Module | undefined {
  return (globalThis as { process?: { getBuiltinModule?(name: string): Module } }).process?.getBuiltinModule?.(name);
}

export function isHostBigEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;
}
