/** Turns a valid written case into a `Case`: what one section leaves out comes from another. */
import { meanMass } from '../gas/composition.ts';
import { BOLTZMANN } from '../gas/constants.ts';
import { placeShape } from './placement.ts';
import type { Gas } from '../gas/types.ts';
import { AXES, FACES } from './axes.ts';
import { resolveComposition } from './composition.ts';
import type { Problem } from './conditions.ts';
import { autoStep, defaultParticles } from './defaults.ts';
import { isUsuallyLocal } from './grading.ts';
import { needsPilot } from './plain-stream.ts';
import type { WrittenBody, WrittenBoundary, WrittenCase, WrittenState } from './schema.ts';
import type {
  Axis,
  Body,
  Boundary,
  Case,
  Domain,
  FaceName,
  Initial,
  Particles,
  Patch,
  Place,
  Region,
  Solver,
  State,
  Time,
} from './types.ts';
import { completeWalls } from './wall-state.ts';

export function axesOf(domain: Domain): Axis[] {
  return AXES.filter((axis) => domain[axis] !== undefined);
}

/** Whether a face is the axis of revolution, which takes no boundary. */
export function isAxis(domain: Domain, face: FaceName): boolean {
  return face === 'yMin' && domain.axisymmetric && domain.y?.[0] === 0;
}

export function bodyName(body: WrittenBody, index: number): string {
  return body.name ?? `body${index + 1}`;
}

function resolveState(written: WrittenState, gas: Gas, inherited: State): State {
  const { pressure, density, temperature = inherited.temperature } = written;
  let numberDensity = written.numberDensity ?? inherited.numberDensity;
  if (pressure !== undefined) numberDensity = pressure / (BOLTZMANN * temperature);
  const composition = resolveComposition(written, gas, inherited);
  if (density !== undefined) numberDensity = density / meanMass(gas, composition);
  const velocity: State['velocity'] = [...(written.velocity ?? inherited.velocity)];
  return { numberDensity, temperature, velocity, ...composition };
}

export function resolveInitial(written: WrittenCase['initial'], gas: Gas): Initial {
  const base = resolveState(written, gas, {
    numberDensity: 0,
    temperature: 0,
    velocity: [0, 0, 0],
  });
  const regions = written.regions.map((region) => {
    const resolved: Region = resolveState(region, gas, base);
    for (const axis of AXES) if (region[axis]) resolved[axis] = region[axis];
    return resolved;
  });
  return { ...base, regions, waves: written.waves };
}

function resolveCondition(
  boundary: WrittenBoundary,
  written: WrittenCase,
  initial: State,
): Boundary {
  if (boundary.type === 'inflow') {
    return { type: 'inflow', ...resolveState(boundary, written.gas, initial) };
  }
  if (boundary.type === 'pressure') {
    const { temperature = initial.temperature } = boundary;
    return { ...boundary, temperature, ...resolveComposition(boundary, written.gas) };
  }
  if (boundary.type === 'massFlow') {
    const { type, massFlow: flow, temperature } = boundary;
    const composition = resolveComposition(boundary, written.gas);
    const mass = meanMass(written.gas, composition);
    const massFlow = typeof flow === 'number' ? flow : flow.molecules * mass;
    return { type, massFlow, temperature, ...composition };
  }
  if (boundary.type === 'reservoir') {
    return { ...boundary, ...resolveComposition(boundary, written.gas) };
  }
  return boundary;
}

function resolvePatch(
  patch: WrittenBoundary & Place & { name: string },
  written: WrittenCase,
  initial: State,
): Patch {
  const keys = [...AXES, 'part' as const].filter((key) => patch[key] !== undefined);
  const place: Place = Object.fromEntries(keys.map((key) => [key, patch[key]]));
  return { name: patch.name, ...place, ...resolveCondition(patch, written, initial) };
}

export function resolveBoundaries(written: WrittenCase, initial: State): Case['boundaries'] {
  const boundaries: Case['boundaries'] = {};
  for (const face of FACES) {
    const boundary = written.boundaries[face];
    if (boundary === undefined || isAxis(written.domain, face)) continue;
    const { patches = [], ...whole } = boundary;
    boundaries[face] = resolveCondition(whole, written, initial);
    if (patches.length === 0) continue;
    boundaries[face].patches = patches.map((patch) => resolvePatch(patch, written, initial));
  }
  return boundaries;
}

export function resolveBodies(written: WrittenCase, initial: State): Body[] {
  const { domain } = written;
  return written.bodies.map((own, at) => {
    const { patches, ...shape } = own;
    const resolved = patches?.map((patch) => resolvePatch(patch, written, initial));
    const body = { name: bodyName(own, at), ...shape, ...(resolved && { patches: resolved }) };
    if (!('file' in body)) return placeShape(body) as Body;
    const { rotate = domain.z ? [0, 0, 0] : 0, translate = axesOf(domain).map(() => 0) } = body;
    return { ...body, rotate, translate };
  });
}

export function defaultSolver(method: Solver['method'], { averageFrom }: Case['time']): Solver {
  return {
    method,
    model: method === 'usp' ? 'shakhov' : 'esbgk',
    sampling: 'matched',
    walls: 'corrected',
    interpolation: averageFrom === undefined ? 'linear' : 'steady',
  };
}

function resolveParticles(written: WrittenCase, problem: Problem): Particles {
  const { weighting, ...number } = written.particles ?? {};
  const isStated = Object.keys(number).length > 0;
  const unstated = (): object =>
    needsPilot(problem) ? { weight: 'auto' } : defaultParticles(problem);
  // The schema has let exactly one of each set of alternatives through.
  if (isStated && number.weight !== 'auto') return written.particles as Particles;
  return { ...(isStated ? number : unstated()), weighting: weighting ?? 'adaptive' } as Particles;
}

function resolveTime(written: WrittenCase, problem: Problem, particles: Particles): Time {
  const { step = 'auto', ...span } = written.time;
  if (span.tolerance !== undefined) span.averageFrom ??= 'auto';
  const isUsual = step === 'auto' && isUsuallyLocal(problem, span, written.output);
  const rest = { ...(isUsual && { local: true }), ...span };
  const suited = (): number => autoStep(problem, rest, written.solver.method, particles);
  if (step === 'auto') return { step: suited(), ...rest } as Time;
  // If few cells could take the step, the clock would run ahead of the flow, and end the run early.
  const longest = rest.local && rest.end !== undefined ? 2 * suited() : Infinity;
  let taken = step;
  while (taken > longest) taken /= 2;
  return { step: taken, ...rest } as Time;
}

export function resolveCase(written: WrittenCase): Case {
  const { gas, domain, output, seed, name, reference } = written;
  const initial = resolveInitial(written.initial, gas);
  const { method } = written.solver;
  const boundaries = resolveBoundaries(written, initial);
  const bodies = resolveBodies(written, initial);
  const force = written.acceleration?.some(Boolean) && { acceleration: written.acceleration };
  const problem = { gas, domain, initial, boundaries, bodies, ...force };
  completeWalls(problem);
  const particles = resolveParticles(written, problem);
  const time = resolveTime(written, problem, particles);
  const usual = defaultSolver(method, time);
  const { model = usual.model, interpolation = usual.interpolation } = written.solver;
  const solver = { ...usual, ...written.solver, model, interpolation };
  return {
    ...(name !== undefined && { name }),
    ...problem,
    ...(reference && { reference }),
    solver,
    particles,
    time,
    output,
    seed,
  };
}
