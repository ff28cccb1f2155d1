/**
 * The cells' sums over the averaged steps. They are raw, since a mean of each step's temperature
 * would be low by 1/N.
 */
import { Tensor } from '../base/algebra/tensor';
import { Vector } from '../base/algebra/vector';
import { f64s } from '../base/platform';
import { Moment, Sum, Table } from '../layout/index';

const velocity = new Vector();
const covariance = new Tensor();
const heatFlux = new Vector();
const carried = new Vector();

/** Adds the cell's present moments, with its stress and its heat flux multiplied by these factors. */
export function addToSums(cell: i32, ofStress: f64, ofHeatFlux: f64): void {
  const moments = f64s(Table.Moments);
  const sums = f64s(Table.Sums);
  const from = cell * Moment.Size;
  const to = cell * Sum.Size;
  const count = moments[from + Moment.Count];
  velocity.read(moments, from + Moment.Velocity);
  covariance.read(moments, from + Moment.Covariance);
  heatFlux.read(moments, from + Moment.HeatFlux);
  const theta = covariance.removeTrace();
  covariance.scale(ofStress);
  covariance.addIdentity(theta);
  heatFlux.scale(ofHeatFlux);

  covariance.apply(velocity, carried);
  covariance.addSquare(velocity, 1);
  heatFlux.add(carried, 1);
  heatFlux.add(velocity, 0.5 * covariance.trace());
  sums[to + Sum.Count] += count;
  velocity.addTo(sums, to + Sum.First, count);
  covariance.addTo(sums, to + Sum.Second, count);
  heatFlux.addTo(sums, to + Sum.Third, count);
}
