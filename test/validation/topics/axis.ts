/** Around an axis, where particles change their weight, and a mirror may be curved. */
import { type Case, type HistoryRow, parseCase, type Vec3 } from '@rarefy/core';
import { atMost, type Check, type Estimate, exactly, largest, shown, small } from '../check.ts';
import { simulate, SteadyRun, weightedMean } from '../run.ts';
import { ARGON, BOLTZMANN, theta } from '../theory/gas.ts';
import { schedule, type Setup, type Topic, trialsOf } from '../trial.ts';

const TEMPERATURE = 300;
const WALL = { type: 'wall', temperature: TEMPERATURE };
const CAN = { x: [0, 0.1], y: [0, 0.05], cells: [10, 10], axisymmetric: true };
const REFINED = { ...CAN, refine: { levels: 2, minParticles: 6 } };

/** It leaves slivers, some of which join cells of another weight. */
function spindle(accommodation: number): object {
  const wall = { temperature: TEMPERATURE, accommodation };
  return {
    shape: 'polygon',
    points: [
      [0.013, 0],
      [0.087, 0],
      [0.062, 0.0253],
      [0.031, 0.0249],
    ],
    wall,
  };
}

function vessel(changed: object, time: Case['time']): Case {
  return parseCase({
    gas: 'argon',
    domain: CAN,
    initial: { pressure: 1, temperature: TEMPERATURE },
    boundaries: { xMin: WALL, xMax: WALL, yMax: WALL },
    particles: { perCell: 30 },
    time,
    ...changed,
  });
}

function worstChange([first, ...rows]: HistoryRow[], of: (row: HistoryRow) => number): Estimate {
  return largest(rows.map((row) => exactly(Math.abs(of(row) / of(first) - 1))));
}

export const SEALED: Record<string, object> = {
  cn: {},
  dsmc: { solver: { method: 'dsmc' } },
  'refined, with a body': { domain: REFINED, bodies: [spindle(1)] },
};

/** The worst of so many seeds, over 20,000 steps. */
export async function sealedVessel(setup: Setup, changed: object, seeds: number): Promise<Check[]> {
  const input = vessel(changed, schedule(1e-5, 1000 * setup.effort, 19000, setup));
  const [mass, pressure]: Estimate[][] = [[], []];
  for (let run = 0; run < seeds; run++) {
    await simulate(input, { ...setup, seed: seeds * setup.seed + run }, async (simulation) => {
      await simulation.run();
      const { history, fields } = await simulation.results();
      mass.push(worstChange(history, (row) => row.mass));
      // The cells' errors are at most wholly correlated.
      const noise = weightedMean(fields.p_se!, fields.volume);
      pressure.push({ value: weightedMean(fields.p, fields.volume) - 1, noise });
    });
  }
  return [
    atMost('change of mass', largest(mass), 1e-6),
    small('mean pressure', largest(pressure), 0.015),
  ];
}

export const ISOLATED: Record<string, object> = {
  cn: {},
  'dsmc, without collisions': { solver: { method: 'dsmc' }, gas: { ...ARGON, diameter: 1e-13 } },
  'refined, with a body': { domain: REFINED, bodies: [spindle(0)] },
};

/** A stream in a periodic pipe of mirrors. A body takes its momentum, but none of its energy. */
export async function isolatedPipe(setup: Setup, changed: object): Promise<Check[]> {
  const pipe = {
    initial: { pressure: 1, temperature: TEMPERATURE, velocity: [200, 0, 0] },
    boundaries: { xMin: 'periodic', xMax: 'periodic', yMax: 'symmetry' },
  };
  const steps = Math.ceil(10000 * setup.effort);
  const input = vessel({ ...pipe, ...changed }, { step: 1e-5, steps });
  const { history, fields, summary } = await simulate(input, setup, async (simulation) => {
    await simulation.run();
    return simulation.results();
  });
  const change = (name: string, of: (row: HistoryRow) => number, most: number): Check =>
    atMost(`change of ${name}`, worstChange(history, of), most);
  const held = fields.n.reduce((sum, n, cell) => sum + ARGON.mass * n * fields.volume[cell], 0);
  return [
    change('mass', (row) => row.mass, 1e-6),
    change('energy', (row) => row.energy, 1e-4),
    ...(input.bodies.length > 0 ? [] : [change('momentum', (row) => row.momentum[0], 1e-4)]),
    // The totals include the remainders, which are under half a particle a cell.
    small(
      'mass that the particles lack',
      exactly(1 - held / history[0].mass),
      (0.5 * summary.cells) / summary.particles,
    ),
  ];
}

export type Mirror = 'yMin' | 'yMax';

/** A wall turns the gas at 1,000 rad/s, and a mirror opposite exerts no torque. */
export async function solidRotation(setup: Setup, mirror: Mirror): Promise<Check[]> {
  const [rate, inner, outer] = [1000, 0.1, 0.2];
  const wall = { ...WALL, velocity: [0, 0, rate * (mirror === 'yMax' ? inner : outer)] };
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, 0.01], y: [inner, outer], cells: [1, 10], axisymmetric: true },
    initial: { numberDensity: 1e21, temperature: TEMPERATURE },
    boundaries: {
      xMin: 'periodic',
      xMax: 'periodic',
      yMin: wall,
      yMax: wall,
      [mirror]: 'symmetry',
    },
    particles: { perCell: 1000 },
    time: schedule(2e-5, 4000 * setup.effort, 80000, setup),
  });
  // To spin up from rest would take 10,000 steps.
  const turning = ([, radius]: Vec3) => ({
    numberDensity: 0.7e21 * Math.exp((rate * radius) ** 2 / (2 * theta(ARGON, TEMPERATURE))),
    temperature: TEMPERATURE,
    velocity: [0, 0, rate * radius] as Vec3,
  });
  const run = await SteadyRun.of(input, setup, turning);
  const errors = run.estimateEach(({ fields: { uz, y } }) =>
    uz.map((swirl, cell) => swirl / (rate * y[cell]) - 1),
  );
  return [small('angular velocity, worst cell', largest(errors), 0.02)];
}

/** A known limit, of which a run warns. */
async function coolAxis(setup: Setup, perCell: number): Promise<Check[]> {
  const time = schedule(1e-5, 500, 20000, setup);
  const run = await SteadyRun.of(vessel({ particles: { perCell } }, time), setup);
  const onAxis = (column: 'n' | 'T', expected: number): Estimate =>
    run.estimate(({ fields }) => {
      const mean = weightedMean(fields[column], fields.volume, (cell) => fields.y[cell] < 0.005);
      return 100 * (mean / expected - 1);
    });
  return [
    shown('T on the axis', onAxis('T', TEMPERATURE), '%'),
    shown('n on the axis', onAxis('n', 1 / (BOLTZMANN * TEMPERATURE)), '%'),
  ];
}

export const axis: Topic = {
  ...trialsOf('sealed vessel, 10 seeds', SEALED, (setup, own) => sealedVessel(setup, own, 10)),
  ...trialsOf('isolated pipe', ISOLATED, isolatedPipe),
  ...trialsOf<Mirror>(
    'solid rotation',
    { 'mirror outside': 'yMax', 'mirror inside': 'yMin' },
    solidRotation,
  ),
  ...trialsOf('a known bias', { '10 a cell': 10, '30 a cell': 30 }, coolAxis),
};
