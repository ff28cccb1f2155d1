/** The last map of a cell's drawn velocities, which restores its momentum and energy. */
import { Triangular } from '../../base/algebra/triangular';
import { Vector } from '../../base/algebra/vector';
import { F32s, f64s } from '../../base/platform';
import { Moment, Table } from '../../layout/index';
import { cellTheta } from '../../moments/measure';
import { Power, powers } from '../../moments/sample';
import { Plan, plan } from './plan';
import { rescale, transform, transformDrawn } from './transform.simd';

/** v → matrix (v + bend v² − mean), where `mean` is that of v + bend v² over the draws. */
export class VelocityMap {
  readonly matrix: Triangular = new Triangular();
  readonly bend: Vector = new Vector();
  readonly mean: Vector = new Vector();
}

const offset = new Vector();
const rounding = new Vector();
const mappedMean = new Vector();
/** A map that is never bent. */
const scaling = new VelocityMap();

/** Tells the particle loops to apply the map, and then to add `offset`. */
function planMap(map: VelocityMap): void {
  map.matrix.apply(map.mean, mappedMean);
  offset.add(mappedMean, -1);
  map.matrix.store(plan, Plan.Matrix);
  map.bend.store(plan, Plan.Bend);
  offset.store(plan, Plan.Offset);
}

/** Maps the draws where they are, for another pass. */
export function mapInPlace(draws: F32s, count: i32, map: VelocityMap): void {
  offset.set(0, 0, 0);
  planMap(map);
  transformDrawn(draws, count);
}

/** Gives the particles a velocity plus the mapped draws. */
export function writeAround(
  draws: F32s,
  start: i32,
  count: i32,
  map: VelocityMap,
  mean: Vector,
): void {
  offset.copy(mean);
  planMap(map);
  transform(draws, start, count);
}

/** The same with the cell's velocity. */
export function writeMapped(
  draws: F32s,
  cell: i32,
  start: i32,
  count: i32,
  map: VelocityMap,
): void {
  offset.read(f64s(Table.Moments), cell * Moment.Size + Moment.Velocity);
  writeAround(draws, start, count, map, offset);
}

/** Gives the particles the cell's velocity plus the draws as they are. */
export function writeDrawn(draws: F32s, cell: i32, start: i32, count: i32): void {
  scaling.matrix.setIdentity(1);
  scaling.mean.set(0, 0, 0);
  writeMapped(draws, cell, start, count, scaling);
}

/** The paper's shift and scale, from the sums in `powers`. It leaves identical draws unused. */
export function shiftAndScale(draws: F32s, cell: i32, start: i32, count: i32): void {
  const share = 1.0 / count;
  const mean = scaling.mean;
  mean.read(powers, Power.First);
  mean.scale(share);
  const square =
    (powers[Power.Second] + powers[Power.Second + 1] + powers[Power.Second + 2]) * share;
  const variance = square - mean.dot(mean);
  if (!(variance > 1e-3 * square)) return;
  scaling.matrix.setIdentity(Math.sqrt((3 * cellTheta(cell)) / variance));
  writeMapped(draws, cell, start, count, scaling);
}

/** Takes the mean of the particles' own velocities from one value to another, and scales them about it. */
export function moveAndScale(start: i32, count: i32, from: Vector, to: Vector, scale: f64): void {
  from.store(plan, Plan.Pivot);
  // The pivot is rounded to f32, and the offset makes up for that.
  rounding.set(plan[Plan.Pivot], plan[Plan.Pivot + 1], plan[Plan.Pivot + 2]);
  rounding.add(from, -1);
  offset.copy(to);
  offset.add(rounding, scale);
  offset.store(plan, Plan.Offset);
  rescale(start, count, scale);
}
