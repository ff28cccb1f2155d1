import { Box } from '@rarefy/kernels/layout';
import { joined } from '../math/arrays.ts';
import { perAxis } from '../mesh/grid.ts';
import { normalOf } from '../mesh/surface.ts';
import type { Mesh, Surface } from '../mesh/types.ts';
import type { Shapes } from './types.ts';

/** @param walls Places in `Surface.names`. */
function gapsBetween(surface: Surface, walls: Set<number>): NonNullable<Shapes['gaps']> {
  const { area, bodyElementCount, corners, cornerStart, owner } = surface;
  const gaps = [...area.subarray(0, bodyElementCount).keys()].filter(
    (element) => area[element] > 0 && !walls.has(owner[element]),
  );
  return gaps.map((element) => ({
    corners: Array.from({ length: cornerStart[element + 1] - cornerStart[element] }, (_, at) =>
      perAxis((axis) => corners[3 * (cornerStart[element] + at) + axis]),
    ),
    normal: normalOf(surface, element),
  }));
}

export function computeShapes({ grid, box }: Mesh, surface: Surface, elements: number[]): Shapes {
  const cellBoxes = new Float64Array(box.length).map((_, at) => {
    const axis = (at % Box.Size) % 3;
    return axis < grid.dimension ? grid.min[axis] + box[at] * grid.unit[axis] : 0;
  });
  const outlines = elements.map((element) =>
    surface.corners.subarray(
      3 * surface.cornerStart[element],
      3 * surface.cornerStart[element + 1],
    ),
  );
  const cornerStart = new Int32Array(elements.length + 1);
  outlines.forEach(
    (corners, row) => (cornerStart[row + 1] = cornerStart[row] + corners.length / 3),
  );
  const gaps = gapsBetween(surface, new Set(elements.map((element) => surface.owner[element])));
  return { cellBoxes, cornerStart, corners: joined(outlines), ...(gaps.length > 0 && { gaps }) };
}
