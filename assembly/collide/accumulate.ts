/** The particles carry f̃. What is averaged is f, whose stress and heat flux the method gives. */
import { f64s, toInt } from '../base/platform';
import { Moment, Table } from '../layout/index';
import { addToSums } from '../moments/average';
import { findRule, rule } from './bgk/integrators';
import { isMatched } from './bgk/matched/sampler';
import { fluxWithin, stressWithin } from './bgk/matched/within';

/**
 * The gas's fluxes are the mean of those before and after it relaxes. Over many steps the sums also
 * gather the part between cells, which stays as it is, and for which the matched sampler makes up.
 */
function addMatched(cell: i32, count: f64): void {
  const ofStress = stressWithin(rule.physicalStress, 1 / count);
  const ofFlux = fluxWithin(rule.physicalHeatFlux, ofStress, 1 / count);
  addToSums(cell, ofStress > 0 ? ofStress : 0, ofFlux > 0 ? ofFlux : 0);
}

/** Adds the present instant to each cell's sums. */
export function accumulate(firstCell: i32, endCell: i32, isOneOfMany: bool): void {
  const moments = f64s(Table.Moments);
  for (let cell = firstCell; cell < endCell; cell++) {
    const count = moments[cell * Moment.Size + Moment.Count];
    if (count == 0) continue;
    findRule(moments[cell * Moment.Size + Moment.Rate]);
    if (isOneOfMany && isMatched(toInt(count))) addMatched(cell, count);
    else addToSums(cell, rule.physicalStress, rule.physicalHeatFlux);
  }
}
