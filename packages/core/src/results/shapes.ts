import { Box } from '@rarefy/kernels/layout';
import { joined } from '../math/arrays.ts';
import type { Mesh, Surface } from '../mesh/types.ts';
import type { Shapes } from './types.ts';

export function computeShapes({ grid, box }: Mesh, surface: Surface, elements: number[]): Shapes {
  const cellBoxes = Float64Array.from(box, (position, at) => {
    const axis = (at % Box.Size) % 3;
    return axis < grid.dimension ? grid.min[axis] + position * grid.unit[axis] : 0;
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
  return { cellBoxes, cornerStart, corners: joined(outlines) };
}
