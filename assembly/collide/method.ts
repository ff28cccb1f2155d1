/** The choice of method: cells relax towards a target, or pairs of particles collide, or each in some cells. */
import { intSetting, isHybrid, isWeighted } from '../base/settings';
import { vibrates } from '../gas/species';
import { Method, Setting } from '../layout/index';
import { relax } from './bgk/relax';
import { collidePairs } from './dsmc/collide';
import { chooseMethods } from './hybrid/choice';
import { relaxVibration } from './hybrid/vibration';
import { returnRemainders } from './remainder';

/** Returns the number of collisions between pairs. */
export function collide(firstCell: i32, endCell: i32): f64 {
  const isDsmc = intSetting(Setting.Method) == Method.Dsmc;
  if (isHybrid()) chooseMethods(firstCell, endCell);
  if (isHybrid() && vibrates()) relaxVibration(firstCell, endCell);
  if (!isDsmc) relax(firstCell, endCell);
  const collisions = isDsmc || isHybrid() ? collidePairs(firstCell, endCell) : 0.0;
  if (isWeighted()) returnRemainders(firstCell, endCell);
  return collisions;
}
