import { totalmem } from 'node:os';
import type { Case } from '../case/types.ts';
import type { Simulation } from '../run/types.ts';
import { createSimulation as createOnThreads, type ThreadOptions } from './threads.ts';

/** That of the machine, or of the container or batch job if it has less. */
export function machineMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** The core's `createSimulation`, with threads. The fields do not depend on how many. */
export function createSimulation(spec: Case, options: ThreadOptions = {}): Promise<Simulation> {
  return createOnThreads(spec, { ...options, memory: options.memory ?? machineMemory() });
}
