/**
 * The web app draws these tables beside the examples, so they must follow any change to those.
 * `npm test -- closed-forms --update` writes them anew.
 */
import { type Case, parseCase } from '@rarefy/core';
import { examples, stepCount } from '@rarefy/core/internal';
import { expect, test } from 'vitest';
import { BOLTZMANN, conductivity, soundSpeed, viscosity } from '../validation/theory/gas.ts';
import { plateaus } from '../validation/theory/riemann.ts';
import { conduction } from '../validation/theory/slip.ts';

type Profile = (x: number) => Record<string, number>;

function endOf({ time }: Case): number {
  return stepCount(time) * time.step;
}

function shearWave(spec: Case): Profile {
  const { numberDensity, temperature, waves } = spec.initial;
  const k = (2 * Math.PI) / waves[0].wavelength;
  const diffusivity = viscosity(spec.gas, temperature) / (numberDensity * spec.gas.mass);
  const amplitude = waves[0].amplitude * Math.exp(-k * k * diffusivity * endOf(spec));
  return (x) => ({ uy: amplitude * Math.sin(k * x) });
}

function shockTube(spec: Case): Profile {
  const { gas, initial: right } = spec;
  const [left] = right.regions;
  const [cold, shocked] = plateaus(gas, left, right);
  const sound = soundSpeed(gas, left.temperature);
  const gasAt = (speed: number): { n: number; ux: number; T: number } => {
    if (speed > shocked.to) return { n: right.numberDensity, ux: 0, T: right.temperature };
    if (speed > cold.from) return speed > cold.to ? shocked : cold;
    // Through the fan, u + 3c is constant and the gas is isentropic.
    const ux = Math.max(0, 0.75 * (sound + speed));
    const slowing = 1 - ux / (3 * sound);
    return { n: left.numberDensity * slowing ** 3, ux, T: left.temperature * slowing ** 2 };
  };
  return (x) => {
    const { n, ux, T } = gasAt((x - left.x![1]) / endOf(spec));
    return { n, ux, T, p: n * BOLTZMANN * T };
  };
}

function fourier({ gas, initial, boundaries, domain }: Case): Profile {
  const walls = Object.values(boundaries).map((face) =>
    face.type === 'wall' ? face.temperature : NaN,
  );
  const gap = domain.x[1];
  const pressure = initial.numberDensity * BOLTZMANN * initial.temperature;
  const { heatFlux, temperature } = conduction(gas, pressure, gap, walls);
  const power = 1 + gas.omega;
  const slope = (power * heatFlux) / (conductivity(gas, temperature) * temperature);
  return (x) => ({ T: temperature * (1 + slope * (x - gap / 2)) ** (1 / power), qx: -heatFlux });
}

test.for([
  ['shear-wave', shearWave],
  ['shock-tube', shockTube],
  ['fourier', fourier],
] as const)(
  'the table of %s is the closed form for the example as it is',
  async ([name, solve]) => {
    const spec = parseCase(examples().find((example) => example.name === name)!.text);
    const [[min, max], [cells]] = [spec.domain.x, spec.domain.cells];
    const profile = solve(spec);
    const rows = Array.from({ length: cells }, (_, cell) => {
      const x = min + ((cell + 0.5) * (max - min)) / cells;
      return { x, ...profile(x) };
    });
    const lines = rows.map((row) =>
      Object.values(row).map((value) => Number(value.toPrecision(5))),
    );
    const table = [Object.keys(rows[0]), ...lines].map((line) => `${line.join()}\n`).join('');
    await expect(table).toMatchFileSnapshot(`${name}.csv`);
  },
);
