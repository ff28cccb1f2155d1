/**
 * The walk of `geometry/pace.ts`, for four listed particles at once. Lengths are in base cells, and times in
 * steps. A lane that has arrived stays as it is while the others go on.
 */
import { all, choose, isAbove, lookUp, mad, minus, over, plus } from '../base/lanes.simd';
import { particleAt, storeLanes, times, toFloat } from '../base/lanes.simd';
import { addressOf, AXISYMMETRIC, DIMENSION, i32s } from '../base/platform';
import { newRows } from '../base/rows.simd';
import { intSetting, setting } from '../base/settings';
import { LANES, POSITION, Setting, Table, VELOCITY } from '../layout/index';

// For each axis: the base cell that the walk is in, when it leaves that, which way, and the time across one.
const places = newRows(3);
const exits = newRows(3);
const ways = newRows(3);
const crossings = newRows(3);

/** Around an axis, r² = r₀² + 2 b t + a t². The start is a whole place and a part, so that r − r₀ is precise. */
const radial = newRows(5);
const A = 0;
const B = 1;
const RADIUS = 2;
const FIRST_PLACE = 3;
const PART = 4;

/** The four base cells' numbers. */
const bases = newRows(1);

function inCells(units: f64): f64 {
  return units / f64(i32(1) << intSetting(Setting.Bits));
}

function speedOf(indices: usize, component: i32, axis: i32): v128 {
  const reach = inCells(setting(Setting.TimeStep) * setting(Setting.OverUnit + axis));
  return times(lookUp(addressOf(VELOCITY + component), indices), all(reach));
}

/** Beyond a face the pace stays as it is. */
function unlessAtFace(axis: i32, exit: v128): v128 {
  const next = i32x4.add(places[axis], ways[axis]);
  return choose(
    i32x4.lt_u(next, i32x4.splat(intSetting(Setting.Cells + axis))),
    exit,
    all(Infinity),
  );
}

/** Also finds the way. A flight that has turned outward stays so, however its grazing of a ring is rounded. */
function radialExit(): v128 {
  const a = radial[A];
  const b = radial[B];
  const toInner = minus(toFloat(i32x4.sub(places[1], radial[FIRST_PLACE])), radial[PART]);
  const inner = plus(radial[RADIUS], toInner);
  const dip = mad(b, b, times(a, times(toInner, plus(inner, radial[RADIUS]))));
  const isFalling = v128.and(isAbove(dip, 0), i32x4.shr_s(ways[1], 31));
  const isInward = v128.andnot(isFalling, i32x4.eq(places[1], all(0)));
  const rise = v128.andnot(mad(a, plus(inner, inner), a), isInward);
  const root = f32x4.sqrt(f32x4.abs(plus(dip, rise)));
  ways[1] = v128.or(isInward, i32x4.splat(1));
  return f32x4.div(minus(times(toFloat(ways[1]), root), b), a);
}

function enter(indices: usize, axis: i32): void {
  const bits = intSetting(Setting.Bits);
  const position = lookUp(addressOf(POSITION + axis), indices);
  const within = toFloat(v128.and(position, i32x4.splat((1 << bits) - 1)));
  const part = times(plus(within, all(0.5)), all(inCells(1)));
  const speed = speedOf(indices, axis, axis);
  places[axis] = i32x4.shr_u(position, bits);
  if (AXISYMMETRIC && axis == 1) {
    const inner = inCells(setting(Setting.Min + 1) * setting(Setting.OverUnit + 1));
    const across = speedOf(indices, 2, 1);
    radial[FIRST_PLACE] = places[1];
    radial[PART] = part;
    radial[RADIUS] = plus(plus(toFloat(places[1]), part), all(inner));
    radial[A] = mad(speed, speed, times(across, across));
    radial[B] = times(radial[RADIUS], speed);
    ways[1] = f32x4.lt(speed, all(0));
    exits[1] = unlessAtFace(1, radialExit());
    return;
  }
  const isRising = isAbove(speed, 0);
  ways[axis] = v128.or(v128.not(isRising), i32x4.splat(1));
  crossings[axis] = over(f32x4.abs(speed));
  const gap = choose(isRising, minus(all(1), part), part);
  exits[axis] = unlessAtFace(axis, times(gap, crossings[axis]));
}

/** Takes those of the lanes into their next base cell whose exit along this axis is now. */
function cross(axis: i32, lanes: v128, now: v128): void {
  const isCrossing = v128.and(lanes, f32x4.eq(exits[axis], now));
  const way = ways[axis];
  places[axis] = i32x4.add(places[axis], v128.and(way, isCrossing));
  const exit = AXISYMMETRIC && axis == 1 ? radialExit() : plus(now, crossings[axis]);
  ways[axis] = choose(isCrossing, ways[axis], way);
  exits[axis] = choose(isCrossing, unlessAtFace(axis, exit), exits[axis]);
}

function pacesHere(): v128 {
  let base = places[DIMENSION - 1];
  for (let axis = DIMENSION - 2; axis >= 0; axis--) {
    base = i32x4.add(places[axis], i32x4.mul(base, i32x4.splat(intSetting(Setting.Cells + axis))));
  }
  bases[0] = base;
  return lookUp(addressOf(Table.BasePaces), changetype<usize>(bases));
}

function walkFour(indices: usize): v128 {
  enter(indices, 0);
  if (DIMENSION > 1) enter(indices, 1);
  if (DIMENSION > 2) enter(indices, 2);
  let flown = all(0);
  let clock = all(1);
  let goOn = i32x4.splat(-1);
  while (true) {
    const pace = pacesHere();
    const end = mad(clock, pace, flown);
    // An exit that is no number never comes.
    let reached = f32x4.pmin(end, exits[0]);
    if (DIMENSION > 1) reached = f32x4.pmin(reached, exits[1]);
    if (DIMENSION > 2) reached = f32x4.pmin(reached, exits[2]);
    clock = minus(clock, times(minus(reached, flown), over(pace)));
    flown = choose(goOn, reached, flown);
    goOn = v128.and(goOn, f32x4.lt(reached, end));
    if (!v128.any_true(goOn)) return flown;
    cross(0, goOn, flown);
    if (DIMENSION > 1) cross(1, goOn, flown);
    if (DIMENSION > 2) cross(2, goOn, flown);
  }
}

export function walkListed(listed: i32): void {
  const list = i32s(Table.Unsettled);
  for (let spare = listed; spare < listed + LANES; spare++) list[spare] = list[0];
  for (let slot = 0; slot < listed; slot += LANES) {
    const flights = walkFour(particleAt(Table.Unsettled, slot));
    // prettier-ignore
    storeLanes(
      addressOf(Table.Spare),
      list[slot] << 2, list[slot + 1] << 2, list[slot + 2] << 2, list[slot + 3] << 2, flights,
    );
  }
}
