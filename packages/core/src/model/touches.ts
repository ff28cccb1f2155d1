/** Which boxes of a uniform grid on the lattice each element of the bodies touches. */
import { Plane } from '@rarefy/kernels/layout';
import type { Vec3 } from '../case/types.ts';
import { type Grid, perAxis } from '../mesh/grid.ts';
import type { Surface } from '../mesh/types.ts';

export interface Bodies {
  grid: Grid;
  surface: Surface;
  /** Table.Planes */
  planes: Float64Array;
  /** Setting.Margin */
  margin: number;
}

/** Boxes of 2^bits lattice units, with x running fastest. */
export interface Boxes {
  bits: number;
  first: Vec3;
  counts: Vec3;
}

/** Lattice units by which the kernels' rounding may misplace a point of a flight. */
export const STRAY = 32;

/** The least or the greatest coordinate of an element, as `sign` is negative or positive. */
export function endOfElement(
  surface: Surface,
  element: number,
  axis: number,
  sign: number,
): number {
  const { corners, cornerStart } = surface;
  const first = 3 * cornerStart[element] + axis;
  const last = 3 * cornerStart[element + 1] - 3 + axis;
  return sign * Math.max(sign * corners[first], sign * corners[first + 3], sign * corners[last]);
}

/** The lattice position in the domain that is nearest to so many units beyond a coordinate. */
export function beyond({ grid, margin }: Bodies, axis: number, at: number, units: number): number {
  if (axis >= grid.dimension) return 0;
  const position = (at + Math.sign(units) * margin - grid.min[axis]) / grid.unit[axis] + units;
  return Math.max(0, Math.min((grid.cells[axis] << grid.bits) - 1, position));
}

/**
 * Visits the boxes that, grown by `reach` lattice units, meet an element's own box, its plane, and the
 * inner side of each of its edges. So it misses none, and may take a few too many.
 */
export function forEachTouch(
  bodies: Bodies,
  { bits, first, counts }: Boxes,
  reach: number,
  visit: (element: number, box: number) => void,
): void {
  const { grid, surface, planes, margin } = bodies;
  const { dimension, min, unit } = grid;
  const size = perAxis((axis) => unit[axis] * 2 ** bits);
  const origin = perAxis((axis) => min[axis] + (first[axis] + 0.5) * size[axis]);
  const half = perAxis((axis) => 0.5 * size[axis] + reach * unit[axis] + 2 * margin);
  const low = [0, 0, 0];
  const high = [0, 0, 0];
  const end = (element: number, axis: number, sign: number): number =>
    (beyond(bodies, axis, endOfElement(surface, element, axis, sign), sign * reach) >> bits) -
    first[axis];

  function visitRow(element: number, row: number, layer: number): void {
    let from = low[0];
    let to = high[0];
    // The element's own plane bounds the row from both sides.
    for (let plane = -1; plane <= dimension; plane++) {
      const at = (element * (1 + dimension) + Math.max(0, plane)) * Plane.Size;
      let height = -planes[at + Plane.Offset];
      let slack = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const middle = origin[axis] + size[axis] * (axis === 0 ? 0 : axis === 1 ? row : layer);
        height += planes[at + axis] * middle;
        slack += Math.abs(planes[at + axis]) * half[axis];
      }
      const sign = plane < 0 ? -1 : 1;
      const rise = sign * planes[at] * size[0];
      const lacking = -(sign * height + slack);
      if (rise > 0) from = Math.max(from, Math.ceil(lacking / rise));
      else if (rise < 0) to = Math.min(to, Math.floor(lacking / rise));
      else if (lacking > 0) return;
    }
    for (; from <= to; from++) visit(element, from + (row + layer * counts[1]) * counts[0]);
  }

  for (let element = 0; element < surface.bodyElementCount; element++) {
    for (let axis = 0; axis < dimension; axis++) {
      low[axis] = end(element, axis, -1);
      high[axis] = end(element, axis, 1);
    }
    for (let layer = low[2]; layer <= high[2]; layer++) {
      for (let row = low[1]; row <= high[1]; row++) visitRow(element, row, layer);
    }
  }
}
