/** The box around a cell's velocities. */
import { evens, gapTo, minus, odds } from '../../base/lanes.simd';
import { particleAt, times, VECTOR } from '../../base/lanes.simd';
import { LANES, VELOCITY } from '../../layout/index';

function lowOfPairs(a: v128, b: v128): v128 {
  return f32x4.pmin(evens(a, b), odds(a, b));
}

function highOfPairs(a: v128, b: v128): v128 {
  return f32x4.pmax(evens(a, b), odds(a, b));
}

/** Four of a cell's particles, or all of fewer with the first repeated. */
function padded(first: usize, present: v128): v128 {
  return v128.bitselect(v128.load(first), v128.load32_splat(first), present);
}

function lowOf(low: v128, a: v128, b: v128, c: v128): v128 {
  return f32x4.pmin(f32x4.pmin(low, a), f32x4.pmin(b, c));
}

function highOf(high: v128, a: v128, b: v128, c: v128): v128 {
  return f32x4.pmax(f32x4.pmax(high, a), f32x4.pmax(b, c));
}

/** The square of its diagonal. Vectors overlap, so that 5 to 16 particles take the same branches. */
export function velocitySpread(start: i32, count: i32): f64 {
  const toY = gapTo(VELOCITY, 1);
  const toZ = gapTo(VELOCITY, 2);
  const first = particleAt(VELOCITY, start);
  const last = particleAt(VELOCITY, start + count - LANES);
  const present = i32x4.gt_s(i32x4.splat(count), i32x4(0, 1, 2, 3));
  let lowX = padded(first, present);
  let lowY = padded(first + toY, present);
  let lowZ = padded(first + toZ, present);
  let highX = lowX;
  let highY = lowY;
  let highZ = lowZ;
  for (let at = first; at < last; at += 3 * VECTOR) {
    const a = min(at + VECTOR, last);
    const b = min(at + 2 * VECTOR, last);
    const c = min(at + 3 * VECTOR, last);
    const xa = v128.load(a);
    const xb = v128.load(b);
    const xc = v128.load(c);
    lowX = lowOf(lowX, xa, xb, xc);
    highX = highOf(highX, xa, xb, xc);
    const ya = v128.load(a + toY);
    const yb = v128.load(b + toY);
    const yc = v128.load(c + toY);
    lowY = lowOf(lowY, ya, yb, yc);
    highY = highOf(highY, ya, yb, yc);
    const za = v128.load(a + toZ);
    const zb = v128.load(b + toZ);
    const zc = v128.load(c + toZ);
    lowZ = lowOf(lowZ, za, zb, zc);
    highZ = highOf(highZ, za, zb, zc);
  }
  const low = lowOfPairs(lowOfPairs(lowX, lowY), lowOfPairs(lowZ, lowZ));
  const sides = minus(highOfPairs(highOfPairs(highX, highY), highOfPairs(highZ, highZ)), low);
  const squares = times(sides, sides);
  return (
    f32x4.extract_lane(squares, 0) + f32x4.extract_lane(squares, 1) + f32x4.extract_lane(squares, 2)
  );
}
