/**
 * DSMC: Bird's no-time-counter scheme for variable hard spheres.
 *
 * A pair with the relative speed g collides at the rate w σ g / V, where
 * σ g = π d² (4 θ_ref)^(ω − ½) g^(2 − 2ω) / Γ(5/2 − ω). The bound on g is the diagonal of the box
 * around the cell's velocities, so cells need no memory from step to step.
 */
import { Setting, Table } from './layout/index';
import { finishPairs, tryPairs, velocitySpread } from './loops';
import { molecules } from './moments';
import { f64s, i32s } from './platform';
import { setting } from './settings';
import { soften } from './softness';
import { gamma } from './special';

/** Returns the number of collisions. */
export function collide(firstCell: i32, endCell: i32): f64 {
  const cellStart = i32s(Table.CellStart);
  const omega = setting(Setting.Omega);
  const diameter = setting(Setting.Diameter);
  const theta = 4 * setting(Setting.ReferenceTheta);
  const softness = Math.sqrt(theta) / (soften(theta) * gamma(2.5 - omega));
  const swept = Math.PI * diameter * diameter * softness * setting(Setting.TimeStep);
  for (let cell = firstCell; cell < endCell; cell++) {
    const start = cellStart[cell];
    const count = cellStart[cell + 1] - start;
    if (count < 2) continue;
    const spread = velocitySpread(start, count);
    if (spread == 0) continue;
    const chance = ((molecules(cell) * swept) / f64s(Table.Volume)[cell]) * soften(spread);
    tryPairs(cell, start, count, spread, 0.5 * count * (count - 1) * chance);
  }
  return finishPairs();
}
