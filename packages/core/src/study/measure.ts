/** Runs a case for one field on the base cells, with the sampling noise in it. */
import { stepCount, stepsBeforeAveraging } from '../case/duration.ts';
import type { Case } from '../case/types.ts';
import type { RunOptions, Simulation } from '../run/types.ts';
import { onBaseCells } from './base-cells.ts';
import type { StudiedField } from './studied.ts';

/** Few and long, since batches must outlast the flow's memory to be independent. */
export const BATCHES = 6;

/** A value for each base cell, NaN where there is none, and the variance of that value. */
export interface Estimate {
  mean: ArrayLike<number>;
  variance: ArrayLike<number>;
}

export interface Sample {
  values: Float64Array;
  weight: number;
}

/** The weighted mean of independent samples, whose variances go inversely with their weights. */
export function estimate(samples: readonly Sample[]): Estimate {
  const total = samples.reduce((sum, { weight }) => sum + weight, 0);
  const average = (term: (value: number, cell: number) => number): Float64Array =>
    samples[0].values.map(
      (_, cell) =>
        samples.reduce((sum, { values, weight }) => sum + weight * term(values[cell], cell), 0) /
        total,
    );
  const mean = average((value) => value);
  const variance = average((value, cell) => (value - mean[cell]) ** 2 / (samples.length - 1));
  return { mean, variance };
}

/**
 * Runs to the end, and gives the field's means over consecutive stretches of the averaging. They
 * follow from how the running average changes. A run without averaging gives its last instant.
 */
export async function runInBatches(
  simulation: Simulation,
  { domain, time }: Case,
  field: StudiedField,
  options?: RunOptions,
): Promise<Sample[]> {
  const read = async (): Promise<Float64Array> =>
    onBaseCells(domain, await simulation.fields(), field);
  const [start, end] = [stepsBeforeAveraging(time), stepCount(time)];
  if (start === Infinity) {
    await simulation.run(options);
    return [{ values: await read(), weight: 1 }];
  }

  const batches: Sample[] = [];
  let earlier: Sample | undefined;
  const closeBatch = async (): Promise<void> => {
    const now = { values: await read(), weight: simulation.progress.step - start };
    const { values: before, weight: counted } = earlier ?? { values: now.values, weight: 0 };
    const weight = now.weight - counted;
    const values = now.values.map(
      (mean, cell) => (now.weight * mean - counted * before[cell]) / weight,
    );
    batches.push({ values, weight });
    earlier = now;
  };
  const everySteps = Math.ceil((end - start) / BATCHES);
  // The schedule counts from step 0, so it can leave stubs at both ends. They join their neighbours.
  const stop = simulation.observe({ everySteps }, async ({ progress: { step } }) => {
    if (Math.min(step - start, end - step) >= everySteps / 2) await closeBatch();
  });
  await simulation.run(options).finally(stop);
  await closeBatch();
  return batches;
}
