/** A segment against the four boxes of a `Fork`, a box to a lane. It may err only by entering. */
import { Vector } from '../base/algebra/vector';
import { all, minus, over, plus, times, VECTOR } from '../base/lanes.simd';
import { addressOf, AXISYMMETRIC, DIMENSION, newI32s } from '../base/platform';
import { newRows } from '../base/rows.simd';
import { Fork, SHORTEST_SPAN, Table } from '../layout/index';

/** A row for each axis: the start, and 1 / span. Then the slack, and what is left, as shares of the span. */
const segment = newRows(8);
const START = 0;
const OVER_SPAN = 3;
const SLACK = 6;
const SHARE = 7;

/** Bytes from a fork to the sides by which the segment enters, and then to those by which it leaves. */
const sides = newI32s(6);

function aimAxis(axis: i32, start: f64, span: f64): void {
  const along = all(span);
  const sign = v128.and(along, i32x4.splat(i32.MIN_VALUE));
  const falls = (i32x4.bitmask(sign) & 1) * 4 * (Fork.High - Fork.Low);
  segment[START + axis] = all(start);
  segment[OVER_SPAN + axis] = v128.or(sign, over(f32x4.pmax(all(SHORTEST_SPAN), f32x4.abs(along))));
  sides[axis] = 4 * Fork.Low + axis * i32(VECTOR) + falls;
  sides[3 + axis] = 4 * Fork.High + axis * i32(VECTOR) - falls;
}

/** In lattice units. The true path may stray from the segment by `slack` along the radius. */
export function aimAtBranches(start: Vector, span: Vector, slack: f64): void {
  aimAxis(0, start.x, span.x);
  aimAxis(1, start.y, span.y);
  if (DIMENSION > 2) aimAxis(2, start.z, span.z);
  if (AXISYMMETRIC) segment[SLACK] = times(all(slack), f32x4.abs(segment[OVER_SPAN + 1]));
  segment[SHARE] = all(1);
}

/** Only this share of the segment is still of interest. */
export function shortenAim(share: f64): void {
  segment[SHARE] = all(share);
}

function crossing(fork: usize, side: i32, axis: i32): v128 {
  const place = v128.load(fork + sides[side + axis]);
  const share = times(minus(place, segment[START + axis]), segment[OVER_SPAN + axis]);
  if (!AXISYMMETRIC || axis != 1) return share;
  return side == 0 ? minus(share, segment[SLACK]) : plus(share, segment[SLACK]);
}

/** A bit for each box that it enters, of the fork that begins at this word. */
export function enteredBranches(at: i32): i32 {
  const fork = addressOf(Table.Forks) + (usize(at) << 2);
  let enters = f32x4.pmax(f32x4.pmax(all(0), crossing(fork, 0, 0)), crossing(fork, 0, 1));
  let leaves = f32x4.pmin(f32x4.pmin(segment[SHARE], crossing(fork, 3, 0)), crossing(fork, 3, 1));
  if (DIMENSION > 2) enters = f32x4.pmax(enters, crossing(fork, 0, 2));
  if (DIMENSION > 2) leaves = f32x4.pmin(leaves, crossing(fork, 3, 2));
  return i32x4.bitmask(f32x4.le(enters, leaves));
}
