// ndkit as an earlier commit had it. It sits out the workloads whose functions or options it lacks.
import { create as createNdkit } from './ndkit.js';

export async function create(variant) {
  const { prepare } = await createNdkit(variant);
  return {
    prepare(workload) {
      try {
        prepare(workload).run();
      } catch {
        return undefined;
      }
      return prepare(workload);
    },
  };
}
