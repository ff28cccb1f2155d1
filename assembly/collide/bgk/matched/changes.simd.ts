/** `within.ts`, `slopes.ts` and `fullness`, which explain them, for four cells at once. */
import { all, mad, minus, times } from '../../../base/lanes.simd';
import { DIMENSION } from '../../../base/platform';
import { slopesAreQuiet } from '../../../moments/gradients';
import { limitSlopes, widths } from '../../../moments/profiles.simd';
import { Change, changes } from './fluctuation.simd';
import { THETA_LOSS, VELOCITY_LOSS } from './slopes';

function stable(wanted: v128, factor: v128): v128 {
  return f32x4.pmax(f32x4.pmin(all(-1), factor), wanted);
}

/** `stressWithin`, kept stable. */
export function factorWithin(factor: v128, share: v128): v128 {
  return stable(f32x4.div(minus(factor, share), minus(all(1), share)), factor);
}

/** Sets the rows of `changes` by which the gas's stress and heat flux change by these factors. */
export function planFactors(share: v128, stress: v128, flux: v128): void {
  const rest = minus(all(1), share);
  const ofStress = factorWithin(stress, share);
  const betweenCells = times(share, mad(rest, mad(all(4.0 / 3), ofStress, all(5.0 / 3)), share));
  const ofFlux = f32x4.div(minus(flux, betweenCells), times(rest, minus(rest, share)));
  changes[Change.Share] = share;
  changes[Change.StressFactor] = ofStress;
  changes[Change.FluxFactor] = stable(ofFlux, flux);
}

function fullness(theta: v128, steps: v128): v128 {
  let width = widths[0];
  if (DIMENSION > 1) width = f32x4.pmin(width, widths[1]);
  if (DIMENSION > 2) width = f32x4.pmin(width, widths[2]);
  const slowness = f32x4.div(steps, width);
  const wanted = minus(all(1.5), times(times(theta, slowness), slowness));
  return f32x4.pmin(all(1), f32x4.pmax(all(0), wanted));
}

/** Sets Change.Fullness by the particles' own θ, and finishes the profiles about the other. */
export function steepenSlopes(theta: v128, atCentre: v128, steps: v128): void {
  const isQuiet = i32x4.splat(slopesAreQuiet() ? -1 : 0);
  const full = v128.and(isQuiet, fullness(theta, steps));
  const lost = v128.and(isQuiet, changes[Change.Share]);
  changes[Change.Fullness] = full;
  const uGain = mad(times(all(VELOCITY_LOSS), full), lost, all(1));
  limitSlopes(atCentre, uGain, mad(all(THETA_LOSS), lost, all(1)));
}
