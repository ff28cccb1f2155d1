/**
 * Gives the members' draws the moments in `aims.ts`. Each member's velocities become
 * drift + k M (c + ε w), with its own k, and one map of `matched/fit.ts` for all. A common bend ε gives
 * each species the share of the heat flux that flights give it, which goes as 1/m.
 */
import { Tensor } from '../../../base/algebra/tensor';
import { Vector } from '../../../base/algebra/vector';
import { f64s, newF64s } from '../../../base/platform';
import { countOf, massOf, members, startOf } from '../../../gas/members';
import { Moment, MOST_SPECIES, Table } from '../../../layout/index';
import { addCarriedHeat } from '../../../moments/compound/pool';
import { Sample, sample } from '../../../moments/sample';
import { sumDrawn } from '../../../moments/sums.simd';
import { mapInPlace, VelocityMap, writeAround } from '../conserve';
import { DEEPEST_STRESS } from '../limits';
import { fitBend, Goal, Response } from '../matched/fit';
import { FEWEST_MATCHED } from '../matched/sampler';
import { aims, centreDrifts, drawsOf, drifts, FEWEST_THERMAL, warmths } from './aims';

/** The drifts leave the members at least this share of the energy, or the cell is not fitted. */
export const LEAST_WITHIN = 0.02;

/** The covariance about the members' own means, ⟨m c c⟩, and its `Goal`. */
export const within = new Tensor();
export const goal = new Goal();

/** For each member: Σ m c² of its draws, and then of its particles. */
export const squares = newF64s(MOST_SPECIES);
const gains = newF64s(MOST_SPECIES);

/** What is kept of a member's draws. */
enum Drawn {
  Mean = 0,
  Covariance = 3,
  HeatFlux = 9,
  MeanSquare = 12,
  Ww = 13,
  Cw = 14,
  Jacobian = 17,
  Size = 23,
}

const drawn = newF64s(MOST_SPECIES * Drawn.Size);
const response = new Response();
const whole = new Sample();
const common = new VelocityMap();
const own = new VelocityMap();
const drift = new Vector();
const vector = new Vector();
const tensor = new Tensor();

export function measureDraws(member: i32): void {
  const at = member * Drawn.Size;
  const count = countOf[member];
  sumDrawn(drawsOf(member), count);
  sample.measure(count);
  // Rounding would leave a lone particle a little of each.
  if (count == 1) sample.covariance.scale(0);
  response.measure(count, sample.mean, 0);
  sample.mean.write(drawn, at + Drawn.Mean);
  sample.covariance.write(drawn, at + Drawn.Covariance);
  sample.heatFlux.write(drawn, at + Drawn.HeatFlux);
  drawn[at + Drawn.MeanSquare] = response.meanSquare;
  drawn[at + Drawn.Ww] = response.ww;
  response.cw.write(drawn, at + Drawn.Cw);
  response.jacobian.write(drawn, at + Drawn.Jacobian);
  squares[member] = Math.max(0, count * massOf[member] * sample.covariance.trace());
}

/** Members without a temperature keep the drift that they were drawn with; the others have none. */
export function driftAsDrawn(least: i32): void {
  for (let member = 0; member < members.size; member++) {
    drift.read(drawn, member * Drawn.Size + Drawn.Mean);
    if (countOf[member] < least) drift.write(drifts, 3 * member);
  }
  centreDrifts();
}

/** Whether the particles can carry 13 moments besides their drifts. */
export function isLarge(): bool {
  return members.total - members.size >= FEWEST_MATCHED - 1;
}

/** Sets `within` and the goal's factor. False if the cell is too small or too cold to be fitted. */
export function setGoal(): bool {
  if (!isLarge()) return false;
  const share = 1.0 / members.total;
  within.copy(aims.stress);
  within.addIdentity(aims.square * share * (1.0 / 3));
  for (let member = 0; member < members.size; member++) {
    drift.read(drifts, 3 * member);
    within.addSquare(drift, -share * countOf[member] * massOf[member]);
  }
  goal.theta = within.removeTrace();
  if (!(3 * goal.theta > LEAST_WITHIN * share * aims.square)) return false;
  within.limitBelow(DEEPEST_STRESS * goal.theta);
  goal.stressSquare = within.square();
  within.addIdentity(goal.theta);
  return goal.factor.factor(within);
}

/** Round an axis a member may be all clones. Their spread is rounding, which no k turns into heat. */
function hasTemperature(member: i32): bool {
  const raw = countOf[member] * massOf[member] * drawn[member * Drawn.Size + Drawn.MeanSquare];
  return countOf[member] >= FEWEST_THERMAL && squares[member] > 1e-3 * raw;
}

/** Sets each k, and changes `squares` by it. Returns their sum, which stays. */
function shareEnergy(): f64 {
  let all = 0.0;
  let held = 0.0;
  let wanted = 0.0;
  for (let member = 0; member < members.size; member++) {
    all += squares[member];
    if (!hasTemperature(member)) continue;
    held += squares[member];
    wanted += warmths[member] * (countOf[member] - 1);
  }
  for (let member = 0; member < members.size; member++) {
    gains[member] = countOf[member] > 1 ? 1 : 0;
    if (!hasTemperature(member)) continue;
    const square = (held * warmths[member] * (countOf[member] - 1)) / wanted;
    gains[member] = Math.sqrt(square / squares[member]);
    squares[member] = square;
  }
  return all;
}

