/** The last map of a cell's drawn velocities, which restores its momentum and energy. */
import { Triangular } from '../algebra/triangular';
import { Vector } from '../algebra/vector';
import { Moment, Table } from '../layout/index';
import { transform, transformDrawn } from '../loops';
import { cellTheta } from '../moments';
import { f64s } from '../platform';
import { Power, powers } from '../sums';
import { Plan, plan } from './plan';

const offset = new Vector();
const mapped = new Vector();
const drawnMean = new Vector();
const scaling = new Triangular();
const straight = new Vector();

function planMap(matrix: Triangular, bend: Vector, mean: Vector): void {
  matrix.apply(mean, mapped);
  offset.add(mapped, -1);
  matrix.store(plan, Plan.Matrix);
  bend.store(plan, Plan.Bend);
  offset.store(plan, Plan.Offset);
}

/** Maps the draws as `finish` does, but leaves them in Table.Draws for another pass. */
export function refine(count: i32, matrix: Triangular, bend: Vector, mean: Vector): void {
  offset.set(0, 0, 0);
  planMap(matrix, bend, mean);
  transformDrawn(count);
}

/** Writes the velocities u + matrix (v + bend v² − mean), `mean` being that of v + bend v². */
export function finish(
  cell: i32,
  start: i32,
  count: i32,
  matrix: Triangular,
  bend: Vector,
  mean: Vector,
): void {
  offset.read(f64s(Table.Moments), cell * Moment.Size + Moment.Velocity);
  planMap(matrix, bend, mean);
  transform(start, count);
}

/** Writes the velocities u + v. */
export function writeDrawn(cell: i32, start: i32, count: i32): void {
  scaling.setIdentity(1);
  finish(cell, start, count, scaling, straight, straight);
}

/** The paper's shift and scale, from the sums in `powers`. It leaves identical draws unused. */
export function shiftAndScale(cell: i32, start: i32, count: i32): void {
  const share = 1.0 / count;
  drawnMean.read(powers, Power.First);
  drawnMean.scale(share);
  const square =
    (powers[Power.Second] + powers[Power.Second + 1] + powers[Power.Second + 2]) * share;
  const variance = square - drawnMean.dot(drawnMean);
  if (!(variance > 1e-3 * square)) return;
  scaling.setIdentity(Math.sqrt((3 * cellTheta(cell)) / variance));
  finish(cell, start, count, scaling, straight, drawnMean);
}
