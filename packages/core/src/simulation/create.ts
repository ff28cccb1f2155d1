import type { Case } from '../case/types.ts';
import { hasSimd, type KernelName } from '../kernel/load.ts';
import { type Recruiter, workAlone } from '../parallel/crew.ts';
import { Averages } from './averages.ts';
import { Flow, type Means } from './flow.ts';
import { type StateAt, stateOfCase } from './initial.ts';
import { Log } from './log.ts';
import { planOutset } from './outset.ts';
import { Runner, type RunState } from './runner.ts';
import type { Checkpoint, Simulation, SimulationOptions } from './types.ts';

const NO_SIMD =
  'This engine has no SIMD WebAssembly, so the slower JavaScript kernels ran instead.';

/** What every `Checkpoint` is. Programs that never read one need not carry the code. */
export interface Revivable extends Checkpoint {
  revive(spec: Case, means: Means): Promise<RunState>;
}

function begin(spec: Case, stateAt: StateAt, means: Means): Promise<RunState> {
  const { moments, ...outset } = planOutset(spec, stateAt, means.memory);
  return Flow.open(spec, outset, means, async (flow) => {
    const log = new Log(flow);
    log.addRow(await flow.crew.ask('seed', flow.assignment(), moments));
    return { flow, log, averages: new Averages(flow) };
  });
}

/** `createSimulation` on any build of the kernels, with partitions wherever `recruit` puts them. */
export async function assembleSimulation(
  spec: Case,
  options: Omit<SimulationOptions, 'kernel'> & { kernel?: KernelName },
  recruit: Recruiter = workAlone,
): Promise<Simulation> {
  const started = performance.now();
  const { kernel: wanted = 'wasm', initial = stateOfCase(spec.initial), checkpoint } = options;
  const { memory = Infinity } = options;
  if (!(memory > 0)) throw new RangeError(`The memory must be a number of bytes, not ${memory}.`);
  const kernel = wanted === 'wasm' && !hasSimd() ? 'js' : wanted;
  const means = { kernel, recruit, memory };
  const state = await (checkpoint
    ? (checkpoint as Revivable).revive(spec, means)
    : begin(spec, initial, means));
  return new Runner(state, { kernel, started, notices: kernel === wanted ? [] : [NO_SIMD] });
}

/** Meshes a case and fills it with particles, ready for its first step. It runs on this thread. */
export function createSimulation(spec: Case, options: SimulationOptions = {}): Promise<Simulation> {
  return assembleSimulation(spec, options);
}
