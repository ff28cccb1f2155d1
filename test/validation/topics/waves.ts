/** Unsteady flows: a shear wave that decays, and the waves of a shock tube. */
import { type Case, type Fields, type Gas, parseCase, type Simulation } from '@rarefy/core';
import { example } from '../../paper/context.ts';
import { type Check, near } from '../check.ts';
import { simulate, weightedMean } from '../run.ts';
import { ARGON, densityFor, theta, viscosity } from '../theory/gas.ts';
import { plateaus } from '../theory/riemann.ts';
import { changes, type Choices, PAPER, type Setup, type Topic, trialsOf } from '../trial.ts';

/** Every wave here is one metre long. */
const WAVENUMBER = 2 * Math.PI;

/** The wave's amplitude is first taken after this many steps, once its stress has built up. */
const BUILD_UP = 20;

function amplitudeOf({ x, n, uy }: Fields): number {
  return (
    2 *
    weightedMean(
      uy.map((speed, cell) => speed * Math.sin(WAVENUMBER * x[cell])),
      n,
    )
  );
}

/** The amplitude should fall as exp(−k² ∫ μ/ρ dt), while the wave warms the gas a little. */
async function viscosityOfWave(setup: Setup, input: Case): Promise<Check[]> {
  const { gas, initial } = input;
  const follow = async (simulation: Simulation): Promise<Fields[]> => {
    const stages: Fields[] = [];
    const { steps } = simulation.progress;
    for (const end of [BUILD_UP, Math.round((BUILD_UP + steps) / 2), steps]) {
      await simulation.step(end - simulation.progress.step);
      stages.push(await simulation.fields());
    }
    return stages;
  };
  const stages = await simulate(input, setup, follow);
  const [first, , last] = stages.map(amplitudeOf);
  const [early, midway, late] = stages.map(({ T, n }) => viscosity(gas, weightedMean(T, n)));
  const steps = 'steps' in input.time ? input.time.steps : NaN;
  const duration = (steps - BUILD_UP) * input.time.step;
  const toViscosity = (initial.numberDensity * gas.mass) / (WAVENUMBER ** 2 * duration);
  // The mode's thermal variance, 2θ/N, is renewed as fast as the wave's energy decays.
  const count = stages[0].particles.reduce((sum, particles) => sum + particles);
  const scatter = ((2 * theta(gas, initial.temperature)) / count) * (1 - (last / first) ** 2);
  const measured = {
    value: toViscosity * Math.log(first / last),
    noise: (toViscosity * Math.sqrt(scatter)) / last,
  };
  return [
    near('viscosity, from the decay', measured, (early + 4 * midway + late) / 6, 0.05, 'Pa s'),
  ];
}

export interface ShearWave {
  gas: Gas;
  temperature: number;
  solver: Choices;
  stepOverTau: number;
  /** k √θ Δt */
  phase: number;
  cells: number;
  steps: number;
}

/** The example's step and cells. */
export const LONG_STEPS: ShearWave = {
  gas: ARGON,
  temperature: 273,
  solver: {},
  stepOverTau: 10,
  phase: 0.2,
  cells: 64,
  steps: 100,
};

/** Cells and steps short enough to add under 2 % to DSMC's viscosity. */
const RESOLVED: ShearWave = {
  ...LONG_STEPS,
  solver: { method: 'dsmc' },
  stepOverTau: 0.12,
  phase: 0.018,
  cells: 256,
  steps: 200,
};

export function shearWave(setup: Setup, wave: ShearWave): Promise<Check[]> {
  const { gas, temperature, solver, cells, steps } = wave;
  const speed = Math.sqrt(theta(gas, temperature));
  const step = wave.phase / (WAVENUMBER * speed);
  const input = parseCase({
    gas,
    domain: { x: [0, 1], cells: [cells] },
    initial: {
      numberDensity: densityFor(gas, temperature, step / wave.stepOverTau),
      temperature,
      waves: [{ field: 'uy', amplitude: 0.5 * speed, axis: 'x', wavelength: 1 }],
    },
    boundaries: { xMin: 'periodic', xMax: 'periodic' },
    solver,
    particles: { count: Math.round(1e6 * setup.effort) },
    time: { step, steps },
  });
  return viscosityOfWave(setup, input);
}

/** Hot, so that a wrong exponent of temperature shows. */
export const OTHER_GASES: Record<string, Pick<ShearWave, 'gas' | 'temperature'>> = {
  helium: {
    gas: { mass: 6.65e-27, diameter: 2.33e-10, referenceTemperature: 273, omega: 0.66 },
    temperature: 1500,
  },
  'ω = 0.5': { gas: { ...ARGON, omega: 0.5 }, temperature: 1500 },
  'ω = 1': { gas: { ...ARGON, referenceTemperature: 500, omega: 1 }, temperature: 1500 },
};

/** @param coarsening Multiplies the example's cell size and step. */
export async function shockTube(setup: Setup, solver: Choices, coarsening = 1): Promise<Check[]> {
  const input = await example(
    'shock-tube',
    changes({
      solver,
      'domain.cells': [400 / coarsening],
      'time.step': 4e-6 * coarsening,
      'particles.count': Math.round(1e6 * setup.effort),
    }),
  );
  const { fields, time } = await simulate(input, setup, async (simulation) => {
    await simulation.run();
    return { fields: await simulation.fields(), time: simulation.progress.time };
  });
  const { gas, initial } = input;
  return plateaus(gas, initial.regions[0], initial).flatMap(({ n, ux, T, from, to }, index) => {
    // The middle half of the plateau, clear of the waves' own widths.
    const isOn = (cell: number): boolean =>
      Math.abs((fields.x[cell] - 0.5) / time - (from + to) / 2) < (to - from) / 4;
    const count = fields.particles.reduce((sum, own, cell) => (isOn(cell) ? sum + own : sum), 0);
    const check = (field: 'n' | 'ux' | 'T', exact: number, spread: number, unit: string): Check => {
      const value = weightedMean(fields[field], fields.volume, isOn);
      const name = `${field} behind the ${index === 0 ? 'fan' : 'shock'}`;
      return near(name, { value, noise: spread / Math.sqrt(count) }, exact, 0.03, unit);
    };
    return [
      check('n', n, n, '1/m³'),
      check('ux', ux, Math.sqrt(theta(gas, T)), 'm/s'),
      check('T', T, T * Math.sqrt(2 / 3), 'K'),
    ];
  });
}

export const waves: Topic = {
  'shear-wave example': async (setup) => {
    const set = changes({ 'particles.perCell': Math.ceil(10000 * setup.effort) });
    return viscosityOfWave(setup, await example('shear-wave', set));
  },
  "shear wave, the paper's settings": (setup) => shearWave(setup, { ...LONG_STEPS, solver: PAPER }),
  'shear wave, usp': (setup) => shearWave(setup, { ...LONG_STEPS, solver: { method: 'usp' } }),
  ...trialsOf('shear wave', OTHER_GASES, (setup, gas) =>
    shearWave(setup, { ...LONG_STEPS, ...gas }),
  ),
  ...trialsOf('shear wave by dsmc', OTHER_GASES, (setup, gas) =>
    shearWave(setup, { ...RESOLVED, ...gas }),
  ),
  'shock-tube example': (setup) => shockTube(setup, {}),
  "shock tube, the paper's settings": (setup) => shockTube(setup, PAPER),
};
