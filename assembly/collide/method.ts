/** The choice of method: cells relax towards a target, or pairs of particles collide. */
import { intSetting } from '../base/settings';
import { Method, Setting } from '../layout/index';
import { relax } from './bgk/relax';
import { collidePairs } from './dsmc/collide';

/** Returns the number of collisions between pairs. */
export function collide(firstCell: i32, endCell: i32): f64 {
  if (intSetting(Setting.Method) == Method.Dsmc) return collidePairs(firstCell, endCell);
  relax(firstCell, endCell);
  return 0;
}
