/** A time-step study: runs a case over methods and steps, and compares the runs. */
import { LIMITS } from '../case/limits.ts';
import type { Case } from '../case/types.ts';
import { unusedKeys } from '../case/unused-keys.ts';
import type { RunOptions, Simulation } from '../run/types.ts';
import { difference, type Fit, fitOrder, type StepError } from './errors.ts';
import { type Estimate, estimate, runInBatches, type Sample } from './measure.ts';
import type { PlannedMethod } from './plan.ts';
import type { StudiedField } from './studied.ts';

export interface MeasuredRun extends Estimate {
  step: number;
  /** For one seed. */
  cpuSeconds: number;
  warnings: string[];
}

export interface StudyPoint extends StepError {
  cpuSeconds: number;
}

export interface MethodErrors {
  name: string;
  /** The step of the method's own run that stands for the exact answer, if no table does. */
  referenceStep?: number;
  points: StudyPoint[];
  fit?: Fit;
}

export interface Study {
  field: StudiedField;
  seeds: number;
  methods: (MethodErrors & { runs: MeasuredRun[] })[];
  /** The reference table's value in each base cell. */
  reference?: ArrayLike<number>;
  warnings: string[];
}

export interface MeasureOptions extends RunOptions {
  field: StudiedField;
  /** At least two if the case does not average, since only seeds then tell the noise. */
  seeds: number;
  create: (input: Case) => Promise<Simulation>;
  /** Reads the processor time used so far, in seconds. */
  clock: () => number;
}

/** One seed's noise comes from its batches. That of several comes from their spread. */
export async function measureRun(input: Case, options: MeasureOptions): Promise<MeasuredRun> {
  const { field, seeds, create, clock, signal, onProgress } = options;
  const runs: Sample[][] = [];
  const warnings = new Set<string>();
  let seconds = 0;
  for (let repeat = 0; repeat < seeds; repeat++) {
    const simulation = await create({ ...input, seed: (input.seed + repeat) % (LIMITS.seed + 1) });
    try {
      const started = clock();
      runs.push(await runInBatches(simulation, input, field, { signal, onProgress }));
      seconds += clock() - started;
      for (const warning of (await simulation.summary()).warnings) warnings.add(warning);
      for (const warning of unusedKeys(input)) warnings.delete(warning);
    } finally {
      await simulation.dispose();
    }
  }
  const whole = (batches: Sample[]): Sample => ({
    values: Float64Array.from(estimate(batches).mean),
    weight: 1,
  });
  const result = estimate(seeds === 1 ? runs[0] : runs.map(whole));
  return { ...result, step: input.time.step, cpuSeconds: seconds / seeds, warnings: [...warnings] };
}

/** @param runs From the largest step down. Without a table, the last is the reference. */
export function compareRuns(
  name: string,
  runs: readonly MeasuredRun[],
  table?: ArrayLike<number>,
): MethodErrors {
  const finest = runs[runs.length - 1];
  const reference = table ? { mean: table, variance: new Float64Array(table.length) } : finest;
  const points = runs
    .filter((run) => run !== reference)
    .map((run) => ({ step: run.step, ...difference(run, reference), cpuSeconds: run.cpuSeconds }));
  const referenceStep = table ? undefined : finest.step;
  return { name, referenceStep, points, fit: fitOrder(points, referenceStep) };
}

function warningsOf({ name, runs, fit, points }: Study['methods'][number]): string[] {
  const own = runs.flatMap(({ step, warnings }) =>
    warnings.map((w) => `${name} at ${step} s: ${w}`),
  );
  if (fit) return own;
  const reason =
    points.length < 2
      ? 'a fit needs the errors of two steps; give more steps'
      : 'fewer than two errors are above the noise floor; use larger steps, more particles or a longer average';
  return [...own, `${name} has no order: ${reason}.`];
}

/** A key has its effect if one of the methods uses it. */
function unusedInStudy(plan: readonly PlannedMethod[]): string[] {
  const [first = [], ...others] = plan.map(({ cases }) => unusedKeys(cases[0]));
  const keyOf = (warning: string): string => warning.split(' ')[0];
  return first.filter((one) => others.every((some) => some.map(keyOf).includes(keyOf(one))));
}

export async function runStudy(
  plan: readonly PlannedMethod[],
  options: MeasureOptions & Pick<Study, 'reference'>,
): Promise<Study> {
  const { field, seeds, reference } = options;
  const methods: Study['methods'] = [];
  for (const { name, cases } of plan) {
    const runs: MeasuredRun[] = [];
    for (const input of cases) runs.push(await measureRun(input, options));
    methods.push({ ...compareRuns(name, runs, reference), runs });
  }
  const warnings = [...unusedInStudy(plan), ...methods.flatMap(warningsOf)];
  return { field, seeds, reference, methods, warnings };
}
