/** Errors between runs, and the order with which they fall. */
import type { Estimate } from './measure.ts';

/** An error must be this many times what noise alone would give, to count as measured. */
const FLOOR_OVER_NOISE = 2;

export interface Difference {
  /** √Σ(value − reference)² over the base cells where both have a value. */
  error: number;
  noiseFloor: number;
}

export interface StepError extends Difference {
  step: number;
}

export interface Fit {
  /** The p of error = C Δt^p, allowing for the reference's own error if it is a run. */
  order: number;
  /** Of the straight line through log error against log step. */
  slope: number;
  points: number;
}

export function difference(run: Estimate, reference: Estimate): Difference {
  let [squares, variance] = [0, 0];
  for (let cell = 0; cell < run.mean.length; cell++) {
    const gap = run.mean[cell] - reference.mean[cell];
    if (Number.isNaN(gap)) continue;
    squares += gap * gap;
    variance += run.variance[cell] + reference.variance[cell];
  }
  return { error: Math.sqrt(squares), noiseFloor: FLOOR_OVER_NOISE * Math.sqrt(variance) };
}

export function isAboveFloor({ error, noiseFloor }: Difference): boolean {
  return error > noiseFloor;
}

function centred(values: readonly number[]): number[] {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return values.map((value) => value - mean);
}

function sumOfProducts(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, index) => sum + value * b[index], 0);
}

/**
 * Against a run at Δt₀, an error C Δt^p shows as C (Δt^p − Δt₀^p), which is steeper: first order
 * at 8, 4 and 2 times Δt₀ has the slope 1.4. This finds the p that fits best, to a hundredth.
 */
function orderAgainstRun(points: readonly StepError[], referenceStep: number): number {
  let best = { order: NaN, misfit: Infinity };
  for (let hundredths = -300; hundredths <= 800; hundredths++) {
    const order = hundredths / 100;
    const residuals = centred(
      points.map(({ step, error }) => {
        const ratio = step / referenceStep;
        return Math.log(error / (order === 0 ? Math.log(ratio) : (ratio ** order - 1) / order));
      }),
    );
    const misfit = sumOfProducts(residuals, residuals);
    if (misfit < best.misfit) best = { order, misfit };
  }
  return best.order;
}

/**
 * Fits the points above their noise floor; with fewer than two there is no fit.
 *
 * @param referenceStep The step of the run that the errors are measured against, if they are.
 */
export function fitOrder(errors: readonly StepError[], referenceStep?: number): Fit | undefined {
  const points = errors.filter(isAboveFloor);
  if (points.length < 2) return undefined;
  const x = centred(points.map(({ step }) => Math.log(step)));
  const y = centred(points.map(({ error }) => Math.log(error)));
  const slope = sumOfProducts(x, y) / sumOfProducts(x, x);
  const order = referenceStep === undefined ? slope : orderAgainstRun(points, referenceStep);
  return { order, slope, points: points.length };
}
