import type { Case } from '../case/types.ts';
import { hasSimd, type KernelName } from '../kernel/load.ts';
import { type Recruiter, workAlone } from '../parallel/crew.ts';
import { Flow } from './flow.ts';
import { stateOfCase } from './initial.ts';
import { LoadMeter } from './loads.ts';
import { Log } from './log.ts';
import { Readout } from './readout.ts';
import { Runner } from './runner.ts';
import type { Simulation, SimulationOptions } from './types.ts';

const NO_SIMD =
  'This engine has no SIMD WebAssembly, so the slower JavaScript kernels ran instead.';

/** `createSimulation` on any build of the kernels, with partitions wherever `recruit` puts them. */
export async function assembleSimulation(
  spec: Case,
  options: Omit<SimulationOptions, 'kernel'> & { kernel?: KernelName },
  recruit: Recruiter = workAlone,
): Promise<Simulation> {
  const started = performance.now();
  const { kernel: wanted = 'wasm', initial = stateOfCase(spec.initial) } = options;
  const kernel = wanted === 'wasm' && !hasSimd() ? 'js' : wanted;
  const { flow, entries } = await Flow.start(spec, initial, kernel, recruit);
  const meter = new LoadMeter(spec, flow.mesher.surface, flow.scales);
  const log = new Log(spec, flow.scales.weight, meter, entries);
  const notices = kernel === wanted ? [] : [NO_SIMD];
  return new Runner(flow, log, new Readout(flow, log, meter, { kernel, started, notices }));
}

/** Meshes a case and fills it with particles, ready for its first step. It runs on this thread. */
export function createSimulation(spec: Case, options: SimulationOptions = {}): Promise<Simulation> {
  return assembleSimulation(spec, options);
}
