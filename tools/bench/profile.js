// A CPU profile of a contender's calls, by the protocol that Node and Chromium share.

const NAMED = 3;

/** Names each node of the tree, whose callers come first. A function with no name counts as its caller. */
function nameNodes(nodes) {
  const names = new Map();
  for (const { id, callFrame, children = [] } of nodes) {
    const name = callFrame.functionName.replace(/^(wasm-function|\$func).*/, 'WebAssembly').replace(/[()]/g, '');
    if (name) names.set(id, name);
    for (const child of children) names.set(child, names.get(id));
  }
  return names;
}

/** The functions that take most of the time of `action`, with their shares. `send` sends a command of the protocol. */
export async function profile(send, action) {
  await send('Profiler.enable');
  await send('Profiler.setSamplingInterval', { interval: 200 });
  await send('Profiler.start');
  await action();
  const { nodes, samples } = (await send('Profiler.stop')).profile;
  const names = nameNodes(nodes);
  const shares = new Map();
  for (const id of samples) shares.set(names.get(id), (shares.get(names.get(id)) ?? 0) + 1 / samples.length);
  return { shares: [...shares].sort(([, a], [, b]) => b - a).slice(0, NAMED) };
}
