/** Adaptive weights: particles wherever there is gas, and nothing gained or lost by cloning them. */
import { join } from 'node:path';
import { type Case, parseCase, type Results } from '@rarefy/core';
import { loadCase } from '@rarefy/core/node';
import { total } from '../../../packages/core/src/math/arrays.ts';
import { ROOT } from '../../paper/context.ts';
import { atLeast, atMost, type Check, type Estimate, exactly, largest } from '../check.ts';
import { relativeError, shown, small } from '../check.ts';
import { resultsOf, SteadyRun } from '../run.ts';
import { ARGON } from '../theory/gas.ts';
import { changes, schedule, type Setup, type Topic } from '../trial.ts';

const BOLTZMANN = 1.380649e-23;

/** The most by which a total has strayed from its start, as a share of the given size. */
function strayed(values: number[], size = values[0]): Estimate {
  return exactly(Math.max(...values.map((value) => Math.abs(value - values[0]))) / size);
}

/** Isothermal gas under a force, whose density falls by four decades. */
export async function atmosphere(setup: Setup): Promise<Check[]> {
  const [temperature, cells, decades] = [300, 40, 4];
  const fall = decades * Math.LN10;
  const density = (x: number): number => 1e21 * Math.exp(-fall * x);
  const wall = { type: 'wall', temperature };
  const input = parseCase({
    gas: ARGON,
    domain: { x: [0, 1], cells: [cells] },
    initial: { numberDensity: 1e20, temperature },
    boundaries: { xMin: wall, xMax: wall },
    acceleration: [(-fall * BOLTZMANN * temperature) / ARGON.mass, 0, 0],
    particles: { perCell: 400, weighting: 'adaptive' },
    time: schedule(4e-5, 500, 30_000, setup),
  });
  const run = await SteadyRun.of(input, setup, ([x]) => ({
    numberDensity: density(x),
    temperature,
  }));
  const { particles } = run.averages.fields;
  const errors = run.estimateEach(({ fields: { x, n } }) =>
    n.map((own, cell) => own / density(x[cell]) - 1),
  );
  return [
    atMost(
      'particles in the fullest cell, over the emptiest',
      exactly(Math.max(...particles) / Math.min(...particles)),
      6,
    ),
    small('density, worst cell', largest(errors), 0.05),
    small(
      'temperature, mean of the cells',
      run.estimate(({ fields }) => total(fields.T) / (cells * temperature) - 1),
      0.01,
    ),
  ];
}

/** Between mirrors and periodic faces, a moving slab of gas spreads into gas that is 10⁴ times thinner. */
export async function burst(setup: Setup): Promise<Check[]> {
  const count = Math.ceil(100_000 * setup.effort);
  const input = parseCase({
    gas: 'air',
    domain: { x: [0, 1], y: [0, 0.1], cells: [50, 2] },
    initial: {
      numberDensity: 1e17,
      temperature: 300,
      velocity: [200, 0, 0],
      regions: [{ x: [0.4, 0.6], numberDensity: 1e21 }],
    },
    boundaries: { xMin: 'periodic', xMax: 'periodic', yMin: 'symmetry', yMax: 'symmetry' },
    particles: { count, weighting: 'adaptive' },
    time: { step: 1.5e-5, steps: 200 + Math.ceil(2000 * setup.effort) },
  });
  const { history } = await resultsOf(input, setup);
  const counts = history.map(({ particles }) => particles);
  return [
    atMost('change of mass', strayed(history.map(({ mass }) => mass)), 1e-6),
    atMost('of momentum', strayed(history.map(({ momentum }) => momentum[0])), 1e-4),
    atMost('of energy', strayed(history.map(({ energy }) => energy)), 1e-4),
    atMost('most particles, over those asked for', exactly(Math.max(...counts) / count), 3),
  ];
}

function nozzleCase(set: Record<string, unknown>): Promise<Case> {
  return loadCase(join(ROOT, 'test/validation/cases/nozzle-and-plate.yaml'), { set: changes(set) });
}

/** The exhaust's mass flow, and its momentum along the axis, of which the plate takes some. */
function exhaust({ summary: { openings, surfaces } }: Results): Estimate[] {
  const outlets = [openings.xMax, openings.yMax];
  const sum = (terms: number[][]): Estimate => ({
    value: terms.reduce((total, [value]) => total + value, 0),
    noise: Math.hypot(...terms.map(([, noise]) => noise)),
  });
  const { force, force_se } = surfaces.plate;
  return [
    sum(outlets.map((one) => [-one.massFlow, one.massFlow_se!])),
    sum([
      [force[0], force_se![0]],
      ...outlets.map((one) => [-one.momentumFlow![0], one.momentumFlow_se![0]]),
    ]),
  ];
}

async function nozzle(setup: Setup): Promise<Check[]> {
  const adaptive = await resultsOf(
    await nozzleCase({ particles: { count: 150_000, weighting: 'adaptive' } }),
    setup,
  );
  const uniform = await resultsOf(
    await nozzleCase({ 'particles.count': Math.ceil(1_500_000 * setup.effort) }),
    setup,
  );
  const filled = ({ fields }: Results, times = 1): Estimate => {
    const withGas = fields.particles.filter((count) => count > 0);
    return exactly((100 * withGas.filter((count) => times * count >= 8).length) / withGas.length);
  };
  const [ours, theirs] = [adaptive, uniform].map(exhaust);
  return [
    { ...atLeast('cells with gas that hold 8 particles', filled(adaptive), 90), unit: '%' },
    shown('with as many of one weight', filled(uniform, 0.1 / setup.effort), '%'),
    small(
      'mass flow, against ten times as many of one weight',
      relativeError(ours[0], theirs[0]),
      0.02,
    ),
    small('thrust', relativeError(ours[1], theirs[1]), 0.02),
  ];
}

export const adaptiveWeights: Topic = {
  'an atmosphere of four decades': atmosphere,
  'a burst into thin gas': burst,
  "a nozzle's plume": nozzle,
};
