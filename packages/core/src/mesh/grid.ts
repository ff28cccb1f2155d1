import { AXES } from '../case/axes.ts';
import type { Domain, Vec3 } from '../case/types.ts';

/** Positions are integers below 2^30, which leaves a signed word room for one step's flight. */
const POSITION_BITS = 30;

/**
 * The base grid, and the lattice on which particles sit.
 *
 * Along each axis a base cell spans 2^bits lattice units, counted from `min`. The lattice
 * position i stands for the point min + (i + ½) · unit, so no particle is ever on a grid line.
 * An absent axis has one cell from -½ to ½ m, which makes totals per metre or per m².
 */
export interface Grid {
  dimension: 1 | 2 | 3;
  axisymmetric: boolean;
  min: Vec3;
  max: Vec3;
  cells: Vec3;
  cellSize: Vec3;
  bits: number;
  /** Metres per lattice unit. */
  unit: Vec3;
}

export function perAxis(value: (axis: 0 | 1 | 2) => number): Vec3 {
  return [value(0), value(1), value(2)];
}

export function createGrid(domain: Domain): Grid {
  const min = perAxis((axis) => domain[AXES[axis]]?.[0] ?? -0.5);
  const max = perAxis((axis) => domain[AXES[axis]]?.[1] ?? 0.5);
  const cells = perAxis((axis) => domain.cells[axis] ?? 1);
  const cellSize = perAxis((axis) => (max[axis] - min[axis]) / cells[axis]);
  const bits = POSITION_BITS - (32 - Math.clz32(Math.max(...cells) - 1));
  return {
    dimension: domain.z ? 3 : domain.y ? 2 : 1,
    axisymmetric: domain.axisymmetric,
    min,
    max,
    cells,
    cellSize,
    bits,
    unit: perAxis((axis) => cellSize[axis] / (1 << bits)),
  };
}
