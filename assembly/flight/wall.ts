/** Maxwell's wall: a particle leaves in equilibrium with the wall, or else as from a mirror. */
import { Vector } from '../algebra/vector';
import { Boundary, Setting, Table, Walls } from '../layout/index';
import { f64s, newF32s } from '../platform';
import { drawGaussians } from '../quantiles';
import { random } from '../random';
import { intSetting } from '../settings';
import { correctEmission } from './emission';
import { particle } from './state';
import { tallyReflection } from './tally';

/** The unit normal, into the gas, of the wall that is being struck. */
export const normal = new Vector();

const wallVelocity = new Vector();
const incoming = new Vector();
const gaussians = newF32s(4);

export function mirror(velocity: Vector): void {
  velocity.add(normal, -2 * velocity.dot(normal));
}

/** The flux of a resting Maxwellian, in units of √θ. Its two tangents are orthonormal. */
function emitDiffuse(out: Vector): void {
  drawGaussians(random, gaussians, 4);
  const sign: f64 = normal.z < 0 ? -1 : 1;
  const a = -1 / (sign + normal.z);
  const b = normal.x * normal.y * a;
  const first = sign * gaussians[0];
  const second = gaussians[1];
  out.set(
    first * (sign + normal.x * normal.x * a) + second * b,
    first * b + second * (sign + normal.y * normal.y * a),
    -first * normal.x - second * normal.y,
  );
  // The normal speed has the density c exp(−c²/2), as has the length of two Gaussians.
  out.add(normal, Math.sqrt(gaussians[2] * gaussians[2] + gaussians[3] * gaussians[3]));
}

/** Reflects the particle, which has `remaining` seconds of this step left, and tallies the blow. */
export function strikeWall(boundary: i32, element: i32, weight: f64, remaining: f64): void {
  const boundaries = f64s(Table.Boundaries);
  const velocity = particle.velocity;
  wallVelocity.read(boundaries, boundary + Boundary.Velocity);
  velocity.add(wallVelocity, -1);
  incoming.copy(velocity);
  const accommodation = boundaries[boundary + Boundary.Accommodation];
  if (accommodation < 1 && random.uniform() >= accommodation) {
    mirror(velocity);
  } else {
    emitDiffuse(velocity);
    if (intSetting(Setting.Walls) == Walls.Corrected) {
      correctEmission(velocity, normal, accommodation, remaining);
    }
    velocity.scale(Math.sqrt(boundaries[boundary + Boundary.Theta]));
  }
  tallyReflection(element, weight, incoming, velocity);
  velocity.add(wallVelocity, 1);
}
