import { all, lookUp, mad, minus, times, toFloat, VECTOR } from '../base/lanes.simd';
import { ofExponent, ofMantissa, REST, REST_BITS, STEPS } from './power-law';

const PLACES = memory.data(2 * 16, 16);

/** `powerLaw` in each lane. */
export function powerLaws(x: v128): v128 {
  v128.store(PLACES, v128.and(i32x4.shr_u(x, REST_BITS), i32x4.splat(STEPS - 1)));
  v128.store(PLACES, i32x4.shr_u(i32x4.shl(x, 1), 24), VECTOR);
  const below = lookUp(changetype<usize>(ofMantissa), PLACES);
  const above = lookUp(changetype<usize>(ofMantissa) + 4, PLACES);
  const between = times(toFloat(v128.and(x, i32x4.splat(REST - 1))), all(1.0 / REST));
  const scale = lookUp(changetype<usize>(ofExponent), PLACES + VECTOR);
  return times(scale, mad(between, minus(above, below), below));
}
