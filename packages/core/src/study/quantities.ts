import type { Kind } from '../case/units.ts';
import type { FieldName } from '../results/types.ts';

export interface StudiedQuantity {
  unit: string;
  /** Which other units a reference table may use; without it, none. */
  kind?: Kind;
  /** What else a table may call it. */
  alias?: string;
  /** Averaged over molecules where cells are joined, and not over volume. */
  perMolecule?: boolean;
}

const speed = { unit: 'm/s', kind: 'speed', perMolecule: true } as const;
const stress = { unit: 'Pa', kind: 'pressure' } as const;
const heatFlux = { unit: 'W/m²' };

const QUANTITIES = {
  T: { unit: 'K', kind: 'temperature', alias: 'temperature', perMolecule: true },
  n: { unit: 'm⁻³', kind: 'number density', alias: 'number density' },
  p: { ...stress, alias: 'pressure' },
  ...{ ux: speed, uy: speed, uz: speed },
  ...{ pxx: stress, pyy: stress, pzz: stress, pxy: stress, pxz: stress, pyz: stress },
  ...{ qx: heatFlux, qy: heatFlux, qz: heatFlux },
} satisfies Partial<Record<FieldName, StudiedQuantity>>;

export type StudiedField = keyof typeof QUANTITIES;

/** The fields whose error a study can measure. */
export const STUDIED: Record<StudiedField, StudiedQuantity> = QUANTITIES;
