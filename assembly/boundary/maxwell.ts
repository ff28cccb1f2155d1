/** Maxwell's wall: a particle leaves in equilibrium with the wall, or else as from a mirror. */
import { Vector } from '../base/algebra/vector';
import { newF32s } from '../base/platform';
import { drawGaussians } from '../base/quantiles';
import { random } from '../base/random';
import { intSetting } from '../base/settings';
import { Boundary, Setting, Walls } from '../layout/index';
import { correctEmission } from './correction';
import { conditionAt, mirror, normal } from './impact';

const gaussians = newF32s(4);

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

export function reflectMaxwell(element: i32, velocity: Vector, remaining: f64): bool {
  const accommodation = conditionAt(element, Boundary.Accommodation);
  if (accommodation < 1 && random.uniform() >= accommodation) {
    mirror(velocity);
    return true;
  }
  emitDiffuse(velocity);
  if (intSetting(Setting.Walls) == Walls.Corrected) {
    correctEmission(velocity, normal, accommodation, remaining);
  }
  velocity.scale(Math.sqrt(conditionAt(element, Boundary.Theta)));
  return true;
}
