/** Molecules and mixtures by the BGK methods in closed vessels: what is kept, traces, and thermal diffusion. */
import { type Fields, parseCase } from '@rarefy/core';
import { atMost, type Check, exactly, largest, near, shown, small } from '../check.ts';
import { simulate, SteadyRun, weightedMean } from '../run.ts';
import { ARGON, Binary, HELIUM } from '../theory/binary.ts';
import { schedule, type Setup, type Topic, trialsOf } from '../trial.ts';

export const DOMAINS = {
  '1D': { x: [0, 0.1], cells: [30] },
  '2D': { x: [0, 0.1], y: [0, 0.1], cells: [6, 5] },
  'around an axis': { x: [0, 0.1], y: [0, 0.1], cells: [6, 5], axisymmetric: true },
  '3D': { x: [0, 0.1], y: [0, 0.1], z: [0, 0.1], cells: [3, 3, 3] },
};

type Domain = (typeof DOMAINS)[keyof typeof DOMAINS];

function closedBy(domain: Domain, face: unknown): object {
  const faces = ['xMin', 'xMax', 'yMin', 'yMax', 'zMin', 'zMax'].slice(0, 2 * domain.cells.length);
  const closed = faces.filter((name) => name !== 'yMin' || !('axisymmetric' in domain));
  return Object.fromEntries(closed.map((name) => [name, face]));
}

/** Far from equilibrium, and with cells that have no, one or two particles of a species. */
export async function isolated(
  setup: Setup,
  domain: Domain,
  method = 'cn',
  pressure = 100,
): Promise<Check[]> {
  const input = parseCase({
    gas: { mixture: { N2: 0.7, O2: 0.2, He: 0.07, CO2: 0.03 } },
    domain,
    initial: { pressure, temperature: 1500, rotationalTemperature: 300 },
    boundaries: closedBy(domain, 'symmetry'),
    solver: { method },
    particles: { perCell: 20 },
    time: { step: 4e-6, steps: Math.ceil(10000 * setup.effort) },
  });
  const { history } = await simulate(input, setup, async (simulation) => {
    await simulation.run();
    return simulation.results();
  });
  const change = (total: 'mass' | 'energy') =>
    largest(history.map((row) => exactly(Math.abs(row[total] / history[0][total] - 1))));
  return [
    atMost('change of mass', change('mass'), 1e-6),
    atMost('change of energy', change('energy'), 1e-4 * setup.effort),
  ];
}

function between(
  binary: Binary,
  [cold, hot]: number[],
  numberDensity: number,
  rest: object,
): ReturnType<typeof parseCase> {
  return parseCase({
    gas: binary.gas,
    domain: { x: [0, 1], cells: [20] },
    initial: { numberDensity, temperature: (cold + hot) / 2 },
    boundaries: {
      xMin: { type: 'wall', temperature: cold },
      xMax: { type: 'wall', temperature: hot },
    },
    ...rest,
  });
}

/** Half a helium particle a cell, at rest and at five relaxation times a step. */
export async function trace(setup: Setup): Promise<Check[]> {
  const binary = new Binary(HELIUM, ARGON, 0.01);
  const step = 2.5e-5;
  const n = 5 / (step * binary.rates(300).heatFlux);
  const time = schedule(step, 1000, 4e5, setup);
  const run = await SteadyRun.of(
    between(binary, [300, 300], n, { particles: { perCell: 50 }, time }),
    setup,
  );
  const [atWalls, warmth] = run.estimateEach(({ fields: { x, x_A, n, T } }) => [
    weightedMean(x_A, n, (cell) => Math.abs(x[cell] - 0.5) > 0.3) / weightedMean(x_A, n) - 1,
    100 * (weightedMean(T, n) / 300 - 1),
  ]);
  return [small('helium near the walls', atWalls, 0.05), shown('too warm by', warmth, '%')];
}

/** Where neither species flows, the fraction falls by k_T for each factor e of temperature. */
export async function thermalDiffusion(setup: Setup): Promise<Check[]> {
  const binary = new Binary(HELIUM, ARGON, 0.5);
  const time = schedule(2e-5, 2000, 4e4, setup);
  const run = await SteadyRun.of(
    between(binary, [200, 600], 1e20, { particles: { perCell: 300 }, time }),
    setup,
  );
  const rise = ({ x, n }: Fields, values: Float64Array): number =>
    weightedMean(values, n, (cell) => x[cell] > 0.6 && x[cell] < 0.9) -
    weightedMean(values, n, (cell) => x[cell] > 0.1 && x[cell] < 0.4);
  const measured = run.estimate(
    ({ fields }) => -rise(fields, fields.x_A) / rise(fields, fields.T.map(Math.log)),
  );
  return [near('k_T of helium', measured, binary.transport(400).thermalDiffusionRatio, 0.1)];
}

/** Gases whose rate of vibration rises steeply with the temperature, each with a temperature. */
export const VIBRATING = { nitrogen: ['N2', 6000], 'carbon dioxide': ['CO2', 1000] } as const;

/** With ten particles a cell, whose temperature scatters by a quarter. */
export async function equipartition(
  setup: Setup,
  [gas, temperature]: readonly [string, number],
  method = 'cn',
): Promise<Check[]> {
  const domain = { x: [0, 1], cells: [200] };
  const input = parseCase({
    gas,
    domain,
    initial: { numberDensity: 1e21, temperature },
    boundaries: closedBy(domain, 'periodic'),
    solver: { method },
    particles: { perCell: 10 },
    time: schedule(2e-5, 500, 10000, setup),
  });
  const run = await SteadyRun.of(input, setup);
  return (['Trot', 'Tvib'] as const).map((mode) => {
    const error = run.estimate(
      ({ fields }) => weightedMean(fields[mode]!, fields.n) / weightedMean(fields.T, fields.n) - 1,
    );
    return small(`${mode} against T`, error, 0.01);
  });
}

export const compoundVessels: Topic = {
  ...trialsOf<Domain>('a mixture between mirrors', DOMAINS, isolated),
  ...trialsOf<readonly [string, number]>('equipartition', VIBRATING, equipartition),
  'a trace at rest': trace,
  'thermal diffusion': thermalDiffusion,
};
