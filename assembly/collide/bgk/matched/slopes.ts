/**
 * The part of the slopes that the fit takes back, and that the draws are given beforehand.
 *
 * A particle that is drawn hotter adds to the stress and the heat flux that the fit then removes,
 * mostly from that same particle. Each costs 5/N of the slope of θ, and all 13 moments 11/N. Of the
 * slopes of velocity, 3/2N is lost. What is lost would diffuse as if there were no slopes.
 */
import { findSlopes, slopesAreQuiet } from '../../../moments/gradients';

export const VELOCITY_LOSS = 1.5;
export const THETA_LOSS = 11.0;

/** `share` is 1/N, and `full` the cell's `fullness`. Slopes of one instant would gain only noise. */
export function findSteeperSlopes(cell: i32, theta: f64, share: f64, full: f64): void {
  const lost = slopesAreQuiet() ? share : 0;
  findSlopes(cell, theta, 1 + VELOCITY_LOSS * full * lost, 1 + THETA_LOSS * lost);
}
