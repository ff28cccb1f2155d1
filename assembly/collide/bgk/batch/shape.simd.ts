/**
 * Draws from Grad-13 as `../shape.simd.ts` does, for four cells at once. Each lane tries candidates from
 * its own stream, and keeps those that it accepts in its next slot.
 */
import { Tensors } from '../../../base/algebra/tensor.simd';
import { Vectors } from '../../../base/algebra/vector.simd';
import { drawBitsTo, uniform } from '../../../base/draws.simd';
import { logarithm } from '../../../base/functions.simd';
import { drawAcross } from '../../../base/gaussians.simd';
import { all, dot, drawn, GROUP, mad, minus, plus } from '../../../base/lanes.simd';
import { square, storeLanes, times, VECTOR } from '../../../base/lanes.simd';

/** The candidates that sixteen Gaussians make. */
const ROUND: usize = 5;

const CANDIDATES = memory.data(16 * 16, 16);
/** Two words for each. */
const NOISE = memory.data(2 * 5 * 16, 16);

/** z·a·z / 2 */
function halfForm(a: Tensors, x: v128, y: v128, z: v128): v128 {
  const diagonal = dot(a.xx, a.yy, a.zz, times(x, x), times(y, y), times(z, z));
  const withX = mad(a.xy, y, times(a.xz, z));
  return mad(x, withX, mad(y, times(a.yz, z), times(diagonal, all(0.5))));
}

/** Fills so many slots of each lane with z of the density Gaussian · [1 + z·a·z / 2 + b·z (z² − 5)]. */
export function drawShaped(draws: usize, counts: v128, a: Tensors, b: Vectors): void {
  const bound = f32x4.sqrt(times(all(2.0 / 3), a.square()));
  // A uniform below the chance of a wider radius is uniform again, and gives its χ².
  const widening = logarithm(f32x4.div(bound, plus(bound, all(2.0 / 3))));
  const step = i32x4.splat(i32(GROUP));
  let next = i32x4(0, 4, 8, 12);
  const ends = i32x4.add(next, i32x4.mul(counts, step));
  while (v128.any_true(i32x4.lt_s(next, ends))) {
    drawAcross(CANDIDATES, i32(3 * ROUND));
    drawBitsTo(NOISE, 2 * ROUND);
    let noise = NOISE;
    for (let at = CANDIDATES; at < CANDIDATES + ROUND * GROUP; at += GROUP, noise += 2 * VECTOR) {
      const x = drawn(at, 0);
      const y = drawn(at, 1);
      const z = drawn(at, 2);
      const narrow = square(x, y, z);
      const half = minus(widening, logarithm(minus(all(1), uniform(v128.load(noise)))));
      const wide = mad(all(2), f32x4.pmax(all(0), half), narrow);
      const squared = f32x4.div(wide, narrow);
      const stretch = f32x4.sqrt(squared);
      const even = mad(squared, halfForm(a, x, y, z), all(1));
      const odd = times(times(stretch, dot(b.x, b.y, b.z, x, y, z)), minus(wide, all(5)));
      const envelope = mad(times(bound, all(0.5)), wide, all(1));
      // An accepted trial is uniform below the even part, so it decides the flip too.
      const trial = times(uniform(v128.load(noise, VECTOR)), envelope);
      const flips = f32x4.gt(plus(trial, trial), plus(even, odd));
      const signed = v128.xor(stretch, i32x4.shl(flips, 31));

      const first = usize(i32x4.extract_lane(next, 0));
      const second = usize(i32x4.extract_lane(next, 1));
      const third = usize(i32x4.extract_lane(next, 2));
      const fourth = usize(i32x4.extract_lane(next, 3));
      storeLanes(draws, first, second, third, fourth, times(signed, x));
      storeLanes(draws + VECTOR, first, second, third, fourth, times(signed, y));
      storeLanes(draws + 2 * VECTOR, first, second, third, fourth, times(signed, z));
      next = i32x4.min_s(ends, i32x4.add(next, v128.and(step, f32x4.le(trial, even))));
    }
  }
}
