/**
 * In axisymmetric flow a particle has its cell's weight, so one that arrives with another becomes a
 * whole number of copies: none, one or several.
 *
 * What that leaves over, or short, stays with the cell as its remainder: a `Total` of mass, momentum
 * and energy. Each arrival is rounded so that the remainder keeps under half a particle, and so mass
 * is exact. `collide/remainder.ts` gives the momentum and the energy back to the gas.
 */
import { Vector } from '../base/algebra/vector';
import { AXISYMMETRIC, f32s, f64s, i32s, toInt } from '../base/platform';
import { setting } from '../base/settings';
import { Setting, Table, Total } from '../layout/index';
import { readVelocity } from './access';

const velocity = new Vector();

/** In one of the cell's particles. */
export function molecules(cell: i32): f64 {
  return setting(Setting.Weight) * f64s(Table.RelativeWeight)[cell];
}

/** Notes the relative weight with which a run of particles is to arrive. */
export function setFlownWeight(start: i32, end: i32, weight: f64): void {
  const weights = f32s(Table.FlownWeight);
  for (let index = start; index < end; index++) weights[index] = weight;
}

/** Notes the weights of sorted particles, before they fly or the mesh changes. */
export function keepWeights(firstCell: i32, endCell: i32): void {
  if (!AXISYMMETRIC) return;
  const cellStart = i32s(Table.CellStart);
  for (let cell = firstCell; cell < endCell; cell++) {
    setFlownWeight(cellStart[cell], cellStart[cell + 1], f64s(Table.RelativeWeight)[cell]);
  }
}

/** How many of the cell's particles an arrival becomes. The choice is blind to its velocity. */
export function resample(index: i32, cell: i32): i32 {
  const weight = f32s(Table.FlownWeight)[index];
  const cellWeight = Math.fround(f64s(Table.RelativeWeight)[cell]);
  if (weight == cellWeight) return 1;
  const remainders = f64s(Table.Remainders);
  const at = cell * Total.Size;
  const fewest = toInt(weight / cellWeight);
  const owed = remainders[at + Total.Mass] + (weight - fewest * cellWeight);
  const copies = fewest + (owed >= 0.5 * cellWeight ? 1 : 0);

  const leftOver = weight - copies * cellWeight;
  readVelocity(index, velocity);
  remainders[at + Total.Mass] += leftOver;
  velocity.addTo(remainders, at + Total.Momentum, leftOver);
  remainders[at + Total.Energy] += 0.5 * leftOver * velocity.dot(velocity);
  return copies;
}
