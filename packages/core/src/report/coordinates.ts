import type { Domain } from '../case/types.ts';
import type { AxisOptions, Extent } from './plot/axis.ts';

export function coordinateAxis(domain: Domain, axis: number): AxisOptions & { range: Extent } {
  const label = domain.axisymmetric && axis === 1 ? 'r' : 'xyz'[axis];
  return { label, unit: 'm', range: [domain.x, domain.y, domain.z][axis] ?? [0, 0] };
}

/** Of a 3D domain. */
export function domainBox(domain: Domain): Extent[] {
  return [0, 1, 2].map((axis) => coordinateAxis(domain, axis).range);
}

/** As the 3D view takes a box: its lower corner, then its upper. */
export function cornersOfBox(box: Extent[]): number[] {
  return [0, 1].flatMap((end) => box.map((extent) => extent[end]));
}
