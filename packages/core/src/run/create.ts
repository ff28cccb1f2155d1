import type { Case } from '../case/types.ts';
import { hasSimd } from '../kernel/load.ts';
import { type Spawner, spawnInline } from '../parallel/worker-pool.ts';
import { Averages } from './averages.ts';
import { Flow, type Resources } from './flow.ts';
import { planInitialState } from './initial-state.ts';
import { Log } from './log.ts';
import { Runner } from './runner.ts';
import type { RunState } from './state.ts';
import type { Checkpoint, Simulation, SimulationOptions } from './types.ts';

const NO_SIMD =
  'This engine has no SIMD WebAssembly, so the slower JavaScript kernels ran instead.';

/** What every `Checkpoint` is. Programs that never read one need not carry the code. */
export interface Restorable extends Checkpoint {
  restore(spec: Case, resources: Resources): Promise<RunState>;
}

/** Fills the cells of a plan with their particles. */
export function begin(
  spec: Case,
  { moments, starts, ...initial }: Awaited<ReturnType<typeof planInitialState>>,
  resources: Resources,
): Promise<RunState> {
  return Flow.open(spec, initial, resources, async (flow) => {
    const log = new Log(flow);
    log.addRow(await flow.pool.ask('seed', flow.assignment(), moments, starts));
    return { flow, log, averages: new Averages(flow) };
  });
}

/** `createSimulation` on any build of the kernels, with partitions wherever `spawn` puts them. */
export async function assembleSimulation(
  spec: Case,
  options: Omit<SimulationOptions, 'kernel'> &
    Partial<Pick<Resources, 'kernel' | 'threadsFor' | 'shelf'>>,
  spawn: Spawner = spawnInline,
): Promise<Simulation> {
  const started = performance.now();
  const { kernel: wanted = 'wasm', initial, checkpoint } = options;
  const { memory = Infinity, threadsFor = () => 1, shelf } = options;
  if (!(memory > 0)) throw new RangeError(`The memory must be a number of bytes, not ${memory}.`);
  const kernel = wanted === 'wasm' && !hasSimd() ? 'js' : wanted;
  const resources = { kernel, spawn, memory, threadsFor, shelf, isShelved: !!shelf };
  const state = await (checkpoint
    ? (checkpoint as Restorable).restore(spec, resources)
    : begin(spec, await planInitialState(spec, initial, resources), resources));
  return new Runner(state, { kernel, started, notices: kernel === wanted ? [] : [NO_SIMD] });
}

/** Meshes a case and fills it with particles, ready for its first step. It runs on this thread. */
export function createSimulation(spec: Case, options: SimulationOptions = {}): Promise<Simulation> {
  return assembleSimulation(spec, options);
}
