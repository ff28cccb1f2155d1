/** The standard errors, against the scatter of many seeds. */
import { type Case, parseCase, type Results } from '@rarefy/core';
import { STUDIED, type StudiedField } from '../../../packages/core/src/study/studied.ts';
import { example } from '../../paper/context.ts';
import { between, type Check, type Estimate, exactly, sampleMean, shown } from '../check.ts';
import { resultsOf } from '../run.ts';
import { changes, schedule, type Setup, type Topic, trialsOf } from '../trial.ts';

const SEEDS = 40;

/** The normal distribution holds 95 % within this many standard deviations. */
const WIDTH = 1.96;

export interface Ensemble {
  /** Changes to the rarefied Couette example. */
  set: Record<string, unknown>;
  step: number;
  settling: number;
  averaging: number;
}

/** Settling takes seven times the slowest mode's decay, and averaging about twenty times. */
export const ENSEMBLES: Record<string, Ensemble> = {
  'Couette flow at Kn 0.1': {
    set: { 'particles.perCell': 100 },
    step: 1e-4,
    settling: 600,
    averaging: 1600,
  },
  'Couette flow at Kn 0.005': {
    set: { 'particles.perCell': 80, 'domain.cells': 25, 'initial.numberDensity': 2.74e20 },
    step: 2e-4,
    settling: 2100,
    averaging: 6000,
  },
};

type Figures = (results: Results) => Estimate[];

function column(values: Float64Array, errors: Float64Array | undefined): Estimate[] {
  return Array.from(values, (value, row) => ({ value, noise: errors?.[row] ?? NaN }));
}

const fieldsNamed =
  (...names: StudiedField[]): Figures =>
  ({ fields }) =>
    names.flatMap((name) => column(fields[name] ?? new Float64Array(), fields[`${name}_se`]));

const FIGURES: Record<string, Figures> = {
  'all fields': fieldsNamed(...(Object.keys(STUDIED) as StudiedField[])),
  temperature: fieldsNamed('T'),
  density: fieldsNamed('n'),
  'velocity along the walls': fieldsNamed('uy', 'uz'),
  'wall loads': ({ loads }) =>
    (['pressure', 'shearY', 'shearZ', 'heatFlux', 'incidentFlux'] as const).flatMap((name) =>
      column(loads[name], loads[`${name}_se`]),
    ),
};

/** @param runs For each seed, the same figures. */
function judge(name: string, runs: Estimate[][]): Check[] {
  const average = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
  const means = runs[0].map((_, at) => average(runs.map((run) => run[at].value)));
  const shares = runs.map((run) =>
    average(
      run.map(({ value, noise }, at) => Number(Math.abs(value - means[at]) <= WIDTH * noise)),
    ),
  );
  const { value: share, noise } = sampleMean(shares);
  const ratios = means.map((mean, at) => {
    const scatter = average(runs.map((run) => (run[at].value - mean) ** 2)) / (1 - 1 / runs.length);
    return average(runs.map((run) => run[at].noise)) / Math.sqrt(scatter);
  });
  const held = { value: 100 * share, noise: 100 * noise };
  return [
    { ...between(`${name}: 95 % intervals that hold the mean`, held, 88, 99), unit: '%' },
    shown(`${name}: standard error over scatter`, exactly(average(ratios))),
  ];
}

async function overSeeds(
  setup: Setup,
  input: Case,
  judged: Record<string, Figures>,
): Promise<Check[]> {
  const runs: Results[] = [];
  for (let run = 0; run < Math.max(8, SEEDS * setup.effort); run++) {
    const seed = 1000 * setup.seed + run;
    runs.push(await resultsOf(input, { ...setup, seed }));
  }
  const warned = runs.filter(({ summary }) => summary.warnings.length > 0).length;
  return [
    ...Object.entries(judged).flatMap(([name, figures]) => judge(name, runs.map(figures))),
    shown('runs with a warning', exactly(warned)),
  ];
}

export async function coverage(setup: Setup, ensemble: Ensemble): Promise<Check[]> {
  const { set, step, settling, averaging } = ensemble;
  const time = schedule(step, settling, averaging, { ...setup, effort: 1 });
  return overSeeds(setup, await example('couette-rarefied', changes({ ...set, time })), FIGURES);
}

const TOLERANT = { end: 10, tolerance: 0.01 };

async function couetteByDefault(setup: Setup): Promise<Check[]> {
  const input = await example('couette-rarefied', changes({ particles: null, time: TOLERANT }));
  return overSeeds(setup, input, FIGURES);
}

const totals: Figures = ({ summary: { surfaces, openings } }) => [
  ...Object.values(surfaces).flatMap(({ force, force_se, heat, heat_se }) => [
    ...[0, 1].map((axis) => ({ value: force[axis], noise: force_se![axis] })),
    { value: heat, noise: heat_se! },
  ]),
  ...Object.values(openings).map(({ massFlow, massFlow_se }) => ({
    value: massFlow,
    noise: massFlow_se!,
  })),
];

/** Where the mesh refines, seeds differ in their cells, and have only the loads in common. */
function cylinderByDefault(setup: Setup, refine?: object): Promise<Check[]> {
  const input = parseCase({
    gas: 'argon',
    domain: { x: [-0.024, 0.024], y: [0, 0.03], cells: [24, 15], refine },
    initial: { numberDensity: 5e20, temperature: 50, velocity: [1200, 0, 0] },
    boundaries: { xMin: 'inflow', xMax: 'vacuum', yMin: 'symmetry', yMax: 'inflow' },
    bodies: [
      { name: 'body', shape: 'circle', center: [0, 0], radius: 0.01, wall: { temperature: 300 } },
    ],
    time: TOLERANT,
  });
  const onElements: Figures = ({ loads }) =>
    (['pressure', 'heatFlux'] as const).flatMap((name) => column(loads[name], loads[`${name}_se`]));
  const fields = !refine && { fields: fieldsNamed('n', 'ux', 'uy', 'T') };
  return overSeeds(setup, input, { totals, 'loads on elements': onElements, ...fields });
}

export const errors: Topic = {
  ...trialsOf(`${SEEDS} seeds`, ENSEMBLES, coverage),
  [`${SEEDS} seeds with every default, Couette flow`]: couetteByDefault,
  ...trialsOf<object | undefined>(
    `${SEEDS} seeds with every default`,
    { cylinder: undefined, 'refined cylinder': { levels: 2, minParticles: 500 } },
    cylinderByDefault,
  ),
};
