/** A uniform gas, at rest or streaming, stays so between any faces that agree with it. */
import { type Case, parseCase } from '@rarefy/core';
import fc from 'fast-check';
import { type Check, exactly, largest, small, STANDARD_ERRORS } from '../check.ts';
import { simulate } from '../run.ts';
import { ARGON, BOLTZMANN, densityFor, theta } from '../theory/gas.ts';
import { METHODS, type Setup, type Topic } from '../trial.ts';

const STEPS = 120;

/**
 * A cell's variance is 1/N at an instant. In these steps a molecule crosses the domain 20 times, which
 * makes four independent samples at least. But a dense gas hardly conducts heat in that time, so there
 * the two fifths of the density's variance that are not sound stay whole.
 */
function toleranceFor({ stepOverTau }: State, perCell: number): number {
  const lasting = stepOverTau > 1 ? 0.4 : 0;
  return STANDARD_ERRORS * Math.sqrt((lasting + (1 - lasting) / 4) / perCell);
}

const DOMAINS = {
  '1D': { x: [0, 3], cells: [3] },
  '2D': { x: [0, 3], y: [0, 3], cells: [3, 3] },
  'round an axis': { x: [0, 3], y: [0, 3], cells: [3, 3], axisymmetric: true },
  'in a ring': { x: [0, 3], y: [1, 4], cells: [3, 3], axisymmetric: true },
  '3D': { x: [0, 2], y: [0, 2], z: [0, 2], cells: [2, 2, 2] },
};

/** A component of the stream, in units of √θ. */
const speed = fc.constantFrom(0, 0, 0, 0.3, -0.6, 3);

const STATES = fc.record({
  domain: fc.constantFrom(...Object.values(DOMAINS)),
  method: fc.constantFrom(...METHODS),
  temperature: fc.constantFrom(80, 300, 2000),
  stepOverTau: fc.constantFrom(0.05, 1, 10),
  stream: fc.tuple(speed, speed, speed),
  accommodation: fc.constantFrom(0, 0.5, 1),
  /** For each face, a place among the conditions that agree with the gas. */
  choices: fc.array(fc.nat(59), { minLength: 6, maxLength: 6 }),
});

type State = typeof STATES extends fc.Arbitrary<infer Value> ? Value : never;

function caseOf(state: State, perCell: number): Case {
  const { domain, method, temperature, accommodation, choices } = state;
  const isRound = 'axisymmetric' in domain;
  const thermalSpeed = Math.sqrt(theta(ARGON, temperature));
  const stream = state.stream.map((part, axis) => (isRound && axis > 0 ? 0 : part));
  const velocity = stream.map((part) => part * thermalSpeed);
  const step = 0.5 / thermalSpeed;
  const stepOverTau = method === 'dsmc' ? Math.min(0.3, state.stepOverTau) : state.stepOverTau;
  const numberDensity = densityFor(ARGON, temperature, step / stepOverTau);
  const pressure = numberDensity * BOLTZMANN * temperature;
  const agreeing = (axis: number): unknown[] => [
    'inflow',
    ...(stream[axis] === 0
      ? ['symmetry', { type: 'wall', temperature, velocity, accommodation }]
      : []),
    ...(Math.abs(stream[axis]) < 1 ? [{ type: 'pressure', pressure, temperature }] : []),
    ...(Math.hypot(...stream) === 0 ? [{ type: 'reservoir', pressure, temperature }] : []),
  ];
  const faces = domain.cells.flatMap((_, axis) => {
    const isRadius = isRound && axis === 1;
    const wraps = !isRadius && choices[2 * axis] < 12;
    return ['Min', 'Max'].map((side, at): [string, unknown] => {
      const conditions = isRadius && at === 0 && domain.y[0] === 0 ? ['symmetry'] : agreeing(axis);
      const condition = conditions[choices[2 * axis + at] % conditions.length];
      return ['xyz'[axis] + side, wraps ? 'periodic' : condition];
    });
  });
  return parseCase({
    gas: 'argon',
    domain,
    initial: { numberDensity, temperature, velocity },
    boundaries: Object.fromEntries(faces),
    solver: { method },
    particles: { perCell },
    time: { step, steps: STEPS, averageFrom: 0 },
  });
}

/** The furthest that n, T or a velocity is from the state's in any cell, in units of n, T and √θ. */
async function deviation(input: Case, setup: Setup): Promise<number> {
  const { n, T, ux, uy, uz } = await simulate(input, setup, async (simulation) => {
    await simulation.run();
    return simulation.fields();
  });
  const { numberDensity, temperature, velocity } = input.initial;
  const thermalSpeed = Math.sqrt(theta(ARGON, temperature));
  const errors = [
    n.map((value) => value / numberDensity - 1),
    T.map((value) => value / temperature - 1),
    ...[ux, uy, uz].map((u, axis) => u.map((value) => (value - velocity[axis]) / thermalSpeed)),
  ];
  return largest(errors.flatMap((column) => Array.from(column, exactly))).value;
}

/** The worst three of 150 random cases, by name. */
export async function uniformStates(setup: Setup, perCell = 4000): Promise<Check[]> {
  const numRuns = Math.ceil(150 * setup.effort);
  const checks: Check[] = [];
  for (const state of fc.sample(fc.noBias(STATES), { seed: setup.seed, numRuns })) {
    const input = caseOf(state, perCell);
    const faces = Object.values(input.boundaries).map(({ type }) => type);
    const name = `${state.method}, ${faces.join(' ')}, stream ${state.stream.join(' ')}`;
    const size = `Δt/τ ${state.stepOverTau}${input.domain.axisymmetric ? ', round' : ''}`;
    checks.push(
      small(
        `${name}, ${size}`,
        exactly(await deviation(input, setup)),
        toleranceFor(state, perCell),
      ),
    );
  }
  const miss = ({ value, high }: Check): number =>
    Number.isNaN(value) ? 1e9 : Math.abs(value) / high;
  return checks.sort((a, b) => miss(b) - miss(a)).slice(0, 3);
}

export const uniform: Topic = { 'random uniform states, the worst three': uniformStates };
