/**
 * Finds the first body element on a ray. The boxes of the hierarchy are tested roughly, four at a
 * time, and are wide enough for that. Only the test of an element decides, and it is exact.
 */
import { Vector } from '../base/algebra/vector';
import { AXISYMMETRIC, DIMENSION, i32s, lowestBit, newI32s } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { Fork, MOST_WAITING_FORKS, Setting, Table } from '../layout/index';
import { aimAtBranches, enteredBranches, shortenAim } from './branches.simd';
import { heightAbove, meetCone, meetStraight } from './element';
import { hit, NO_HIT, Ray } from './ray';

export enum Cast {
  /** A particle's flight: it meets only fronts, and is curved in axisymmetric flow. */
  Flight,
  /** A straight line in the grid's coordinates, which meets only fronts. */
  Line,
  /** A straight line that meets backs too. */
  Probe,
}

/** The straight segment that stands for the ray: its start and span on the lattice, and its end in m. */
const start = new Vector();
const span = new Vector();
const end = new Vector();

const waiting = newI32s(MOST_WAITING_FORKS);

export function hasBodies(): bool {
  return DIMENSION > 1 && intSetting(Setting.BoundCount) > 0;
}

function inUnits(axis: i32, metres: f64): f64 {
  return axis < DIMENSION ? metres * setting(Setting.OverUnit + axis) : 0;
}

function aim(ray: Ray, duration: f64, curved: bool): void {
  const p = ray.position;
  let slack = 0.0;
  span.copy(ray.velocity);
  span.scale(duration);
  if (curved) {
    // r(t) is convex: it lies below its chord, by at most a quarter of the span times the change
    // of slope.
    const outward = p.y + span.y;
    const radius = Math.sqrt(outward * outward + span.z * span.z);
    const endSlope = radius > 0 ? (outward * span.y + span.z * span.z) / radius : -span.y;
    slack = inUnits(1, 0.25 * Math.abs(endSlope - span.y));
    span.y = radius - p.y;
  }
  end.copy(p);
  end.add(span, 1);
  span.set(inUnits(0, span.x), inUnits(1, span.y), inUnits(2, span.z));
  start.set(
    inUnits(0, p.x - setting(Setting.Min)),
    inUnits(1, p.y - setting(Setting.Min + 1)),
    inUnits(2, p.z - setting(Setting.Min + 2)),
  );
  aimAtBranches(start, span, slack);
}

/** Further than rounding to the lattice moves a point. */
function closeness(): f64 {
  const inPlane = setting(Setting.Margin) + setting(Setting.Unit) + setting(Setting.Unit + 1);
  return DIMENSION > 2 ? inPlane + setting(Setting.Unit + 2) : inPlane;
}

function meet(ray: Ray, element: i32, duration: f64, kind: Cast): void {
  if (AXISYMMETRIC && kind == Cast.Flight) meetCone(ray, element);
  else meetStraight(ray, element, kind == Cast.Probe);
  if (hit.element == element) shortenAim(hit.time / duration);
  if (hit.element == element || Math.abs(heightAbove(element, end)) < closeness()) {
    hit.isClose = true;
  }
}

/** Leaves in `hit` the first element met within the duration; else NO_HIT and the duration. */
export function cast(ray: Ray, duration: f64, kind: Cast): void {
  hit.time = duration;
  hit.element = NO_HIT;
  hit.isClose = false;
  if (!hasBodies()) return;
  aim(ray, duration, AXISYMMETRIC && kind == Cast.Flight);
  const forks = i32s(Table.Forks);
  waiting[0] = 0;
  for (let count = 1; count > 0;) {
    const fork = waiting[--count];
    for (let lanes = enteredBranches(fork); lanes != 0; lanes &= lanes - 1) {
      const branch = forks[fork + Fork.Branch + lowestBit(lanes)];
      if (branch >= 0) waiting[count++] = branch;
      else meet(ray, -1 - branch, duration, kind);
    }
  }
}
