/**
 * Flights through cells of different paces (`base/steps.ts`).
 *
 * The run's clock gives every flight the same time, but where the pace is p a second of the clock is p
 * seconds of flight. A steady flow is the same whatever the paces are.
 */
import { AXISYMMETRIC, DIMENSION, f32s, newF64s, newI32s, toInt } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { Setting, Table } from '../layout/index';
import { Ray } from './ray';

// For each axis: the base cell that the walk is in, when it leaves that, and which way.
const places = newI32s(3);
const exits = newF64s(3);
const ways = newI32s(3);

/** The clock's seconds for the last walk. */
const spent = newF64s(1);

function baseSide(axis: i32): f64 {
  const units: i32 = 1 << intSetting(Setting.Bits);
  return setting(Setting.Unit + axis) * units;
}

/** Around an axis the radius follows r² = r₀² + 2 b t + a t². */
function findRadialExit(ray: Ray, now: f64): void {
  const radius = ray.position.y;
  const a = ray.velocity.y * ray.velocity.y + ray.velocity.z * ray.velocity.z;
  const b = radius * ray.velocity.y;
  const inner = setting(Setting.Min + 1) + places[1] * baseSide(1);
  const dip = b * b + a * (inner * inner - radius * radius);
  const isInward = places[1] > 0 && b + a * now < 0 && dip > 0;
  const outer = inner + baseSide(1);
  const rise = Math.max(0, b * b + a * (outer * outer - radius * radius));
  ways[1] = isInward ? -1 : 1;
  exits[1] = a == 0 ? Infinity : ((isInward ? -Math.sqrt(dip) : Math.sqrt(rise)) - b) / a;
}

function findExit(ray: Ray, axis: i32, now: f64): void {
  if (AXISYMMETRIC && axis == 1) findRadialExit(ray, now);
  else {
    const speed = ray.velocity.along(axis);
    const line =
      setting(Setting.Min + axis) + (places[axis] + (speed > 0 ? 1 : 0)) * baseSide(axis);
    ways[axis] = speed > 0 ? 1 : -1;
    exits[axis] = speed == 0 ? Infinity : (line - ray.position.along(axis)) / speed;
  }
  const next = places[axis] + ways[axis];
  if (next < 0 || next >= intSetting(Setting.Cells + axis)) exits[axis] = Infinity;
}

function enter(ray: Ray, axis: i32): void {
  const place = toInt((ray.position.along(axis) - setting(Setting.Min + axis)) / baseSide(axis));
  const last = intSetting(Setting.Cells + axis) - 1;
  places[axis] = place < 0 ? 0 : place > last ? last : place;
  findExit(ray, axis, 0);
}

function paceHere(): f64 {
  let row = DIMENSION > 2 ? places[2] * intSetting(Setting.Cells + 1) : 0;
  if (DIMENSION > 1) row += places[1];
  return f32s(Table.BasePaces)[places[0] + row * intSetting(Setting.Cells)];
}

/** Follows the ray through the base cells until either time is up, and returns the seconds flown. */
function walk(ray: Ray, clock: f64, flight: f64): f64 {
  enter(ray, 0);
  if (DIMENSION > 1) enter(ray, 1);
  if (DIMENSION > 2) enter(ray, 2);
  let flown = 0.0;
  spent[0] = 0;
  while (true) {
    let axis = DIMENSION > 1 && exits[1] < exits[0] ? 1 : 0;
    if (DIMENSION > 2 && exits[2] < exits[axis]) axis = 2;
    const pace = paceHere();
    const afforded = flown + (clock - spent[0]) * pace;
    const end = afforded < flight ? afforded : flight;
    const isLast = !(exits[axis] < end);
    const reached = isLast ? end : exits[axis];
    spent[0] += (reached - flown) / pace;
    flown = reached;
    if (isLast) return flown;
    places[axis] += ways[axis];
    findExit(ray, axis, flown);
  }
}

/** The seconds of straight flight that so many of the clock give. */
export function flightTime(ray: Ray, clock: f64): f64 {
  return walk(ray, clock, Infinity);
}

/** The seconds of the clock that so many of straight flight take. */
export function clockTime(ray: Ray, flight: f64): f64 {
  walk(ray, Infinity, flight);
  return spent[0];
}
