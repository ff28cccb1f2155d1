/** How large a run will be, told from its case alone. */
import { AXES } from './axes.ts';
import { supplies } from './openings.ts';
import { volumeOf } from './particle-checks.ts';
import type { Case, Domain, Particles, Region } from './types.ts';
import type { Vessel } from './vessel.ts';

/** By default so many particles are spread over the base cells, but within these numbers for each. */
const PARTICLES = 500_000;
const FEWEST_PER_CELL = 20;
const MOST_PER_CELL = 1000;

export function wantedPerCell(cells: number): number {
  return Math.max(FEWEST_PER_CELL, Math.min(MOST_PER_CELL, PARTICLES / cells));
}

export function wantedParticles(cells: number): number {
  return cells * wantedPerCell(cells);
}

export function isAuto(particles: Particles): particles is Particles & { weight: 'auto' } {
  return 'weight' in particles && particles.weight === 'auto';
}

/** The case with the weight that `auto` has come to. It gives the same run. */
export function withWeight(spec: Case, weight: number): Case {
  return isAuto(spec.particles) ? { ...spec, particles: { ...spec.particles, weight } } : spec;
}

export function baseCellCount({ cells }: Domain): number {
  return cells.reduce((product, count) => product * count, 1);
}

function shareOf(region: Region, domain: Domain): number {
  return AXES.reduce((share, axis) => {
    const [part, whole] = [region[axis], domain[axis]];
    if (!part || !whole) return share;
    const overlap = Math.min(part[1], whole[1]) - Math.max(part[0], whole[0]);
    return (share * overlap) / (whole[1] - whole[0]);
  }, 1);
}

/**
 * Roughly the most particles of a run: those of the start, or those of a domain that its densest
 * opening has filled. It knows nothing of bodies, nor of the gas that they compress.
 */
export function expectedParticles(spec: Vessel & Pick<Case, 'initial' | 'particles'>): number {
  const { domain, initial, particles } = spec;
  if (isAuto(particles)) return wantedParticles(baseCellCount(domain));
  const atStart = initial.regions.reduce((mean, region) => {
    const share = shareOf(region, domain);
    return (1 - share) * mean + share * region.numberDensity;
  }, initial.numberDensity);
  const supplied = supplies(spec).map(({ numberDensity }) => numberDensity);
  const density = Math.max(atStart, ...supplied);
  if ('weight' in particles) return (density * volumeOf(domain)) / particles.weight;
  const count = 'count' in particles ? particles.count : particles.perCell * baseCellCount(domain);
  return atStart > 0 ? (count * density) / atStart : count;
}
