import type { Vec3 } from '../case/types.ts';
import { Fault, formatExtent } from './fault.ts';
import type { Extent } from './shell.ts';

/** Where the bodies go, and how finely. */
export interface Setting {
  dimension: 2 | 3;
  axisymmetric: boolean;
  domain: Extent;
  /** The longest that an element may be along each axis. */
  longest: Vec3;
  /** Surfaces closer than this touch. */
  gap: number;
  /** Whether parts of files stay apart if a film of the width of their rounding lies between them. */
  keepsFilms?: boolean;
}

/** Refuses a body for how it lies in the domain, which is most often a matter of units. */
export function misfit(what: string, extent: Extent, { domain, dimension }: Setting): Fault {
  return new Fault(
    `the body ${what}: it spans ${formatExtent(extent, dimension)}, and the domain ` +
      `${formatExtent(domain, dimension)}; check its position and units (bare numbers are ` +
      'metres; a file in millimetres needs scale: 0.001)',
  );
}
