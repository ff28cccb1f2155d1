/** The velocity and temperature across a cell, as a plane through its centroid. */
import { DIMENSION, f64s, i32s } from '../base/platform';
import { intSetting, setting } from '../base/settings';
import { cellSide } from '../geometry/boxes';
import { Interpolation, Local, Moment, Setting, Table } from '../layout/index';
import { sumLinks } from './gradients.simd';
import { centre, Profile, profile, slopeOf } from './profile';

/** Within half a cell, θ changes by at most this share of itself. */
export const MOST_THETA_CHANGE = 0.8;

/** The variance that the slopes of velocity add, summed over its components, as a share of θ. */
export const MOST_SLOPE_VARIANCE = 1.0;

function thetaChange(cell: i32, axis: i32): f64 {
  if (axis >= DIMENSION) return 0;
  const width = cellSide(cell, axis);
  return 0.5 * width * Math.abs(profile[slopeOf(axis) + Local.Theta]);
}

function slopeVariance(cell: i32, axis: i32): f64 {
  if (axis >= DIMENSION) return 0;
  const width = cellSide(cell, axis);
  const at = slopeOf(axis) + Local.Velocity;
  const square =
    profile[at] * profile[at] +
    profile[at + 1] * profile[at + 1] +
    profile[at + 2] * profile[at + 2];
  return square * width * width * (1.0 / 12);
}

function finishAxis(cell: i32, axis: i32, ofVelocity: f64, ofTheta: f64): void {
  if (axis >= DIMENSION) return;
  const unit = setting(Setting.Unit + axis);
  const at = slopeOf(axis);
  profile[at + Local.Velocity] *= ofVelocity * unit;
  profile[at + Local.Velocity + 1] *= ofVelocity * unit;
  profile[at + Local.Velocity + 2] *= ofVelocity * unit;
  profile[at + Local.Theta] *= ofTheta * unit;
  centre[axis] = i32s(Table.Centres)[3 * cell + axis];
}

/** Whether the fields within a cell are free of the instant's noise in its neighbours. */
export function slopesAreQuiet(): bool {
  const interpolation = intSetting(Setting.Interpolation);
  return interpolation == Interpolation.Steady || interpolation == Interpolation.None;
}

/**
 * Sets Profile.Centre, Profile.Slope and `centre`, with the slopes of velocity and of θ multiplied by
 * these gains. Without interpolation the slopes stay 0.
 */
export function findSlopes(cell: i32, theta: f64, uGain: f64 = 1, thetaGain: f64 = 1): void {
  const moments = f64s(Table.Moments);
  const at = cell * Moment.Size + Moment.Velocity;
  profile[Profile.Centre + Local.Velocity] = moments[at];
  profile[Profile.Centre + Local.Velocity + 1] = moments[at + 1];
  profile[Profile.Centre + Local.Velocity + 2] = moments[at + 2];
  profile[Profile.Centre + Local.Theta] = theta;
  if (intSetting(Setting.Interpolation) == Interpolation.None) return;

  sumLinks(cell);
  const change = thetaChange(cell, 0) + thetaChange(cell, 1) + thetaChange(cell, 2);
  const variance = slopeVariance(cell, 0) + slopeVariance(cell, 1) + slopeVariance(cell, 2);
  const mostChange = MOST_THETA_CHANGE * theta;
  const mostVariance = MOST_SLOPE_VARIANCE * theta;
  const ofTheta = thetaGain * change > mostChange ? mostChange / change : thetaGain;
  const ofVelocity =
    uGain * uGain * variance > mostVariance ? Math.sqrt(mostVariance / variance) : uGain;
  finishAxis(cell, 0, ofVelocity, ofTheta);
  finishAxis(cell, 1, ofVelocity, ofTheta);
  finishAxis(cell, 2, ofVelocity, ofTheta);
}
