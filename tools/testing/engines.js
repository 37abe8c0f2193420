import { deepStrictEqual } from 'node:assert';
import { disable, enable, instructions } from '@ndkit/native';
import { wasm } from '@ndkit/wasm';

const engine = () => process.env.NDKIT_TEST_ENGINE;

export const isNativeRun = () => engine() === 'native';

export const isAcceleratedRun = () => isNativeRun() || engine() === 'wasm';

// Once the module has loaded, `enable` switches before it returns.
if (engine() === 'wasm' && !(await wasm.enable())) throw new Error('WebAssembly did not load.');

/** Selects the engine of this run. An accelerator takes every size, so that small tests reach it too. */
export function restoreEngine() {
  if (engine() === 'wasm') wasm.enable({ minElements: 0 });
  else if (!isNativeRun()) disable();
  else if (!enable({ minElements: 0 })) throw new Error('The add-on did not load.');
}

/** Calls `check` on this run's engine: for the add-on, once with each set of instructions that the processor has. */
export function onEachKernelSet(check) {
  restoreEngine();
  if (!isNativeRun()) return check(engine());
  for (const name of ['portable', 'avx2', 'avx512']) {
    enable({ minElements: 0, instructions: name });
    if (instructions() === name) check(name);
  }
  restoreEngine();
}

/** Checks the buffer of what `compute` gives, with each set of kernels. */
export function expectList(compute, expected, label) {
  onEachKernelSet((kernels) => deepStrictEqual([...compute().data], expected, `${label} with ${kernels}`));
}
