/** The choice of method: cells relax towards a target, or pairs of particles collide. */
import { AXISYMMETRIC } from '../base/platform';
import { intSetting } from '../base/settings';
import { Method, Setting } from '../layout/index';
import { relax } from './bgk/relax';
import { collidePairs } from './dsmc/collide';
import { returnRemainders } from './remainder';

/** Returns the number of collisions between pairs. */
export function collide(firstCell: i32, endCell: i32): f64 {
  let collisions = 0.0;
  if (intSetting(Setting.Method) == Method.Dsmc) collisions = collidePairs(firstCell, endCell);
  else relax(firstCell, endCell);
  if (AXISYMMETRIC) returnRemainders(firstCell, endCell);
  return collisions;
}
