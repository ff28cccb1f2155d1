/** What a range of cells holds in all, for the history. */
import { Vector } from '../base/algebra/vector';
import { f64s } from '../base/platform';
import { Moment, Table, Total } from '../layout/index';
import { cellTheta } from './measure';

const velocity = new Vector();

/** Fills in Table.Totals. */
export function total(firstCell: i32, endCell: i32): void {
  const moments = f64s(Table.Moments);
  const totals = f64s(Table.Totals);
  for (let at = 0; at < Total.Size; at++) totals[at] = 0;
  for (let cell = firstCell; cell < endCell; cell++) {
    const weight = moments[cell * Moment.Size + Moment.Count] * f64s(Table.RelativeWeight)[cell];
    if (weight == 0) continue;
    velocity.read(moments, cell * Moment.Size + Moment.Velocity);
    const energy = 0.5 * (velocity.dot(velocity) + 3 * cellTheta(cell));
    totals[Total.Mass] += weight;
    velocity.addTo(totals, Total.Momentum, weight);
    totals[Total.Energy] += weight * energy;
  }
}
