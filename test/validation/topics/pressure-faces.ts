/** Pressure faces must hold their pressure whatever gas reaches them, and reservoirs be vessels. */
import { parseCase, type Vec3 } from '@rarefy/core';
import {
  type Check,
  type Estimate,
  exactly,
  largest,
  near,
  ratio as ratioOf,
  shown,
  small,
} from '../check.ts';
import { type Averages, SteadyRun, weightedMean } from '../run.ts';
import { ARGON, BOLTZMANN, densityFor, soundSpeed, theta } from '../theory/gas.ts';
import { schedule, type Setup, type Topic, trialsOf } from '../trial.ts';

type Method = 'cn' | 'dsmc';
type Field = 'p' | 'pxx' | 'T' | 'ux' | 'uy' | 'uz';
type Place = (x: number, y: number, z: number) => boolean;

/** That of the faces. */
const TEMPERATURE = 300;

function meanOf({ fields }: Averages, field: Field, where: Place = () => true): number {
  const { x, y, z, volume } = fields;
  return weightedMean(fields[field], volume, (cell) => where(x[cell], y[cell], z[cell]));
}

const mean = (run: SteadyRun, field: Field, where?: Place): Estimate =>
  run.estimate((averages) => meanOf(averages, field, where));

/** A step in which the gas flies 0.4 of a cell, and the pressure that makes it so many τ long. */
function scalesOf(
  cell: number,
  temperature: number,
  stepOverTau: number,
): [step: number, pressure: number] {
  const step = (0.4 * cell) / Math.sqrt(theta(ARGON, temperature));
  return [step, densityFor(ARGON, temperature, step / stepOverTau) * BOLTZMANN * temperature];
}

export interface Outlet {
  method: Method;
  /** The gas's temperature over the face's. */
  ratio: number;
  /** Negative towards xMin. */
  mach: number;
  stepOverTau: number;
  cells?: number;
  perCell?: number;
}

// prettier-ignore
export const OUTLETS: Record<string, Outlet> = {
  'cn, 5 times as hot': { method: 'cn', ratio: 5, mach: 0.25, stepOverTau: 5 },
  'dsmc, a fifth as hot, towards xMin': { method: 'dsmc', ratio: 0.2, mach: -0.3, stepOverTau: 0.2 },
  'cn, a fifth as hot, Mach 0.7': { method: 'cn', ratio: 0.2, mach: 0.7, stepOverTau: 5 },
  'dsmc, 5 times as hot, 5 a cell': { method: 'dsmc', ratio: 5, mach: 0.25, stepOverTau: 0.2, perCell: 5 },
  'cn, 5 times as hot, 10 a cell, towards xMin': { method: 'cn', ratio: 5, mach: -0.25, stepOverTau: 1, perCell: 10 },
  'cn, 5 times as hot, fine cells': { method: 'cn', ratio: 5, mach: 0.25, stepOverTau: 0.1, cells: 60, perCell: 20 },
  'cn, 5 times as hot, Mach 0.05': { method: 'cn', ratio: 5, mach: 0.05, stepOverTau: 1 },
};

/**
 * A stream drives out gas at rest that has the outlet's temperature. The uniform stream is then the
 * exact solution, so the outlet must forget both its own temperature and the start.
 */
export async function outlet(setup: Setup, variant: Outlet): Promise<Check[]> {
  const { method, ratio, mach, stepOverTau, cells = 8, perCell = 200 } = variant;
  const temperature = ratio * TEMPERATURE;
  const speed = mach * soundSpeed(ARGON, temperature);
  const [step, pressure] = scalesOf(1 / cells, temperature, stepOverTau);
  const [inlet, exit] = mach > 0 ? ['xMin', 'xMax'] : ['xMax', 'xMin'];
  // With few particles, the gas outside is what takes longest to flush out.
  const passage = Math.max(1, 200 / (cells * perCell)) / (Math.abs(speed) * step);
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, 1], cells: [cells] },
    initial: { pressure, temperature: TEMPERATURE },
    boundaries: {
      [inlet]: { type: 'inflow', pressure, temperature, velocity: [speed, 0, 0] },
      [exit]: { type: 'pressure', pressure, temperature: TEMPERATURE },
    },
    solver: { method },
    particles: { perCell: perCell * ratio },
    time: schedule(step, 12 * passage, 2e6 / perCell, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const isLast: Place = (x) => (mach > 0 ? 1 - x : x) < 1 / cells;
  return [
    near('pressure at the outlet', mean(run, 'p', isLast), pressure, 0.02, 'Pa'),
    near('temperature there', mean(run, 'T', isLast), temperature, 0.02, 'K'),
    near('speed', mean(run, 'ux'), speed, 0.03, 'm/s'),
  ];
}

export interface Passing {
  space: '2D' | 'axisymmetric' | '3D';
  /** The stream's temperature over the faces'. */
  ratio: number;
  perCell: number;
}

