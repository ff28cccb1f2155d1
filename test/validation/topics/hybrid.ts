/** The hybrid: no seam where DSMC meets `cn`, and DSMC's answer where that is resolved. */
import { join } from 'node:path';
import { type Case, type Fields, parseCase } from '@rarefy/core';
import { loadCase } from '@rarefy/core/node';
import { ROOT } from '../../paper/context.ts';
import { atMost, between, type Check, type Estimate, exactly, largest } from '../check.ts';
import { relativeError, sampleMean, shown, small } from '../check.ts';
import { N2, O2, vibrating } from '../molecules.ts';
import { simulate, type Start, SteadyRun, weightedMean } from '../run.ts';
import { changes, schedule, type Setup, type Topic, trialsOf } from '../trial.ts';
import { aroundCylinder, betweenPlates, closedAir, type Plates, PLATES } from './air-flows.ts';

const HOT_AIR = {
  mixture: { N2: 0.79, O2: 0.21 },
  species: { N2: vibrating(N2, [3371], 0.05), O2: vibrating(O2, [2256], 0.05) },
};

export interface Seam {
  gas: unknown;
  temperature: number;
  /** The stream's speed over √(kT/m). It goes from DSMC's cells to the others if positive. */
  speed: number;
  axisymmetric?: boolean;
}

export const SEAMS: Record<string, Seam> = {
  'argon at rest': { gas: 'argon', temperature: 300, speed: 0 },
  'argon, out of DSMC': { gas: 'argon', temperature: 300, speed: 1 },
  'argon, into DSMC': { gas: 'argon', temperature: 300, speed: -1 },
  'argon round an axis': { gas: 'argon', temperature: 300, speed: -1, axisymmetric: true },
  'hot air at rest': { gas: HOT_AIR, temperature: 3000, speed: 0 },
  'hot air, out of DSMC': { gas: HOT_AIR, temperature: 3000, speed: 1 },
  'hot air, into DSMC': { gas: HOT_AIR, temperature: 3000, speed: -1 },
  'helium and argon at rest': {
    gas: { mixture: { He: 0.5, Ar: 0.5 } },
    temperature: 300,
    speed: 0,
  },
  'carbon dioxide at rest': { gas: 'CO2', temperature: 1000, speed: 0 },
};

const CELLS = 16;
const DENSITY = 1e20;
const PER_CELL = 400;

/** The mean free path and √(kT/m), as a run's first instant has them. */
async function scalesOf(setup: Setup, { gas, temperature }: Seam): Promise<[number, number]> {
  const box = parseCase({
    gas,
    domain: { x: [0, 1], cells: [1] },
    initial: { numberDensity: DENSITY, temperature },
    boundaries: { xMin: 'periodic', xMax: 'periodic' },
    particles: { count: 1000 },
    time: { step: 1e-6, steps: 1 },
  });
  const { cellOverMfp, p, rho } = await simulate(box, setup, (run) => run.fields());
  return [1 / cellOverMfp[0], Math.sqrt(p[0] / rho[0])];
}

/**
 * Uniform gas in cells one mean free path wide, which are split in the lower half. The splits come from a
 * start that is denser at those base cells' centres, and at no centre of the cells that replace them.
 */
