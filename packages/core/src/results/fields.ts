/** From the cells' raw sums to the columns of `fields.csv`. */
import { Box, CompoundSum, DSMC_SUM, Sum } from '@rarefy/kernels/layout';
import type { Case } from '../case/types.ts';
import { isCompound } from '../gas/composition.ts';
import { BOLTZMANN } from '../gas/constants.ts';
import { paceOf } from '../mesh/paces.ts';
import type { Mesh } from '../mesh/types.ts';
import { sumShapeOf, sumSize } from '../model/cell-fields.ts';
import { relativeWeights } from '../model/mesh-tables.ts';
import { averagedNames, emptyColumns } from './columns.ts';
import { compositionAt, compoundReader } from './compound.ts';
import { FIELDS } from './quantities.ts';
import { collisionsOf } from './regime.ts';
import type { Fields } from './types.ts';

const POSITION = ['x', 'y', 'z'] as const;
/** The place in a symmetric tensor of each pair of axes. */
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

/** The side of the cell's box that `pick` prefers, such as `Math.max`. */
export function sideOf({ grid, box }: Mesh, cell: number, pick: typeof Math.max): number {
  let side = pick();
  for (let axis = 0, at = cell * Box.Size; axis < grid.dimension; axis++, at++) {
    side = pick(side, (box[at + Box.High] - box[at + Box.Low]) * grid.unit[axis]);
  }
  return side;
}

/** Turns the `Sum` record at `at`, which is that of `cell`, into the values of `averagedNames`. */
type GasReader = (sums: Float64Array, at: number, cell: number, values: Float64Array) => void;

export function gasReader(
  spec: Case,
  mesh: Mesh,
  weight: number,
  instants: number,
  isExact: boolean,
): GasReader {
  const { gas } = spec;
  const weights = relativeWeights(mesh);
  const names = averagedNames(FIELDS, spec);
  const [DENSITY, MASS_DENSITY, VELOCITY, TEMPERATURE, PRESSURE, TENSOR, HEAT_FLUX] = [
    'n',
    'rho',
    'ux',
    'T',
    'p',
    'pxx',
    'qx',
  ].map((name) => names.indexOf(name));
  const [SHARE, ofDsmc] = [names.indexOf('dsmcShare'), sumSize(sumShapeOf(spec)) + DSMC_SUM];
  const readCompound = isCompound(gas) ? compoundReader(gas, names) : undefined;
  return (sums, at, cell, values) => {
    const count = sums[at + Sum.Count];
    const n = ((count / instants) * weight * weights[cell]) / mesh.volume[cell];
    const mass = readCompound ? sums[at + CompoundSum.Mass] : count;
    const internal = readCompound
      ? sums[at + CompoundSum.Internal] + sums[at + CompoundSum.Internal + 1]
      : 0;
    const density = count > 0 ? n * gas.mass * (mass / count) : 0;
    const each = count > 0 ? 1 / mass : 0;
    const second = at + Sum.Second;
    const energy = 0.5 * each * (sums[second] + sums[second + 1] + sums[second + 2] + 2 * internal);
    const ofSecond = isExact ? 1 : count > 1.5 ? count / (count - 1) : 0;
    const ofThird = isExact ? 1 : count > 2.5 ? (ofSecond * count) / (count - 2) : 0;
    for (let a = 0; a < 3; a++) values[VELOCITY + a] = each * sums[at + Sum.First + a];
    for (let a = 0; a < 3; a++) {
      const u = values[VELOCITY + a];
      let flux = each * sums[at + Sum.Third + a] - u * energy;
      for (let b = 0; b < 3; b++) {
        const covariance = each * sums[second + ENTRY[a][b]] - u * values[VELOCITY + b];
        values[TENSOR + ENTRY[a][b]] = ofSecond * density * covariance;
        flux -= covariance * values[VELOCITY + b];
      }
      values[HEAT_FLUX + a] = ofThird * density * flux;
    }
    const pressure = Math.max(0, (values[TENSOR] + values[TENSOR + 1] + values[TENSOR + 2]) / 3);
    values[DENSITY] = n;
    values[MASS_DENSITY] = density;
    readCompound?.(sums, at, values);
    if (SHARE >= 0) values[SHARE] = count > 0 ? sums[at + ofDsmc] / count : 0;
    values[PRESSURE] = pressure;
    values[TEMPERATURE] = pressure === 0 ? 0 : pressure / (n * BOLTZMANN);
  };
}

export function computeFields(spec: Case, mesh: Mesh, weight: number, sample: Sample): Fields {
  const { gas, time } = spec;
  const columns = emptyColumns(FIELDS, spec, mesh.cellCount);
  const fields = columns as Fields;
  const averaged = averagedNames(FIELDS, spec).map((name) => columns[name]);
  const read = gasReader(spec, mesh, weight, sample.instants, sample.isExact);
  const values = new Float64Array(averaged.length);
  const size = sample.sums.length / mesh.cellCount;
  const collisionsAt = collisionsOf(spec);
  fields.volume.set(mesh.volume);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    POSITION.forEach((name, axis) => (fields[name][cell] = mesh.centroid[3 * cell + axis]));
    fields.particles[cell] = sample.sums[cell * size + Sum.Count] / sample.instants;
    if (fields.particles[cell] === 0) continue;
    read(sample.sums, cell * size, cell, values);
    for (let at = 0; at < values.length; at++) averaged[at][cell] = values[at];
    const [n, temperature] = [fields.n[cell], fields.T[cell]];
    if (temperature === 0) continue;
    const collisions = collisionsAt(n, temperature, compositionAt(gas, columns, cell));
    fields.dtOverTau[cell] = time.step * paceOf(mesh, cell) * collisions.relaxationRate;
    fields.cellOverMfp[cell] = sideOf(mesh, cell, Math.max) / collisions.meanFreePath;
  }
  return fields;
}
