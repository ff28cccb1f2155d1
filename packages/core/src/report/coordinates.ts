import type { Domain } from '../case/types.ts';
import type { AxisOptions, Extent } from './plot/axis.ts';

export function coordinateAxis(domain: Domain, axis: number): AxisOptions & { range: Extent } {
  const label = domain.axisymmetric && axis === 1 ? 'r' : 'xyz'[axis];
  return { label, unit: 'm', range: [domain.x, domain.y, domain.z][axis] ?? [0, 0] };
}
