/** The library, as a program uses it. */
import {
  CaseError,
  createSimulation,
  parseCase,
  type Progress,
  type SimulationOptions,
} from '@rarefy/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ARGON, BOLTZMANN } from '../validation/theory/gas.ts';
import { KERNELS, SEED } from './quick.ts';

const STEP = 1e-4;

const CHANNEL = {
  gas: 'argon',
  domain: { x: [0, 1], cells: [5] },
  initial: { numberDensity: 1e20, temperature: 300 },
  boundaries: {
    xMin: { type: 'wall', temperature: 300, velocity: [0, 300, 0] },
    xMax: { type: 'wall', temperature: 500 },
  },
  particles: { perCell: 200 },
  time: { step: STEP, steps: 30, averageFrom: 10 * STEP },
  seed: SEED,
};

const sum = (values: Iterable<number>) => [...values].reduce((total, value) => total + value, 0);

describe.each(KERNELS)('%s kernels', (kernel) => {
  async function start(changed: object = {}, initial?: SimulationOptions['initial']) {
    const simulation = await createSimulation(parseCase({ ...CHANNEL, ...changed }), {
      kernel,
      initial,
    });
    onTestFinished(() => simulation.dispose());
    return simulation;
  }

  test('run goes to the end of the case, and reports it', async () => {
    const simulation = await start();
    const reports: Progress[] = [];
    await simulation.run({ onProgress: (progress) => reports.push(progress) });
    expect(reports.at(-1)).toMatchObject({
      step: 30,
      steps: 30,
      particles: 1000,
      particleSteps: 30000,
    });
    expect(await simulation.summary()).toMatchObject({ kernel, steps: 30, averagedSteps: 20 });
    await simulation.step(2);
    await simulation.run();
    expect(simulation.progress.step).toBe(32);
  });

  test('neither stepping by hand nor looking changes the result', async () => {
    const [whole, watched] = [await start(), await start()];
    await whole.run();
    watched.observe({ everySteps: 1 }, async () => {
      await watched.fields({ instant: true });
      await watched.results();
      await watched.particles();
    });
    for (const count of [1, 0, 12, 17]) await watched.step(count);
    expect(await watched.fields()).toEqual(await whole.fields());
    expect(await watched.loads()).toEqual(await whole.loads());
  });

  test('observers keep their schedules until they are removed', async () => {
    const simulation = await start();
    const [bySteps, byTime]: number[][] = [[], []];
    const remove = simulation.observe(
      { everySteps: 4 },
      ({ progress }) => void bySteps.push(progress.step),
    );
    simulation.observe({ every: 9.8 * STEP }, ({ progress }) => void byTime.push(progress.step));
    await simulation.step(13);
    remove();
    await simulation.run();
    expect(bySteps).toEqual([4, 8, 12]);
    expect(byTime).toEqual([10, 20, 30]);
  });

  test('an aborted run stops between steps, and can go on to the same result', async () => {
    const [whole, stopped] = [await start(), await start()];
    const controller = new AbortController();
    stopped.observe({ everySteps: 15 }, () => controller.abort(new Error('enough')));
    await expect(stopped.run({ signal: controller.signal })).rejects.toThrow('enough');
    expect(stopped.progress.step).toBe(15);
    await Promise.all([whole.run(), stopped.run()]);
    expect(await stopped.fields()).toEqual(await whole.fields());
  });

  test('misuse is refused', async () => {
    const simulation = await start();
    await expect(simulation.step(1.5)).rejects.toThrow(RangeError);
    await expect(simulation.step(-1)).rejects.toThrow(RangeError);
    expect(() => simulation.observe({ everySteps: 0 }, () => {})).toThrow(RangeError);
    await expect(start({}, () => ({ numberDensity: 1e20, temperature: NaN }))).rejects.toThrow(
      CaseError,
    );
    await simulation.dispose();
    await expect(simulation.step()).rejects.toThrow('disposed');
    await expect(simulation.fields()).rejects.toThrow('disposed');
  });

  test('each cell starts with the moments that `initial` gives at its centroid', async () => {
    const simulation = await start({ particles: { perCell: 1000 } }, ([x]) => ({
      numberDensity: 1e20 * (0.5 + x),
      temperature: 200 + 300 * x,
      velocity: [100 * x, -50, 20],
      stress: { xy: 0.05 * x, zz: 0.02, xx: -0.02 },
      heatFlux: [4, 0, -6 * x],
    }));
    const fields = await simulation.fields();
    for (const [cell, x] of fields.x.entries()) {
      // The density is rounded to whole particles, of which a cell has at least 600.
      expect(fields.n[cell] / (1e20 * (0.5 + x))).toBeCloseTo(1, 2);
      expect(fields.T[cell]).toBeCloseTo(200 + 300 * x, 2);
      expect(fields.ux[cell]).toBeCloseTo(100 * x, 2);
      expect(fields.pxy[cell]).toBeCloseTo(0.05 * x, 3);
      expect(fields.pzz[cell] - fields.p[cell]).toBeCloseTo(0.02, 3);
      expect(fields.qx[cell]).toBeCloseTo(4, 1);
      expect(fields.qz[cell]).toBeCloseTo(-6 * x, 1);
    }
  });

  test('averages pool the particles of every step after averageFrom', async () => {
    const simulation = await start();
    await simulation.step(10);
    const samples: number[][] = [];
    simulation.observe({ everySteps: 1 }, async () => {
      const { particles, ux, uy, uz, T } = await simulation.fields({ instant: true });
      const [count, thermal] = [particles[0], (3 * BOLTZMANN * T[0]) / ARGON.mass];
      const square = (count - 1) * thermal + count * (ux[0] ** 2 + uy[0] ** 2 + uz[0] ** 2);
      samples.push([count, square, count * ux[0], count * uy[0], count * uz[0]]);
    });
    await simulation.run();
    const [count, square, ...momentum] = samples[0].map((_, at) =>
      sum(samples.map((row) => row[at])),
    );
    const thermal = (square - Math.hypot(...momentum) ** 2 / count) / (count - 1);
    const { particles, uy, T } = await simulation.fields();
    expect(particles[0]).toBeCloseTo(count / 20, 8);
    expect(uy[0]).toBeCloseTo(momentum[1] / count, 6);
    expect(T[0]).toBeCloseTo((ARGON.mass * thermal) / (3 * BOLTZMANN), 6);
  });

  test('what the walls take is what the gas loses', async () => {
    const simulation = await start({ time: { step: STEP, steps: 30, averageFrom: 0 } });
    await simulation.run();
    const { history, summary } = await simulation.results();
    const [first, last] = [history[0], history[history.length - 1]];
    const { xMin, xMax } = summary.surfaces;
    const dragged = (last.momentum[1] - first.momentum[1]) / summary.time;
    const heated = (last.energy - first.energy) / summary.time;
    expect(-(xMin.force[1] + xMax.force[1]) / dragged).toBeCloseTo(1, 3);
    // Heat is counted in the wall's own frame, so the sliding wall also does work.
    expect(-(xMin.heat + xMax.heat + 300 * xMin.force[1]) / heated).toBeCloseTo(1, 3);
  });
});
