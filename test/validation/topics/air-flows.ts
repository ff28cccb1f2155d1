/** Molecules and mixtures by `dsmc` and `cn`: a closed box, and flows against SPARTA's DSMC. */
import { join } from 'node:path';
import { type Case, type Fields, parseCase } from '@rarefy/core';
import { loadCase } from '@rarefy/core/node';
import { referenceTable, ROOT } from '../../paper/context.ts';
import { binned } from '../../paper/cylinder.ts';
import { atMost, type Check, exactly, largest, near, shown, small } from '../check.ts';
import { N2, O2, vibrating } from '../molecules.ts';
import { simulate, type Start, SteadyRun, weightedMean } from '../run.ts';
import { vibrationAt } from '../theory/molecules.ts';
import { changes, schedule, type Setup, type Topic, trialsOf } from '../trial.ts';

type Method = 'dsmc' | 'cn' | 'hybrid';

const METHODS = { dsmc: 'dsmc', cn: 'cn' } as const;

const AIR = {
  mixture: { N2: 0.79, O2: 0.21 },
  species: { N2: vibrating(N2, [3371], 0.02), O2: vibrating(O2, [2256], 0.02) },
};

function caseNamed(name: string, values: Record<string, unknown>): Promise<Case> {
  return loadCase(join(ROOT, 'test/validation/cases', `${name}.yaml`), { set: changes(values) });
}

function vibrationOfAir(temperature: number): number {
  const { mixture, species } = AIR;
  return (
    mixture.N2 * vibrationAt(species.N2, temperature) +
    mixture.O2 * vibrationAt(species.O2, temperature)
  );
}

/**
 * It settles at 5,000 K. A step is half a collision time with `dsmc`, and five with `cn`. The
 * hybrid's step and cells are small enough for DSMC.
 */
export async function closedAir(setup: Setup, method: Method, perCell = 500): Promise<Check[]> {
  const step = { dsmc: 5e-6, cn: 5e-5, hybrid: 2.5e-6 }[method];
  const side = method === 'hybrid' ? 0.008 : 1e4 * step;
  const settling = 5e-3 / step;
  const input = parseCase({
    gas: AIR,
    domain: { x: [0, 6 * side], y: [0, 5 * side], cells: [6, 5] },
    initial: {
      numberDensity: 1.37e20,
      temperature: 6000,
      rotationalTemperature: 4450,
      vibrationalTemperature: 4000,
    },
    boundaries: { xMin: 'symmetry', xMax: 'symmetry', yMin: 'symmetry', yMax: 'symmetry' },
    solver: { method },
    particles: { perCell },
    time: schedule(step, settling, 10000 - settling, setup),
  });
  const run = await SteadyRun.of(input, setup);
  const [rotation, vibration] = run.estimateEach(({ fields }) => {
    const mean = (values: Float64Array): number => weightedMean(values, fields.n);
    const energy = mean(fields.Tvib!.map(vibrationOfAir));
    return [mean(fields.Trot!) / mean(fields.T) - 1, energy / vibrationOfAir(mean(fields.T)) - 1];
  });
  const few = { ...input, particles: { ...input.particles, perCell: 50 } };
  const [first, ...rows] = await simulate(few, setup, async (simulation) => {
    await simulation.run();
    return (await simulation.results()).history;
  });
  const drift = largest(rows.map(({ energy }) => exactly(Math.abs(energy / first.energy - 1))));
  return [
    atMost('drift of energy, 50 a cell', drift, 1e-4),
    shown(
      'temperature',
      run.estimate(({ fields }) => weightedMean(fields.T, fields.n)),
      'K',
    ),
    small('rotational energy, against that at T', rotation, 0.01),
    small('vibrational energy, against that at T', vibration, 0.01),
  ];
}

export interface Plates {
  name: string;
  knudsen: number;
  numberDensity: number;
  /** SPARTA's, in Pa, and in W/m² into the cold wall. */
  shear: number;
  heat: number;
  cnBar: number;
  /** SPARTA's step, which is `dsmc`'s here. */
  step: number;
}

// prettier-ignore
export const PLATES = {
  'nitrogen, Kn 0.1': { name: 'nitrogen-plates', knudsen: 0.1, numberDensity: 1.37e19,
    shear: 0.01411, heat: 10.19, cnBar: 0.02, step: 2.5e-5 },
  'nitrogen, Kn 0.01': { name: 'nitrogen-plates', knudsen: 0.01, numberDensity: 1.37e20,
    shear: 0.01756, heat: 13.38, cnBar: 0.02, step: 5e-6 },
  'helium and argon, Kn 0.1': { name: 'helium-argon-plates', knudsen: 0.1, numberDensity: 2e19,
    shear: 0.01753, heat: 15.17, cnBar: 0.07, step: 1.5e-5 },
  'helium and argon, Kn 0.01': { name: 'helium-argon-plates', knudsen: 0.01, numberDensity: 2e20,
    shear: 0.02219, heat: 21.06, cnBar: 0.04, step: 3e-6 },
} satisfies Record<string, Plates>;

