/** Runs a case so that any figure taken from its results comes with a standard error. */
import {
  type Case,
  createSimulation,
  type Results,
  type Simulation,
  type SimulationOptions,
} from '@rarefy/core';
import type { Estimate } from './check.ts';
import type { Setup } from './trial.ts';

export type Averages = Omit<Results, 'history'>;
export type Start = SimulationOptions['initial'];

const BATCHES = 16;

/** Lends a simulation to `use`, and disposes of it afterwards. */
export async function simulate<Result>(
  input: Case,
  { kernel, seed }: Setup,
  use: (simulation: Simulation) => Promise<Result>,
  initial?: Start,
): Promise<Result> {
  const simulation = await createSimulation({ ...input, seed }, { kernel, initial });
  try {
    return await use(simulation);
  } finally {
    await simulation.dispose();
  }
}

/** Runs the case to its end. */
export function resultsOf(input: Case, setup: Setup): Promise<Results> {
  return simulate(input, setup, (simulation) => simulation.run().then(() => simulation.results()));
}

export class SteadyRun {
  /** @param stages The averages so far, at the ends of batches of about equal length. */
  private constructor(private readonly stages: Averages[]) {}

  static of(input: Case, setup: Setup, initial?: Start): Promise<SteadyRun> {
    return simulate(input, setup, (simulation) => SteadyRun.on(input, simulation), initial);
  }

  /** From a simulation of the case that has not stepped yet. */
  static async on(input: Case, simulation: Simulation): Promise<SteadyRun> {
    const { step, averageFrom = 0 } = input.time;
    if (typeof averageFrom !== 'number') throw new Error('Batches need a fixed averageFrom.');
    await simulation.step(Math.round(averageFrom / step));

    const stages: Averages[] = [];
    for (let left = BATCHES; left > 0; left--) {
      const steps = Math.floor((simulation.progress.steps - simulation.progress.step) / left);
      if (steps === 0) continue;
      await simulation.step(steps);
      const [fields, loads] = [await simulation.fields(), await simulation.loads()];
      const shapes = stages.at(0)?.shapes ?? (await simulation.shapes());
      stages.push({ fields, loads, shapes, summary: await simulation.summary() });
    }
    return new SteadyRun(stages);
  }

  get averages(): Averages {
    return this.stages[this.stages.length - 1];
  }

  estimate(figure: (averages: Averages) => number): Estimate {
    return this.estimateEach((averages) => [figure(averages)])[0];
  }

  /**
   * By batch means. A batch's own figure is the change in figure × steps over it, which holds to
   * first order in the noise for any smooth function of the averages.
   */
  estimateEach(figures: (averages: Averages) => ArrayLike<number>): Estimate[] {
    const soFar = this.stages.map(figures);
    const steps = this.stages.map(({ summary }) => summary.averagedSteps);
    const last = steps.length - 1;
    return Array.from(soFar[last], (value, index) => {
      let [squares, excessBefore, stepsBefore] = [0, 0, 0];
      for (const [stage, count] of steps.entries()) {
        const excess = (soFar[stage][index] - value) * count;
        squares += (excess - excessBefore) ** 2 / (count - stepsBefore);
        [excessBefore, stepsBefore] = [excess, count];
      }
      return { value, noise: Math.sqrt(squares / (last * steps[last])) };
    });
  }
}

/** The mean of a column over the rows that `isCounted` picks. */
export function weightedMean(
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
  isCounted: (row: number) => boolean = () => true,
): number {
  let [sum, total] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    if (!isCounted(row)) continue;
    sum += weights[row] * values[row];
    total += weights[row];
  }
  return sum / total;
}
