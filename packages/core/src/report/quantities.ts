/** What the report calls things, and their units. */
import type { Domain } from '../case/types.ts';
import { thermalSpeed } from '../gas/properties.ts';
import type { Gas } from '../gas/types.ts';
import type { FieldName, Fields } from '../results/types.ts';
import type { AxisOptions, Extent } from './plot/axis.ts';
import type { ColourOptions } from './plot/colour-map.ts';

export interface Quantity extends Omit<ColourOptions, 'values'> {
  title: string;
}

export const QUANTITIES = {
  T: { title: 'Temperature', label: 'T', unit: 'K', scheme: 'heat' },
  n: { title: 'Number density', label: 'n', unit: 'm⁻³', mayBeLog: true },
  p: { title: 'Pressure', label: 'p', unit: 'Pa', mayBeLog: true },
  mach: { title: 'Mach number', label: 'Ma', unit: '' },
  ux: { title: 'Velocity along x', label: 'ux', unit: 'm/s' },
  uy: { title: 'Velocity along y', label: 'uy', unit: 'm/s' },
  particles: { title: 'Particles in a cell', label: 'particles', unit: '', mayBeLog: true },
  dtOverTau: { title: 'Time step over relaxation time', label: 'Δt/τ', unit: '', mayBeLog: true },
  cellOverMfp: { title: 'Cell size over mean free path', label: 'Δx/λ', unit: '', mayBeLog: true },
} satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof QUANTITIES;

export const RESOLUTION: readonly QuantityName[] = ['particles', 'dtOverTau', 'cellOverMfp'];

export const LOADS = {
  pressure: { title: 'Pressure', label: 'pressure', unit: 'Pa' },
  shear: { title: 'Shear stress', label: 'shear stress', unit: 'Pa' },
  heatFlux: { title: 'Heat flux', label: 'heat flux', unit: 'W/m²', scheme: 'heat' },
} satisfies Record<string, Quantity>;

export function machNumber(gas: Gas, speed: number, temperature: number): number {
  return speed / (Math.sqrt(5 / 3) * thermalSpeed(gas, temperature));
}

/** A field's values, with NaN in empty cells, whose zeros are no measurement. */
export function fieldValues(fields: Fields, name: FieldName | 'mach', gas: Gas): Float64Array {
  const { n, ux, uy, uz, T } = fields;
  return n.map((density, cell) => {
    if (density === 0) return NaN;
    if (name !== 'mach') return fields[name][cell];
    const speed = Math.hypot(ux[cell], uy[cell], uz[cell]);
    return T[cell] > 0 ? machNumber(gas, speed, T[cell]) : NaN;
  });
}

export function coordinateAxis(domain: Domain, axis: number): AxisOptions & { range: Extent } {
  const label = domain.axisymmetric && axis === 1 ? 'r' : 'xyz'[axis];
  return { label, unit: 'm', range: [domain.x, domain.y, domain.z][axis] ?? [0, 0] };
}

/** Totals are per m² in 1D and per metre of depth in plain 2D. */
export function perExtent({ y, z, axisymmetric }: Domain): string {
  if (z || axisymmetric) return '';
  return y ? '/m' : '/m²';
}
