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

// For each axis: the base cell that the walk is in, when it leaves that, which way, and the seconds across one.
const places = newI32s(3);
const exits = newF64s(3);
const ways = newI32s(3);
const crossings = newF64s(3);

/** Base cells in a metre. */
const overSides = newF64s(3);
/** Around an axis, and in base cells, the radius follows r² = r₀² + 2 b t + a t². These are a, b, r₀² and 1/a. */
const radial = newF64s(4);

/** The clock's seconds for the last walk. */
const spent = newF64s(1);

export function prepareWalks(): void {
  const units: i32 = 1 << intSetting(Setting.Bits);
  for (let axis = 0; axis < DIMENSION; axis++)
    overSides[axis] = setting(Setting.OverUnit + axis) / units;
}

/** A flight that has turned outward stays so, however its grazing of a ring is rounded. */
function findRadialExit(): void {
  const a = radial[0];
  const b = radial[1];
  const inner = setting(Setting.Min + 1) * overSides[1] + places[1];
  const dip = b * b + a * (inner * inner - radial[2]);
  const isInward = places[1] > 0 && ways[1] < 0 && dip > 0;
  const root = Math.sqrt(isInward ? dip : Math.abs(dip + a * (2 * inner + 1)));
  ways[1] = isInward ? -1 : 1;
  exits[1] = (ways[1] * root - b) * radial[3];
}

/** Beyond a face the pace stays as it is. An exit that is no number never comes either. */
function closeAtFace(axis: i32): void {
  const next = places[axis] + ways[axis];
  const isOpen = next >= 0 && next < intSetting(Setting.Cells + axis) && exits[axis] < Infinity;
  if (!isOpen) exits[axis] = Infinity;
}

function enter(axis: i32, position: f64, velocity: f64, swirl: f64): void {
  const along = (position - setting(Setting.Min + axis)) * overSides[axis];
  const speed = velocity * overSides[axis];
  const last = intSetting(Setting.Cells + axis) - 1;
  const place = toInt(along) < last ? toInt(along) : last;
  places[axis] = place;
  ways[axis] = speed > 0 ? 1 : -1;
  if (AXISYMMETRIC && axis == 1) {
    const radius = position * overSides[1];
    const across = swirl * overSides[1];
    radial[0] = speed * speed + across * across;
    radial[1] = radius * speed;
    radial[2] = radius * radius;
    radial[3] = 1 / radial[0];
    findRadialExit();
  } else {
    crossings[axis] = 1 / Math.abs(speed);
    exits[axis] = Math.abs(place + (speed > 0 ? 1 : 0) - along) * crossings[axis];
  }
  closeAtFace(axis);
}

function cross(axis: i32): void {
  places[axis] += ways[axis];
  if (AXISYMMETRIC && axis == 1) findRadialExit();
  else exits[axis] += crossings[axis];
  closeAtFace(axis);
}

function paceHere(): f64 {
  let row = DIMENSION > 2 ? places[2] * intSetting(Setting.Cells + 1) : 0;
  if (DIMENSION > 1) row += places[1];
  return f32s(Table.BasePaces)[places[0] + row * intSetting(Setting.Cells)];
}

/** Follows the ray through the base cells until either time is up, and returns the seconds flown. */
function walk(ray: Ray, clock: f64, flight: f64): f64 {
  enter(0, ray.position.x, ray.velocity.x, 0);
  if (DIMENSION > 1) enter(1, ray.position.y, ray.velocity.y, ray.velocity.z);
  if (DIMENSION > 2) enter(2, ray.position.z, ray.velocity.z, 0);
  let flown = 0.0;
  spent[0] = 0;
  while (true) {
    let axis = DIMENSION > 1 && exits[1] < exits[0] ? 1 : 0;
    if (DIMENSION > 2 && exits[2] < exits[axis]) axis = 2;
    const pace = paceHere();
    const overPace = 1 / pace;
    const afforded = flown + (clock - spent[0]) * pace;
    const end = afforded < flight ? afforded : flight;
    const isLast = !(exits[axis] < end);
    const reached = isLast ? end : exits[axis];
    spent[0] += (reached - flown) * overPace;
    flown = reached;
    if (isLast) return flown;
    cross(axis);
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
