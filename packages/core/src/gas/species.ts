import type { Gas } from './types.ts';

/**
 * The gases a case may name. Argon is that of Pfeiffer, Garmirian and Ott; the others have the
 * variable-hard-sphere values of Bird, Molecular Gas Dynamics (1994), appendix A.
 */
export const SPECIES = {
  argon: { mass: 6.63e-26, diameter: 4.05e-10, referenceTemperature: 273, omega: 0.77 },
  helium: { mass: 6.65e-27, diameter: 2.33e-10, referenceTemperature: 273, omega: 0.66 },
  neon: { mass: 3.35e-26, diameter: 2.77e-10, referenceTemperature: 273, omega: 0.66 },
  krypton: { mass: 1.391e-25, diameter: 4.76e-10, referenceTemperature: 273, omega: 0.8 },
  xenon: { mass: 2.18e-25, diameter: 5.74e-10, referenceTemperature: 273, omega: 0.85 },
} as const satisfies Record<string, Gas>;

export type SpeciesName = keyof typeof SPECIES;

export const SPECIES_NAMES = Object.keys(SPECIES) as SpeciesName[];
