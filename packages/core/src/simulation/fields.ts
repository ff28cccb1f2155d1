/** From the cells' raw sums to the columns of `fields.csv`. */
import { Box, Sum } from '@rarefy/kernels/layout';
import type { Case } from '../case/types.ts';
import { BOLTZMANN, collisionRate, meanFreePath, viscosity } from '../gas/properties.ts';
import type { Mesh } from '../mesh/types.ts';
import { relativeWeights } from './mesh-tables.ts';
import { FIELD_NAMES, type Fields } from './results.ts';

const PRANDTL = 2 / 3;

const POSITION = ['x', 'y', 'z'] as const;
const VELOCITY = ['ux', 'uy', 'uz'] as const;
const HEAT_FLUX = ['qx', 'qy', 'qz'] as const;
const PRESSURE = ['pxx', 'pyy', 'pzz', 'pxy', 'pxz', 'pyz'] as const;
/** The place in `PRESSURE` of each pair of axes. */
// prettier-ignore
const ENTRY = [[0, 3, 4], [3, 1, 5], [4, 5, 2]];

export interface Sample {
  /** `Sum` records. */
  sums: Float64Array;
  /** The instants that they are over. */
  instants: number;
  /** Whether the cells have exact moments, as at the start, rather than those of a random sample. */
  isExact: boolean;
}

/** 1/τ */
export function relaxationRate({ gas, solver }: Case, n: number, temperature: number): number {
  if (solver.method === 'dsmc') return collisionRate(gas, n, temperature);
  const rate = (n * BOLTZMANN * temperature) / viscosity(gas, temperature);
  return solver.model === 'esbgk' ? PRANDTL * rate : rate;
}

function longestSide({ grid, box }: Mesh, cell: number): number {
  let longest = 0;
  for (let axis = 0, at = cell * Box.Size; axis < grid.dimension; axis++, at++) {
    longest = Math.max(longest, (box[at + Box.High] - box[at + Box.Low]) * grid.unit[axis]);
  }
  return longest;
}

/** Fills in the velocity, pressure tensor and heat flux of a cell of the given mass density. */
function setMoments(
  fields: Fields,
  cell: number,
  density: number,
  { sums, isExact }: Sample,
): void {
  const at = cell * Sum.Size;
  const count = sums[at + Sum.Count];
  const mean = (field: number): number => sums[at + field] / count;
  const energy = (mean(Sum.Second) + mean(Sum.Second + 1) + mean(Sum.Second + 2)) / 2;
  const ofSecond = isExact ? 1 : count > 1 ? count / (count - 1) : 0;
  const ofThird = isExact ? 1 : count > 2 ? (ofSecond * count) / (count - 2) : 0;
  for (let a = 0; a < 3; a++) {
    const u = mean(Sum.First + a);
    let flux = mean(Sum.Third + a) - u * energy;
    for (let b = 0; b < 3; b++) {
      const covariance = mean(Sum.Second + ENTRY[a][b]) - u * mean(Sum.First + b);
      fields[PRESSURE[ENTRY[a][b]]][cell] = ofSecond * density * covariance;
      flux -= covariance * mean(Sum.First + b);
    }
    fields[VELOCITY[a]][cell] = u;
    fields[HEAT_FLUX[a]][cell] = ofThird * density * flux;
  }
}

export function computeFields(spec: Case, mesh: Mesh, weight: number, sample: Sample): Fields {
  const { gas, time } = spec;
  const columns = FIELD_NAMES.map((name) => [name, new Float64Array(mesh.cellCount)]);
  const fields = Object.fromEntries(columns) as Fields;
  const weights = relativeWeights(mesh);
  fields.volume.set(mesh.volume);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    POSITION.forEach((name, axis) => (fields[name][cell] = mesh.centroid[3 * cell + axis]));
    const particles = sample.sums[cell * Sum.Size + Sum.Count] / sample.instants;
    if (particles === 0) continue;
    const n = (particles * weight * weights[cell]) / mesh.volume[cell];
    fields.particles[cell] = particles;
    fields.n[cell] = n;
    setMoments(fields, cell, n * gas.mass, sample);
    const pressure = (fields.pxx[cell] + fields.pyy[cell] + fields.pzz[cell]) / 3;
    if (pressure <= 0) continue;
    const temperature = pressure / (n * BOLTZMANN);
    fields.p[cell] = pressure;
    fields.T[cell] = temperature;
    fields.dtOverTau[cell] = time.step * relaxationRate(spec, n, temperature);
    fields.cellOverMfp[cell] = longestSide(mesh, cell) / meanFreePath(gas, n, temperature);
  }
  return fields;
}
