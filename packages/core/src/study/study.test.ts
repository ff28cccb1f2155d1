import { describe, expect, it } from 'vitest';
import { stepCount, stepsBeforeAveraging } from '../case/duration.ts';
import { parseCase } from '../case/parse.ts';
import type { Case } from '../case/types.ts';
import { sampleResults } from '../output/results.fixture.ts';
import type { Observer, Simulation } from '../run/types.ts';
import { onBaseCells } from './base-cells.ts';
import { fitOrder } from './errors.ts';
import { planStudy } from './plan.ts';
import { measureRun, runStudy } from './study.ts';

const CELLS = 400;

function channel(time: object): Case {
  return parseCase({
    gas: 'argon',
    domain: { x: [0, 1], cells: [CELLS] },
    initial: { numberDensity: 1e20, temperature: 300 },
    boundaries: { xMin: 'periodic', xMax: 'periodic' },
    particles: { perCell: 1 },
    time,
  });
}

const STEADY = channel({ step: 1, end: 800, averageFrom: 160 });
const UNSTEADY = channel({ step: 1, steps: 24 });

/** Its temperature is off 300 K by Δt²/100 (`cn`) or Δt/10, with noise of variance 1 a step. */
async function knownFlow({ time, solver, seed }: Case): Promise<Simulation> {
  let state = 7919 * seed + 104729 * time.step;
  const noise = (): number =>
    Math.sqrt(12) * ((state = (state * 48271) % 2147483647) / 2147483647 - 0.5);
  const level = 300 + (solver.method === 'cn' ? time.step ** 2 / 100 : time.step / 10);
  const start = Math.min(stepsBeforeAveraging(time), stepCount(time) - 1);
  const [sums, ones] = [new Float64Array(CELLS), new Float64Array(CELLS).fill(1)];
  const x = ones.map((_, cell) => (cell + 0.5) / CELLS);
  const progress = { step: 0 };
  let watch: { everySteps: number; observer: Observer } | undefined;
  const simulation = {
    progress,
    observe({ everySteps }: { everySteps: number }, observer: Observer) {
      watch = { everySteps, observer };
      return () => {};
    },
    async run() {
      while (progress.step < stepCount(time)) {
        if (++progress.step > start)
          sums.forEach((sum, cell) => (sums[cell] = sum + level + noise()));
        if (watch && progress.step % watch.everySteps === 0) await watch.observer(simulation);
      }
    },
    fields: async () => ({
      x,
      y: x,
      z: x,
      n: ones,
      volume: ones,
      T: sums.map((sum) => sum / (progress.step - start)),
    }),
    summary: async () => ({ warnings: [] }),
    dispose: async () => {},
  } as unknown as Simulation;
  return simulation;
}

const OPTIONS = { field: 'T', seeds: 1, create: knownFlow, clock: () => 0 } as const;

describe('the noise', () => {
  // The mean of 400 variances, each with 3 degrees of freedom or more, varies by 4 % at most.
  it.each([
    ['batches', STEADY, 1, 1 / 640],
    ['the seeds of an average', STEADY, 4, 1 / 2560],
    ['the seeds of a last instant', UNSTEADY, 4, 1 / 4],
  ])('is told by %s', async (_, input, seeds, expected) => {
    const { variance } = await measureRun(input, { ...OPTIONS, seeds });
    const mean = Array.from(variance).reduce((sum, value) => sum + value) / CELLS;
    expect(Math.abs(mean / expected - 1)).toBeLessThan(0.16);
  });
});

describe('orders', () => {
  const plan = planStudy(STEADY, ['cn', 'spbgk'], [1, 2, 16, 32]);

  it('are found against a table, without the points under the floor', async () => {
    const { methods } = await runStudy(plan, {
      ...OPTIONS,
      reference: new Float64Array(CELLS).fill(300),
    });
    const [cn, spbgk] = methods;
    expect(cn.points[0].error / (10.24 * Math.sqrt(CELLS))).toBeCloseTo(1, 2);
    expect(cn.fit).toMatchObject({ order: expect.closeTo(2, 1), points: 2 });
    expect(spbgk.fit).toMatchObject({ order: expect.closeTo(1, 1), points: 4 });
  });

  it("are found against each method's smallest step", async () => {
    const { methods, warnings } = await runStudy(plan, OPTIONS);
    expect(methods.map(({ fit }) => fit?.order)).toEqual([
      expect.closeTo(2, 1),
      expect.closeTo(1, 1),
    ]);
    expect([methods[0].referenceStep, methods[0].points.length, warnings]).toEqual([1, 3, []]);
  });

  it('warn once of a key, and only if no method uses it', async () => {
    const solver = { ...STEADY.solver, model: 'bgk', sampling: 'rejection' } as const;
    const both = planStudy({ ...STEADY, solver }, ['dsmc', 'spbgk'], [16, 32]);
    const { warnings } = await runStudy(both, OPTIONS);
    expect(warnings.join().match(/\S+ has no effect/g)).toEqual(['solver.sampling has no effect']);
  });

  it("allow for the reference run's own error", () => {
    const points = [8, 4, 2].map((step) => ({ step, error: step - 1, noiseFloor: 0 }));
    expect(fitOrder(points, 1)).toEqual({ order: 1, slope: expect.closeTo(1.4, 1), points: 3 });
  });

  it('are not made up from noise', async () => {
    const { methods, warnings } = await runStudy(planStudy(STEADY, ['cn'], [1, 2, 3]), OPTIONS);
    expect(methods[0].fit).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining('cn:esbgk has no order: fewer than two')]);
  });
});

describe('a plan', () => {
  it('gives each method a model, and every run the same span of time', () => {
    const plan = planStudy(UNSTEADY, ['cn', 'CN:Shakhov', 'usp', 'dsmc'], ['500 ms', '2']);
    expect(plan.map(({ name }) => name)).toEqual(['cn:esbgk', 'cn:shakhov', 'usp:shakhov', 'dsmc']);
    expect(plan[1].cases.map(({ time }) => [time.step, stepCount(time)])).toEqual([
      [2, 12],
      [0.5, 48],
    ]);
  });

  it.each([
    [['ups'], [1], /^--methods ups: solver.method: .*did you mean usp/],
    [['usp:esbgk'], [1], /^--methods usp:esbgk: .*cannot be paired/],
    [['dsmc:bgk'], [1], /dsmc has no model/],
    [['cn', 'cn:esbgk'], [1], /cn:esbgk is given twice/],
    [['cn'], ['1 m'], /^--steps: .*is a length/],
    [['cn'], [0], /^--steps: must be above 0/],
    [['cn'], [1, '1000ms'], /1 s is given twice/],
    [['cn'], [7], /^--steps 7: does not divide the case's 24 s.*use 8 s/],
  ])('refuses %j at %j', (methods, steps, message) => {
    expect(() => planStudy(UNSTEADY, methods, steps)).toThrow(message);
  });

  it('refuses a step that leaves too little to average', () => {
    expect(() => planStudy(STEADY, ['cn'], [80])).toThrow('too few to tell the noise');
  });
});

it('joins refined cells, weighting a temperature by the molecules', () => {
  const { fields, summary } = sampleResults(1, { cells: 2 });
  fields.n.set([3, 1]);
  expect([...onBaseCells(summary.case.domain, fields, 'T')]).toEqual([(3 * 225 + 275) / 4, 350]);
  expect(onBaseCells(summary.case.domain, fields, 'n')[0]).toBe(2);
});
