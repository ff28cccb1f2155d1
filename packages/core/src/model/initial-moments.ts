/** The gas in each cell when the run starts. */
import { Moment, Start } from '@rarefy/kernels/layout';
import { AXES } from '../case/axes.ts';
import { CaseError } from '../case/error.ts';
import type { Case, Initial, ParticleNumber, Particles, Region, Vec3 } from '../case/types.ts';
import { fractionsOf, isCompound, speciesNames, speciesOf } from '../gas/composition.ts';
import { BOLTZMANN } from '../gas/constants.ts';
import type { Composition } from '../gas/types.ts';
import { total } from '../math/arrays.ts';
import { sinTurns } from '../math/trigonometry.ts';
import { perAxis } from '../mesh/grid.ts';
import type { Mesh } from '../mesh/types.ts';
import { thetaOf } from './gas-tables.ts';
import { radialWeights } from './mesh-tables.ts';

/** The gas at one place when the run starts. */
export interface LocalState extends Composition {
  numberDensity: number;
  temperature: number;
  velocity?: Vec3;
  /** The traceless part of the pressure tensor, in Pa. */
  stress?: Partial<Record<'xx' | 'yy' | 'zz' | 'xy' | 'xz' | 'yz', number>>;
  /** In W/m². */
  heatFlux?: Vec3;
}

export type StateAt = (position: Vec3) => LocalState;

const TENSOR = ['xx', 'yy', 'zz', 'xy', 'xz', 'yz'] as const;
const WAVE_AXES = { ux: 0, uy: 1, uz: 2 };

function holds(region: Region, position: Vec3): boolean {
  return AXES.every((name, axis) => {
    const range = region[name];
    return !range || (position[axis] >= range[0] && position[axis] < range[1]);
  });
}

export function stateOfCase(initial: Initial): StateAt {
  if (initial.regions.length + initial.waves.length === 0) return () => initial;
  return (position) => {
    const base = initial.regions.findLast((region) => holds(region, position)) ?? initial;
    const state = { ...base, velocity: [...base.velocity] as Vec3 };
    for (const { field, amplitude, axis, wavelength } of initial.waves) {
      const change = amplitude * sinTurns(position[AXES.indexOf(axis)] / wavelength);
      if (field === 'n') state.numberDensity += change;
      else if (field === 'T') state.temperature += change;
      else state.velocity[WAVE_AXES[field]] += change;
    }
    return state;
  };
}

/** The `Moment` records of the cells. Their counts are of molecules, over the radial weight. */
export function initialMoments({ gas }: Case, mesh: Mesh, stateAt: StateAt): Float64Array {
  const { cellCount, centroid, volume } = mesh;
  const weights = radialWeights(mesh);
  const moments = new Float64Array(cellCount * Moment.Size);
  for (let cell = 0, at = 0; cell < cellCount; cell++, at += Moment.Size) {
    const position: Vec3 = [centroid[3 * cell], centroid[3 * cell + 1], centroid[3 * cell + 2]];
    const { numberDensity, temperature, velocity, stress, heatFlux } = stateAt(position);
    if (numberDensity === 0) continue;
    const density = numberDensity * gas.mass;
    const isotropic = ((stress?.xx ?? 0) + (stress?.yy ?? 0) + (stress?.zz ?? 0)) / (3 * density);
    moments[at + Moment.Count] = (numberDensity * volume[cell]) / weights[cell];
    for (let axis = 0; axis < 3; axis++) {
      moments[at + Moment.Velocity + axis] = velocity?.[axis] ?? 0;
      moments[at + Moment.HeatFlux + axis] = (heatFlux?.[axis] ?? 0) / density;
      moments[at + Moment.Covariance + axis] = (BOLTZMANN * temperature) / gas.mass - isotropic;
    }
    for (let entry = 0; stress && entry < TENSOR.length; entry++) {
      moments[at + Moment.Covariance + entry] += (stress[TENSOR[entry]] ?? 0) / density;
    }
    let sum = 0;
    for (let field = 0; field < Moment.Size; field++) sum += moments[at + field];
    if (numberDensity > 0 && temperature > 0 && Number.isFinite(sum)) continue;
    const message =
      `at (${position.join(', ')}) the density is ${numberDensity} and the temperature ` +
      `${temperature}. Give finite values, a density of 0 or more and a temperature above 0`;
    throw new CaseError([{ key: ['initial'], message }]);
  }
  return moments;
}

