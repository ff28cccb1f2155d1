/** The particles carry f̃. What is averaged is f, whose stress and heat flux the method gives. */
import { f64s, toInt } from '../base/platform';
import { intSetting, isHybrid } from '../base/settings';
import { isCompound } from '../gas/species';
import { DSMC_SUM, Moment, Setting, Table } from '../layout/index';
import { addInstant, readInstant } from '../moments/average';
import { addCompound } from './bgk/compound/average';
import { findRule, rule } from './bgk/integrators';
import { isMatched } from './bgk/matched/sampler';
import { fluxWithin, stressWithin } from './bgk/matched/within';
import { isDsmcCell } from './hybrid/choice';

/**
 * Adds the present instant to each cell's sums.
 *
 * The gas's fluxes are the mean of those before and after it relaxes. Over many steps the sums also
 * gather the part between cells, which stays as it is, and for which the matched sampler makes up.
 */
export function accumulate(firstCell: i32, endCell: i32, isOneOfMany: bool): void {
  const moments = f64s(Table.Moments);
  const size = intSetting(Setting.SumSize);
  for (let cell = firstCell; cell < endCell; cell++) {
    const count = moments[cell * Moment.Size + Moment.Count];
    if (count == 0) continue;
    findRule(cell);
    let ofStress = rule.physicalStress;
    let ofFlux = rule.physicalHeatFlux;
    if (isOneOfMany && isMatched(toInt(count))) {
      ofStress = stressWithin(ofStress, 1 / count);
      ofFlux = Math.max(0, fluxWithin(ofFlux, ofStress, 1 / count));
      ofStress = Math.max(0, ofStress);
    }
    readInstant(cell, ofStress, ofFlux);
    if (isCompound()) addCompound(cell, cell * size, ofFlux);
    else addInstant(cell * size, count, count);
    if (isHybrid() && isDsmcCell(cell)) f64s(Table.Sums)[(cell + 1) * size + DSMC_SUM] += count;
  }
}
