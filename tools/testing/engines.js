import { disable, enable, instructions } from '@ndkit/native';

export const isNativeRun = () => process.env.NDKIT_TEST_ENGINE === 'native';

/** Selects the engine of this run. The add-on takes every size, so that small tests reach it too. */
export function restoreEngine() {
  if (!isNativeRun()) return disable();
  if (!enable({ minElements: 0 })) throw new Error('The add-on did not load.');
}

/** Calls `check` on this run's engine: for the add-on, once with each set of instructions that the processor has. */
export function onEachKernelSet(check) {
  if (!isNativeRun()) return check('javascript');
  for (const name of ['portable', 'avx2', 'avx512']) {
    enable({ minElements: 0, instructions: name });
    if (instructions() === name) check(name);
  }
  restoreEngine();
}
