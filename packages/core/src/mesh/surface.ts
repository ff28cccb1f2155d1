import { FACES } from '../case/axes.ts';
import type { Solids } from '../geometry/solids.ts';
import { interiorOf } from './boxes.ts';
import { faceTiles, tileCorners } from './faces.ts';
import type { Grid } from './grid.ts';
import type { Surface } from './types.ts';
import { wettedElement, wettedTile } from './wetted.ts';

export function createSurface(grid: Grid, solids: Solids, bodyNames: string[]): Surface {
  const tiles = FACES.map((_, face) => faceTiles(grid, face));
  const bodyElementCount = solids.owner.length;
  const tileCount = tiles.reduce((sum, ofFace) => sum + ofFace.length, 0);
  const elementCount = bodyElementCount + tileCount;
  const cornerCount = solids.elements.length + (tileCount << (grid.dimension - 1));
  const surface: Surface = {
    names: [...bodyNames, ...FACES],
    elementCount,
    bodyElementCount,
    faceStart: new Int32Array(FACES.length),
    owner: new Int32Array(elementCount),
    area: new Float64Array(elementCount),
    centroid: new Float64Array(3 * elementCount),
    normal: new Float64Array(3 * elementCount),
    cornerStart: new Int32Array(elementCount + 1),
    corners: new Float64Array(3 * cornerCount),
    boundBoxes: solids.boundBoxes,
    bounds: solids.bounds,
  };

  surface.owner.set(solids.owner);
  surface.normal.set(solids.normal);
  solids.elements.forEach((point, corner) => {
    for (let a = 0; a < 3; a++) surface.corners[3 * corner + a] = solids.points[3 * point + a];
  });
  const interior = interiorOf(grid);
  let element = 0;
  for (; element < bodyElementCount; element++) {
    const { area, centroid } = wettedElement(grid, solids, element, interior);
    surface.area[element] = area;
    surface.centroid.set(centroid, 3 * element);
    surface.cornerStart[element + 1] = solids.dimension * (element + 1);
  }

  tiles.forEach((ofFace, face) => {
    surface.faceStart[face] = element;
    for (const tile of ofFace) {
      const { area, centroid } = wettedTile(grid, solids, tile);
      const corners = tileCorners(grid, tile);
      surface.owner[element] = bodyNames.length + face;
      surface.area[element] = area;
      surface.centroid.set(centroid, 3 * element);
      surface.normal[3 * element + (face >> 1)] = 1 - 2 * (face & 1);
      surface.corners.set(corners.flat(), 3 * surface.cornerStart[element]);
      surface.cornerStart[element + 1] = surface.cornerStart[element] + corners.length;
      element++;
    }
  });
  return surface;
}
