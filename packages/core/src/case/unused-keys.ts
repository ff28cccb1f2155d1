/**
 * Keys that are valid, but are certain to have no effect. A case that was written out with its
 * defaults filled in is a case too, and gets no warning for those.
 */
import { AXES } from './axes.ts';
import { compositionOf } from './composition.ts';
import { writtenKeys } from './locate.ts';
import { defaultSolver } from './resolve.ts';
import { DEFAULT_MIN_PARTICLES } from './schema.ts';
import type { Case, Domain, Range, Region, Solver, State } from './types.ts';
import { onWalls } from './unused-wall-keys.ts';
import { placedWalls, scatters } from './walls.ts';

type Unused = Generator<[key: string, reason: string], void>;

/** The methods that heed each of the solver's keys. */
const HEEDED_BY: Record<Exclude<keyof Solver, 'method'>, Solver['method'][]> = {
  model: ['cn', 'usp', 'ed', 'spbgk', 'hybrid'],
  sampling: ['cn', 'hybrid'],
  interpolation: ['cn', 'usp', 'ed', 'spbgk', 'hybrid'],
  walls: ['cn', 'usp', 'hybrid'],
};

function* inSolver(spec: Case): Unused {
  const { solver } = spec;
  const usual = defaultSolver(solver.method, spec.time);
  const keys = Object.keys(HEEDED_BY) as (keyof typeof HEEDED_BY)[];
  const written = writtenKeys(spec, 'solver');
  const isWrittenOut = keys.every((key) => written.includes(key));
  for (const key of keys) {
    if (solver[key] === usual[key] && (isWrittenOut || !written.includes(key))) continue;
    if (!HEEDED_BY[key].includes(solver.method)) {
      yield [`solver.${key}`, `the method ${solver.method} does not use it. Remove it`];
    } else if (key === 'walls' && !placedWalls(spec).some(({ wall }) => scatters(wall))) {
      yield ['solver.walls', 'no wall reflects diffusely. Remove it'];
    }
  }
}

/** A region's part of each axis of the domain. */
function rangesOf(region: Region, domain: Domain): Range[] {
  return domain.cells.map((_, at) => {
    const whole = domain[AXES[at]]!;
    const [from, to] = region[AXES[at]] ?? whole;
    return [Math.max(from, whole[0]), Math.min(to, whole[1])];
  });
}

/** A cell takes the state at its centre. */
function missesCentres(ranges: Range[], domain: Domain): boolean {
  // Around an axis, a cell's centroid lies beyond its middle.
  return ranges.slice(0, domain.axisymmetric ? 1 : undefined).some((range, axis) => {
    const [min, max] = domain[AXES[axis]]!;
    const [from, to] = range.map((end) => (domain.cells[axis] * (end - min)) / (max - min) - 0.5);
    return Math.ceil(from - 1e-6) > to + 1e-6;
  });
}

const describe = (state: State): string =>
  JSON.stringify([state.numberDensity, state.temperature, state.velocity, compositionOf(state)]);

/** Comparing each region with all others takes too long beyond this many. */
const MOST_REGIONS = 1000;

function* inRegions({ initial, domain, bodies }: Case): Unused {
  if (initial.regions.length > MOST_REGIONS) return;
  const all = initial.regions.map((region) => rangesOf(region, domain));
  const hasPlainCells = bodies.length === 0 && !domain.refine?.levels;
  for (const [index, own] of all.entries()) {
    const key = `initial.regions.${index}`;
    const covers = (other: Range[]): boolean =>
      own.every(([from, to], axis) => other[axis][0] <= from && to <= other[axis][1]);
    const meets = (other: Range[]): boolean =>
      own.every(([from, to], axis) => other[axis][0] < to && from < other[axis][1]);
    const cover = all.findIndex((other, at) => at > index && covers(other));
    if (cover >= 0) {
      yield [key, `region ${cover} covers it, and later regions win. Put it after that one`];
    } else if (describe(initial.regions[index]) === describe(initial)) {
      if (all.slice(0, index).some(meets)) continue;
      yield [key, 'its state is the one around it. Give it a state of its own'];
    } else if (hasPlainCells && missesCentres(own, domain)) {
      yield [key, "it holds no cell's centre. Widen it, or use more cells"];
    }
  }
}

function* inDomain({ domain: { refine } }: Case): Unused {
  if (refine?.levels !== 0 || refine.minParticles === DEFAULT_MIN_PARTICLES) return;
  yield ['domain.refine.minParticles', 'with 0 levels no cell splits. Raise levels, or remove it'];
}

/** A warning for each. */
export function unusedKeys(spec: Case): string[] {
  return [inDomain, inRegions, onWalls, inSolver]
    .flatMap((find) => [...find(spec)])
    .map(([key, reason]) => `${key} has no effect: ${reason}.`);
}
