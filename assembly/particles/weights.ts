/** In axisymmetric flow, particles are cloned and removed so that they have their cell's weight. */
import { f64s, i32s, toInt } from '../base/platform';
import { random } from '../base/random';
import { setting } from '../base/settings';
import { GONE, Setting, Table } from '../layout/index';

/** In one of the cell's particles. */
export function molecules(cell: i32): f64 {
  return setting(Setting.Weight) * f64s(Table.RelativeWeight)[cell];
}

/**
 * Fills in Table.Copies for a run of particles of one weight, whose keys are set. Fractions of a
 * particle are carried from one to the next, apart for lighter and for heavier cells. From a
 * uniform start that is unbiased, and far quieter than a coin for each.
 */
export function reweight(start: i32, end: i32, weight: f64): void {
  const keys = i32s(Table.Key);
  const copies = i32s(Table.Copies);
  const weights = f64s(Table.RelativeWeight);
  let owedToLighter = random.uniform();
  let owedToHeavier = random.uniform();
  for (let index = start; index < end; index++) {
    const newWeight = keys[index] == GONE ? weight : weights[keys[index]];
    let taken = 1;
    if (newWeight < weight) {
      owedToLighter += weight / newWeight;
      taken = toInt(owedToLighter);
      owedToLighter -= taken;
    } else if (newWeight > weight) {
      owedToHeavier += weight / newWeight;
      taken = toInt(owedToHeavier);
      owedToHeavier -= taken;
    }
    copies[index] = taken;
  }
}