/** The table's velocity and temperature, at one pressure. */
function startOf(column: (name: string) => number[], numberDensity: number): Start {
  const [T, uy] = [column('T'), column('uy')];
  const coldness = T.reduce((sum, temperature) => sum + 1 / temperature, 0) / T.length;
  return ([x]) => {
    const row = Math.floor(x * T.length);
    const density = numberDensity / (coldness * T[row]);
    return { numberDensity: density, temperature: T[row], velocity: [0, uy[row], 0] };
  };
}

/** What the table's gap holds. SPARTA draws each particle's species, so it is not quite half and half. */
function mixtureOf(column: (name: string) => number[]): { He: number; Ar: number } {
  const [T, helium] = [column('T'), column('x_He')];
  const total = (share: (row: number) => number): number =>
    T.reduce((sum, temperature, row) => sum + share(row) / temperature, 0);
  return { He: total((row) => helium[row]), Ar: total((row) => 1 - helium[row]) };
}

export async function betweenPlates(
  setup: Setup,
  plates: Plates,
  method: Method,
): Promise<Check[]> {
  const { name, knudsen, numberDensity } = plates;
  const isThin = knudsen === 0.1;
  const step = method === 'cn' ? (await caseNamed(name, {})).time.step : plates.step;
  const [cells, perCell] = method === 'cn' ? [30, 500] : isThin ? [60, 200] : [300, 50];
  const averaging = method === 'cn' && !isThin ? 1 : 0.5;
  const column = await referenceTable(`${name}-kn${knudsen}`);
  const input = await caseNamed(name, {
    ...(name === 'helium-argon-plates' && { 'gas.mixture': mixtureOf(column) }),
    'initial.numberDensity': numberDensity,
    'domain.cells': [cells],
    solver: { method },
    particles: { perCell },
    time: schedule(step, (isThin ? 0.01 : 0.03) / step, averaging / step, setup),
  });
  const run = await SteadyRun.of(input, setup, startOf(column, numberDensity));

  const [shear, heat] = run.estimateEach(({ loads }) => {
    const cold = loads.x[0] < 0.5 ? 0 : 1;
    return [(loads.shearY[1 - cold] - loads.shearY[cold]) / 2, loads.heatFlux[cold]];
  });
  const bar = method === 'cn' ? plates.cnBar : 0.015;
  const profile = (title: string, field: string, share = bar): Check => {
    const errors = run.estimateEach(({ fields }) => {
      const values = fields[field as keyof Fields] as Float64Array;
      return column(field).map((expected, tenth) => {
        const isIn = (cell: number): boolean => Math.floor(10 * fields.x[cell]) === tenth;
        return weightedMean(values, fields.n, isIn) / expected - 1;
      });
    });
    return small(`${title}, worst tenth of the gap`, largest(errors), share);
  };
  return [
    near('wall shear', shear, plates.shear, bar, 'Pa'),
    near('heat into the cold wall', heat, plates.heat, bar, 'W/m²'),
    profile('temperature', 'T'),
    input.gas.mixture ? profile('share of helium', 'x_He') : profile('rotation', 'Trot'),
  ];
}

/** Each bin of 10° from the stagnation point, as a share of the table's value at the nose. */
export async function aroundCylinder(setup: Setup, method: Method, bar = 0.05): Promise<Check[]> {
  const input = await caseNamed('nitrogen-cylinder', {
    solver: { method },
    'particles.weight': 8e13 / setup.effort,
    time: schedule(5e-7, 2800, 800, { ...setup, effort: 1 }),
  });
  const run = await SteadyRun.of(input, setup);
  const column = await referenceTable('nitrogen-cylinder-dsmc');
  const [heatFlux, pressure] = (['heatFlux', 'pressure'] as const).map((load) =>
    run.estimateEach((averages) => {
      const ours = binned({ ...averages, history: [] }, load, 10);
      return column(load).map((value, bin, [nose]) => (ours[bin] - value) / nose);
    }),
  );
  return [
    small('heat flux, worst bin', largest(heatFlux), bar),
    small('pressure, worst bin', largest(pressure), 0.03),
  ];
}

export const airFlows: Topic = {
  ...trialsOf<Method>('closed box of air', METHODS, closedAir),
  ...trialsOf<Plates>('dsmc, plates', PLATES, (setup, of) => betweenPlates(setup, of, 'dsmc')),
  ...trialsOf<Plates>('cn, plates', PLATES, (setup, of) => betweenPlates(setup, of, 'cn')),
  ...trialsOf<Method>('nitrogen cylinder', METHODS, aroundCylinder),
};
