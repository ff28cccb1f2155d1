/** The box around a cell's velocities. */
import { evens, gapTo, lastLanes, minus, odds } from '../../base/lanes.simd';
import { particleAt, times, VECTOR, vectorsFor } from '../../base/lanes.simd';
import { VELOCITY } from '../../layout/index';

function lowOfPairs(a: v128, b: v128): v128 {
  return f32x4.pmin(evens(a, b), odds(a, b));
}

function highOfPairs(a: v128, b: v128): v128 {
  return f32x4.pmax(evens(a, b), odds(a, b));
}

/** The cell's last vector, whose spare lanes repeat its first particle. */
function padded(last: usize, count: i32): v128 {
  return v128.bitselect(v128.load(last), v128.load32_splat(last), lastLanes(count));
}

/** The square of its diagonal. */
export function velocitySpread(start: i32, count: i32): f64 {
  const toY = gapTo(VELOCITY, 1);
  const toZ = gapTo(VELOCITY, 2);
  const first = particleAt(VELOCITY, start);
  const last = first + (vectorsFor(count) - 1) * VECTOR;
  let lowX = padded(last, count);
  let lowY = padded(last + toY, count);
  let lowZ = padded(last + toZ, count);
  let highX = lowX;
  let highY = lowY;
  let highZ = lowZ;
  for (let at = first; at < last; at += VECTOR) {
    const x = v128.load(at);
    const y = v128.load(at + toY);
    const z = v128.load(at + toZ);
    lowX = f32x4.pmin(lowX, x);
    lowY = f32x4.pmin(lowY, y);
    lowZ = f32x4.pmin(lowZ, z);
    highX = f32x4.pmax(highX, x);
    highY = f32x4.pmax(highY, y);
    highZ = f32x4.pmax(highZ, z);
  }
  const low = lowOfPairs(lowOfPairs(lowX, lowY), lowOfPairs(lowZ, lowZ));
  const sides = minus(highOfPairs(highOfPairs(highX, highY), highOfPairs(highZ, highZ)), low);
  const squares = times(sides, sides);
  return (
    f32x4.extract_lane(squares, 0) + f32x4.extract_lane(squares, 1) + f32x4.extract_lane(squares, 2)
  );
}
