import { FACES } from '../case/axes.ts';
import { CaseError } from '../case/error.ts';
import type { Case } from '../case/types.ts';
import { formatPoint } from '../geometry/fault.ts';
import { pointAt } from '../geometry/shell.ts';
import { faceTiles, wholeTile } from './faces.ts';
import type { Grid } from './grid.ts';
import type { Surface } from './types.ts';

/** The share of a base cell's face by which the two sections may differ. */
const MISMATCH = 1e-5;

/** Refuses bodies that cover periodic faces unequally: particles would wrap round into them. */
export function checkPeriodic(grid: Grid, surface: Surface, boundaries: Case['boundaries']): void {
  const { area, centroid, faceStart } = surface;
  for (let face = 0; face < FACES.length && surface.bodyElementCount > 0; face += 2) {
    if (boundaries[FACES[face]]?.type !== 'periodic') continue;
    for (const [index, tile] of faceTiles(grid, face).entries()) {
      const [lower, upper] = [faceStart[face] + index, faceStart[face + 1] + index];
      const shifts = [0, 1, 2]
        .filter((a) => a !== face >> 1)
        .map((a) => Math.abs(centroid[3 * lower + a] - centroid[3 * upper + a]) / grid.cellSize[a]);
      const mismatch = Math.abs(area[lower] - area[upper]) + area[lower] * Math.max(...shifts);
      if (mismatch <= MISMATCH * wholeTile(grid, tile).area) continue;
      const covered = area[lower] < area[upper] ? lower : upper;
      const message =
        `near ${formatPoint(pointAt(centroid, covered), grid.dimension)}, bodies cover the ` +
        `periodic faces ${FACES[face]} and ${FACES[face + 1]} differently; keep them clear of ` +
        'these faces, or add a copy one period away';
      throw new CaseError([{ key: ['bodies'], message }]);
    }
  }
}
