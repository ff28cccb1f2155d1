import { fillQuantiles } from './base/quantiles';
import { fillPowerLaw } from './gas/power-law';
import { prepareRates } from './gas/rates';
import { prepareWalks } from './geometry/pace';
import { prepareDrift } from './move/drift.simd';
import { prepareForce } from './move/force';

/** Works out what follows from the settings that hold for a whole run. */
export function prepare(): void {
  fillQuantiles();
  fillPowerLaw();
  prepareRates();
  prepareWalks();
  prepareDrift();
  prepareForce();
}
