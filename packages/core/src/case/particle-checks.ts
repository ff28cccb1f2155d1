/** Refuses a number of particles that no machine holds, before anything is allocated. */
import type { CaseProblem } from './error.ts';
import { LIMITS } from './limits.ts';
import type { WrittenCase } from './schema.ts';
import type { Domain, Initial } from './types.ts';

/** Per m² in 1D and per metre in 2D, but the whole revolution if axisymmetric. */
export function volumeOf({ x, y = [0, 1], z = [0, 1], axisymmetric }: Domain): number {
  const box = (x[1] - x[0]) * (y[1] - y[0]) * (z[1] - z[0]);
  return axisymmetric ? box * Math.PI * (y[0] + y[1]) : box;
}

export function* checkParticles(
  { perCell, weight }: NonNullable<WrittenCase['particles']>,
  domain: Domain,
  initial: Initial | undefined,
): Generator<CaseProblem, void> {
  const tooMany = (key: string, count: number, cure: string): CaseProblem => ({
    key: ['particles', key],
    message: `makes ${count.toPrecision(2)} particles, and the limit is ${LIMITS.particles}; ${cure}`,
  });
  const cells = domain.cells.reduce((product, count) => product * count, 1);
  if (perCell !== undefined && cells <= LIMITS.cells && perCell * cells > LIMITS.particles) {
    const most = Math.floor(LIMITS.particles / cells);
    yield tooMany('perCell', perCell * cells, `use at most ${most}, or fewer cells`);
  }
  if (typeof weight !== 'number' || !initial) return;
  // The thinnest state stands for all, so that no case is refused that would fit.
  const density = initial.regions.reduce(
    (least, { numberDensity }) => Math.min(least, numberDensity),
    initial.numberDensity,
  );
  const molecules = density * volumeOf(domain);
  if (molecules / weight > LIMITS.particles) {
    const cure = `a weight of ${(molecules / 1e6).toPrecision(2)} makes a million`;
    yield tooMany('weight', molecules / weight, cure);
  }
}