export const PASSING: Record<string, Passing> = {
  '2D': { space: '2D', ratio: 1, perCell: 100 },
  '2D, 4 times as hot': { space: '2D', ratio: 4, perCell: 100 },
  'axisymmetric, half as hot': { space: 'axisymmetric', ratio: 0.5, perCell: 100 },
  '3D, 3 times as hot, 10 a cell': { space: '3D', ratio: 3, perCell: 10 },
};

/** A stream, which the start knows nothing of, runs along pressure faces and must not feel them. */
export async function alongFace(
  setup: Setup,
  { space, ratio, perCell }: Passing,
): Promise<Check[]> {
  const temperature = ratio * TEMPERATURE;
  const speed = 0.45 * soundSpeed(ARGON, temperature);
  const [step, pressure] = scalesOf(1 / 6, temperature, 1);
  const face = { type: 'pressure', pressure };
  const is3D = space === '3D';
  const input = parseCase({
    gas: 'argon',
    domain: {
      x: [0, 1],
      y: [0, 0.5],
      ...(is3D ? { z: [0, 0.5], cells: [6, 3, 3] } : { cells: [6, 3] }),
      axisymmetric: space === 'axisymmetric',
    },
    initial: { pressure, temperature: TEMPERATURE },
    boundaries: {
      xMin: { type: 'inflow', pressure, temperature, velocity: [speed, 0, 0] },
      xMax: face,
      yMin: 'symmetry',
      yMax: face,
      ...(is3D && { zMin: face, zMax: 'symmetry' }),
    },
    particles: { perCell: perCell * ratio },
    time: schedule(step, Math.max(600, 3e4 / perCell), 6e5 / perCell, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const isTop: Place = (_, y) => y > 1 / 3;
  const lost = run.estimate(
    ({ summary: { openings } }) => -openings.yMax.massFlow / openings.xMin.massFlow,
  );
  return [
    near('speed in the top row', mean(run, 'ux', isTop), speed, 0.02, 'm/s'),
    near('temperature there', mean(run, 'T', isTop), temperature, 0.02, 'K'),
    near('pressure there', mean(run, 'p', isTop), pressure, 0.02, 'Pa'),
    small('flow lost through the face', lost, 0.02),
  ];
}

/**
 * Gas at rest, or an oblique stream, with pressure faces all round. Any uniform velocity and
 * temperature would meet their pressure, so only the lack of a drift keeps those of the start.
 */
export async function openAllRound(setup: Setup, method: Method, mach: Vec3): Promise<Check[]> {
  const sound = soundSpeed(ARGON, TEMPERATURE);
  const cells = method === 'cn' ? 8 : 4;
  const velocity = mach.map((part) => part * sound);
  const [step, pressure] = scalesOf(1 / cells, TEMPERATURE, method === 'cn' ? 20 : 0.2);
  const face = { type: 'pressure', pressure };
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, 1], y: [0, 1], cells: [cells, cells] },
    initial: { pressure, temperature: TEMPERATURE, velocity },
    boundaries: { xMin: face, xMax: face, yMin: face, yMax: face },
    solver: { method },
    particles: { perCell: method === 'cn' ? 100 : 50 },
    time: schedule(step, 1e4 * setup.effort, 1e4, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const drifts = (['ux', 'uy', 'uz'] as const).map((field, axis) =>
    run.estimate((averages) => (meanOf(averages, field) - velocity[axis]) / sound),
  );
  // The mean velocity of the gas and the buffers scatters by up to 1.2 % of the speed of sound.
  return [
    near('pressure', mean(run, 'p'), pressure, 0.01, 'Pa'),
    near('temperature', mean(run, 'T'), TEMPERATURE, 0.02, 'K'),
    small('u over the speed of sound', largest(drifts), 0.06),
  ];
}

export interface Channel {
  method: Method;
  /** The wall's temperature over the faces'. */
  ratio: number;
  axisymmetric?: boolean;
  /** Refined, and with a body that covers part of the outlet. */
  obstructed?: boolean;
}

export const CHANNELS: Record<string, Channel> = {
  'cn, 3 times as hot': { method: 'cn', ratio: 3 },
  'dsmc, 3 times as hot': { method: 'dsmc', ratio: 3 },
  'cn, a third as hot': { method: 'cn', ratio: 1 / 3 },
  'cn, twice as hot, a tube': { method: 'cn', ratio: 2, axisymmetric: true },
  'cn, twice as hot, refined, a body in the outlet': { method: 'cn', ratio: 2, obstructed: true },
};

/** A pressure drop drives gas along a wall that heats or cools it. */
export async function heatedChannel(setup: Setup, channel: Channel): Promise<Check[]> {
  const { method, ratio, axisymmetric = false, obstructed } = channel;
  const [cells, temperature] = [16, ratio * TEMPERATURE];
  const [step, low] = scalesOf(
    1 / cells,
    Math.max(TEMPERATURE, temperature),
    method === 'cn' ? 1 : 0.2,
  );
  const high = 1.15 * low;
  const wall = { temperature };
  const input = parseCase({
    gas: 'argon',
    domain: {
      x: [0, 1],
      y: [0, 0.15],
      cells: [cells, 3],
      axisymmetric,
      ...(obstructed && { refine: { levels: 1, minParticles: 15 } }),
    },
    initial: { pressure: low, temperature },
    boundaries: {
      xMin: { type: 'pressure', pressure: high, temperature: TEMPERATURE },
      xMax: { type: 'pressure', pressure: low, temperature: TEMPERATURE },
      yMin: 'symmetry',
      yMax: { type: 'wall', ...wall },
    },
    bodies: obstructed ? [{ shape: 'box', min: [0.8, 0.083], max: [1.1, 0.2], wall }] : [],
    solver: { method },
    particles: { perCell: 80 },
    time: schedule(step, 500, 4000, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const atFace = (field: Field, depth: (x: number) => number): Estimate =>
    run.estimate((averages) => {
      const column = (at: number): number =>
        meanOf(averages, field, (x) => Math.floor(depth(x) * cells) === at);
      return 1.5 * column(0) - 0.5 * column(1);
    });
  // Where cold gas meets a hot wall, thermal stress sets the pressure apart from the normal stress.
  const checks = [
    near(
      'normal stress at the inlet',
      atFace('pxx', (x) => x),
      high,
      0.03,
      'Pa',
    ),
    shown(
      'pressure there, over that wanted',
      ratioOf(
        atFace('p', (x) => x),
        exactly(high),
      ),
    ),
    near(
      'pressure at the outlet',
      atFace('p', (x) => 1 - x),
      low,
      0.03,
      'Pa',
    ),
  ];
  // Cold gas conducts less, and leaves before it has the wall's temperature.
  if (ratio < 1) return checks;
  const leaving = mean(run, 'T', (x) => x > 1 - 1 / cells);
  return [
    ...checks,
    near("temperature at the outlet, against the wall's", leaving, temperature, 0.03, 'K'),
  ];
}

/** Hot walls that slide opposite ways draw cold gas in by one half of a face, and out by the other. */
export async function inAndOut(setup: Setup): Promise<Check[]> {
  const hot = 2 * TEMPERATURE;
  const [step, pressure] = scalesOf(1 / 12, hot, 1);
  const slide = 0.4 * soundSpeed(ARGON, hot);
  const face = { type: 'pressure', pressure, temperature: TEMPERATURE };
  const wall = (speed: number): object => ({
    type: 'wall',
    temperature: hot,
    velocity: [speed, 0, 0],
  });
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, 1], y: [0, 0.5], cells: [12, 6] },
    initial: { pressure, temperature: hot },
    boundaries: { xMin: face, xMax: face, yMin: wall(-slide), yMax: wall(slide) },
    particles: { perCell: 60 },
    time: schedule(step, 500, 4000, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const atEnd =
    (upper: boolean): Place =>
    (x, y) =>
      x > 11 / 12 && y > 0.25 === upper;
  return [
    near('pressure where gas leaves', mean(run, 'p', atEnd(true)), pressure, 0.03, 'Pa'),
    near('pressure where it enters', mean(run, 'p', atEnd(false)), pressure, 0.03, 'Pa'),
  ];
}

/** Clausing's factor for a tube as long as it is wide. */
const TRANSMISSION = 0.514;

export async function molecularTube(setup: Setup): Promise<Check[]> {
  const [pressure, radius] = [1e-3, 0.01];
  const input = parseCase({
    gas: 'argon',
    domain: { x: [0, 2 * radius], y: [0, radius], cells: [4, 2], axisymmetric: true },
    initial: { pressure: pressure / 2, temperature: TEMPERATURE },
    boundaries: {
      xMin: { type: 'reservoir', pressure, temperature: TEMPERATURE },
      xMax: 'vacuum',
      yMax: { type: 'wall', temperature: TEMPERATURE },
    },
    particles: { perCell: 200 },
    time: schedule(2e-5, 100, 5000, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const effusion =
    (Math.PI * radius ** 2 * pressure) / Math.sqrt(2 * Math.PI * theta(ARGON, TEMPERATURE));
  const passed = run.estimate(({ summary }) => -summary.openings.xMax.massFlow / effusion);
  return [near('share that passes', passed, TRANSMISSION, 0.02)];
}

export const pressureFaces: Topic = {
  ...trialsOf('outlet', OUTLETS, outlet),
  ...trialsOf('stream along a pressure face', PASSING, alongFace),
  'pressure faces all round, cn, dense gas at rest': (setup) =>
    openAllRound(setup, 'cn', [0, 0, 0]),
  'pressure faces all round, dsmc, oblique stream': (setup) =>
    openAllRound(setup, 'dsmc', [0.3, -0.2, 0.25]),
  ...trialsOf('heated channel', CHANNELS, heatedChannel),
  'in and out by one face': inAndOut,
  'tube from a reservoir, against Clausing': molecularTube,
};
