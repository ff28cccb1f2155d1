/** Times the three builds of the kernels. They take turns, so a busy machine slows all alike. */
import { parseCase } from '../case/parse.ts';
import { hasSimd, wasmBuilds } from '../kernel/load.ts';
import type { KernelName } from '../model/types.ts';
import { type Spawner, spawnInline } from '../parallel/worker-pool.ts';
import { assembleSimulation } from '../run/create.ts';
import type { Simulation } from '../run/types.ts';
import { type Spread, spreadOf } from '../statistics/spread.ts';
import { startThreads } from './threads.ts';
import { type Workload, WORKLOADS } from './workloads.ts';

export interface KernelTiming {
  kernel: KernelName;
  /** In nanoseconds per particle-step. */
  step: Spread;
  phases: Record<string, Spread>;
  /** The JavaScript kernels' time over this one's, round by round. */
  speedUp: Spread;
}

export interface Comparison {
  workload: string;
  particles: number;
  kernels: KernelTiming[];
}

const STEPS_A_ROUND = 10;

/** Phases that only threads or a changing mesh spend time in. */
const IDLE_PHASES = ['exchange', 'mesh'];

/**
 * Once a WASM memory has grown, V8 checks every access to a typed array on that thread, which slows
 * the JavaScript kernels by a third. A run on them has no such memory, so here they get a new thread.
 */
function spawnerFor(kernel: KernelName): Spawner {
  return kernel === 'js' ? async (setup) => startThreads(setup, 1) : spawnInline;
}

async function timeRound(simulation: Simulation): Promise<Record<string, number>> {
  const before = await simulation.summary();
  await simulation.step(STEPS_A_ROUND);
  const after = await simulation.summary();
  const scale = 1e9 / (after.particleSteps - before.particleSteps);
  return Object.fromEntries(
    Object.entries(after.seconds.phases)
      .filter(([phase, seconds]) => seconds > 0 && !IDLE_PHASES.includes(phase))
      .map(([phase, seconds]) => [phase, scale * (seconds - before.seconds.phases[phase])]),
  );
}

async function compare({ name, warmUp, spec }: Workload, rounds: number): Promise<Comparison> {
  const kernels: KernelName[] = hasSimd() ? ['js', 'wasm-scalar', 'wasm'] : ['js', 'wasm-scalar'];
  const simulations: Simulation[] = [];
  for (const kernel of kernels) {
    simulations.push(await assembleSimulation(parseCase(spec), { kernel }, spawnerFor(kernel)));
    await simulations.at(-1)?.step(warmUp);
  }
  const timings = kernels.map((): Record<string, number>[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, simulation] of simulations.entries()) {
      timings[index].push(await timeRound(simulation));
    }
  }
  const { particles } = simulations[0].progress;
  await Promise.all(simulations.map((simulation) => simulation.dispose()));

  const steps = timings.map((own) =>
    own.map((round) => Object.values(round).reduce((a, b) => a + b)),
  );
  const describe = (kernel: KernelName, index: number): KernelTiming => ({
    kernel,
    step: spreadOf(steps[index]),
    phases: Object.fromEntries(
      Object.keys(timings[index][0]).map((phase) => [
        phase,
        spreadOf(timings[index].map((round) => round[phase])),
      ]),
    ),
    speedUp: spreadOf(steps[index].map((time, round) => steps[0][round] / time)),
  });
  return { workload: name, particles, kernels: kernels.map(describe) };
}

export async function* compareKernels(rounds: number): AsyncGenerator<Comparison> {
  wasmBuilds['wasm-scalar'] = () => import('@rarefy/kernels/scalar');
  for (const workload of WORKLOADS) yield compare(workload, rounds);
}
