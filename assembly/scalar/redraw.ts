import { Local, Setting, Table, Target } from '../layout/index';
import { DIMENSION, f32s, i32s } from '../platform';
import { centre, LEAST_THETA, Plan, plan, slopeOf, target } from '../relax/plan';
import { intSetting } from '../settings';
import { Power, powers } from '../sums';
import { lane } from './random';

/** One of the `Local` fields at a particle, less its value at the centre. */
function change(field: i32, dx: f64, dy: f64, dz: f64, landed: i32): f64 {
  let sum = plan[slopeOf(0) + field] * dx;
  if (DIMENSION > 1) sum += plan[slopeOf(1) + field] * dy;
  if (DIMENSION > 2) sum += plan[slopeOf(2) + field] * dz;
  if (landed < 0) return sum;
  return sum + f32s(Table.Locals)[landed * Local.Size + field] - plan[Plan.Centre + field];
}

export function localize(start: i32, count: i32, shifted: bool, gathered: bool): void {
  const draws = f32s(Table.Draws);
  const places = i32s(shifted ? Table.Shift : Table.Position);
  const stride = intSetting(shifted ? Setting.ScratchStride : Setting.Stride);
  const landing = i32s(Table.Landing);
  const targets = gathered ? f32s(Table.Targets) : target;
  const originX = shifted ? 0 : centre[0];
  const originY = shifted ? 0 : centre[1];
  const originZ = shifted ? 0 : centre[2];
  const theta = plan[Plan.Centre + Local.Theta];
  const least = LEAST_THETA * theta;
  for (let slot = 0, at = 0, index = shifted ? 0 : start; slot < count; slot++, at += 3, index++) {
    const landed = shifted ? landing[slot] : -1;
    const L = (gathered ? landed * Target.Size : 0) + Target.Factor;
    const x = draws[at];
    const y = draws[at + 1];
    const z = draws[at + 2];
    const excess = x * x + y * y + z * z - 3;
    const cx = targets[L] * x + plan[Plan.Skew] * excess;
    const cy = targets[L + 3] * x + targets[L + 1] * y + plan[Plan.Skew + 1] * excess;
    const cz =
      targets[L + 4] * x + targets[L + 5] * y + targets[L + 2] * z + plan[Plan.Skew + 2] * excess;

    const dx = places[index] - originX;
    const dy = DIMENSION > 1 ? places[stride + index] - originY : 0;
    const dz = DIMENSION > 2 ? places[2 * stride + index] - originZ : 0;
    const local = theta + change(Local.Theta, dx, dy, dz, landed);
    const speed = Math.sqrt(local > least ? local : least);
    draws[at] = speed * cx + change(Local.Velocity, dx, dy, dz, landed);
    draws[at + 1] = speed * cy + change(Local.Velocity + 1, dx, dy, dz, landed);
    draws[at + 2] = speed * cz + change(Local.Velocity + 2, dx, dy, dz, landed);
  }
}

export function keepSome(start: i32, count: i32, gathered: bool): bool {
  const draws = f32s(Table.Draws);
  const velocity = f32s(Table.Velocity);
  const stride = intSetting(Setting.Stride);
  const landing = i32s(Table.Landing);
  const targets = gathered ? f32s(Table.Targets) : target;
  let redrawn = false;
  let sumX = 0.0;
  let sumY = 0.0;
  let sumZ = 0.0;
  let sumSquare = 0.0;
  for (let slot = 0, at = 0, index = start; slot < count; slot++, at += 3, index++) {
    const probability = targets[(gathered ? landing[slot] * Target.Size : 0) + Target.Probability];
    if (lane.uniform() < probability) {
      redrawn = true;
    } else {
      draws[at] = velocity[index] - plan[Plan.Centre + Local.Velocity];
      draws[at + 1] = velocity[stride + index] - plan[Plan.Centre + Local.Velocity + 1];
      draws[at + 2] = velocity[2 * stride + index] - plan[Plan.Centre + Local.Velocity + 2];
    }
    const x = draws[at];
    const y = draws[at + 1];
    const z = draws[at + 2];
    sumX += x;
    sumY += y;
    sumZ += z;
    sumSquare += x * x + y * y + z * z;
  }
  powers[Power.First] = sumX;
  powers[Power.First + 1] = sumY;
  powers[Power.First + 2] = sumZ;
  powers[Power.Second] = sumSquare;
  powers[Power.Second + 1] = 0;
  powers[Power.Second + 2] = 0;
  return redrawn;
}