export async function acrossSeam(setup: Setup, seam: Seam): Promise<Check[]> {
  const { gas, temperature, speed, axisymmetric = false } = seam;
  const [path, thermal] = await scalesOf(setup, seam);
  const velocity: [number, number, number] = [speed * thermal, 0, 0];
  const end = speed === 0 ? 'symmetry' : 'inflow';
  const input = parseCase({
    gas,
    domain: {
      x: [0, CELLS * path],
      y: [0, path],
      cells: [CELLS, 1],
      axisymmetric,
      refine: { levels: 1, minParticles: PER_CELL / 2 },
    },
    initial: { numberDensity: DENSITY, temperature, velocity },
    boundaries: {
      xMin: end,
      xMax: end,
      ...(!axisymmetric && { yMin: 'symmetry' }),
      yMax: 'symmetry',
    },
    solver: { method: 'hybrid' },
    particles: { count: 2.5 * CELLS * PER_CELL },
    time: schedule((0.15 * path) / thermal, 0, 60000, setup),
  });
  const start: Start = ([x]) => {
    const isSplit = x < (CELLS / 2) * path && Math.abs(((x / path) % 1) - 0.5) < 0.1;
    return { numberDensity: isSplit ? 4 * DENSITY : DENSITY, temperature, velocity };
  };
  const run = await SteadyRun.of(input, setup, start);

  const inSlab = (fields: Fields, values: Float64Array, slab: number): number =>
    weightedMean(values, fields.volume, (cell) => Math.floor(fields.x[cell] / path) === slab);
  const slabs = Array.from({ length: CELLS }, (_, slab) => slab);
  const { fields } = run.averages;
  const expected = { n: DENSITY, T: temperature, Trot: temperature, Tvib: temperature, x_He: 0.5 };
  const uniformity = Object.entries(expected)
    .filter(([name]) => name in fields)
    .map(([name, value]) => {
      const errors = run.estimateEach((averages) => {
        const values = averages.fields[name as keyof Fields]!;
        return slabs.map((slab) => inSlab(averages.fields, values, slab) / value - 1);
      });
      return small(`${name}, worst slab`, largest(errors), 0.01);
    });
  const shareOf = (isSplit: boolean): Estimate =>
    exactly(
      weightedMean(fields.dsmcShare!, fields.volume, (cell) => {
        return fields.x[cell] < (CELLS / 2) * path === isSplit;
      }),
    );
  return [
    ...uniformity,
    between('share of DSMC in the split cells', shareOf(true), 0.99, 1),
    atMost('in the others', shareOf(false), 0.01),
  ];
}

/** The steepest slope of the density over four cells, as a share of its jump in a metre. */
function steepest({ n, x }: Fields): number {
  const slopes = n.slice(4).map((value, cell) => (value - n[cell]) / (x[cell + 4] - x[cell]));
  return Math.max(...slopes) / (n[n.length - 1] - n[0]);
}

/** The shock wanders, which would smear a long average. So each of several short runs gives its own slope. */
async function shockSlope(setup: Setup, method: Case['solver']['method']): Promise<Estimate> {
  const slopes: number[] = [];
  for (let run = 0; run < 8; run++) {
    const input = await loadCase(join(ROOT, 'test/validation/cases/normal-shock.yaml'), {
      set: changes({ solver: { method }, 'particles.perCell': Math.ceil(2000 * setup.effort) }),
    });
    const own = { ...setup, seed: 8 * setup.seed + run };
    slopes.push(steepest(await simulate(input, own, (one) => one.run().then(() => one.fields()))));
  }
  return sampleMean(slopes);
}

async function normalShock(setup: Setup): Promise<Check[]> {
  const dsmc = await shockSlope(setup, 'dsmc');
  const ofCn = relativeError(await shockSlope(setup, 'cn'), dsmc);
  return [
    small(
      'steepest slope, against dsmc',
      relativeError(await shockSlope(setup, 'hybrid'), dsmc),
      0.05,
    ),
    shown('that of cn', { value: 100 * ofCn.value, noise: 100 * ofCn.noise }, '%'),
  ];
}

export const hybrid: Topic = {
  ...trialsOf<Seam>('across a seam', SEAMS, acrossSeam),
  'closed box of air': (setup) => closedAir(setup, 'hybrid'),
  ...trialsOf<Plates>('plates', PLATES, (setup, of) => betweenPlates(setup, of, 'hybrid')),
  'a Mach 3 shock': normalShock,
  'nitrogen cylinder': (setup) => aroundCylinder(setup, 'hybrid', 0.03),
};
