/** What a wall cannot do, as far as only its elements can tell. */
import { stepCount } from '../case/duration.ts';
import { CaseError, type CaseProblem } from '../case/error.ts';
import type { Case } from '../case/types.ts';
import { isUnsteady } from '../case/unsteady.ts';
import { angularVelocity, isPlausible } from '../case/wall-state.ts';
import { placedWalls } from '../case/walls.ts';
import { printPlain } from '../math/numbers.ts';
import { cross, dot } from '../math/vectors.ts';
import { perAxis } from '../mesh/grid.ts';
import type { Surface } from '../mesh/types.ts';
import { blackSpeeds, wettedArea } from './sticking.ts';
import type { Setup } from './types.ts';
import { isShaped, middleOf, wallElements, WallField } from './wall-elements.ts';

/**
 * The share of a wall's greatest speed that may point through it. A plain slide leaves room for
 * rounded numbers, and any other motion for a round body of 24 facets.
 */
const MOST_ACROSS = { plain: 0.02, curved: 0.14 };

/** A wall that changes is tried at as many steps as make this many values. */
const MOST_VALUES = 500_000;
const FEWEST_STEPS = 16;

function where({ on }: WallField, row: number, time: number): string {
  const place = Array.from(on.places.subarray(3 * row, 3 * row + 3), (x) => printPlain(x, 4));
  const when = isUnsteady(on.wall) ? ` and t = ${printPlain(time, 4)} s` : '';
  return `at (${place.join(', ')}) m${when}`;
}

function temperatureFault(field: WallField, time: number): CaseProblem | undefined {
  const { key, elements } = field.on;
  const row = elements.findIndex((_, at) => !isPlausible(field.temperature(at, time)));
  if (row < 0) return undefined;
  const value = field.temperature(row, time);
  const gives = Number.isFinite(value) ? `${printPlain(value, 4)} K` : 'no finite number';
  const cure = 'keep it above 0 K and below 1e9 K, as with max(..., 100)';
  const message = `the formula gives ${gives} ${where(field, row, time)}; ${cure}`;
  return { key: [...key, 'temperature'], message };
}

/** For each element, by how much a spin's speed across it differs between its centroid and a corner. */
function swings({ on }: WallField, { cornerStart, corners }: Surface): Float64Array {
  const omega = angularVelocity(on.wall);
  return Float64Array.from(on.elements, (element, row) => {
    const slope = cross(
      perAxis((axis) => on.normals[3 * row + axis]),
      omega,
    );
    let most = 0;
    for (let corner = cornerStart[element]; corner < cornerStart[element + 1]; corner++) {
      const arm = perAxis((axis) => corners[3 * corner + axis] - on.places[3 * row + axis]);
      most = Math.max(most, Math.abs(dot(arm, slope)));
    }
    return most;
  });
}

function motionFault(
  field: WallField,
  time: number,
  swing?: Float64Array,
): CaseProblem | undefined {
  const { wall, elements } = field.on;
  const key = [...field.on.key, wall.spin ? 'spin' : 'velocity'];
  let [fastest, worst, worstRow] = [0, 0, 0];
  for (let row = 0; row < elements.length; row++) {
    const across = Math.abs(field.slide(row, time));
    const speed = Math.sqrt(
      field.velocity.reduce((sum, part) => sum + part * part, across * across),
    );
    if (!Number.isFinite(speed)) {
      return { key, message: `gives no finite speed ${where(field, row, time)}; bound it there` };
    }
    fastest = Math.max(fastest, speed);
    const atCorner = across + (swing?.[row] ?? 0);
    if (atCorner > worst) [worst, worstRow] = [atCorner, row];
  }
  const isPlain = !wall.spin && !wall.formulas?.velocity;
  if (worst <= MOST_ACROSS[isPlain ? 'plain' : 'curved'] * fastest) return undefined;
  const cure = wall.spin
    ? 'only a surface of revolution can spin, so check axis and center, and give it 24 facets or more'
    : 'a wall can only slide along itself';
  const speed = `${printPlain(worst, 3)} m/s`;
  const message = `moves the surface through itself, with ${speed} ${where(field, worstRow, time)}; ${cure}`;
  return { key, message };
}

/** What is wrong with a wall at some time, if anything is. */
function wallFault(field: WallField, time: number, swing?: Float64Array): CaseProblem | undefined {
  return temperatureFault(field, time) ?? motionFault(field, time, swing);
}

function firstFault(field: WallField, { time }: Case, surface: Surface): CaseProblem[] {
  const { wall, elements } = field.on;
  const swing = wall.spin && swings(field, surface);
  const steps = isUnsteady(wall) ? stepCount(time) : 1;
  const affordable = Math.floor(MOST_VALUES / (elements.length + 1));
  const tries = Math.min(steps, Math.max(FEWEST_STEPS, affordable));
  for (let done = 0; done < tries; done++) {
    const step = 1 + Math.round((done * (steps - 1)) / Math.max(1, tries - 1));
    const fault = wallFault(field, middleOf(step, time.step), swing);
    if (fault) return [fault];
  }
  return [];
}

function pumpFaults(spec: Case, surface: Surface): CaseProblem[] {
  const { y, z, axisymmetric } = spec.domain;
  const per = z || axisymmetric ? '' : y ? ' for each metre of depth' : ' for each m²';
  return placedWalls(spec).flatMap(({ wall: { pumpingSpeed }, key, surface: own }) => {
    if (!pumpingSpeed) return [];
    const area = wettedArea(surface, own);
    const most = Math.min(...blackSpeeds(spec, area));
    if (pumpingSpeed <= most) return [];
    const message =
      `is more than the ${printPlain(1000 * most, 4)} L/s${per} that its ${printPlain(area, 4)} m² ` +
      `pump at ${spec.initial.temperature} K if every molecule sticks; lower it, or enlarge the surface`;
    return [{ key: [...key, 'pumpingSpeed'], message }];
  });
}

/** @throws A `CaseError` with the first fault of each wall. */
export function checkWallElements(spec: Case, surface: Surface): void {
  const fields = wallElements(spec, surface, isShaped).map((wall) => new WallField(wall));
  const faults = fields.flatMap((field) => firstFault(field, spec, surface));
  const problems = [...pumpFaults(spec, surface), ...faults];
  if (problems.length > 0) throw new CaseError(problems);
}

/** @throws A `CaseError` if a wall fails in one of the steps after `from` and up to `to`. */
export function checkWallsBetween(
  { changingWalls, timeStep }: Setup,
  from: number,
  to: number,
): void {
  for (const field of changingWalls.map((wall) => new WallField(wall))) {
    for (let step = from + 1; step <= to; step++) {
      const fault = wallFault(field, middleOf(step, timeStep));
      if (fault) throw new CaseError([fault]);
    }
  }
}
