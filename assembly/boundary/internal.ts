/** What a wall does to the rotation and the vibration of the molecule that strikes it. */
import { random } from '../base/random';
import { rotates, vibrates } from '../gas/species';
import { isRotationSampled, molecule } from '../particles/molecule';

/** Takes them this share of the way to equilibrium at θ: a single molecule by chance, a mean exactly. */
export function accommodateInternal(share: f64, theta: f64): void {
  if (share <= 0 || !(rotates() || vibrates())) return;
  if (isRotationSampled() && share < 1 && random.uniform() >= share) return;
  const kept: f64 = isRotationSampled() ? 0 : Math.max(0, 1 - share);
  const rotation = molecule.rotation;
  const vibration = molecule.vibration;
  molecule.excite(theta, theta);
  molecule.rotation += kept * (rotation - molecule.rotation);
  molecule.vibration += kept * (vibration - molecule.vibration);
}
