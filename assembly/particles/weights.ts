/**
 * A particle has its cell's relative weight. In flight it keeps its flux weight, which is that over the
 * cell's pace. One that arrives with another than its new cell's becomes a whole number of copies: none,
 * one or several.
 *
 * What that leaves over, or short, stays with the cell as its remainder: a `Total` of mass, momentum
 * and energy. Each arrival is rounded so that the remainder keeps under half a particle, and so mass
 * is exact, for each species. `collide/remainder.ts` gives the momentum and the energy back to the gas.
 */
import { Vector } from '../base/algebra/vector';
import { f32s, f64s, i32s, toInt } from '../base/platform';
import { paceOf } from '../base/steps';
import { ofSpecies, speciesCount } from '../gas/species';
import { Species, Table, Total } from '../layout/index';
import { readVelocity } from './access';
import { internalEnergyAt, speciesAt } from './molecule';

const velocity = new Vector();

export function fluxWeight(cell: i32): f64 {
  return f64s(Table.RelativeWeight)[cell] / paceOf(cell);
}

/** Notes the flux weight with which a run of particles is to arrive. It also writes over a few that follow. */
export function setFlownWeight(start: i32, end: i32, weight: f64): void {
  const weights = f32s(Table.FlownWeight);
  for (let index = start; index < end; index += 8) {
    weights[index] = weights[index + 1] = weights[index + 2] = weights[index + 3] = weight;
    weights[index + 4] = weights[index + 5] = weights[index + 6] = weights[index + 7] = weight;
  }
}

/** Notes the flux weights of sorted particles, before they fly. */
export function keepFluxWeights(firstCell: i32, endCell: i32): void {
  const cellStart = i32s(Table.CellStart);
  for (let cell = firstCell; cell < endCell; cell++) {
    setFlownWeight(cellStart[cell], cellStart[cell + 1], fluxWeight(cell));
  }
}

/** Notes their relative weights, before the cells or their weights change. */
export function keepWeights(firstCell: i32, endCell: i32): void {
  const cellStart = i32s(Table.CellStart);
  for (let cell = firstCell; cell < endCell; cell++) {
    setFlownWeight(cellStart[cell], cellStart[cell + 1], f64s(Table.RelativeWeight)[cell]);
  }
}

/** Where the cell's record begins in Table.Remainders. */
export function remainderOf(cell: i32): i32 {
  return cell * (Total.Size + (speciesCount() > 1 ? speciesCount() : 0));
}

/** Where in that record the weight of a species is. */
export function heldOf(species: i32): i32 {
  return speciesCount() > 1 ? Total.Size + species : Total.Mass;
}

/** How many of the cell's particles an arrival becomes. The choice is blind to its velocity. */
export function resample(index: i32, cell: i32): i32 {
  const weight = f32s(Table.FlownWeight)[index] * paceOf(cell);
  const cellWeight = Math.fround(f64s(Table.RelativeWeight)[cell]);
  const remainders = f64s(Table.Remainders);
  const at = remainderOf(cell);
  const held = at + heldOf(speciesAt(index));
  const fewest = toInt(weight / cellWeight);
  const owed = remainders[held] + (weight - fewest * cellWeight);
  // Only a cell whose weight has fallen can be short of more than half a particle.
  const isShort = fewest > 0 && owed < -cellWeight;
  const copies = fewest + (owed >= 0.5 * cellWeight ? 1 : 0) - (isShort ? 1 : 0);

  const leftOver = weight - copies * cellWeight;
  readVelocity(index, velocity);
  const mass = leftOver * ofSpecies(speciesAt(index), Species.Mass);
  if (speciesCount() > 1) remainders[held] += leftOver;
  remainders[at + Total.Mass] += mass;
  velocity.addTo(remainders, at + Total.Momentum, mass);
  remainders[at + Total.Energy] +=
    0.5 * mass * velocity.dot(velocity) + leftOver * internalEnergyAt(index);
  return copies;
}