/** The `Start` records of the cells, which a simple gas has no need of. */
export function initialStarts(
  { gas }: Case,
  mesh: Mesh,
  stateAt: StateAt,
): Float64Array | undefined {
  if (!isCompound(gas)) return undefined;
  const size = Start.Fractions + speciesOf(gas).length;
  const starts = new Float64Array(mesh.cellCount * size);
  for (let cell = 0, at = 0; cell < mesh.cellCount; cell++, at += size) {
    const position = perAxis((axis) => mesh.centroid[3 * cell + axis]);
    const state = stateAt(position);
    if (state.numberDensity === 0) continue;
    const {
      temperature,
      rotationalTemperature = temperature,
      vibrationalTemperature = temperature,
    } = state;
    const fractions = fractionsOf(gas, state);
    const whole = total(fractions);
    const unknown = Object.keys(state.fractions ?? {}).some(
      (name) => !speciesNames(gas).includes(name),
    );
    const values = [rotationalTemperature, vibrationalTemperature, ...fractions];
    if (unknown || whole === 0 || !values.every((value) => value >= 0 && value < Infinity)) {
      const message =
        `at (${position.join(', ')}) the fractions or the internal temperatures are not valid. ` +
        `Give finite values of 0 or more, and some of a species of the mixture`;
      throw new CaseError([{ key: ['initial'], message }]);
    }
    starts[at + Start.RotationalTheta] = thetaOf(gas, rotationalTemperature);
    starts[at + Start.VibrationalTheta] = thetaOf(gas, vibrationalTemperature);
    starts.set(
      fractions.map((fraction) => fraction / whole),
      at + Start.Fractions,
    );
  }
  return starts;
}

export function countsOf(moments: Float64Array, weight: number): Float64Array {
  return new Float64Array(moments.length / Moment.Size).map(
    (_, cell) => moments[cell * Moment.Size + Moment.Count] / weight,
  );
}

/** How many base cells the gas would fill. */
export function filledCells(mesh: Mesh): number {
  const { axisymmetric, cellSize, min, max } = mesh.grid;
  const depth = axisymmetric ? Math.PI * (min[1] + max[1]) : cellSize[2];
  const weights = radialWeights(mesh);
  const volume = mesh.volume.reduce((sum, own, cell) => sum + own / weights[cell], 0);
  return volume / (cellSize[0] * cellSize[1] * depth);
}

/** 0 for a weight, which names no number of particles. */
export function statedCount(particles: Particles, mesh: Mesh): number {
  if ('weight' in particles) return 0;
  return 'count' in particles ? particles.count : particles.perCell * filledCells(mesh);
}

/** The molecules in a particle of relative weight 1. */
export function particleWeight(
  particles: ParticleNumber,
  mesh: Mesh,
  moments: Float64Array,
): number {
  if ('weight' in particles) return particles.weight;
  const molecules = countsOf(moments, 1).reduce((sum, count) => sum + count, 0);
  if (molecules === 0) {
    const message = 'the domain starts empty, so give `weight`, the molecules in a particle';
    throw new CaseError([{ key: ['particles'], message }]);
  }
  return molecules / statedCount(particles, mesh);
}

/** Turns molecules into whole particles, carrying each cell's remainder on to the next. */
export function roundCounts(moments: Float64Array, weight: number): void {
  let owed = 0.5;
  for (let at = Moment.Count; at < moments.length; at += Moment.Size) {
    owed += moments[at] / weight;
    moments[at] = Math.floor(owed);
    owed -= moments[at];
  }
}
