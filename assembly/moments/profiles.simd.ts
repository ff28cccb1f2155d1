/** `gradients.ts`, which explains it, for four cells at once, a cell to a lane. */
import {
  all,
  lookUp,
  mad,
  row,
  setRow,
  square,
  times,
  toFloat,
  transpose,
} from '../base/lanes.simd';
import { addressOf, DIMENSION, F32s, f32s, I32s, newF32s } from '../base/platform';
import { newRows, Rows } from '../base/rows.simd';
import { intSetting, isPaced, setting } from '../base/settings';
import { Box, Interpolation, LANES, Local, Setting, Table } from '../layout/index';
import { MOST_SLOPE_VARIANCE, MOST_THETA_CHANGE } from './gradients';
import { sumLinks } from './gradients.simd';
import { profile, slopeOf } from './profile';

/** The same in every domain, so that their modules have the same addresses and pack well together. */
const SLOPES = 3 * Local.Size;

/** A `Local` for each axis: the fields' change per lattice unit, once they are limited. */
export const slopes = newRows(SLOPES);
/** A row for each axis: the centroids on the lattice, and the widths in metres. */
export const centres = newRows(4).from(1);
export const widths = newRows(4).from(1);

/** The seconds of the four cells' steps. */
export function stepsOf(cells: I32s): v128 {
  const step = all(setting(Setting.TimeStep));
  return isPaced() ? times(step, lookUp(addressOf(Table.Paces), changetype<usize>(cells))) : step;
}

const lows = newRows(4).from(1);
const records = newF32s(LANES * SLOPES);

/** Takes three words of the cells' records. The spare one lies before them, since memory may end after. */
function takeAxes(table: Table, cells: I32s, size: i32, first: i32, out: Rows): void {
  const a = row(f32s(table), cells[0] * size + first - 1);
  const b = row(f32s(table), cells[1] * size + first - 1);
  const c = row(f32s(table), cells[2] * size + first - 1);
  transpose(a, b, c, row(f32s(table), cells[3] * size + first - 1), changetype<F32s>(out), -1);
}

function unitOf(axis: i32): v128 {
  return all(setting(Setting.Unit + axis));
}

/** Sets `centres`, `widths`, and `slopes` per metre. Without interpolation the slopes stay 0. */
export function findProfiles(cells: I32s): void {
  takeAxes(Table.Centres, cells, 3, 0, centres);
  takeAxes(Table.CellBox, cells, Box.Size, Box.Low, lows);
  takeAxes(Table.CellBox, cells, Box.Size, Box.High, widths);
  for (let axis = 0; axis < DIMENSION; axis++) {
    widths[axis] = times(toFloat(i32x4.sub(widths[axis], lows[axis])), unitOf(axis));
  }
  if (intSetting(Setting.Interpolation) == Interpolation.None) return;
  for (let lane = 0; lane < LANES; lane++) {
    sumLinks(cells[lane]);
    setRow(records, lane * SLOPES, row(profile, slopeOf(0)));
    if (DIMENSION > 1) setRow(records, lane * SLOPES + Local.Size, row(profile, slopeOf(1)));
    if (DIMENSION > 2) setRow(records, lane * SLOPES + 2 * Local.Size, row(profile, slopeOf(2)));
  }
  for (let field = 0; field < DIMENSION * Local.Size; field += Local.Size) {
    slopes.takeFour(field, changetype<usize>(records) + usize(4 * field), 4 * SLOPES);
  }
}

/** Multiplies the slopes of velocity and of θ by these gains, as far as cells of this θ allow. */
export function limitSlopes(theta: v128, uGain: v128, thetaGain: v128): void {
  let change = all(0);
  let variance = all(0);
  for (let axis = 0; axis < DIMENSION; axis++) {
    const along = slopes.from(axis * Local.Size);
    const width = widths[axis];
    change = mad(width, f32x4.abs(along[Local.Theta]), change);
    const across = square(times(width, along[0]), times(width, along[1]), times(width, along[2]));
    variance = f32x4.add(variance, across);
  }
  const mostChange = times(all(2 * MOST_THETA_CHANGE), theta);
  const mostVariance = times(all(12 * MOST_SLOPE_VARIANCE), theta);
  const ofTheta = f32x4.pmin(thetaGain, f32x4.div(mostChange, change));
  const ofVelocity = f32x4.pmin(uGain, f32x4.sqrt(f32x4.div(mostVariance, variance)));
  for (let axis = 0; axis < DIMENSION; axis++) {
    const along = slopes.from(axis * Local.Size);
    const gain = times(ofVelocity, unitOf(axis));
    along[0] = times(gain, along[0]);
    along[1] = times(gain, along[1]);
    along[2] = times(gain, along[2]);
    along[Local.Theta] = times(times(ofTheta, unitOf(axis)), along[Local.Theta]);
  }
}
