import { prepareDrift } from './loops';
import { prepareRates } from './moments';
import { fillQuantiles } from './quantiles';
import { fillSoftness } from './softness';

/** Works out what follows from the settings that hold for a whole run. */
export function prepare(): void {
  fillQuantiles();
  fillSoftness();
  prepareRates();
  prepareDrift();
}
