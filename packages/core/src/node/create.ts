import type { Case } from '../case/types.ts';
import type { Simulation } from '../run/types.ts';
import { addressMemory, explainAddressLimit } from './address-space.ts';
import { machineMemory } from './control-groups.ts';
import { createSimulation as createOnThreads, type ThreadOptions } from './threads.ts';

/** The bytes that a run in this process may take. */
export function availableMemory(): number {
  return Math.min(machineMemory(), addressMemory());
}

/** The core's `createSimulation`, with threads. The fields do not depend on how many. */
export function createSimulation(spec: Case, options: ThreadOptions = {}): Promise<Simulation> {
  const memory = options.memory ?? availableMemory();
  return createOnThreads(spec, { ...options, memory }).catch((error: unknown) => {
    throw explainAddressLimit(error);
  });
}
