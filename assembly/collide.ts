/**
 * DSMC: Bird's no-time-counter scheme for variable hard spheres.
 *
 * A pair with the relative speed g collides at the rate w σ g / V, where
 * σ g = π d² (4 θ_ref)^(ω − ½) g^(2 − 2ω) / Γ(5/2 − ω). The bound on g is the diagonal of the box
 * around the cell's velocities, so cells need no memory from step to step.
 */
import { Vector } from './algebra/vector';
import { Setting, Table } from './layout/index';
import { velocitySpread } from './loops';
import { molecules } from './moments';
import { readVelocity, writeVelocity } from './particles';
import { f64s, i32s, toInt } from './platform';
import { Purpose, random } from './random';
import { setting } from './settings';
import { soften } from './softness';
import { gamma } from './special';

const first = new Vector();
const second = new Vector();
const relative = new Vector();

/** Whether the pair collided. `most` bounds its g^(2 − 2ω). */
function tryPair(a: i32, b: i32, most: f64): bool {
  readVelocity(a, first);
  readVelocity(b, second);
  relative.copy(first);
  relative.add(second, -1);
  const square = relative.dot(relative);
  if (random.uniform() * most >= soften(square)) return false;
  first.add(relative, -0.5);
  second.copy(first);
  random.direction(relative);
  const half = 0.5 * Math.sqrt(square);
  first.add(relative, half);
  second.add(relative, -half);
  writeVelocity(a, first);
  writeVelocity(b, second);
  return true;
}

/** Returns the number of collisions. */
export function collide(firstCell: i32, endCell: i32): f64 {
  const cellStart = i32s(Table.CellStart);
  const omega = setting(Setting.Omega);
  const diameter = setting(Setting.Diameter);
  const theta = 4 * setting(Setting.ReferenceTheta);
  const softness = Math.sqrt(theta) / (soften(theta) * gamma(2.5 - omega));
  const swept = Math.PI * diameter * diameter * softness * setting(Setting.TimeStep);
  let collisions = 0.0;
  for (let cell = firstCell; cell < endCell; cell++) {
    const start = cellStart[cell];
    const count = cellStart[cell + 1] - start;
    if (count < 2) continue;
    const spread = velocitySpread(start, count);
    if (spread == 0) continue;
    random.start(Purpose.Collide, cell);
    const most = soften(spread);
    const chance = ((molecules(cell) * swept) / f64s(Table.Volume)[cell]) * most;
    const candidates = 0.5 * count * (count - 1) * chance + random.uniform();
    for (let tried = 1.0; tried <= candidates; tried += 1) {
      const a = toInt(random.uniform() * count);
      const other = toInt(random.uniform() * (count - 1));
      const b = other < a ? other : other + 1;
      if (tryPair(start + a, start + b, most)) collisions += 1;
    }
  }
  return collisions;
}
