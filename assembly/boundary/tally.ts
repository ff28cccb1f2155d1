/** What walls and openings receive. `weight` is the particle's relative weight. */
import { Vector } from '../base/algebra/vector';
import { f64s } from '../base/platform';
import { setting } from '../base/settings';
import { Setting, Table, Tally, TALLY_RESOLUTION } from '../layout/index';

function add(element: i32, field: Tally, amount: f64): void {
  f64s(Table.Tallies)[element * Tally.Size + field] += Math.floor(amount * TALLY_RESOLUTION + 0.5);
}

export function tallyParticle(element: i32, weight: f64): void {
  add(element, Tally.Particles, weight);
}

/** The velocities before and after are in the wall's frame, so the energy is heat without work. */
export function tallyImpact(element: i32, weight: f64, before: Vector, after: Vector): void {
  const overSpeed = 1 / setting(Setting.TallySpeed);
  const scale = weight * overSpeed;
  tallyParticle(element, weight);
  add(element, Tally.Momentum, scale * (before.x - after.x));
  add(element, Tally.Momentum + 1, scale * (before.y - after.y));
  add(element, Tally.Momentum + 2, scale * (before.z - after.z));
  add(element, Tally.Energy, 0.5 * scale * overSpeed * (before.dot(before) - after.dot(after)));
}