/** Adds the members up in `whole` and `response`, and sets the goal's heat flux. Returns the θ of c. */
function combine(scale: f64): f64 {
  const share = 1.0 / members.total;
  let mobility = 0.0;
  whole.covariance.set(0, 0, 0, 0, 0, 0);
  whole.heatFlux.set(0, 0, 0);
  response.jacobian.set(0, 0, 0, 0, 0, 0);
  response.cw.set(0, 0, 0);
  response.ww = 0;
  goal.heatFlux.copy(aims.heatFlux);
  for (let member = 0, at = 0; member < members.size; member++, at += Drawn.Size) {
    const gain = gains[member];
    const mass = share * countOf[member] * massOf[member];
    const second = mass * gain * gain;
    mobility += (countOf[member] - 1) / massOf[member];
    vector.read(drawn, at + Drawn.HeatFlux);
    whole.heatFlux.add(vector, second * gain);
    vector.read(drawn, at + Drawn.Cw);
    response.cw.add(vector, second);
    response.ww += second * drawn[at + Drawn.Ww];
    tensor.read(drawn, at + Drawn.Jacobian);
    response.jacobian.add(tensor, second * gain);
    tensor.read(drawn, at + Drawn.Covariance);
    whole.covariance.add(tensor, second);

    drift.read(drifts, 3 * member);
    tensor.scale(scale * gain * gain);
    addCarriedHeat(goal.heatFlux, tensor, drift, -mass);
    goal.heatFlux.add(drift, (2.5 / 3) * aims.square * share * share * countOf[member]);
    squares[member] *= scale;
  }
  const theta = (goal.theta * mobility) / (members.total - members.size);
  response.jacobian.addIdentity(5 * theta * goal.theta * share);
  return theta;
}

function applyMap(cell: i32, member: i32, isLast: bool): void {
  const at = member * Drawn.Size;
  own.matrix.copy(common.matrix, gains[member]);
  own.bend.copy(common.bend);
  own.mean.read(drawn, at + Drawn.Mean);
  own.mean.add(own.bend, drawn[at + Drawn.MeanSquare]);
  if (isLast) {
    vector.read(f64s(Table.Moments), cell * Moment.Size + Moment.Velocity);
    drift.read(drifts, 3 * member);
    vector.add(drift, 1);
    writeAround(drawsOf(member), startOf[member], countOf[member], own, vector);
  } else {
    mapInPlace(drawsOf(member), countOf[member], own);
    measureDraws(member);
  }
}

/** Gives the particles the measured draws, fitted to the goal. False if the draws do not allow that. */
export function fitDraws(cell: i32, passes: i32): bool {
  for (let pass = 1; pass <= passes; pass++) {
    const square = shareEnergy();
    const theta = combine((3 * members.total * goal.theta) / square);
    if (!fitBend(whole, response, goal, theta, common)) return false;
    for (let member = 0; member < members.size; member++) applyMap(cell, member, pass == passes);
  }
  return true;
}

/** Sets `within` to that of the draws, each times its k, and returns Σ m c² of the drifts. */
function gatherCovariances(): f64 {
  let ofDrifts = 0.0;
  within.set(0, 0, 0, 0, 0, 0);
  for (let member = 0; member < members.size; member++) {
    const mass = countOf[member] * massOf[member];
    tensor.read(drawn, member * Drawn.Size + Drawn.Covariance);
    within.add(tensor, (mass * gains[member] * gains[member]) / members.total);
    drift.read(drifts, 3 * member);
    ofDrifts += mass * drift.dot(drift);
  }
  return ofDrifts;
}

/**
 * The same with only the drifts and the energies. In a small cell, the drifts are scaled too. False, with
 * nothing done, if the draws are all alike.
 */
export function scaleDraws(cell: i32): bool {
  const square = shareEnergy();
  const ofDrifts = gatherCovariances();
  let raw = 0.0;
  for (let member = 0; member < members.size; member++) {
    raw += countOf[member] * massOf[member] * drawn[member * Drawn.Size + Drawn.MeanSquare];
  }
  if (!(square + ofDrifts > 1e-3 * raw)) return false;
  const keepsDrifts =
    isLarge() && square > 1e-3 * raw && ofDrifts < (1 - LEAST_WITHIN) * aims.square;
  const ratio = keepsDrifts ? (aims.square - ofDrifts) / square : aims.square / (square + ofDrifts);
  const scale = Math.sqrt(ratio);
  within.scale(ratio);
  common.matrix.setIdentity(scale);
  common.bend.set(0, 0, 0);
  for (let at = 0; !keepsDrifts && at < 3 * members.size; at++) drifts[at] *= scale;
  for (let member = 0; member < members.size; member++) {
    squares[member] *= ratio;
    applyMap(cell, member, true);
  }
  return true;
}
