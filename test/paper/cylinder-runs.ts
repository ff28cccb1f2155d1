/** The runs of the paper's Mach 22 cylinder. */
import { type Case, createSimulation, type Results, type SimulationOptions } from '@rarefy/core';
import { baseCellAt, onBaseCells } from '../../packages/core/src/study/base-cells.ts';
import { example, kept, type Settings, type Variant } from './context.ts';

export const STEPS = [1e-7, 8e-7, 16e-7];

/** The stream passes the cylinder's radius in 7 µs, and the layer at the wall settles in 90. */
const SETTLING = 9e-5;
const AVERAGING = 1e-4;
/** Large steps are cheap, and average for longer to reach this many. */
const FEWEST_AVERAGED_STEPS = 250;
const WEIGHT = 6e12;

/** At the nose a molecule collides every 4e-8 s, and its free path is 0.012 mm: level 5's cells. */
const DSMC = {
  step: 1e-8,
  settling: 2e-5,
  averaging: 1.5e-5,
  weight: 3e12,
  refine: { levels: 5, minParticles: 6 },
};

/** A smoke run has this many times fewer particles, in half as many cells each way. */
const QUICK_THINNING = 60;

function cylinderCase(
  set: string[],
  weight: number,
  time: Case['time'],
  { quick }: Settings,
): Promise<Case> {
  return example('cylinder', [
    ...set,
    `time=${JSON.stringify(time)}`,
    `particles.weight=${weight * (quick ? QUICK_THINNING : 1)}`,
    ...(quick ? ['domain.cells=[44, 36]'] : []),
  ]);
}

async function solve(input: Case, options?: SimulationOptions): Promise<Results> {
  const simulation = await createSimulation(input, options);
  try {
    await simulation.run();
    return await simulation.results();
  } finally {
    await simulation.dispose();
  }
}

export async function runBgk(
  { name, set }: Variant,
  step: number,
  settings: Settings,
): Promise<Results> {
  const averageFrom = settings.quick ? SETTLING / 2 : SETTLING;
  const averaging = settings.quick
    ? AVERAGING / 2
    : Math.max(AVERAGING, FEWEST_AVERAGED_STEPS * step);
  const time = { step, averageFrom, end: averageFrom + settings.effort * averaging };
  const input = await cylinderCase(set, WEIGHT, time, settings);
  return kept(settings, `cylinder, ${name}`, input, () => solve(input));
}

/** The state of an earlier run, base cell by base cell. */
function stateOf({ fields, summary }: Results): SimulationOptions['initial'] {
  const { domain, initial } = summary.case;
  const [n, T, ux, uy] = (['n', 'T', 'ux', 'uy'] as const).map((field) =>
    onBaseCells(domain, fields, field),
  );
  return (position) => {
    const cell = baseCellAt(domain, position);
    // The wake can be empty, and a sliver may have been counted with the next base cell.
    if (!(n[cell] > 0 && T[cell] > 0))
      return { ...initial, numberDensity: 1e-6 * initial.numberDensity };
    return { numberDensity: n[cell], temperature: T[cell], velocity: [ux[cell], uy[cell], 0] };
  };
}

/** DSMC needs steps so small that it starts from a settled flow. */
export async function runDsmc(settled: Results, settings: Settings): Promise<Results> {
  const scale = settings.quick ? 0.25 : 1;
  const averageFrom = scale * DSMC.settling;
  const time = {
    step: DSMC.step,
    averageFrom,
    end: averageFrom + scale * settings.effort * DSMC.averaging,
  };
  const set = ['solver.method=dsmc', `domain.refine=${JSON.stringify(DSMC.refine)}`];
  const input = await cylinderCase(set, DSMC.weight, time, settings);
  return kept(settings, 'cylinder, dsmc', input, () => solve(input, { initial: stateOf(settled) }));
}
