/** The pilot run's case and start: the real geometry and gas, on a few hundred cells. */
import { Moment } from '@rarefy/kernels/layout';
import { cellSizes } from '../../case/conditions.ts';
import { defaultStep } from '../../case/defaults.ts';
import { stepCount } from '../../case/duration.ts';
import { LIMITS } from '../../case/limits.ts';
import { baseCellCount } from '../../case/size.ts';
import type { Case, Domain } from '../../case/types.ts';
import { withWallsHeld } from '../../case/wall-state.ts';
import type { Grid } from '../../mesh/grid.ts';
import type { Mesh } from '../../mesh/types.ts';
import { radialWeights } from '../../model/mesh-tables.ts';

/** In 1D, 2D and 3D. */
const MOST_CELLS = [32, 256, 512];
/** Over the default step of the coarse mesh. */
const LONGER_STEP = 3;

/** A mesh with the `Moment` records that it starts from. */
export interface Start {
  mesh: Mesh;
  moments: Float64Array;
}

/** The narrowest cells are widened first, since they limit the step. */
function coarsened({ refine, ...real }: Domain): Domain {
  const domain = { ...real, cells: [...real.cells] };
  const { cells } = domain;
  while (baseCellCount(domain) > MOST_CELLS[cells.length - 1]) {
    const sizes = cellSizes(domain).map((size, axis) => (cells[axis] > 2 ? size : Infinity));
    const axis = sizes.indexOf(Math.min(...sizes));
    cells[axis] = Math.floor(0.9 * cells[axis]);
  }
  return domain;
}

/** Runs that differ in seed or method agree on it, and in time too unless a wall changes. */
export function coarseCase(spec: Case): Case {
  const end = stepCount(spec.time) * spec.time.step;
  // It may outlast the case, whose formulas need not hold that long.
  const problem = { ...withWallsHeld(spec, end), domain: coarsened(spec.domain) };
  const particles = { perCell: 1 };
  const step =
    LONGER_STEP *
    defaultStep({ ...problem, time: { ...problem.time, local: false } }, 'cn', particles);
  return {
    ...problem,
    solver: {
      method: 'cn',
      model: 'esbgk',
      sampling: 'matched',
      interpolation: 'none',
      walls: 'plain',
    },
    particles,
    time: { step, steps: LIMITS.steps },
    seed: 1,
  };
}

function boxOf({ min, cells, cellSize }: Grid, { centroid }: Mesh, cell: number): number {
  const [x, y, z] = cells.map((count, axis) =>
    Math.min(count - 1, Math.floor((centroid[3 * cell + axis] - min[axis]) / cellSize[axis])),
  );
  return (z * cells[1] + y) * cells[0] + x;
}

/** The mean number density in each base cell of a grid; NaN where the mesh has no cell. */
function densities(grid: Grid, { mesh, moments }: Start): Float64Array {
  const molecules = new Float64Array(grid.cells[0] * grid.cells[1] * grid.cells[2]);
  const volumes = molecules.slice();
  radialWeights(mesh).forEach((weight, cell) => {
    const box = boxOf(grid, mesh, cell);
    molecules[box] += weight * moments[cell * Moment.Size + Moment.Count];
    volumes[box] += mesh.volume[cell];
  });
  return molecules.map((sum, box) => sum / volumes[box]);
}

/** Gives the coarse cells the real mesh's gas, since a small region can lie between their centroids. */
export function matchDensities(coarse: Start, real: Start): void {
  const { mesh, moments } = coarse;
  const [own, wanted] = [coarse, real].map((start) => densities(mesh.grid, start));
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const box = boxOf(mesh.grid, mesh, cell);
    const ratio = wanted[box] / own[box];
    if (Number.isFinite(ratio)) moments[cell * Moment.Size + Moment.Count] *= ratio;
  }
}
