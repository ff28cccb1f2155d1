/** What the cells have lately held, which is quieter than an instant. */
import { Vector } from '../base/algebra/vector';
import { f32s, f64s, i32s } from '../base/platform';
import { Census, Moment, Table } from '../layout/index';
import { cellTheta } from './measure';

const MOST_INSTANTS = 16;

const velocity = new Vector();

function blend(at: i32, value: f64, share: f64): void {
  const census = f32s(Table.Census);
  census[at] += share * (value - census[at]);
}

/** @param withMotion Whether the velocities count too. The cells must then have been measured. */
export function takeCensus(firstCell: i32, endCell: i32, withMotion: bool): void {
  const census = f32s(Table.Census);
  const instants = Math.min(MOST_INSTANTS, census[firstCell * Census.Size + Census.Instants] + 1);
  const share = 1 / instants;
  for (let cell = firstCell, at = cell * Census.Size; cell < endCell; cell++, at += Census.Size) {
    const count: f64 = i32s(Table.CellStart)[cell + 1] - i32s(Table.CellStart)[cell];
    census[at + Census.Instants] = instants;
    blend(at + Census.Count, count, share);
    if (!withMotion) continue;
    velocity.read(f64s(Table.Moments), cell * Moment.Size + Moment.Velocity);
    const square = velocity.dot(velocity) + 3 * cellTheta(cell);
    // An empty cell's moments are stale.
    if (count == 0) velocity.set(0, 0, 0);
    blend(at + Census.First, count * velocity.x, share);
    blend(at + Census.First + 1, count * velocity.y, share);
    blend(at + Census.First + 2, count * velocity.z, share);
    blend(at + Census.Square, count > 0 ? count * square : 0, share);
  }
}
