/**
 * Adds the present instant to each cell's sums. The particles carry f̃, whose stress and heat flux
 * are first converted to those of f. The sums are raw, since a mean of each step's temperature
 * would be low by 1/N.
 */
import { Tensor } from './algebra/tensor';
import { Vector } from './algebra/vector';
import { findRule, rule } from './integrators';
import { Moment, Sum, Table } from './layout/index';
import { f64s, toInt } from './platform';
import { isMatched } from './relax/matched';
import { fluxWithin, stressWithin } from './within';

const velocity = new Vector();
const covariance = new Tensor();
const heatFlux = new Vector();
const carried = new Vector();

/**
 * The gas's fluxes are the mean of those before and after it relaxes. Over many steps the sums also
 * gather the part between cells, which stays as it is, and for which the matched sampler makes up.
 */
function allowForMatching(share: f64): void {
  const ofStress = stressWithin(rule.physicalStress, share);
  const ofFlux = fluxWithin(rule.physicalHeatFlux, ofStress, share);
  rule.physicalStress = ofStress > 0 ? ofStress : 0;
  rule.physicalHeatFlux = ofFlux > 0 ? ofFlux : 0;
}

export function accumulate(firstCell: i32, endCell: i32, isOneOfMany: bool): void {
  const moments = f64s(Table.Moments);
  const sums = f64s(Table.Sums);
  for (let cell = firstCell; cell < endCell; cell++) {
    const from = cell * Moment.Size;
    const to = cell * Sum.Size;
    const count = moments[from + Moment.Count];
    if (count == 0) continue;
    findRule(moments[from + Moment.Rate]);
    if (isOneOfMany && isMatched(toInt(count))) allowForMatching(1 / count);
    velocity.read(moments, from + Moment.Velocity);
    covariance.read(moments, from + Moment.Covariance);
    heatFlux.read(moments, from + Moment.HeatFlux);
    const theta = covariance.removeTrace();
    covariance.scale(rule.physicalStress);
    covariance.addIdentity(theta);
    heatFlux.scale(rule.physicalHeatFlux);

    covariance.apply(velocity, carried);
    covariance.addSquare(velocity, 1);
    heatFlux.add(carried, 1);
    heatFlux.add(velocity, 0.5 * covariance.trace());
    sums[to + Sum.Count] += count;
    velocity.addTo(sums, to + Sum.First, count);
    covariance.addTo(sums, to + Sum.Second, count);
    heatFlux.addTo(sums, to + Sum.Third, count);
  }
}
