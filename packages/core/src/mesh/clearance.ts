import { Bound, Box } from '@rarefy/kernels/layout';
import type { Solids } from '../geometry/solids.ts';
import type { Grid } from './grid.ts';

export const MOST_CLEARANCE = 2 ** 30;

/**
 * Measures the lattice units by which a cube can grow on every side before it meets a body; not
 * above 0 if it meets one already. The answer is exact in 2D, and may fall short by part of a
 * triangle's size in 3D. It comes fastest for a cube near the one before.
 */
export function createGauge(
  grid: Grid,
  solids: Solids,
): (x: number, y: number, z: number, size: number) => number {
  const { dimension, elements, bounds } = solids;
  const toLattice = (value: number, i: number): number =>
    (value - grid.min[i % 3]) / grid.unit[i % 3];
  const boxes = solids.boundBoxes.map(toLattice);
  const points = solids.points.map(toLattice);
  const normal = solids.normal.map((value, i) => value * grid.unit[i % 3]);
  const centre = new Float64Array(3);
  let nearest = 0;

  /** Half the side of a cube about the centre that still misses the element's box or its plane. */
  function toElement(element: number): number {
    const p = 3 * elements[dimension * element];
    const q = 3 * elements[dimension * element + 1];
    const r = 3 * elements[dimension * element + dimension - 1];
    let reach = 0;
    let height = 0;
    let slope = 0;
    for (let a = 0; a < dimension; a++) {
      const low = Math.min(points[p + a], points[q + a], points[r + a]);
      const high = Math.max(points[p + a], points[q + a], points[r + a]);
      reach = Math.max(reach, low - centre[a], centre[a] - high);
      height += normal[3 * element + a] * (centre[a] - points[p + a]);
      slope += Math.abs(normal[3 * element + a]);
    }
    return slope > 0 ? Math.max(reach, Math.abs(height) / slope) : reach;
  }

  function isWithin(node: number, reach: number): boolean {
    for (let a = 0, at = node * Box.Size; a < dimension; a++, at++) {
      if (boxes[at + Box.Low] - centre[a] >= reach) return false;
      if (centre[a] - boxes[at + Box.High] >= reach) return false;
    }
    return true;
  }

  return (x, y, z, size) => {
    if (bounds.length === 0) return MOST_CLEARANCE;
    const half = size / 2;
    centre[0] = x + half;
    centre[1] = y + half;
    centre[2] = z + half;
    let least = toElement(nearest);
    for (let node = 0; node * Bound.Size < bounds.length && least > half - 1;) {
      const at = node * Bound.Size;
      if (!isWithin(node, least)) {
        node = bounds[at + Bound.Skip];
        continue;
      }
      const first = bounds[at + Bound.FirstElement];
      for (let element = first; element < first + bounds[at + Bound.ElementCount]; element++) {
        const reach = toElement(element);
        if (reach >= least) continue;
        least = reach;
        nearest = element;
      }
      node++;
    }
    return Math.min(least - half, MOST_CLEARANCE);
  };
}
