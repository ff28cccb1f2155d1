/** The paper's Couette flows, laid along any axis, and the measures of their error. */
import type { Vec3 } from '@rarefy/core';
import { example, referenceTable } from '../paper/context.ts';
import { type Estimate, exactly, minus, norm } from './check.ts';
import { type Start, SteadyRun, weightedMean } from './run.ts';
import { changes, type Choices, schedule, type Setup } from './trial.ts';

export interface Couette {
  flow: 'rarefied' | 'continuum';
  solver?: Choices;
  step?: number;
  perCell?: number;
  cells?: number;
  /** Seconds. The run starts from the reference table's state, unless `fromRest` is set. */
  settling: number;
  averaging: number;
  fromRest?: boolean;
  /** The axis across the channel. The domain has those before it too, and is periodic in them. */
  across?: 0 | 1 | 2;
  /** The cells' width on those other axes, over that across. Wide cells run faster. */
  aspect?: number;
}

export interface Measures {
  /** In each layer of cells. */
  temperatures: Estimate[];
  /** √Σ(T − T_table)², where the table has the run's cells. */
  l2: Estimate;
  /** Over the middle tenth of the channel. */
  middle: Estimate;
  /** The mean of both walls. */
  shear: Estimate;
  /** The mean in the gas. It should be the same, and is less noisy in a short run. */
  stress: Estimate;
  /** The table's. */
  exact: { middle: number; shear: number };
}

const AXES = ['x', 'y', 'z'] as const;
const SHEARS = ['shearX', 'shearY', 'shearZ'] as const;
/** By the axis across the channel. The walls slide along the next one. */
const STRESSES = ['xy', 'yz', 'xz'] as const;

function along(axis: number, length: number): Vec3 {
  const vector: Vec3 = [0, 0, 0];
  vector[axis % 3] = length;
  return vector;
}

/** The channel is two cells wide in x, if that is not its own axis. */
function layout(across: number, cells: number, aspect: number): object {
  const counts = [[], [2], [2, 1]][across];
  const wall = (speed: number): object => ({
    type: 'wall',
    temperature: 273,
    velocity: along(across + 1, speed),
  });
  const sides = counts.flatMap((_, axis) => [`${AXES[axis]}Min`, `${AXES[axis]}Max`]);
  return {
    domain: {
      ...Object.fromEntries(
        counts.map((count, axis) => [AXES[axis], [0, (aspect * count) / cells]]),
      ),
      [AXES[across]]: [0, 1],
      cells: [...counts, cells],
    },
    boundaries: {
      ...Object.fromEntries(sides.map((side) => [side, 'periodic'])),
      [`${AXES[across]}Min`]: wall(500),
      [`${AXES[across]}Max`]: wall(-500),
    },
  };
}

function stateOfTable(column: (name: string) => number[], across: number): Start {
  const [n, T, uy, pxy, qx] = ['n', 'T', 'uy', 'pxy', 'qx'].map(column);
  return (position) => {
    const row = Math.floor(position[across] * n.length);
    return {
      numberDensity: n[row],
      temperature: T[row],
      velocity: along(across + 1, uy[row]),
      stress: { [STRESSES[across]]: pxy[row] },
      heatFlux: along(across, qx[row]),
    };
  };
}

function middleOf(profile: number[]): number {
  const isInMiddle = (layer: number): boolean =>
    Math.abs((layer + 0.5) / profile.length - 0.5) < 0.049;
  return weightedMean(
    profile,
    profile.map(() => 1),
    isInMiddle,
  );
}

export async function runCouette(setup: Setup, couette: Couette): Promise<Measures> {
  const { flow, solver = {}, step = 1e-4, perCell = 1000, across = 0, aspect = 1 } = couette;
  const model = solver.model ?? (solver.method === 'usp' ? 'shakhov' : 'esbgk');
  const column = await referenceTable(
    `couette-${flow === 'rarefied' ? `rarefied-${model}` : flow}`,
  );
  const table = column('T');
  const { cells = table.length } = couette;
  const time = schedule(step, couette.settling / step, couette.averaging / step, setup);
  const set = changes({ ...layout(across, cells, aspect), solver, particles: { perCell }, time });
  const start = couette.fromRest ? undefined : stateOfTable(column, across);
  const run = await SteadyRun.of(await example(`couette-${flow}`, set), setup, start);

  const position = run.averages.fields[AXES[across]];
  const profileOf = (T: Float64Array, n: Float64Array): number[] =>
    Array.from({ length: cells }, (_, layer) =>
      weightedMean(T, n, (cell) => Math.floor(position[cell] * cells) === layer),
    );
  const temperatures = run.estimateEach(({ fields }) => profileOf(fields.T, fields.n));
  return {
    temperatures,
    l2: distance(temperatures, table.map(exactly)),
    middle: run.estimate(({ fields }) => middleOf(profileOf(fields.T, fields.n))),
    shear: run.estimate(({ loads }) => {
      // The gas holds back the lower wall, and drags the upper one along.
      const side = loads[AXES[across]].map((at) => Math.sign(at - 0.5));
      const shears = loads[SHEARS[(across + 1) % 3]].map((shear, row) => shear * side[row]);
      return weightedMean(shears, loads.area);
    }),
    stress: run.estimate(({ fields }) =>
      weightedMean(fields[`p${STRESSES[across]}`], fields.volume),
    ),
    exact: { middle: middleOf(table), shear: middleOf(column('pxy')) },
  };
}

/** The L2 distance between two profiles, or NaN if their cells differ. */
export function distance(a: Estimate[], b: Estimate[]): Estimate {
  return a.length === b.length ? norm(a.map((own, layer) => minus(own, b[layer]))) : exactly(NaN);
}
